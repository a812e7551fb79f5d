class Guest
  def deinit() print('gone') end
end

var a = Guest()
var room = [a]
a = nil
print('still here')
room = nil
print('after')
