print("loading")
return []
