# differs: `%` and `"` in the echoed text break it
var x = 7, table = {"k": 1}
print(f"{x % 4=}")       # expect: x % 4=3
print(f'{table["k"]=}')  # expect: table["k"]=1
print(f"{x =:03d}")      # expect: x =007
