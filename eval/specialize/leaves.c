/* leaves.c: literals, variables and members: the operands that the other handlers are chosen by. */
#include "eval/plain/handlers.h"
#include "eval/specialize/caches.h"
#include "eval/specialize/choose.h"
#include "runtime/globals.h"

static Value load_local(Node *node, Frame *frame) {
    return retain(fetch(SHAPE_LOCAL, node, frame));
}

static Value load_fixed(Node *node, Frame *frame) {
    return retain(fetch(SHAPE_FIXED, node, frame));
}

static Value load_captured_local(Node *node, Frame *frame) {
    return retain(load(&slot_at(frame, node->cache.slot)->as.cell->value));
}

static Value load_upvalue(Node *node, Frame *frame) {
    return retain(load(&frame->closure->cells[node->cache.index]->value));
}

void specialize_literal(Specializer *specializer, Node *node, Value value) {
    Value *constant = arena_alloc(specializer->arena, sizeof *constant);
    if (!constant) return;
    *constant = value;
    node->cache.address = constant;
    node->cache.shape = is_int(value) ? SHAPE_INT : SHAPE_FIXED;
    node->run = load_fixed;
}

static void specialize_local(Node *node, const Variable *variable) {
    node->cache.slot = slot_offset(variable->slot);
    node->run = variable->is_captured ? load_captured_local : load_local;
    if (!variable->is_captured && !variable->is_walrus_target) node->cache.shape = SHAPE_LOCAL;
}

static void specialize_fixed(Node *node, Value *place) {
    node->cache.address = place;
    node->cache.shape = SHAPE_FIXED;
    node->run = load_fixed;
}

void specialize_name(Specializer *specializer, Node *node) {
    const Binding *binding = &node->as.name.binding;
    switch (binding->kind) {
    case BINDING_LOCAL: specialize_local(node, binding->variable); break;
    case BINDING_BUILTIN: specialize_fixed(node, node->cache.pointer); break;
    case BINDING_GLOBAL:
        if (specializer->vm->options.named_globals) break;
        specialize_fixed(node, &((Global *)node->cache.pointer)->value);
        break;
    case BINDING_UPVALUE:
        node->cache.index = binding->upvalue;
        node->run = load_upvalue;
        break;
    default: break;
    }
}

/* Takes over `object`. */
static NOINLINE Value load_member_slowly(Node *node, Frame *frame, Value object) {
    if (is_raised(object)) return object;
    const Value *place = find_member(node, frame->vm, object);
    if (!place) return finish_element(node, frame, object, nil_value());
    Value value = retain(load(place));
    release(frame->vm, object);
    return value;
}

static Value load_member_of_local(Node *node, Frame *frame) {
    Value object = load(slot_at(frame, node->cache.slot));
    const Value *field = cached_field(node, object);
    return LIKELY(field) ? retain(load(field)) : load_member_slowly(node, frame, retain(object));
}

static Value load_member(Node *node, Frame *frame) {
    Value object = run(node->as.member.object, frame);
    const Value *field = cached_field(node, object);
    if (UNLIKELY(!field)) return load_member_slowly(node, frame, object);
    Value value = retain(load(field));
    release(frame->vm, object);
    return value;
}

/* `self.a.b`, `global.a` and the like: the object need not be held for the moment that it takes. */
static ALWAYS_INLINE Value load_member_of_simple(Node *node, Frame *frame, Shape shape) {
    Value object = fetch(shape, node->as.member.object, frame);
    const Value *field = cached_field(node, object);
    if (LIKELY(field)) return retain(load(field));
    return is_raised(object) ? load_member(node, frame)
                             : load_member_slowly(node, frame, retain(object));
}

static Value load_member_of_field(Node *node, Frame *frame) {
    return load_member_of_simple(node, frame, SHAPE_FIELD);
}

static Value load_member_of_fixed(Node *node, Frame *frame) {
    return load_member_of_simple(node, frame, SHAPE_FIXED);
}

static Value load_member_and_count(Node *node, Frame *frame) {
    frame->vm->counters.cache_lookups++;
    return load_member(node, frame);
}

void specialize_member(Specializer *specializer, Node *node) {
    const Node *object = node->as.member.object;
    node->cache.slot = object->cache.slot;
    if (specializer->vm->heap.is_watched) {
        node->run = load_member_and_count;
        return;
    }
    switch (left_shape(object)) {
    case SHAPE_LOCAL:
        node->cache.shape = SHAPE_FIELD;
        node->run = load_member_of_local;
        break;
    case SHAPE_FIELD: node->run = load_member_of_field; break;
    case SHAPE_FIXED: node->run = load_member_of_fixed; break;
    default: node->run = load_member; break;
    }
}
