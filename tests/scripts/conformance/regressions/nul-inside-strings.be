# A string can hold any character, zero included; only asstring() stops at a zero byte.
var packet = 'id\x00one'
print(size(packet), size(packet + '!'), size('<' + packet))
print(packet == 'id\x00two', packet == 'id', packet < 'id\x00two')
print(packet[3 .. 5], size('a\0b'))
print(bytes('6869006869').asstring())
# differs: this is one of the reference's faults; see docs/compatibility.md
