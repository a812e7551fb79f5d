/* value.h: what a Berry value is, and how its references are counted.
 *
 * A value is a tag and a payload, small enough to travel in two registers. Scalars live in the
 * payload; everything else is an object on the heap, freed when its count reaches zero.
 *
 * The ownership rule, everywhere: arguments are borrowed, results are owned.
 *
 * Failure is a value too. A function that raises an exception returns `raised()`, or NULL or
 * false if it returns a pointer or a bool; the exception itself waits in the interpreter. */
#ifndef RUNTIME_VALUE_H
#define RUNTIME_VALUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "common/compiler.h"

typedef struct Vm Vm;
typedef struct Native Native;
typedef struct String String;
typedef struct Bytes Bytes;
typedef struct Handle Handle;
typedef struct List List;
typedef struct Map Map;
typedef struct Instance Instance;
typedef struct Part Part;
typedef struct Class Class;
typedef struct Layout Layout;
typedef struct Module Module;
typedef struct Closure Closure;
typedef struct Iterator Iterator;
typedef struct Cell Cell;
typedef struct Unit Unit;

/* The order matters: one comparison tells an object, a container or a signal. */
typedef enum Tag {
    TAG_NIL,
    TAG_BOOL,
    TAG_INT,
    TAG_REAL,
    TAG_PTR,
    TAG_NATIVE,
    /* Objects that hold no references, so cannot be part of a cycle. */
    TAG_STRING,
    TAG_HANDLE,
    TAG_BYTES,
    /* Containers. A script never sees the last three, nor a handle. */
    TAG_LIST,
    TAG_MAP,
    TAG_INSTANCE,
    TAG_PART,
    TAG_CLASS,
    TAG_MODULE,
    TAG_CLOSURE,
    TAG_ITERATOR,
    TAG_CELL,
    TAG_LAYOUT,
    TAG_UNIT,
    /* Signals are not values: they say why evaluation is leaving, and are never stored. */
    TAG_RAISED,
    TAG_BREAK,
    TAG_CONTINUE,
    TAG_RETURNING = 32, /* added to the tag of the value that `return` carries */
} Tag;

typedef enum ObjectFlag {
    OBJECT_NEEDS_DEINIT = 1 << 0, /* an instance whose `deinit` has yet to run */
    OBJECT_INTERNED = 1 << 1,     /* a string in the table of names */
    OBJECT_EXPOSED = 1 << 2,      /* a script knows its address */
    OBJECT_UNREACHED = 1 << 3,    /* during a collection: not known to be alive */
    OBJECT_PRINTING = 1 << 4,     /* its text is being made, so meeting it again is a cycle */
} ObjectFlag;

/* The first member of every object. */
typedef struct Object {
    uint32_t refs;
    uint8_t tag, flags;
} Object;

/* The first member of every object that holds references: a link in the collector's ring. */
typedef struct Container {
    Object object;
    struct Container *previous, *next;
} Container;

typedef struct Value {
    uint64_t tag; /* a Tag, as wide as its register so that no padding has to be kept */
    union {
        int64_t integer; /* also a bool, as 0 or 1 */
        double real;
        void *ptr;
        const Native *native;
        Object *object;
        String *string;
        Handle *handle;
        Bytes *bytes;
        List *list;
        Map *map;
        Instance *instance;
        Part *part;
        Class *class;
        Module *module;
        Closure *closure;
        Iterator *iterator;
        Cell *cell;
    } as;
} Value;

/* The answer to a question that may have run script code. */
typedef enum Truth { TRUTH_RAISED = -1, TRUTH_FALSE, TRUTH_TRUE } Truth;

static inline Value nil_value(void) {
    return (Value){TAG_NIL, {0}};
}

static inline Value bool_value(bool boolean) {
    return (Value){TAG_BOOL, {.integer = boolean}};
}

static inline Value int_value(int64_t integer) {
    return (Value){TAG_INT, {.integer = integer}};
}

static inline Value real_value(double real) {
    return (Value){TAG_REAL, {.real = real}};
}

static inline Value ptr_value(void *ptr) {
    return (Value){TAG_PTR, {.ptr = ptr}};
}

static inline Value native_value(const Native *native) {
    return (Value){TAG_NATIVE, {.native = native}};
}

static inline Value raised(void) {
    return (Value){TAG_RAISED, {0}};
}

/* Wraps any object, and does not touch its count. NULL, the sign of a failed constructor, gives
 * `raised()`; so `return object_value(list_new(vm, 0));` is right either way. */
static inline Value object_value(void *object) {
    if (UNLIKELY(!object)) return raised();
    return (Value){((Object *)object)->tag, {.object = object}};
}

static inline Value truth_value(Truth truth) {
    return truth == TRUTH_RAISED ? raised() : bool_value(truth == TRUTH_TRUE);
}

/* For a function that has nothing to return but may fail. */
static inline Value nil_or_raised(bool succeeded) {
    return succeeded ? nil_value() : raised();
}

/* clang-format off */
static inline bool is_nil(Value value)    { return value.tag == TAG_NIL; }
static inline bool is_bool(Value value)   { return value.tag == TAG_BOOL; }
static inline bool is_int(Value value)    { return value.tag == TAG_INT; }
static inline bool is_real(Value value)   { return value.tag == TAG_REAL; }
static inline bool is_number(Value value) { return is_int(value) || is_real(value); }
static inline bool is_string(Value value) { return value.tag == TAG_STRING; }
static inline bool is_raised(Value value) { return value.tag == TAG_RAISED; }
static inline bool is_signal(Value value) { return value.tag >= TAG_RAISED; }
/* These two must not be asked of a signal. */
static inline bool is_object(Value value)    { return value.tag >= TAG_STRING; }
static inline bool is_container(Value value) { return value.tag >= TAG_LIST; }
/* clang-format on */

/* Whatever `type` calls "instance": lists, maps and bytes too. */
static inline bool is_instance(Value value) {
    return value.tag >= TAG_BYTES && value.tag <= TAG_PART;
}

static inline bool is_function(Value value) {
    return value.tag == TAG_CLOSURE || value.tag == TAG_NATIVE || value.tag == TAG_ITERATOR;
}

/* An int or a real, as a double. */
static inline double as_number(Value value) {
    return is_int(value) ? (double)value.as.integer : value.as.real;
}

/* The same scalar, bit for bit, or the same object. */
static inline bool is_same(Value a, Value b) {
    return a.tag == b.tag && (is_nil(a) || a.as.integer == b.as.integer);
}

/* What `type` gives. */
const char *type_name(Value value);

/* Frees an object whose count has reached zero. */
void object_free(Vm *vm, Object *object);

static inline void object_retain(void *object) {
    ((Object *)object)->refs++;
}

/* Accepts NULL. */
static inline void object_release(Vm *vm, void *object) {
    if (object && --((Object *)object)->refs == 0) object_free(vm, object);
}

static ALWAYS_INLINE Value retain(Value value) {
    if (is_object(value)) value.as.object->refs++;
    return value;
}

/* Must not be given a signal. Releasing may run a `deinit`, which is script code and can change
 * anything that it can reach: finish changing a structure first, and release afterwards. */
static ALWAYS_INLINE void release(Vm *vm, Value value) {
    if (is_object(value) && UNLIKELY(--value.as.object->refs == 0))
        object_free(vm, value.as.object);
}

/* Copies the two halves separately. A value is mostly written as two words, and a processor that
 * then reads it as one block of 16 bytes has to wait for both writes. */
static ALWAYS_INLINE Value load(const Value *place) {
    return (Value){place->tag, {.integer = place->as.integer}};
}

/* Takes over `value`, and releases what `place` held. */
static ALWAYS_INLINE void store(Vm *vm, Value *place, Value value) {
    Value old = load(place);
    *place = value;
    release(vm, old);
}

/* The arguments of a call, all borrowed. A missing argument differs from nil only by `count`. */
typedef struct Args {
    const Value *items;
    size_t count;
} Args;

#define ARGS(...) \
    ((Args){(const Value[]){__VA_ARGS__}, sizeof((const Value[]){__VA_ARGS__}) / sizeof(Value)})
#define NO_ARGS ((Args){NULL, 0})

static inline Value arg(Args args, size_t index) {
    return index < args.count ? load(&args.items[index]) : nil_value();
}

/* All but the first `count`. */
static inline Args args_after(Args args, size_t count) {
    return count < args.count ? (Args){args.items + count, args.count - count} : NO_ARGS;
}

#endif
