/* The class `bytes`: the table of its methods, and the check that comes before each. */
#include "stdlib/classes/classes.h"

#include "stdlib/classes/bytes/methods.h"

typedef enum Access { HEADER_ONLY, CONTENTS } Access;

/* The last two deal in addresses, so that a smaller count leaves them out. */
enum { POINTER_METHOD_COUNT = 2 };

/* clang-format off */
/*    name              function       what it touches */
#define BYTES_METHODS(X)                            \
    X("init",           init,          HEADER_ONLY) \
    X("deinit",         deinit,        HEADER_ONLY) \
    X("size",           size,          HEADER_ONLY) \
    X("tobool",         tobool,        HEADER_ONLY) \
    X("resize",         resize,        HEADER_ONLY) \
    X("clear",          clear,         HEADER_ONLY) \
    X("ismapped",       ismapped,      HEADER_ONLY) \
    X("isreadonly",     isreadonly,    HEADER_ONLY) \
    X("item",           item,          CONTENTS)    \
    X("setitem",        setitem,       CONTENTS)    \
    X("copy",           copy,          CONTENTS)    \
    X("+",              join,          CONTENTS)    \
    X("..",             append,        CONTENTS)    \
    X("setbytes",       setbytes,      CONTENTS)    \
    X("reverse",        reverse,       CONTENTS)    \
    X("==",             equal,         HEADER_ONLY) \
    X("!=",             not_equal,     HEADER_ONLY) \
    X("get",            get,           CONTENTS)    \
    X("geti",           geti,          CONTENTS)    \
    X("set",            set,           CONTENTS)    \
    X("add",            add,           CONTENTS)    \
    X("getbits",        getbits,       CONTENTS)    \
    X("setbits",        setbits,       CONTENTS)    \
    X("getfloat",       getfloat,      CONTENTS)    \
    X("setfloat",       setfloat,      CONTENTS)    \
    X("addfloat",       addfloat,      CONTENTS)    \
    X("tostring",       tostring,      HEADER_ONLY) \
    X("asstring",       asstring,      CONTENTS)    \
    X("fromstring",     fromstring,    CONTENTS)    \
    X("tohex",          tohex,         HEADER_ONLY) \
    X("fromhex",        fromhex,       CONTENTS)    \
    X("appendhex",      appendhex,     CONTENTS)    \
    X("tob64",          tob64,         CONTENTS)    \
    X("fromb64",        fromb64,       CONTENTS)    \
    X("appendb64",      appendb64,     CONTENTS)    \
    X("_buffer",        buffer,        HEADER_ONLY) \
    X("_change_buffer", change_buffer, HEADER_ONLY)
/* clang-format on */

static ALWAYS_INLINE Value call_checked(Vm *vm, Args args, BytesMethod *method, Access access) {
    Bytes *self = bytes_of(arg(args, 0));
    if (!self) return nil_value();
    if (access == CONTENTS && !bytes_is_accessible(vm, self)) return raised();
    return method(vm, self, args);
}

#define AS_FUNCTION(name, function, access)                      \
    static Value checked_##function(Vm *vm, Args args) {         \
        return call_checked(vm, args, bytes_##function, access); \
    }
BYTES_METHODS(AS_FUNCTION)

#define AS_NATIVE(name, function, access) {name, checked_##function},
static const Native methods[] = {{"append", checked_append}, /* second names for `..` and `set` */
                                 {"seti", checked_set},
                                 BYTES_METHODS(AS_NATIVE)};

static Value make_payload(Vm *vm, Class *class) {
    (void)class;
    return object_value(bytes_new(vm, 0));
}

Class *bytes_class_new(Vm *vm) {
    Natives offered = NATIVES(methods);
    if (!stdlib_has(vm, STDLIB_POINTERS)) offered.count -= POINTER_METHOD_COUNT;
    return class_from_natives(vm, "bytes", NULL, offered, make_payload);
}
