# Plain slips of the reference, corrected.
# differs: each line
import json, os, string
var ones = bytes('FFFFFFFF')
print(ones.get(0, 4), ones.get(0, -4), ones.geti(0, 4))  # expect: 4294967295 4294967295 -1
print(string.escape('a', false), string.escape('a', true), string.escape('', true))
# expect: "a" 'a' ''
print(os.path.splitext('abc'), os.path.splitext('a.d/b'))  # expect: ['abc', ''] ['a.d/b', '']
print(real('0.1') + number('0.2') == json.load('0.3'), real('0.75') == 3 / 4.0)  # expect: false true
print(real('1e-1000'), json.load('1e-1000'), json.load('1e1000'))  # expect: 0 0 inf
print(os.getcmd == os.getcwd)  # expect: true
print(string.count('ab', '', 0, 100), string.count('ab', '', 2, 1))  # expect: 3 0
print(bytes('0000').setbits(-4, 8, 0xFF))  # expect: bytes('0F00')

var b = bytes('AB')
for i : 1..8 b.appendhex(b) end
print(size(b), b[0..8])  # expect: 6561 bytes('AB4142414234313432')
print(bytes('4142').appendb64(bytes('41'), nil, 0).asstring())  # expect: ABQQ==
b = bytes('0102')
for i : 1..10 b .. b end
print(size(b), b[-2..-1])  # expect: 2048 bytes('0102')
