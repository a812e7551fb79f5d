var twice = 1
def read() return twice end
var twice = 2
print(read())  # expect: 2
try compile("do var a var a end") except .. as e, m print(e, m) end
# expect: syntax_error string:1: redefinition of 'a'
