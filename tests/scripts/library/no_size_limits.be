# Only memory limits a buffer, a string or a directive, and an impossible size is a quick error.
# differs: the reference stops at 32 KiB, 1 MiB and 127 bytes
import json, math, string
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

var big = bytes().resize(100000)
print(size(big), size(big + big), size(big.tohex()))  # expect: 100000 200000 200000
print(size(json.load('"' + 'x' * 2000000 + '"')))  # expect: 2000000
print(size(format('%300d|%-300s|%.300f', 1, 'a', 0.5)))  # expect: 904
print(size(format('%5s', 'x' * 1000)))  # expect: 1000
print(format('%.2000f', 0.5) == '0.5' + '0' * 1999)  # expect: true
print(format('%.2000e', 0.5) == '5.' + '0' * 2000 + 'e-01')  # expect: true
print(format('%.2000g', 0.5), size(format('%#.2000g', 0.5)))  # expect: 0.5 2002
print(format('%.2000f', math.inf))  # expect: inf
var name = 'N' * 200
print(str(module(name)) == f'<module: {name}>')  # expect: true

var file = open('big', 'w+')
file.write(big)
file.seek(0)
print(file.readbytes() == big)  # expect: true
file.seek(0)
print(size(file.read(math.imax)))  # expect: 100000

var impossible = [
    / -> bytes(math.imax), / -> bytes(math.imin), / -> bytes('00', math.imin),
    / -> bytes().resize(1 << 40), / -> [].resize(math.imax), / -> [].resize(1 << 32),
    / -> format('%99999999999999999999d', 1), / -> format('%.99999999999f', 1),
    / -> format('%99999999999s', 1),
]
for attempt : impossible
    assert(string.startswith(error_of(attempt), 'memory_error'))
end
