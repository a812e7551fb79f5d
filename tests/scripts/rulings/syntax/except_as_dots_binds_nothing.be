# differs: a syntax error
try raise 1, "unused" except 0, 1 as .. print("caught") end  # expect: caught
try raise 2 except .. as .. print("caught any") end          # expect: caught any
