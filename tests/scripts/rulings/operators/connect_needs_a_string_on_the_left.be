print("items: " .. 3)  # expect: items: 3
try print(3 .. " items") except .. as e, m print(e, m) end
# expect: type_error unsupported operand type(s) for ..: 'int' and 'string'
