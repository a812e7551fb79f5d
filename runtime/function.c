#include "runtime/function.h"

#include "runtime/list.h"
#include "runtime/object.h"

Cell *cell_new(Vm *vm, Value value) {
    Cell *cell = heap_alloc(vm, sizeof *cell);
    if (UNLIKELY(!cell)) {
        release(vm, value);
        return NULL;
    }
    cell->value = value;
    object_begin(vm, cell, TAG_CELL);
    return cell;
}

Closure *closure_new(Vm *vm, const Function *function) {
    Closure *closure = heap_alloc(vm, closure_size(function));
    if (UNLIKELY(!closure)) return NULL;
    closure->function = function;
    object_retain(function->unit);
    /* Only an observer can look before the caller has filled them in. */
    if (UNLIKELY(vm->observer)) memset(closure->cells, 0, function->capture_count * sizeof(Cell *));
    object_begin(vm, closure, TAG_CLOSURE);
    return closure;
}

Unit *unit_new(Vm *vm, struct Tree *tree, void (*free_tree)(struct Tree *tree)) {
    List *constants = list_new(vm, 0);
    Unit *unit = constants ? heap_alloc(vm, sizeof *unit) : NULL;
    if (!unit) {
        object_release(vm, constants);
        free_tree(tree);
        return NULL;
    }
    *unit = (Unit){.constants = constants, .tree = tree, .free_tree = free_tree};
    object_begin(vm, unit, TAG_UNIT);
    return unit;
}
