# flags: --env=tasmota
import webserver, mqtt, string
import os                               # finds: unknown-module: leaves out
def outer() import tasmota end          # finds: unknown-module: needs no import
import persit                           # finds: unknown-module: 'persist'
import requests                         # finds: unknown-module

def members(f)
    tasmota.remove_loop(f)              # finds: unknown-member
    tasmota.add_rul('a', f)             # finds: unknown-member: did you mean 'add_rule'?
    webserver.content_button(webserver.Button_Main)     # finds: unknown-member: 'BUTTON_MAIN'
    gpio.digitalwrite(1, gpio.HIGH)     # finds: unknown-member
    print(tasmota.settings.slep)        # finds: unknown-member
    var client = webclient()
    print(client.get())                 # finds: unknown-member: 'GET'
    tasmota.wire_scan(0x40).read_byte(1, 2)             # finds: unknown-member
    print('up ' + tasmota.millis())     # finds: invalid-operation
    tasmota.delay('10')                 # finds: argument-type
    tasmota.set_timer(f, 10)            # finds: argument-type
    tasmota.add_rule('a')               # finds: missing-argument
end

class Sensor
    var port
    def init(other)
        self.port = serial(1, 2, 9600, serial.SERIAL_8N1)
        tasmota.set_timer(50, self.port.flush())        # finds: called-callback
        tasmota.set_timer(50, other.restart())          # finds: called-callback
        tasmota.set_timer(50, self.tick())              # finds: called-callback: '/ ->'
        tasmota.set_timer(50, self.tick)                # finds: unbound-method: '/ -> self.tick()'
        mqtt.subscribe('a', self.tick)                  # finds: unbound-method
        tasmota.set_timer(50, tasmota.cmd('Restart 1')) # finds: called-callback
        tasmota.set_timer(50, other.tick())             # finds: called-callback
        tasmota.set_timer(50, other.ticker())
        tasmota.set_timer(50, other.make_handler('a'))
        tasmota.set_timer(50, self.ticker())
        tasmota.set_timer(50, other.find('tick'))
        tasmota.set_timer(50, Sensor.report)
    end
    def tick() print(self.port) end
    def ticker() return / -> self.tick() end
    static def report() print(1) end
    def every_secnd() end               # finds: misnamed-method: 'every_second'
    def web_Sensor() end                # finds: misnamed-method
end
tasmota.add_driver(Sensor)              # finds: argument-type

def strict(c)
    var str = 'a'                       # finds: shadowed-builtin: error: 'str' hides
    var ok = 1
    if c var ok = 2 print(ok) end       # finds: shadowed-local: strict mode refuses
    for i : 0 .. 1
        for i : 0 .. 1 print(i) end     # finds: strict-mode
    end
    result = ok                         # finds: strict-mode: 'var result'
    print ('up')                        # finds: detached-call: error:
    c.set_mode.FAST                     # finds: no-effect: error:
    try c['key'] except .. end          # finds: strict-mode
    log = 'text'                        # finds: accidental-global
end
if true inner = 1 end                   # finds: strict-mode

print(tasmota.read_sensors()['DHT'])    # finds: invalid-operation
print(2147483648)                       # finds: wide-integer
print(0x100000000)                      # finds: wide-integer
print(30 * 24 * 3600 * 1000)            # finds: wide-integer
print(1 << 32)                          # finds: wide-integer
print(2147483647, -2147483648, 0xFFFFFFFF, 24 * 3600 * 1000, 1 << 31, 5e9)
