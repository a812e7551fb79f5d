class Thermometer : Device
    var unit
    def init() self.name = json.dump([interval, late]) end
    def deinit() end
    def tostring() return self.name end
    def item(i) return i end
    def every_second() shout(self.describe()) end
    def web_sensor() end
    def part()
        class Inner
            var own
            def get() return self.own end
        end
        return Inner()
    end
end
Thermometer = Thermometer()
tasmota.add_driver(Thermometer)
Thermometer.every_second()

class Virtual
    def member(name) return name end
    def setmember(name, value) end
    def use(key) self.anything = self.other + self.(key) end
end
print(Virtual().whatever, dyn().whatever)

class Settings
    def use() return self.brightness end                # the subclass answers
end
class VirtualSettings : Settings
    def member(name) return 1 end
end

class Lamp : light_state
    def use() return self.bri + self.power end
end
class Packet : ctypes_bytes
    def use() return self.field end
end
class Chip : I2C_Driver
    def init() super(self).init('chip', 0x40) end
    def use() return self.read8(1) + self.addr end
end
class Poller : Driver
    def every_second() self.add_cmd('a', nil) end
end
class Widget : lv.obj
    def use() self.set_pos(1, 2) end
end
class Optional
    def use()
        import introspect
        if introspect.contains(self, 'extra') return self.extra end
    end
end
