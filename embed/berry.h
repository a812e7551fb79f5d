/* berry.h: runs Berry inside a C or C++ program, and extends Berry with C.
 *
 * Values. A BerryValue is a ticket for a value that the interpreter holds for you. One rule says
 * how long it lasts: until the end of the scope in which you got it. Each call of a native
 * function is a scope, and a host makes its own with berry_scope_open. No function takes a value
 * away from you. A ticket that has expired, or is another interpreter's, gives an "api_error".
 *
 * Errors. Nothing here jumps or aborts. A function that fails returns BERRY_FAILED, false or NULL,
 * and the berry_error_ functions say why. A function that is given BERRY_FAILED fails too and
 * leaves the error as it is, so calls can be nested and checked once.
 *
 * Threads. Interpreters share nothing. Each is used by one thread at a time, but for
 * berry_interrupt. */
#ifndef BERRY_H
#define BERRY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct Berry Berry;

typedef struct BerryValue {
    uint64_t opaque;
} BerryValue;

static inline BerryValue berry_failed(void) {
    BerryValue failed = {0};
    return failed;
}
#define BERRY_FAILED berry_failed()

static inline bool berry_ok(BerryValue value) {
    return value.opaque != 0;
}

/* Interpreters */

/* What a script may reach outside its interpreter. */
enum {
    BERRY_FILES = 1 << 0,          /* `open`, and files for `import` and `compile` */
    BERRY_OS = 1 << 1,             /* the module `os`, which can run commands and remove files */
    BERRY_INPUT = 1 << 2,          /* `input` */
    BERRY_POINTERS = 1 << 3,       /* raw addresses of a script's own objects */
    BERRY_NATIVE_MODULES = 1 << 4, /* `import` of shared libraries; needs BERRY_FILES too */
    BERRY_EVERYTHING = (1 << 5) - 1
};

/* Start from zeros: a field that is 0 or NULL has its default. */
typedef struct BerryOptions {
    unsigned features;          /* default: none of the above */
    const char *const *modules; /* the built-in modules that exist, ending in NULL; default: all */
    size_t max_memory;          /* in bytes; default: no cap */
    uint32_t max_depth;         /* of calls; default: 20,000 */
    size_t stack_size;          /* C stack that a call may use; default: all the thread has left */
    void *context;              /* for the functions below, and for berry_context */

    /* Like realloc, and frees if `new_size` is 0. It must not use the interpreter. */
    void *(*allocate)(void *context, void *block, size_t old_size, size_t new_size);
    /* Takes what scripts print, and returns 0 or an errno value. Default: standard output. */
    int (*write)(void *context, const char *bytes, size_t length);
    /* Takes the report of an error that has no caller, as in a `deinit`. Default: standard error.
     */
    void (*report)(void *context, const char *text);
} BerryOptions;

/* Such as "0.1.0". */
const char *berry_version(void);

/* `options` may be NULL. Gives NULL if there is too little memory. The size lets a later library
 * add options, and still serve programs that were built with this header. */
Berry *berry_new_sized(const BerryOptions *options, size_t options_size);
static inline Berry *berry_new(const BerryOptions *options) {
    return berry_new_sized(options, sizeof *options);
}

/* Runs each `deinit` that is left, and frees everything. Ignored for NULL, and in a callback. */
void berry_free(Berry *berry);

void *berry_context(const Berry *berry);

/* Makes the running script, or else the next one, fail soon with BERRY_INTERRUPTED. Safe on any
 * thread and in a signal handler. */
void berry_interrupt(Berry *berry);

/* Scopes */

typedef struct BerryScope {
    uint64_t opaque;
} BerryScope;

/* Closing a scope ends the values and scopes that came after it was opened. */
BerryScope berry_scope_open(Berry *berry);
void berry_scope_close(Berry *berry, BerryScope scope);

/* A second ticket that is in no scope, so it lasts until it is released. */
BerryValue berry_keep(Berry *berry, BerryValue value);

/* Ends a ticket now. Harmless if it has ended already. */
void berry_release(Berry *berry, BerryValue value);

/* Running */

/* Each gives what the program returns. A file holds source or a tree image. */
BerryValue berry_run(Berry *berry, const char *source);
BerryValue berry_run_file(Berry *berry, const char *path);
BerryValue berry_run_image(Berry *berry, const void *image, size_t size);

/* Gives the program as a function, and does not run it. Messages call it `name`. */
BerryValue berry_compile(Berry *berry, const char *name, const char *source, size_t length);

/* `callee(arguments...)` and `object.name(arguments...)` */
BerryValue berry_call(Berry *berry, BerryValue callee, const BerryValue *arguments, size_t count);
BerryValue berry_call_method(Berry *berry, BerryValue object, const char *name,
                             const BerryValue *arguments, size_t count);

BerryValue berry_import(Berry *berry, const char *name);

/* Finds builtins too. A script can name only the globals that exist when it is compiled. */
BerryValue berry_get_global(Berry *berry, const char *name);
bool berry_set_global(Berry *berry, const char *name, BerryValue value);

/* Making values. Strings and bytes are copied. */

BerryValue berry_nil(Berry *berry);
BerryValue berry_bool(Berry *berry, bool boolean);
BerryValue berry_int(Berry *berry, int64_t integer);
BerryValue berry_real(Berry *berry, double real);
BerryValue berry_string(Berry *berry, const char *c_string);
BerryValue berry_string_sized(Berry *berry, const char *bytes, size_t length);
BerryValue berry_bytes(Berry *berry, const void *bytes, size_t length);
BerryValue berry_list(Berry *berry, const BerryValue *items, size_t count);
BerryValue berry_map(Berry *berry);

/* Reading values */

typedef enum BerryType {
    BERRY_NO_VALUE, /* failed or expired */
    BERRY_NIL,
    BERRY_BOOL,
    BERRY_INT,
    BERRY_REAL,
    BERRY_STRING,
    BERRY_BYTES, /* these three include their subclasses */
    BERRY_LIST,
    BERRY_MAP,
    BERRY_FUNCTION,
    BERRY_CLASS,
    BERRY_INSTANCE,
    BERRY_MODULE,
    BERRY_POINTER
} BerryType;

BerryType berry_type(Berry *berry, BerryValue value);

/* A value of another type is a type_error, but an int will do for a real. A string ends in a NUL,
 * and lasts as long as its ticket. Bytes last until a script next runs. `length` may be NULL. */
bool berry_as_bool(Berry *berry, BerryValue value, bool *boolean);
bool berry_as_int(Berry *berry, BerryValue value, int64_t *integer);
bool berry_as_real(Berry *berry, BerryValue value, double *real);
const char *berry_as_string(Berry *berry, BerryValue value, size_t *length);
const unsigned char *berry_as_bytes(Berry *berry, BerryValue value, size_t *length);

/* `str(value)` and `size(value)` */
BerryValue berry_str(Berry *berry, BerryValue value);
bool berry_size(Berry *berry, BerryValue value, size_t *size);

/* `object[key]` and `object.name` */
BerryValue berry_get(Berry *berry, BerryValue object, BerryValue key);
bool berry_set(Berry *berry, BerryValue object, BerryValue key, BerryValue value);
BerryValue berry_get_member(Berry *berry, BerryValue object, const char *name);
bool berry_set_member(Berry *berry, BerryValue object, const char *name, BerryValue value);

bool berry_push(Berry *berry, BerryValue list, BerryValue item);

/* A new list of a map's keys, in order. */
BerryValue berry_keys(Berry *berry, BerryValue map);

/* Native functions, classes and modules. What describes them stays in memory until berry_free,
 * so make each once. */

/* It may use the whole of this header. Returning BERRY_FAILED raises the current error in the
 * script; returning a value drops it. An exit or an interrupt cannot be dropped. */
typedef BerryValue BerryFunction(Berry *berry, void *context);

/* Of the innermost native function. A method's first is its receiver. A missing one is nil. */
BerryValue berry_argument(Berry *berry, size_t index);
size_t berry_argument_count(const Berry *berry);

BerryValue berry_function(Berry *berry, const char *name, BerryFunction *function, void *context);

/* An array of these ends with a NULL name. */
typedef struct BerryMethod {
    const char *name;
    BerryFunction *function;
} BerryMethod;

/* Its address identifies the class, so it must outlive the interpreter. */
typedef struct BerryClass {
    const char *name;
    const BerryMethod *methods; /* `init`, `tostring`, `item`, `+` and so on have their meanings */
    size_t payload_size;        /* each instance has this many bytes, which start as zeros */
    /* May be NULL. Runs once as an instance is freed, even if `init` failed or never ran. Of this
     * header it can use only berry_release. */
    void (*finalize)(void *payload, void *context);
} BerryClass;

BerryValue berry_class(Berry *berry, const BerryClass *description, void *context);

/* A type_error unless `instance` is of that class or a subclass. The payload never moves. */
void *berry_payload(Berry *berry, BerryValue instance, const BerryClass *description);

/* `functions` may be NULL. Add other members with berry_set_member. */
BerryValue berry_module(Berry *berry, const char *name, const BerryMethod *functions,
                        void *context);

/* Makes `import name` give `module`, which may be any value. */
bool berry_register_module(Berry *berry, const char *name, BerryValue module);

/* A native module NAME.so defines this function, and `import NAME` gives its result. */
BerryValue berry_module_v1(Berry *berry);

/* What `solidify.dump` writes. */
typedef struct BerrySolid {
    const char *name;
    const unsigned char *bytes;
    size_t size;
} BerrySolid;

/* Both give the function, class or module. Registering also makes it known by its name: a module
 * to `import`, anything else as a global. */
BerryValue berry_load_solid(Berry *berry, const BerrySolid *solid);
BerryValue berry_register_solid(Berry *berry, const BerrySolid *solid);

/* Errors */

/* Both set the current error, and return BERRY_FAILED. */
BerryValue berry_raise(Berry *berry, const char *name, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
BerryValue berry_raise_values(Berry *berry, BerryValue value, BerryValue message);

typedef enum BerryErrorKind {
    BERRY_NO_ERROR,
    BERRY_EXCEPTION,
    BERRY_EXITED, /* by `os.exit`, which never ends the host; the error's value is the status */
    BERRY_INTERRUPTED
} BerryErrorKind;

/* The current error stays until the next failure, or until it is cleared. */
BerryErrorKind berry_error_kind(const Berry *berry);
void berry_error_clear(Berry *berry);

/* These last as long as the error. They are "" if there is none, or if it holds no string. */
const char *berry_error_name(const Berry *berry);
const char *berry_error_message(const Berry *berry);

/* The traceback or the syntax errors, as the `berry` program shows them. */
const char *berry_error_report(Berry *berry);

/* What `except .. as value, message` would get. Either pointer may be NULL. */
bool berry_error_values(Berry *berry, BerryValue *value, BerryValue *message);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
