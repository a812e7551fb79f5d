var t = 5, delay = 2, led = module('led')
led.set_mode = {}

print ('up')                            # finds: detached-call: remove the space
print 'ready'                           # finds: detached-call: 'print(...)'
print (str(t) + 'x')                    # finds: detached-call
var text = str (t)                      # finds: detached-call: 'str'
if t print (t) end                      # finds: detached-call
def label() return str (t) end          # finds: detached-call
if (t) print(t) end
if t (/ -> print(1))() end

t == 2                                  # finds: no-effect: to assign
label                                   # finds: no-effect: add brackets
def configure(pin) pin.set_mode.FAST end    # finds: no-effect
int n = 3                               # finds: no-effect: 'var'
var a[]                                 # finds: no-effect: 'var a = []'
def sized() var b[4] b.push(1) end      # finds: no-effect
def documented()
    "Does nothing."                     # finds: no-effect: comment
    end
def one_finding() return t; delay end   # finds: no-effect
def decrement() --t end                 # finds: no-effect: '-= 1'
try configure.x except 'attribute_error' end

var u = t -- delay                      # finds: double-minus: '#'
t--                                     # finds: double-minus: '-= 1'
print(t - -delay, t--1)

var pair = [1, 2]
[0]                                     # finds: continued-line
var sum = t
-delay                                  # finds: continued-line
var difference = t
    -delay
var long = t
- delay
print(t
-delay)

def stop()
    return                              # finds: continued-line: 'return'
    print('x')
    print('y')
end
def wrapped()
    return
        t + delay
end

#---------- # finds: ruler-comment
print('lost')
#---------#

#----------
 A banner, with an example:
 print('shown')
-----------#

#----------
# Only words.
#---------#
