# differs: the call raises
class Root
    def init()
        super(self).init(print("arguments run"))  # expect: arguments run
        print(super(self))                        # expect: nil
        try super(self).other() except .. as e print(e) end  # expect: attribute_error
    end
end
class Leaf : Root end
Leaf()
