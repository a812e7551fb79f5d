/* environment.h: the globals, modules and classes that the host provides, as read from stubs. */
#ifndef ANALYZER_LINT_ENVIRONMENT_H
#define ANALYZER_LINT_ENVIRONMENT_H

#include "analyzer/lint/lint.h"
#include "analyzer/lint/types.h"

/* A global or a module. */
typedef struct HostName {
    const Type *type;
    unsigned traits;
    bool is_standard; /* every interpreter has it */
} HostName;

typedef struct StubTree {
    Tree *tree;
    struct StubTree *next;
} StubTree;

struct Environment {
    Arena arena;
    StubTree *stubs;                /* names and signatures point into them */
    NameTable globals;              /* of HostName, builtins included */
    NameTable modules;              /* of HostName */
    NameTable classes;              /* of Shape, hidden ones included */
    Shape *events;                  /* its members are the methods that the host calls by name */
    Shape *exceptions;              /* its members are what the host can raise */
    const Type *list, *map, *range; /* the types of their instances */
    unsigned builtins_in_use;       /* a bit for each built-in environment */
    bool is_strict, shares_globals, has_32_bit_integers;
};

static inline const HostName *environment_global(const Environment *environment, Text name) {
    return name_table_get(&environment->globals, name);
}

/* NULL also for a module that the host has taken out. */
const HostName *environment_module(const Environment *environment, Text name);

/* Adds the declarations of a parsed stub. What is wrong with them goes to `diagnostics`. */
void environment_read_stub(Environment *environment, const Tree *stub, Diagnostics *diagnostics);

#endif
