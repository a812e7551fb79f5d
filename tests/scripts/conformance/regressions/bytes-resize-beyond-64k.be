# The size of a bytes object is limited by memory only.
var frame = bytes('C0DE')
frame.resize(70000)
frame[69999] = 0x5A
print(size(frame), frame[0 .. 2].tohex(), frame[-2 .. -1].tohex())
frame.add(0x0102, -2)
print(size(frame), frame.get(70000, -2))
# differs: this is one of the reference's faults; see docs/compatibility.md
