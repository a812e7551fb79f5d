# differs: a comma shifts the later fields
try compile('return f"{1, 2} {3}"') except .. as e print(e) end  # expect: syntax_error
print(f"{[1, 2]} {3}")  # expect: [1, 2] 3
