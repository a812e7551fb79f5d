# NUL is an ordinary byte everywhere but in `asstring`, and no path or command may hold one.
# differs: the reference ends a string at NUL
import json, os, string
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

var s = 'a\0b'
print([s], size([s, s].concat('\0')), size([s, 1].concat()))  # expect: ['a\x00b'] 7 4
print([format('%s|%4s|%c|\0', s, s, 0)])  # expect: ['a\x00b| a\x00b|\x00|\x00']
print(format('%q', s), json.dump(s))  # expect: 'a\x00b' "a\u0000b"
print(json.load('"a\\u0000b"') == s, json.load('1\0'))  # expect: true nil
print(string.find(s, 'b'), string.count(s, '\0'), string.split(s, '\0'))  # expect: 2 1 ['a', 'b']
print(string.replace(s, '\0', '-'), string.tr(s, '\0', '+'))  # expect: a-b a+b
print([string.toupper(s)], string.endswith(s, '\0B', true))  # expect: ['A\x00B'] true
print(bytes() + s, bytes() .. s)  # expect: bytes('610062') bytes('610062')
print(bytes().fromstring(s).asstring())  # expect: a

var file = open('a', 'w+')
file.write(s + '\n' + s)
file.seek(0)
print([file.readline(), file.readline()])  # expect: ['a\x00b\n', 'a\x00b']

print(error_of(/ -> open(s)))  # expect: io_error: cannot open file 'a'
print(error_of(/ -> compile(s, 'file')))  # expect: io_error: cannot open file 'a'.
print(os.path.exists(s), os.remove(s), os.path.exists('a'))  # expect: false false true
print(os.mkdir('d\0'), os.chdir('.\0'), os.listdir('.\0'))  # expect: false false []
print(os.system('true\0'))  # expect: -1
