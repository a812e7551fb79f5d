print(bool([]), bool({}), bool(bytes()), bool([nil]))  # expect: false false false true
try assert(0) except .. as e, m print(e, m) end        # expect: assert_failed assert failed!
