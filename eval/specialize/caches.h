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

Value *find_module_member(Node *member, Vm *vm, const Module *module);

/* Where a module keeps what the MEMBER names, or NULL. */
static ALWAYS_INLINE Value *cached_module_member(Node *member, Vm *vm, const Module *module) {
    const Map *members = module->members;
    uint32_t at = member->cache.index;
    if (LIKELY(at < members->used && members->entries[at].key.as.ptr == member->cache.pointer)) {
        return &members->entries[at].value;
    }
    return find_module_member(member, vm, module);
}

/* For when `cached_field` has failed: looks the variable up, and renews the cache. NULL if `object`
 * has no such variable. */
Value *find_field(Node *member, Vm *vm, Value object);

/* Where the value of a declared member is, of whatever kind; else NULL. For reading only. */
Value *find_member(Node *member, Vm *vm, Value object);

#endif
