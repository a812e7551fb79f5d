# Random statements over a shared pool of values, in which every special method, and every
# `deinit`, runs more of them. So whatever an operation is working on may be changed or dropped
# under it. Any result or error will do, but no crash and no leak.
#
# `berry mayhem.be SEED COUNT` tries other statements, and more of them.
# differs: the reference crashes
import gc, introspect, json, math, string

var pool = [], statements = [], fuel = 0, finished = 0, name = 'f', holder, g, h
def pick(items) return items[math.rand() % size(items)] end
def any() return pool ? pick(pool) : nil end

# Most statements fail on the types that they meet, so most errors are stopped here.
def meddle(is_quiet)
    for attempt : 1 .. 3
        if fuel <= 0 break end
        fuel -= 1
        try
            pick(statements)(any(), any(), holder)
            finished += 1
        except .. as error, message
            if !is_quiet && math.rand() % 16 == 0 raise error, message end
        end
    end
    return any()
end

class Box
    var f, k
    static var s
    def init(f) self.f = f end
    def m(v) self.f = v return meddle() end
end
class Meddler : Box
    def init(f) super(self).init(f) meddle() end
    def deinit() meddle(true) end
    def tostring() meddle() return 'm' * 70 end
    def tobool() meddle() return fuel % 2 == 0 end
    def toint() meddle() return 1 end
    def hash() meddle() return 0 end
    def size() return meddle() end
    def iter() meddle() return pool.copy().iter() end
    def item(key) return meddle() end
    def setitem(key, value) meddle() self.f = value end
    def ==(other) meddle() return fuel % 2 == 0 end
    def !=(other) meddle() return fuel % 2 == 0 end
    def <(other) meddle() return true end
    def +(other) return meddle() end
    def ..(other) return meddle() end
    def ()(*rest) return meddle() end
end
class Ghost
    def member(key) return meddle() end
    def setmember(key, value) meddle() end
end
class Phoenix : Box
    def deinit() g = self meddle(true) end
end
class Row : list
    def deinit() self.clear() meddle(true) end
end
def rebased(base)
    class Drifter : base
        var k
        def m(v) return super(self).m(v) end
    end
    return Drifter
end

# Each kind of place has handlers of its own. In a pattern, @ is a place and $ is any expression.
var places = ['a', 'b', 'up', 'g', 'h', 'o.f', 'o.k', 'a.f', 'holder.f', 'Box.s', 'a[0]', 'g[b]',
              'o.f[1]', 'pool[0]', 'pool[1]', 'pool[2]', 'pool[3]', 'a.(name)', 'b["ab"]']
var expressions = [
    '@', '@', '@', '@', '@', '@', '0', '1', 'nil', '0.5', '"ab"', 'meddle()', 'any()', '"s" * 130',
    'Meddler($)', 'Meddler()', 'Ghost()', 'Phoenix($)', 'Box($)', 'Row($, $)', 'bytes("010203")',
    '[$, $]', '[Meddler(), @]', '{$: $}', '{Meddler(): @, 0: Meddler()}', 'module("m")',
    '($ + $)', '($ .. $)', '($ == $)', '($ != $)', '($ < $)', '($ && $)', '!$', '($ ? $ : $)',
    '@[$]', '@[0 .. $]', '@.f', '@($)', '@.m($)', '(@ := $)', 'size($)', 'str($)', 'int($)',
    '@.find($)', '@.find($, $)', '@.contains($)', '@.pop()', '@.size()', '@.copy()', '@.iter()',
    '@.keys()', '@.concat($)', 'super(@)', 'classof(@)', 'rebased($)', 'rebased(Meddler)($)',
    'rebased(list)()', "f'{@}{@:d}'", 'format("%s%d%q", $, $, $)', 'json.dump($)', 'call(@, $)',
    '(/ -> [up, $])', 'introspect.get($, "f")', 'introspect.fromptr(introspect.toptr($))',
    'bytes(@._buffer(), 2)', '@.getfloat(0, $)', 'compile("return / -> g")()', 'isinstance($, $)',
]
var patterns = [
    '@ = $', '@ = $', '@ = $', '@ = $', '@ += $', '@[$] = $', '@[$] += $', '@.f += $', 'o.f = o.f + $',
    'a = a + $ + $', 'g = g .. $ .. $', 'a[0] = a[0] .. $', '@.push($)', '@.insert($, $)',
    '@.remove($)', '@.clear()', '@.init()', '@.deinit()', '@.resize(1)', '@.reverse()', 'do var v = $ end',
    'holder = Box($)', 'pool[math.rand() % 8] = $', 'pool[math.rand() % 8] = $', 'gc.collect()',
    'if $ @ = $ end', 'for v : @ @ = $ turns += 1 if turns > 3 break end end', 'raise $, $', 'return $',
    'try raise $, $ except $ as e, m @ = e end', 'try @ = $ except .. as e, m @ = m raise e, m end',
]

def expand(pattern, depth)
    var text = ''
    for i : 0 .. size(pattern) - 1
        if pattern[i] == '$' && depth > 0
            text += expand(pick(expressions), depth - 1)
        else
            text += pattern[i] == '$' || pattern[i] == '@' ? pick(places) : pattern[i]
        end
    end
    return text
end

def make_statement()
    var body = expand(pick(patterns), 2) + '; ' + expand(pick(patterns), 1)
    return compile(f'var up return def (a, b, o) var turns = 0; if true {body} end end', 'string', true)()
end

# The pool soon fills with nil and with values that make every statement fail at once.
def refill()
    pool = [Meddler(), [Meddler(), Phoenix()], {0: Meddler(), Meddler(): 1, 'ab': Meddler()},
            'p' * 130, Box([Ghost(), 'q' * 130]), Row(Meddler(), 1), bytes('01020304'), 1]
    holder = Box(any())
    holder.k = any()
    g = any()
    h = any()
end

math.srand(size(_argv) > 1 ? int(_argv[1]) : 1)
var count = size(_argv) > 2 ? int(_argv[2]) : 150
while size(statements) < count statements.push(make_statement()) end
for round : 1 .. count * 4
    fuel = 0
    refill()
    fuel = 20
    meddle(true)
end
fuel = 0
print(finished > count)  # expect: true
