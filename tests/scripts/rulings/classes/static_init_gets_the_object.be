# differs: construction fails
class Box
    var content
    static def init(box, content) box.content = content end
end
print(Box(7).content)  # expect: 7
