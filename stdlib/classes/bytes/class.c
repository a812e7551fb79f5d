/* The class `bytes`: the table of its methods, and the check that comes before each. */
#include "stdlib/classes/classes.h"

#include "stdlib/classes/bytes/methods.h"

typedef enum Demand { ANY, ACCESSIBLE, WRITABLE, GROWABLE } Demand;

/* The last two deal in addresses, so that a smaller count leaves them out. */
enum { POINTER_METHOD_COUNT = 2 };

/* clang-format off */
/*    name              function       the buffer must be */
#define BYTES_METHODS(X)                           \
    X("init",           init,          ANY)        \
    X("deinit",         deinit,        ANY)        \
    X("size",           size,          ANY)        \
    X("tobool",         tobool,        ANY)        \
    X("resize",         resize,        ACCESSIBLE) \
    X("clear",          clear,         ACCESSIBLE) \
    X("ismapped",       ismapped,      ANY)        \
    X("isreadonly",     isreadonly,    ANY)        \
    X("item",           item,          ACCESSIBLE) \
    X("setitem",        setitem,       WRITABLE)   \
    X("copy",           copy,          ACCESSIBLE) \
    X("+",              join,          ACCESSIBLE) \
    X("..",             append,        GROWABLE)   \
    X("setbytes",       setbytes,      WRITABLE)   \
    X("reverse",        reverse,       WRITABLE)   \
    X("==",             equal,         ANY)        \
    X("!=",             not_equal,     ANY)        \
    X("get",            get,           ACCESSIBLE) \
    X("geti",           geti,          ACCESSIBLE) \
    X("set",            set,           WRITABLE)   \
    X("add",            add,           GROWABLE)   \
    X("getbits",        getbits,       ACCESSIBLE) \
    X("setbits",        setbits,       WRITABLE)   \
    X("getfloat",       getfloat,      ACCESSIBLE) \
    X("setfloat",       setfloat,      WRITABLE)   \
    X("addfloat",       addfloat,      GROWABLE)   \
    X("tostring",       tostring,      ANY)        \
    X("asstring",       asstring,      ACCESSIBLE) \
    X("fromstring",     fromstring,    WRITABLE)   \
    X("tohex",          tohex,         ANY)        \
    X("fromhex",        fromhex,       WRITABLE)   \
    X("appendhex",      appendhex,     GROWABLE)   \
    X("tob64",          tob64,         ACCESSIBLE) \
    X("fromb64",        fromb64,       WRITABLE)   \
    X("appendb64",      appendb64,     GROWABLE)   \
    X("_buffer",        buffer,        ANY)        \
    X("_change_buffer", change_buffer, ANY)
/* clang-format on */

/* The receiver or an argument may be mapped, and is checked before the method allocates. */
static Value call_among_pointers(Vm *vm, Bytes *self, Args args, BytesMethod *method) {
    vm->raw_accesses++;
    Value result = method(vm, self, args);
    vm->raw_accesses--;
    return result;
}

static ALWAYS_INLINE Value call_checked(Vm *vm, Args args, BytesMethod *method, Demand demand) {
    Bytes *self = bytes_of(arg(args, 0));
    if (!self) return nil_value();
    if (demand == GROWABLE && !bytes_is_growable(vm, self)) return raised();
    if (demand == ACCESSIBLE && !bytes_is_accessible(vm, self)) return raised();
    if (demand == WRITABLE && !bytes_allows(vm, self, ACCESS_WRITE)) return raised();
    return UNLIKELY(vm->regions) ? call_among_pointers(vm, self, args, method)
                                 : method(vm, self, args);
}

#define AS_FUNCTION(name, function, demand)                      \
    static Value checked_##function(Vm *vm, Args args) {         \
        return call_checked(vm, args, bytes_##function, demand); \
    }
BYTES_METHODS(AS_FUNCTION)

#define AS_NATIVE(name, function, demand) {name, checked_##function},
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
