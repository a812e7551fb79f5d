/* caches.h: inline caches: a node remembers where it last found a member.
 *
 * A cache owns nothing, and holds a place and never a value, so assigning to a member or replacing
 * a method leaves it right. It is checked against something that cannot change: the number of a
 * layout, or the name that is kept at the place. */
#ifndef EVAL_SPECIALIZE_CACHES_H
#define EVAL_SPECIALIZE_CACHES_H

#include "eval/specialize/operand.h"
#include "runtime/module.h"

/* The member of `layout` that a CALL names, or NULL. */
static ALWAYS_INLINE const Member *cached_method(Node *call, Vm *vm, const Layout *layout) {
    if (LIKELY(call->cache.layout == layout->id)) return call->cache.pointer;
    vm->counters.cache_misses++;
    const Lookup *found = layout_find(vm, layout, call->as.call.callee->cache.pointer);
    if (UNLIKELY(!found)) return NULL;
    call->cache.layout = layout->id;
    call->cache.pointer = found->member;
    return found->member;
}

Value *find_entry(Node *node, Vm *vm, const Map *map);

/* Where a map keeps the name of a MEMBER or the text of a STRING, or NULL. Maps that were built
 * alike have a key at the same place, so this serves records as well as it does modules. */
static ALWAYS_INLINE Value *cached_entry(Node *node, Vm *vm, const Map *map) {
    uint32_t at = node->cache.index;
    if (LIKELY(at < map->used &&
               is_same(string_value(node->cache.pointer), map->entries[at].key))) {
        return &map->entries[at].value;
    }
    return find_entry(node, vm, map);
}

static ALWAYS_INLINE Value *cached_module_member(Node *member, Vm *vm, const Module *module) {
    return cached_entry(member, vm, module->members);
}

static inline bool is_string_literal(const Node *node) {
    return node->kind == NODE_STRING && node->cache.shape == SHAPE_FIXED;
}

/* For when `cached_field` has failed: looks the variable up, and renews the cache. NULL if `object`
 * has no such variable. */
Value *find_field(Node *member, Vm *vm, Value object);

/* Where the value of a declared member is, of whatever kind; else NULL. */
const Value *find_member(Node *member, Vm *vm, Value object);

/* Where a class's static, a module's member or a `global.name` can be read and stored; else NULL.
 */
Value *find_shared_variable(Node *member, Vm *vm, Value object);

#endif
