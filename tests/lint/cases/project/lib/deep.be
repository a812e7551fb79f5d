var m = module()
m.value = 1
return m
