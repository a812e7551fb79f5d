# deinit receives the instance, and runs as soon as the last reference goes.
class Lease
  var name
  def init(name) self.name = name end
  def deinit() print('released', self.name) end
end
var first = Lease('port')
var second = first
first = nil
print('one reference left')
second = nil
print('none left')
# differs: this is one of the reference's faults; see docs/compatibility.md
