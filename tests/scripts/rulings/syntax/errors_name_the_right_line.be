# differs: the line is often one too high, and the keyword is the wrong one
import string
def message_for(source)
    try compile(source) except "syntax_error" as e, message return message end
end
print(message_for("x = 1\nprint(missing\n\n)"))
# expect: string:2: 'missing' undeclared (first use in this function)
var message = message_for("if true\n print(1)")
print(string.find(message, "'end'") >= 0, string.find(message, "class"))  # expect: true -1
