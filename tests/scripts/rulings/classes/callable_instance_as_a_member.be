# differs: it crashes
class Doubler def ()(x) return x * 2 end end
class Holder static twice = Doubler() end
var tools = module("tools")
tools.twice = Doubler()
print(Holder.twice(4), tools.twice(5))  # expect: 8 10
