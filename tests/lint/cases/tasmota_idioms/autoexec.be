# flags: --env=tasmota
# Everything in this folder looks wrong and is right.
import json, string
import strict
import persist
import library_of_another_project

interval = 5
def shout(text) print(string.toupper(text)) end
class Device
    var name
    def describe() return self.name + self.unit end     # only subclasses have a unit
end

load(tasmota.wd + 'sensor.be')
global.late = 1
print(global.not_yet_set, global.Thermometer)
persist.anything = persist.something_else
print(True, False, None, {}.has('a'), gpio.SOME_NEW_PIN, energy.voltage_2, lv.anything)

tasmota.add_rule('Power1#State', def (value, trigger, message) shout('switched') end)
tasmota.add_cmd('Hello', def (cmd, idx, payload, payload_json) tasmota.resp_cmnd_done() end)
try shout('a') except .. as e, m end
try shout('a') except .. end

def optional(a, b, c)
    import string
    if b == nil return end
    return string.toupper(a)
end
optional('a')

def append(x)
    var buffer = bytes(), items = []
    buffer .. x
    items .. x
    return [buffer, items]
end

def row(s, m, e) tasmota.web_send_decimal(format('{s}%s{m}%s{e}', s, m) + '{s}{m}{e}' + e) end
