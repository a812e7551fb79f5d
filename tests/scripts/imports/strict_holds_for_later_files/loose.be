total = 1
return total
