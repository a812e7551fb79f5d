/* function.h: the things that can be called, and the compiled code behind them.
 *
 * The runtime never looks at a tree. It runs script code through `Function.enter`, which the
 * evaluator supplies. */
#ifndef RUNTIME_FUNCTION_H
#define RUNTIME_FUNCTION_H

#include "runtime/vm.h"

/* A function written in C. A method gets its receiver as the first argument, which a script can
 * make anything at all: `list.size(1)`. */
typedef Value NativeFunction(Vm *vm, Args args);

/* Not an object: it must outlive the interpreter. */
struct Native {
    const char *name;
    NativeFunction *call;
};

typedef struct Natives {
    const Native *items;
    size_t count;
} Natives;

#define NATIVES(array) ((Natives){array, COUNT_OF(array)})

/* What all closures of one `def` or lambda share. It lives in its unit's tree. */
typedef struct Function {
    struct Node *body;
    uint32_t parameter_count; /* with `self`, without `*rest` */
    uint32_t frame_size;
    uint32_t outer_slot_count; /* the slots of its outermost scope */
    uint32_t capture_count;
    bool is_simple; /* putting the arguments in its slots is all that a call has to prepare */
    bool replaces_parameters; /* it assigns to one, or moves one into a cell */
    bool is_method;
    Value (*enter)(Vm *vm, Closure *closure, Args args);
    Unit *unit;   /* borrowed */
    Class *owner; /* borrowed from the unit: the class of a method, static or not; else NULL */
    String *name; /* borrowed from the unit: what `introspect.name` gives */
    struct Node *node;
} Function;

/* A captured variable. The frame that declared it and each closure that uses it hold the cell. */
struct Cell {
    Container container;
    Value value;
};

struct Closure {
    Container container;
    const Function *function; /* the closure holds `function->unit` */
    Cell *cells[];
};

/* One compiled program: its tree, and the strings and classes that the tree points to. */
struct Unit {
    Container container;
    List *constants;
    struct Tree *tree;
    void (*free_tree)(struct Tree *tree);
};

static inline size_t closure_size(const Function *function) {
    return sizeof(Closure) + function->capture_count * sizeof(Cell *);
}

/* Takes over `value`, even when it fails. */
Cell *cell_new(Vm *vm, Value value);

/* The caller fills in `cells`, each with a reference of its own, before it allocates again. */
Closure *closure_new(Vm *vm, const Function *function);

/* Takes over `tree`, even when it fails. */
Unit *unit_new(Vm *vm, struct Tree *tree, void (*free_tree)(struct Tree *tree));

#endif
