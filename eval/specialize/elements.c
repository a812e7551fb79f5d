/* elements.c: `x.name = value` and `x[key] = value`. */
#include "eval/plain/handlers.h"
#include "eval/specialize/caches.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/quick.h"
#include "runtime/bytes.h"

/* The plain operation only lends the value to a map, a class or a module, so there it outlives a
 * `deinit` of the old one. Takes over `value`. */
static ALWAYS_INLINE void store_lent(Vm *vm, Value *place, Value value) {
    store(vm, place, retain(value));
    release(vm, value);
}

/* Takes over `object` and `value`; the latter may be `raised()`. */
static NOINLINE Value set_member_slowly(Node *node, Frame *frame, Value object, Value value) {
    Vm *vm = frame->vm;
    Node *target = node->as.assign.target;
    Value *field = is_raised(value) ? NULL : find_field(target, vm, object);
    Value *shared = is_raised(value) || field ? NULL : find_shared_variable(target, vm, object);
    if (field) {
        store(vm, field, value);
    } else if (shared) {
        store_lent(vm, shared, value);
    } else {
        return go_on_unless(node, frame,
                            finish_element_assign(node, frame, object, nil_value(), value));
    }
    return release_and_go_on(node, frame, object);
}

static ALWAYS_INLINE Value set_member(Node *node, Frame *frame, Shape object_is, Shape value_is) {
    const Node *target = node->as.assign.target;
    Value object = hold(object_is, target->as.member.object, frame);
    if (hold_failed(object_is, object)) return object;
    Value value = held_to_owned(value_is, hold(value_is, node->as.assign.value, frame));
    Value *field = cached_field(target, object);
    if (UNLIKELY(!field) || hold_failed(value_is, value)) {
        return set_member_slowly(node, frame, held_to_owned(object_is, object), value);
    }
    if (object_is == SHAPE_LOCAL) return store_and_go_on(node, frame, field, value);
    store(frame->vm, field, value);
    return release_and_go_on(node, frame, object);
}

/* Borrows all, and says whether it could do it. */
static ALWAYS_INLINE bool set_builtin_element(Vm *vm, Value object, Value key, Value value) {
    if (object.tag == TAG_MAP && is_quick_key(key)) {
        MapEntry *entry = is_int(key) ? quick_entry(vm, object.as.map, key) : NULL;
        if (entry) store(vm, &entry->value, retain(value));
        if (entry || map_set(vm, object.as.map, key, value)) return true;
        exception_clear(vm); /* out of memory: the plain operation will find that too */
    } else if (object.tag == TAG_BYTES && is_int(key) && is_int(value)) {
        Bytes *bytes = object.as.bytes;
        if (bytes->kind == BYTES_MAPPED || (uint64_t)key.as.integer >= bytes->size) return false;
        bytes->data[key.as.integer] = (uint8_t)value.as.integer;
        return true;
    }
    return false;
}

/* Takes over all three values; the last may be `raised()`. */
static ALWAYS_INLINE Value set_index_to(Node *node, Frame *frame, Value object, Value key,
                                        Value value) {
    Vm *vm = frame->vm;
    if (is_raised(value) || !set_builtin_element(vm, object, key, value)) {
        return go_on_unless(node, frame, finish_element_assign(node, frame, object, key, value));
    }
    release(vm, value);
    release(vm, key);
    return release_and_go_on(node, frame, object);
}

static NOINLINE Value set_index_slowly(Node *node, Frame *frame, Value object, Value key) {
    return set_index_to(node, frame, object, key, evaluate(node->as.assign.value, frame));
}

static ALWAYS_INLINE Value set_index(Node *node, Frame *frame, Shape object_is, Shape key_is) {
    const Node *target = node->as.assign.target;
    Value object = hold(object_is, target->as.index.object, frame);
    if (hold_failed(object_is, object)) return object;
    Value key = hold(key_is, target->as.index.key, frame);
    if (hold_failed(key_is, key)) {
        let_go(object_is, frame, object);
        return key;
    }
    if (UNLIKELY(object.tag != TAG_LIST || !is_int(key))) {
        return set_index_slowly(node, frame, held_to_owned(object_is, object),
                                held_to_owned(key_is, key));
    }
    /* Only now is the item looked for: evaluating the value may change the list. */
    Value value = evaluate(node->as.assign.value, frame);
    Value *item = quick_item(object, key);
    if (UNLIKELY(!item || is_raised(value))) {
        object = held_to_owned(object_is, object);
        return go_on_unless(node, frame, finish_element_assign(node, frame, object, key, value));
    }
    if (object_is == SHAPE_LOCAL) return store_and_go_on(node, frame, item, value);
    store(frame->vm, item, value);
    return release_and_go_on(node, frame, object);
}

/* clang-format off */
#define DEFINE(operation, left, right)                                     \
    static Value operation##_##left##_##right(Node *node, Frame *frame) {  \
        return operation(node, frame, SHAPE_##left, SHAPE_##right);        \
    }
#define ENTRY(operation, left, right) [SHAPE_##left][SHAPE_##right] = operation##_##left##_##right,

EACH_SHAPE_PAIR(DEFINE, set_member)
EACH_SHAPE_PAIR(DEFINE, set_index)
static const HandlerFamily member_setters = {EACH_SHAPE_PAIR(ENTRY, set_member)};
static const HandlerFamily index_setters = {EACH_SHAPE_PAIR(ENTRY, set_index)};
/* clang-format on */

/* When the value is a LOCAL or FIXED, and the object and key are simple too, nothing is held. */
static ALWAYS_INLINE Value set_item(Node *node, Frame *frame, Shape object_is, Shape key_is) {
    if (object_is == SHAPE_ANY || key_is == SHAPE_ANY)
        return index_setters[object_is][key_is](node, frame);
    const Node *target = node->as.assign.target;
    Value *item = quick_item(fetch_left(object_is, node, target->as.index.object, frame),
                             fetch_right(key_is, node, target->as.index.key, frame));
    if (UNLIKELY(!item)) return index_setters[object_is][key_is](node, frame);
    const Value *value =
        node->cache.pointer ? node->cache.pointer : slot_at(frame, node->cache.target);
    return store_and_go_on(node, frame, item, retain(load(value)));
}

/* clang-format off */
EACH_SHAPE_PAIR(DEFINE, set_item)
static const HandlerFamily item_setters = {EACH_SHAPE_PAIR(ENTRY, set_item)};
/* clang-format on */

/* `x['name'] = value` */
static Value set_by_name(Node *node, Frame *frame) {
    Node *target = node->as.assign.target;
    Value map = evaluate(target->as.index.object, frame);
    if (UNLIKELY(is_raised(map))) return map;
    Value value = evaluate(node->as.assign.value, frame);
    bool is_map = map.tag == TAG_MAP && !is_raised(value);
    Value *place = is_map ? cached_entry(target->as.index.key, frame->vm, map.as.map) : NULL;
    if (place) {
        store_lent(frame->vm, place, value);
        return release_and_go_on(node, frame, map);
    }
    return set_index_to(node, frame, map, run(target->as.index.key, frame), value);
}

static Handler index_setter(Node *node) {
    const Node *object = node->as.assign.target->as.index.object;
    const Node *key = node->as.assign.target->as.index.key, *value = node->as.assign.value;
    if (is_string_literal(key)) return set_by_name;
    if (left_shape(value) != SHAPE_LOCAL && left_shape(value) != SHAPE_FIXED) {
        return index_setters[left_shape(object)][key->cache.shape];
    }
    copy_operands(node, object, key);
    node->cache.target = value->cache.slot;
    node->cache.pointer = left_shape(value) == SHAPE_FIXED ? value->cache.address : NULL;
    return item_setters[left_shape(object)][key->cache.shape];
}

Link link_element_assignment(Specializer *specializer, Node *node, Link next) {
    const Node *target = node->as.assign.target;
    if (target->kind == NODE_INDEX) return flow_link(specializer, node, index_setter(node), next);
    if (target->kind != NODE_MEMBER) return flow_link_plain(specializer, node, next);
    Shape object_is = left_shape(target->as.member.object);
    return flow_link(specializer, node,
                     member_setters[object_is][node->as.assign.value->cache.shape], next);
}
