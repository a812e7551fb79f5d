# differs: a type_error
import math
import math as again
print(math == again, math != again, module("m") == module("m"))  # expect: true false false
