class Relay def open_door() end end
var relay = Relay()
