import toolbox
class Relay def on() end end
var relay = Relay()
print(toolbox.first([1]), toolbox.last([1]))
