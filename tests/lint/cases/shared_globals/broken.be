var from_broken_file = 1
for (var i = 0; i < 3; i++) print(i) end    # finds: syntax-error
