# differs: an escape may straddle two joined literals
try compile('return "\\x4" "1"') except .. as e print(e) end  # expect: syntax_error
print(size("\0" "12"), "\x41" "1")  # expect: 3 A1
