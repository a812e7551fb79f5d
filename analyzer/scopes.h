/* scopes.h: what the analyzer learns about a program's names.
 *
 * All of it lives in the tree's arena and is reached from the nodes. The evaluator runs by it and
 * the lint rules read it. */
#ifndef ANALYZER_SCOPES_H
#define ANALYZER_SCOPES_H

#include "ast/node.h"

typedef struct Variable Variable;
typedef struct Scope Scope;
typedef struct FunctionScope FunctionScope;

typedef enum VariableOrigin {
    ORIGIN_OUTSIDE,    /* a builtin, or a global that existed before this chunk */
    ORIGIN_VAR,        /* `var x` */
    ORIGIN_ASSIGNMENT, /* `x = e` where no `x` was visible */
    ORIGIN_WALRUS,     /* `x := e` likewise */
    ORIGIN_PARAMETER,
    ORIGIN_SELF,
    ORIGIN_CLASS_ALIAS, /* `_class` */
    ORIGIN_DEF,
    ORIGIN_CLASS,
    ORIGIN_IMPORT,
    ORIGIN_FOR,
    ORIGIN_EXCEPT,
} VariableOrigin;

struct Variable {
    const Symbol *name;
    BindingKind kind; /* local, global or builtin */
    VariableOrigin origin;
    Node *declaration;      /* the NAME that first declares it; NULL if the source has none */
    Scope *scope;           /* NULL unless local */
    Variable *next;         /* in its scope, or among the globals, or among the builtins */
    Variable *hides;        /* what the name meant before this declaration, or NULL */
    uint32_t slot;          /* a local's place in the frame; else its place in its list */
    uint32_t id;            /* 0, 1, 2... within the tree, to index tables by */
    uint32_t reads, writes; /* occurrences; the declaration is a write, `op=` is both */
    bool is_captured;       /* a nested function uses it, so it lives in a cell */
    /* It exists, as nil, from the start of its scope, and its declaration only assigns. That is
     * so for a name made by `:=`, which may run twice or not at all, and in a class body. */
    bool is_hoisted;
    bool is_walrus_target; /* so it can change in the middle of an expression */

    /* During analysis: the innermost open function that reaches it, and by which capture. */
    FunctionScope *reached_from;
    uint32_t reached_by;
};

/* The variables of one block. They fill the slots from `first_slot` on, in order of declaration;
 * inner scopes come after them, and sibling scopes share slots.
 *
 * A body's scope also holds its function's parameters, its `for` or `except` variables, and names
 * made in its `while` condition. The outermost block has a scope even if its names are globals. */
struct Scope {
    Node *node;    /* BLOCK, LAMBDA, FOR or CLASS */
    Scope *parent; /* for a function's outermost scope, the scope that the function is in */
    FunctionScope *function;
    Variable *variables;
    uint32_t first_slot, slot_count;
    bool has_hoisted;
    /* For a class body, its `_class`. NULL in a `static class`, which keeps the outer one. */
    Variable *class_alias;
    Scope *next; /* among all scopes of the chunk, in the order in which they open */
    uint32_t id; /* its place in that order */
};

/* Where a closure finds a variable at the moment that it is made. */
typedef struct Capture {
    Variable *variable;
    bool is_parent_local; /* in the enclosing function's slot; else among that one's captures */
    uint32_t index;       /* which of the parent's captures, if it is not a local there */
} Capture;

struct FunctionScope {
    Node *node; /* CHUNK, FUNCTION or LAMBDA */
    FunctionScope *parent;
    Scope *scope;             /* the outermost; it starts with `self`, the parameters and `*rest` */
    uint32_t parameter_count; /* with `self`, without `*rest` */
    uint32_t frame_size;      /* in slots */
    Capture *captures;
    uint32_t capture_count, capture_capacity;
    Variable *class_alias; /* a static method's own `_class`; else NULL */
};

#endif
