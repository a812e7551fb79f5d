class Virtual
    def member(name) return nil end
    def setmember(name, value) return value end
end
var object = Virtual()
print(object.anything)  # expect: nil
object.accepted = nil
try object.refused = false except .. as e print(e) end  # expect: attribute_error
