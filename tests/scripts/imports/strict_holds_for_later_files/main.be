# differs: it prints the error, and raises a garbled exception
import "loose.be" as before
import strict
print(before, strict)  # expect: 1 nil
try import loose except .. as e print(e) end  # expect: syntax_error
