# JSON that the reference refuses or misreads.
# differs: each line
import json, math
def raw(text) return (bytes() .. json.load(text)).tohex() end

print(json.load('\xEF\xBB\xBF[1]'), json.load('\xEF\xBB\xBF'))  # expect: [1] nil
print(json.load(' 1 \r\n'), json.load('"a" '), json.load('true\t'))  # expect: 1 a true
print(raw('"\\u007F\\u0080\\u07FF\\u0800"'))  # expect: 7FC280DFBFE0A080
print(raw('"\\uD83D\\uDE00"'))  # expect: F09F9880
print(raw('"\\uD83D\\u0041"'), raw('"\\uDE00\\uD83D"'))  # expect: EDA0BD41 EDB880EDA0BD

var edges = json.load('[9223372036854775807, -9223372036854775808]')
print(edges == [math.imax, math.imin], type(edges[0]), type(edges[1]))  # expect: true int int
var beyond = json.load('[9223372036854775808, -9223372036854775809]')
print(beyond, type(beyond[0]), type(beyond[1]))  # expect: [9.22337e+18, -9.22337e+18] real real
print(json.dump(json.load('{"z": 1, "a": 2, "z": 3}')))  # expect: {"z":1,"a":2}
