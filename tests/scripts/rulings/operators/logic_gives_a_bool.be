print(1 && "a", nil || 5, 0 || nil)  # expect: true true false
