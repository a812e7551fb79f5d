# differs: it compiles, and stores junk
try compile("class A static a = unknown end") except .. as e, m print(e, m) end
# expect: syntax_error string:1: 'unknown' undeclared (first use in this function)
