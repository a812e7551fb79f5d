/* observer.h: the one interface through which a program can be watched as it runs.
 *
 * Evaluation is watched by giving each node a handler that reports and then does the plain work,
 * so an observer must be set before the program is compiled, and costs nothing otherwise. An
 * observer looks and does not touch: it must not allocate from the interpreter, change a count,
 * or run script code. Any function may be NULL. */
#ifndef RUNTIME_OBSERVER_H
#define RUNTIME_OBSERVER_H

#include "runtime/vm.h"

struct Node;
struct Tree;
struct Analysis;

/* Each is announced as it begins. A tree image is not parsed, and a stage that fails is followed
 * at once by COMPILE_DONE. */
typedef enum CompileStage {
    COMPILE_PARSE,
    COMPILE_ANALYZE,
    COMPILE_PREPARE,
    COMPILE_DONE
} CompileStage;

typedef enum ObjectEvent {
    OBJECT_MADE,
    OBJECT_FREED, /* only its address and tag may be used */
} ObjectEvent;

/* Each is announced when it is complete. Until the last, counts are the collector's working
 * figures. At COLLECTION_RESTORED the garbage has left `vm->tracked` and is marked
 * OBJECT_UNREACHED. */
typedef enum CollectionPhase {
    COLLECTION_BEGUN,
    COLLECTION_SUBTRACTED, /* references between containers have been taken off the counts */
    COLLECTION_RESTORED,   /* what is reachable has them back; the rest is garbage */
    COLLECTION_FREED,
} CollectionPhase;

struct Observer {
    /* `tree` is NULL at COMPILE_DONE, and `analysis` at every stage but COMPILE_PREPARE. Compiling
     * allocates in any case, so this one may too. */
    void (*compile)(void *context, CompileStage stage, const struct Tree *tree,
                    const struct Analysis *analysis);
    /* Without this one, nodes keep their usual handlers, the specialised ones too. */
    void (*enter_node)(void *context, Frame *frame, const struct Node *node);
    /* `result` may be a signal. */
    void (*leave_node)(void *context, Frame *frame, const struct Node *node, Value result);
    /* Script functions and natives alike. `args` are as the caller gave them. */
    void (*enter_call)(void *context, Frame *frame, Args args);
    void (*leave_call)(void *context, Frame *frame, Value result);
    void (*object)(void *context, ObjectEvent event, Object *object);
    void (*collection)(void *context, CollectionPhase phase);
    void *context;
};

/* NULL stops the watching. */
void vm_observe(Vm *vm, const Observer *observer);

static inline bool vm_nodes_are_observed(const Vm *vm) {
    return vm->observer && vm->observer->enter_node;
}

static inline bool vm_objects_are_observed(const Vm *vm) {
    return vm->observer && vm->observer->object;
}

void observe_object(Vm *vm, ObjectEvent event, Object *object);

/* Calls `vm->observer->event(context, ...)` if there is one. */
#define OBSERVE(vm, event, ...)                                          \
    do {                                                                 \
        if (UNLIKELY((vm)->observer) && (vm)->observer->event) {         \
            (vm)->observer->event((vm)->observer->context, __VA_ARGS__); \
        }                                                                \
    } while (0)

#endif
