# flags: --env=tasmota
import string
import helper
var HOST = 'a'
var handler
def connect(port) print(HOST, port) end
class Link var state end
def early() return later() end          # finds: undeclared-name: defined below
def later() return handler.run() end
