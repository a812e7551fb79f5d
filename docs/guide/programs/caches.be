class Cat def legs() return 4 end end
class Hen def legs() return 2 end end

var second = _argv[1] == 'mixed' ? Hen() : Cat()
var animals = [Cat(), second], total = 0
for i : 0 .. 999
  total += animals[i % 2].legs()
end
