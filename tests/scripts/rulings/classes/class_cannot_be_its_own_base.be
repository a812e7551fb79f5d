# differs: it makes a cyclic chain
try
    class Ouroboros : Ouroboros end
except .. as e
    print(e)  # expect: type_error
end

# Running a class statement again can close a longer ring.
class Root end
def first(base) class First : base end return First end
class Second : first(Root) end
try first(Second) except .. as e print(e) end  # expect: type_error
