/* vm.h: one interpreter: everything that a running program can change.
 *
 * There is no global state, so any number of interpreters can share a process. One interpreter
 * belongs to one thread at a time, but for `vm_interrupt`. */
#ifndef RUNTIME_VM_H
#define RUNTIME_VM_H

#include <stdatomic.h>

#include "common/buffer.h"
#include "runtime/heap.h"
#include "runtime/special.h"

typedef struct Frame Frame;
typedef struct Trace Trace;
typedef struct Observer Observer;
typedef struct Region Region;

enum { DEFAULT_MAX_DEPTH = 20000, LOOKUP_CACHE_SIZE = 256 };

typedef enum ExceptionKind {
    EXCEPTION_NONE,
    EXCEPTION_ERROR,     /* the only kind that `try` catches */
    EXCEPTION_EXIT,      /* `os.exit`; the value is the status, an int */
    EXCEPTION_INTERRUPT, /* `vm_interrupt` */
} ExceptionKind;

typedef struct Exception {
    ExceptionKind kind;
    Value value, message;
    Trace *trace; /* NULL if there was no memory for one */
} Exception;

/* How an interpreter reaches the world. Any function may be NULL. */
typedef struct Host {
    /* Standard output. Both return 0, or an `errno` value. */
    int (*write)(void *context, Text text);
    int (*flush)(void *context);
    /* An exception with nowhere to go, as from a `deinit`. The program continues. */
    void (*report)(void *context, Vm *vm, const Exception *exception);
    void *context;
} Host;

typedef struct VmConfig {
    const Allocator *allocator; /* NULL for the C library's */
    size_t max_memory;          /* 0 for no cap */
    uint32_t max_depth;         /* 0 for DEFAULT_MAX_DEPTH */
    Host host;
} VmConfig;

/* These apply to whatever is compiled next. */
typedef struct CompileOptions {
    bool strict;
    bool named_globals; /* reading a global that `global.undef` removed is an error */
    bool specialize;
} CompileOptions;

/* A module that `import` finds without a file. `load` gives its value. */
typedef struct BuiltinModule {
    const char *name;
    Value (*load)(Vm *vm);
} BuiltinModule;

/* A link in a ring of instances whose `deinit` has yet to run. */
typedef struct DeinitLink {
    struct DeinitLink *previous, *next;
    Instance *instance;
    uint32_t generation; /* 0, or one more than that of the instance whose `deinit` made it */
} DeinitLink;

typedef struct Lookup {
    uint64_t layout;
    struct Member *member;
    uint32_t field; /* for an instance variable: its place in the instance */
} Lookup;

typedef struct Counters {
    uint64_t objects_made, objects_freed;
    uint64_t collections, objects_collected; /* the collected are among the freed */
    uint64_t raises;
    /* Of the inline caches. Lookups are counted in code compiled while `heap.is_watched`. */
    uint64_t cache_lookups, cache_misses;
} Counters;

struct Vm {
    Heap heap; /* first, for heap_of */

    /* Calls: call.h */
    Frame *frame; /* the innermost; an empty frame of depth 0 when nothing runs */
    Value *top, *stack_end, *stack;
    uintptr_t c_stack_limit;
    uint32_t max_depth;
    atomic_bool needs_attention; /* set when the next safe point has something to do */
    atomic_bool is_interrupted;
    bool exit_is_due; /* a `deinit` called `os.exit`, with `exit_status` */
    int exit_status;
    int finalizer_error; /* an `errno` value that has yet to be reported, or 0 */

    /* Objects: object.h, deinit.h, cycles.h */
    Container tracked; /* the head of the ring of all live containers */
    Container *dying;  /* a stack of those whose references have yet to be released */
    bool is_collecting, collection_is_due, is_running_due;
    uint32_t deinit_depth;
    uint32_t generation;        /* of an instance that is made now */
    DeinitLink awaiting_deinit; /* alive, oldest first */
    DeinitLink due_for_deinit;  /* garbage, each held by one reference until its turn */
    const Observer *observer;
    Counters counters;

    /* Raw memory: pointer.h */
    Region *regions;
    /* While this is not 0, C code holds an address that it has checked. Allocating then frees no
     * garbage, since that address may lie in some. */
    uint32_t raw_accesses;

    /* Exceptions: error.h */
    Exception exception;
    struct Handling *handling;
    Trace *last_trace; /* of the latest exception that was caught */
    Trace *spare_trace;
    String *memory_error, *out_of_memory; /* made ahead, for when nothing can be made */
    String *stop_iteration;

    /* Strings: string.h */
    uint64_t hash_seed;
    String **interned;
    uint32_t interned_count, interned_capacity;
    String *empty_string, *byte_strings[256];
    String *special_names[SPECIAL_COUNT];
    String *type_names[TAG_RAISED]; /* by tag; made when first asked for */

    /* Classes: class.h. The library supplies the four built-in ones. */
    uint64_t layout_count, class_epoch;
    Class *list_class, *map_class, *bytes_class, *range_class;
    Lookup lookups[LOOKUP_CACHE_SIZE];

    /* Names and modules: globals.h, module.h */
    Map *globals, *builtins;
    Map *modules; /* the import cache */
    List *module_path;
    const BuiltinModule *builtin_modules;
    size_t builtin_module_count;
    Module *undefined;
    struct Import *importing; /* the imports that are under way, innermost first */
    /* Loads a shared library for `import`; NULL if the host allows none. */
    Value (*load_native_module)(Vm *vm, const char *path, String *name);

    Map *registry; /* private values of the library and the host, by name */
    uint64_t random_state;
    CompileOptions options;
    Host host;
};

/* An interpreter with no builtins and no modules yet. NULL if out of memory. */
Vm *vm_new(const VmConfig *config);

/* Runs the `deinit` of everything still alive, newest first. `vm_free` does so too. */
void vm_finish(Vm *vm);

/* Returns how many blocks of memory were never freed: 0, unless a count went wrong. */
size_t vm_free(Vm *vm);

/* Says that the interpreter may use `budget` bytes of the C stack below the caller. */
void vm_set_stack_budget(Vm *vm, size_t budget);

/* Stops the running script soon. Safe in a signal handler and on another thread. */
void vm_interrupt(Vm *vm);

/* Tells the host if a handle failed as it was freed, as a file does on a full disk. */
void vm_report_finalizer_error(Vm *vm);

/* Standard output. Both raise io_error. */
bool vm_write(Vm *vm, Text text);
bool vm_flush(Vm *vm);

static inline Buffer vm_buffer(Vm *vm) {
    return buffer_new(&vm->heap.allocator);
}

#endif
