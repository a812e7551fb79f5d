#include "eval/specialize/caches.h"

#include "runtime/globals.h"

NOINLINE Value *find_entry(Node *node, Vm *vm, const Map *map) {
    vm->counters.cache_misses += node->kind == NODE_MEMBER;
    MapEntry *entry = map_find_string(vm, map, node->cache.pointer);
    if (!entry) return NULL;
    node->cache.index = (uint32_t)(entry - map->entries);
    return &entry->value;
}

static ALWAYS_INLINE Value *renew_field(Node *member, Instance *instance, const Lookup *found) {
    member->cache.index = found->field;
    return &instance->fields[found->field];
}

Value *find_field(Node *member, Vm *vm, Value object) {
    if (object.tag != TAG_INSTANCE) return NULL;
    const Lookup *found = layout_find(vm, object.as.instance->layout, member->cache.pointer);
    if (!found || found->member->kind != MEMBER_VARIABLE) return NULL;
    return renew_field(member, object.as.instance, found);
}

static const Value *find_in_module(Node *member, Vm *vm, const Module *module) {
    static const Value unset = {.tag = TAG_NIL};
    String *name = member->cache.pointer;
    const Value *place = cached_module_member(member, vm, module);
    if (place || !module_shows_global(vm, module, name)) return place;
    place = global_or_builtin(vm, name);
    return place ? place : &unset;
}

const Value *find_member(Node *member, Vm *vm, Value object) {
    if (object.tag == TAG_MODULE) return find_in_module(member, vm, object.as.module);
    bool is_class = object.tag == TAG_CLASS && object.as.class->epoch == vm->class_epoch;
    if (!is_class && object.tag != TAG_INSTANCE) return NULL;

    /* A static is cached like a method, by the layout in which it was found. */
    const Layout *layout = is_class ? object.as.class->layout : object.as.instance->layout;
    if (member->cache.layout == layout->id) return member->cache.found;
    vm->counters.cache_misses++;
    const Lookup *found = layout_find(vm, layout, member->cache.pointer);
    if (!found) return NULL;
    if (found->member->kind == MEMBER_VARIABLE) {
        return is_class ? NULL : renew_field(member, object.as.instance, found);
    }
    member->cache.layout = layout->id;
    member->cache.found = &found->member->value;
    return &found->member->value;
}

Value *find_shared_variable(Node *member, Vm *vm, Value object) {
    if (object.tag == TAG_MODULE) {
        const Module *module = object.as.module;
        return module->is_builtin ? module_variable(vm, module, member->cache.pointer)
                                  : cached_module_member(member, vm, module);
    }
    if (object.tag != TAG_CLASS) return NULL;
    return class_variable(vm, object.as.class, member->cache.pointer);
}
