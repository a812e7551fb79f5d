# The traceback shows the left operand as written, though an append in place never makes it.
# differs: the layout of errors
var text = "a" * 70
text = text + "bc" + true  # expect error: of size 72
