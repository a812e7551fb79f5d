var m = module()
m.level = 2
return m
