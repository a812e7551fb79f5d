# Every name that Berry's short manual and its library chapter describe exists.
# differs: the reference lacks os.getcmd
import introspect
import string
import os

var found = 0
def require(where, names, find)
    for name : string.split(names, ' ')
        if find(name) == nil print('missing:', where, name) else found += 1 end
    end
end
def members(where, owner, names) require(where, names, / name -> introspect.get(owner, name)) end
def exports(name, names) members(name, introspect.module(name), names) end

require('builtins', 'assert print input super type classname classof number int real str bool '
        'module size compile issubclass isinstance call open format list map range bytes',
        / name -> compile('return ' + name)())

members('file', open('file', 'w'), 'write read readbytes readline seek tell size flush close')
members('list', [], 'init tostring push pop insert remove item setitem size resize clear iter keys '
        'find concat reverse copy .. + == !=')
members('map', {}, 'init tostring insert remove item setitem contains find size iter keys')
members('range', 0 .. 1, 'init tostring iter lower upper incr setrange')
members('bytes', bytes(), 'init size resize clear reverse copy ismapped item setitem get geti set '
        'seti add getfloat setfloat getbits setbits setbytes tostring tohex fromhex asstring '
        'fromstring tob64 fromb64 _buffer _change_buffer .. + == !=')

exports('string', 'count split find startswith endswith hex byte char toupper tolower tr replace '
        'escape format')
exports('math', 'pi inf nan imin imax floor ceil round abs min max rand srand isinf isnan sqrt log '
        'log10 exp pow sin cos tan asin acos atan atan2 deg rad sinh cosh tanh')
exports('json', 'load dump')
exports('time', 'time dump clock')
exports('global', '() contains member setmember')
exports('introspect', 'members get set name ismethod module setmodule toptr fromptr')
exports('os', 'getcmd chdir mkdir remove listdir system exit path')
members('os.path', os.path, 'isdir isfile exists split splitext join')
exports('solidify', 'dump')

# The search can fail.
exports('math', 'tau')  # expect: missing: math tau
print(found)  # expect: 183
