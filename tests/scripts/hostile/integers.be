# No pair of extreme numbers is undefined behaviour, whichever handler computes it.
# differs: the reference dies of a signal on imin / -1
import math, string
var imin = math.imin, imax = math.imax
print(imin / -1 == imin, imin % -1, -imin == imin, math.abs(imin))  # expect: true 0 true 9.22337e+18
print(imax + 1 == imin, imin - 1 == imax, imax * imax)  # expect: true true 1
print(int(math.nan) == imin, int(math.inf) == imin, int(-1e300) == imin)  # expect: true true true

var edges = [imin, imin + 1, -65, -64, -1, 0, 1, 63, 64, 0x100000000, imax, 0.0, 1e300, math.nan]
def outcome(f, a, b)
    try return str(f(a, b)) except 'divzero_error', 'type_error' as e return e end
end
for op : ['+', '-', '*', '/', '%', '<<', '>>', '&', '|', '^']
    var plain = compile(f'return / a, b -> [a][0] {op} [b][0]')()
    var local = compile(f'return / a, b -> a {op} b')()
    var update = compile(f'return def (a, b) a {op}= b return a end')()
    for a : edges
        for b : edges
            assert(outcome(plain, a, b) == outcome(local, a, b), f'{a} {op} {b}')
            assert(outcome(plain, a, b) == outcome(update, a, b), f'{a} {op}= {b}')
        end
    end
end

var passes = 0
for i : imax - 1 .. imax passes += 1 end
for i : range(imin + 1, imin, -1) passes += 1 end
for i : range(0, imax, imax) passes += 1 end
for i : range(0, imin, imin) passes += 1 end
print(passes)  # expect: 8
print('abc'[imin .. imax], [1, 2][imin .. imax], bytes('01')[imin .. imax])  # expect: abc [1, 2] bytes('01')
print(['abc'[imax .. imin], 'ab' * imin, '' * imax])  # expect: ['', '', '']
