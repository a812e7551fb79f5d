# The names that every Berry interpreter provides.
#
# This is a stub: it is read, never run. A comment that starts with `#:` gives the types and traits
# of the declaration on its line; docs/environments.md describes the notation.

var _argv                                       #: list

def assert(condition, message) end              #: builtin any, any?
def print(*values) end                          #: builtin -> nil
def input(prompt) end                           #: builtin string? -> string
def type(value) end                             #: builtin pure any -> string
def classname(value) end                        #: builtin pure any -> string
def classof(value) end                          #: builtin pure any
def super(value, ancestor) end                  #: builtin pure any, class?
def issubclass(child, parent) end               #: builtin pure any, class|instance -> bool
def isinstance(value, parent) end               #: builtin pure any, class|instance -> bool
def str(value) end                              #: builtin pure any? -> string
def bool(value) end                             #: builtin pure any? -> bool
def int(value) end                              #: builtin pure any -> int
def real(value) end                             #: builtin pure any -> real
def number(value) end                           #: builtin pure any -> number
def size(value) end                             #: builtin pure string|instance -> int
def module(name) end                            #: builtin string?
def compile(text, mode, is_local) end           #: builtin string, string?, bool? -> function
def call(callee, *arguments) end                #: builtin any
def format(template, *values) end               #: builtin pure format string -> string
def open(path, mode) end                        #: builtin string, string? -> file
def __iterator__(value) end                     #: builtin any

class list                                      #: builtin
    def init(*items) end
    def tostring() end                          #: pure -> string
    def tobool() end                            #: pure -> bool
    def size() end                              #: pure -> int
    def item(index) end                         #: any
    def setitem(index, value) end               #: int, any -> nil
    def push(value) end                         #: any -> nil
    def pop(index) end                          #: int?
    def insert(index, value) end                #: int, any -> nil
    def remove(index) end                       #: int -> nil
    def find(value) end                         #: pure any -> int
    def resize(count) end                       #: int -> nil
    def clear() end                             #: -> nil
    def concat(separator) end                   #: pure any? -> string
    def reverse() end                           #: -> list
    def copy() end                              #: pure -> list
    def keys() end                              #: pure -> range
    def iter() end                              #: pure -> function
    def ..(value) end                           #: any -> list
    def +(other) end                            #: list -> list
    def ==(other) end
    def !=(other) end
end

class map                                       #: builtin
    def init() end
    def tostring() end                          #: pure -> string
    def tobool() end                            #: pure -> bool
    def size() end                              #: pure -> int
    def item(key) end                           #: any
    def setitem(key, value) end                 #: any, any -> nil
    def insert(key, value) end                  #: any, any -> bool
    def find(key, otherwise) end                #: pure any, any?
    def contains(key) end                       #: pure any -> bool
    def remove(key) end                         #: any -> nil
    def iter() end                              #: pure -> function
    def keys() end                              #: pure -> function
end

class range                                     #: builtin
    var __lower__, __upper__, __incr__          #: int
    def init(lower, upper, step) end            #: int, int, int?
    def lower() end                             #: pure -> int
    def upper() end                             #: pure -> int
    def incr() end                              #: pure -> int
    def setrange(lower, upper, step) end        #: int, int, int? -> nil
    def tostring() end                          #: pure -> string
    def iter() end                              #: pure -> function
end

class bytes                                     #: builtin
    def init(content, count) end
    def deinit() end
    def size() end                              #: pure -> int
    def tobool() end                            #: pure -> bool
    def tostring(limit) end                     #: pure int? -> string
    def tohex() end                             #: pure -> string
    def tob64() end                             #: pure -> string
    def asstring() end                          #: pure -> string
    def fromstring(text) end                    #: string -> bytes
    def fromhex(text, skip) end                 #: string, int? -> bytes
    def fromb64(text) end                       #: string -> bytes
    def item(index) end                         #: any
    def setitem(index, value) end               #: int, int -> nil
    def get(index, width) end                   #: pure int, int? -> int
    def geti(index, width) end                  #: pure int, int? -> int
    def set(index, value, width) end            #: int, int, int? -> nil
    def seti(index, value, width) end           #: int, int, int? -> nil
    def add(value, width) end                   #: int, int? -> bytes
    def getfloat(index, big_endian) end         #: pure int, any? -> real
    def setfloat(index, value, big_endian) end  #: int, number, any? -> nil
    def addfloat(value, big_endian) end         #: number, any? -> bytes
    def getbits(offset, count) end              #: pure int, int -> int
    def setbits(offset, count, value) end       #: int, int, int|bool -> bytes
    def setbytes(index, source, from, count) end  #: int, bytes, int?, int? -> nil
    def reverse(index, count, group) end        #: int?, int?, int? -> bytes
    def resize(count) end                       #: int -> bytes
    def clear() end                             #: -> nil
    def copy() end                              #: pure -> bytes
    def append(value) end                       #: bytes|int|string -> bytes
    def appendhex(source) end                   #: bytes -> bytes
    def appendb64(source, index, count) end     #: bytes, int?, int? -> bytes
    def ismapped() end                          #: pure -> bool
    def isreadonly() end                        #: pure -> bool
    def _buffer() end
    def _change_buffer(pointer) end             #: any
    def ..(value) end                           #: bytes|int|string -> bytes
    def +(other) end                            #: bytes|string -> bytes
    def ==(other) end
    def !=(other) end
end

class file                                      #: hidden
    def write(content) end                      #: string|bytes -> nil
    def read(count) end                         #: int? -> string
    def readbytes(count) end                    #: int? -> bytes
    def readline() end                          #: -> string
    def seek(position) end                      #: int -> nil
    def tell() end                              #: pure -> int
    def size() end                              #: pure -> int
    def flush() end                             #: -> nil
    def close() end                             #: -> nil
    def deinit() end
    def savecode(code) end                      #: function
end

class string                                    #: module
    def find(text, part, from, to) end          #: pure position string, string, int?, int? -> int
    def count(text, part, from, to) end         #: pure string, string, int?, int? -> int
    def split(text, place, limit) end           #: pure string, string|int, int? -> list
    def replace(text, old, new) end             #: pure string, string, string -> string
    def tr(text, from, to) end                  #: pure string, string, string -> string
    def startswith(text, part, any_case) end    #: pure string, string, bool? -> bool
    def endswith(text, part, any_case) end      #: pure string, string, bool? -> bool
    def toupper(text) end                       #: pure string -> string
    def tolower(text) end                       #: pure string -> string
    def hex(value, digits) end                  #: pure int, int? -> string
    def byte(text) end                          #: pure string -> int
    def char(code) end                          #: pure int -> string
    def escape(text, as_berry) end              #: pure string, bool? -> string
    def format(template, *values) end           #: pure format string -> string
end

class json                                      #: module
    def load(text) end                          #: pure json string
    def dump(value, layout) end                 #: pure any, string? -> string
end

class math                                      #: module
    static pi, inf, nan                         #: real
    static imax, imin                           #: int
    def abs(x) end                              #: pure number -> real
    def ceil(x) end                             #: pure number -> real
    def floor(x) end                            #: pure number -> real
    def round(x) end                            #: pure number -> real
    def sqrt(x) end                             #: pure number -> real
    def exp(x) end                              #: pure number -> real
    def log(x) end                              #: pure number -> real
    def log10(x) end                            #: pure number -> real
    def sin(x) end                              #: pure number -> real
    def cos(x) end                              #: pure number -> real
    def tan(x) end                              #: pure number -> real
    def asin(x) end                             #: pure number -> real
    def acos(x) end                             #: pure number -> real
    def atan(x) end                             #: pure number -> real
    def sinh(x) end                             #: pure number -> real
    def cosh(x) end                             #: pure number -> real
    def tanh(x) end                             #: pure number -> real
    def deg(x) end                              #: pure number -> real
    def rad(x) end                              #: pure number -> real
    def pow(x, y) end                           #: pure number, number -> real
    def atan2(y, x) end                         #: pure number, number -> real
    def isnan(x) end                            #: pure any -> bool
    def isinf(x) end                            #: pure any -> bool
    def min(first, second, *others) end         #: pure number, number? -> number
    def max(first, second, *others) end         #: pure number, number? -> number
    def rand() end                              #: -> int
    def srand(seed) end                         #: int -> nil
end

class time                                      #: module
    def time() end                              #: pure -> int
    def clock() end                             #: pure -> real
    def dump(seconds) end                       #: pure int -> map
end

class os                                        #: module
    def getcwd() end                            #: pure -> string
    def getcmd() end                            #: pure -> string
    def chdir(path) end                         #: string -> bool
    def mkdir(path) end                         #: string -> bool
    def remove(path) end                        #: string -> bool
    def listdir(path) end                       #: pure string? -> list
    def system(*words) end                      #: -> int
    def exit(status) end
    static class path                           #: module
        def exists(path) end                    #: pure string -> bool
        def isdir(path) end                     #: pure string -> bool
        def isfile(path) end                    #: pure string -> bool
        def join(*parts) end                    #: pure -> string
        def split(path) end                     #: pure string -> list
        def splitext(path) end                  #: pure string -> list
    end
end

class global                                    #: module open
    def contains(name) end                      #: pure string -> bool
    def member(name) end                        #: string
    def setmember(name, value) end              #: string, any
    def undef(name) end                         #: string
    def ()() end
end

class sys                                       #: module
    def path() end                              #: pure -> list
end

class gc                                        #: module
    def collect() end                           #: -> nil
    def allocated() end                         #: pure -> int
end

class introspect                                #: module
    def members(value) end                      #: pure any? -> list
    def get(value, name, or_undefined) end      #: any, string, any?
    def set(value, name, content) end           #: any, string, any
    def contains(value, name) end               #: pure any, string -> bool
    def name(value) end                         #: pure any -> string
    def ismethod(value) end                     #: pure any -> bool
    def module(name, uncached) end              #: string, any?
    def setmodule(name, value) end              #: string, any
    def toptr(value) end                        #: any
    def fromptr(pointer) end                    #: any
    def solidified(value) end                   #: pure any -> bool
end

class debug                                     #: module
    def caller(level) end                       #: int?
    def calldepth() end                         #: -> int
    def attrdump(value) end                     #: any
    def codedump(code) end                      #: any
    def traceback() end
    def varname(index, level) end               #: int, int?
    def upvname(index, level) end               #: int, int?
    def gcdebug(on) end                         #: bool? -> bool
    def top() end                               #: -> int
    def allocs() end                            #: -> int
    def frees() end                             #: -> int
    def reallocs() end                          #: -> int
    def counters() end                          #: -> map
end

class solidify                                  #: module
    def dump(value, *options) end
    def compact(value, *options) end
    def nocompact(code) end
end

class strict end                                #: module effect
class undefined end                             #: module

class standard_exceptions                       #: exceptions
    var assert_failed, attribute_error, divzero_error, import_error, index_error, io_error,
        key_error, memory_error, runtime_error, stop_iteration, syntax_error, type_error,
        value_error, internal_error, keyboard_interrupt
end
