# A subclass appends to the static of its nearest base, also just after that base has changed.
class First static text = "1" end
class Second static text = "2" end
def heir_of(base)
  class Heir : base end
  return Heir
end

var kept = First.text
for base : [First, Second, First]
  var heir = heir_of(base)
  heir.text += "a"
  heir.text = heir.text + "b"
end
print(kept, First.text, Second.text)  # expect: 1 1abab 2ab

class Hiding : First static text = "h" end
Hiding.text += "c"
print(Hiding.text, First.text)  # expect: hc 1abab

class Field : First var text end
try Field.text += "d" except .. as error print(error) end  # expect: attribute_error
print(First.text)  # expect: 1abab

class Items : list static text = "i" end
class More : Items end
More.text += "e"
print(Items.text)  # expect: ie
try More.push += "f" except .. as error print(error) end  # expect: type_error
