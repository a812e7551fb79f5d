/* specialize.h: replaces plain handlers by faster ones that give the same results. */
#ifndef EVAL_SPECIALIZE_SPECIALIZE_H
#define EVAL_SPECIALIZE_SPECIALIZE_H

#include "ast/tree.h"
#include "runtime/vm.h"

/* For each node of a prepared tree, children first. False if out of memory. */
bool specialize(Vm *vm, Tree *tree, Node *node);

#endif
