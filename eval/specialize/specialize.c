#include "eval/specialize/specialize.h"

bool specialize(Vm *vm, Tree *tree, Node *node) {
    (void)vm;
    (void)node;
    return !tree->arena.failed;
}
