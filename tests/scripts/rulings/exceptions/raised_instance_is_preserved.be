# differs: it is overwritten by nil or a bool
class Fault def tostring() return "fault" end end
var fault = Fault()
try raise fault, [1] except "other" print("wrong") except .. as e, m print(e == fault, m) end
# expect: true [1]
try
    for i : 1 .. 3 raise [i], fault end
except .. as e, m
    print(e, m)  # expect: [1] fault
end
