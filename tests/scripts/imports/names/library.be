private = 3
def helper() return private + 4 end
shared += 1
return helper()
