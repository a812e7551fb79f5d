/* specialize.h: replaces plain handlers by faster ones that give the same results.
 *
 * Three ideas do the work, and none of them changes the shape of the tree.
 *
 * 1. A handler reads simple operands itself and does not call theirs: operand.h.
 * 2. A statement ends by jumping to the next one, and a comparison to the arm that it chooses, so
 *    blocks and `if`s cost nothing of their own: flow.h.
 * 3. A node remembers where it last found a member: caches.h.
 *
 * Every handler checks the types that it meets, and otherwise falls back on the plain operation.
 * docs/speed.md follows one statement through all of it. */
#ifndef EVAL_SPECIALIZE_SPECIALIZE_H
#define EVAL_SPECIALIZE_SPECIALIZE_H

#include "ast/node.h"
#include "common/arena.h"
#include "runtime/vm.h"

typedef struct Specializer {
    Vm *vm;
    Arena *arena; /* the tree's; if it fails, the tree must not be run */
    Node *end;    /* see flow_end */
    Node spare;   /* stands in for a node that could not be allocated */
} Specializer;

/* For each node of a prepared tree, children first. */
void specialize(Specializer *specializer, Node *node);

#endif
