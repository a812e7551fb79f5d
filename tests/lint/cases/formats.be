import string, json

var n = 1, name = 'x', template = '%s: %d'
print(format('%d %d', 1))               # finds: format-mismatch: needs 2
print(string.format(template, name))    # finds: format-mismatch
print(format('%ld', n))                 # finds: format-mismatch: no letter for length
print(format('%d %', n))                # finds: format-mismatch: '%%'
print(format('%d', name))               # finds: format-mismatch: needs a number
print(format('%.1f', [n]))              # finds: format-mismatch
print(format('0x02X', n))               # finds: unused-format-argument
print(format('{} left', n))             # finds: unused-format-argument: braces
print(format('%-5s|%+08.2f|%%|%c|%q|%x', name, n, 65, name, '0x10'), format('100%%'))
print(f'{n:5}')                         # finds: format-mismatch: ends in its letter
print(f'{n:5d} {n:%.1f} {name:-8s} {n=} 100% {{n}}')

print('{n}')                            # finds: missing-f-prefix: 'n'
print('{name:8s} has {n:3d}')           # finds: missing-f-prefix
def label(item)
    var count = size(item)
    return '{item.name}: {count}'       # finds: missing-f-prefix
end
print((/ x -> '{x}')(1))                # finds: missing-f-prefix
print('{"n": 1}', '{unknown}', '${n}', '{{n}}', 'p{color:red}', '{}', '{count}', name == '{n}')
print(n ? '{n}' : '')

print(json.load("{'a': 1}"))            # finds: invalid-json: double quotes
print(json.load('{a: 1}'))              # finds: invalid-json
print(json.load('[1, 2,]'))             # finds: invalid-json
print(json.load('{"it\'s": ["\\"", {}]}'))
