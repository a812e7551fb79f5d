/* index.c: reading `x[key]`. A list is handled in line, and the other built-in types one call on.
 */
#include "eval/plain/handlers.h"
#include "eval/specialize/caches.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/quick.h"
#include "runtime/bytes.h"
#include "runtime/range.h"

/* The element, owned; or the signal TAG_BREAK if the plain operation has to decide. */
static ALWAYS_INLINE Value builtin_element(Vm *vm, Value object, Value key) {
    if (object.tag == TAG_MAP && is_quick_key(key)) {
        const MapEntry *entry = quick_entry(vm, object.as.map, key);
        if (entry) return retain(load(&entry->value));
    } else if (is_string(object) && is_int(key)) {
        uint64_t at = index_position(key.as.integer, object.as.string->length);
        String *byte = at < object.as.string->length
                           ? vm->byte_strings[(unsigned char)object.as.string->bytes[at]]
                           : NULL;
        if (byte) return retain(string_value(byte));
    } else if (object.tag == TAG_BYTES && is_int(key) && object.as.bytes->kind != BYTES_MAPPED) {
        uint64_t at = index_position(key.as.integer, object.as.bytes->size);
        if (at < object.as.bytes->size) return int_value(object.as.bytes->data[at]);
    } else if (object.tag == TAG_LIST && is_int(key)) {
        uint64_t at = index_position(key.as.integer, object.as.list->count);
        if (at < object.as.list->count) return retain(load(&object.as.list->items[at]));
    }
    return signal_value(TAG_BREAK);
}

/* The slow paths. Each evaluates what is still missing. Operands are owned, unless it says not. */

static NOINLINE Value with_both(Node *node, Frame *frame, Value object, Value key) {
    if (is_raised(key)) {
        release(frame->vm, object);
        return key;
    }
    Value element = builtin_element(frame->vm, object, key);
    if (is_signal(element))
        return deliver_any(node, frame, finish_element(node, frame, object, key));
    release(frame->vm, key);
    release(frame->vm, object);
    return deliver_any(node, frame, element);
}

static NOINLINE Value with_object(Node *node, Frame *frame, Value object) {
    if (is_raised(object)) return object;
    return with_both(node, frame, object, evaluate(node->as.index.key, frame));
}

static NOINLINE Value with_both_borrowed(Node *node, Frame *frame, Value object, Value key) {
    Value element = builtin_element(frame->vm, object, key);
    if (!is_signal(element)) return deliver_any(node, frame, element);
    return with_object(node, frame, evaluate(node->as.index.object, frame));
}

static ALWAYS_INLINE Value index_simply(Node *node, Frame *frame, Role role, Shape object_is,
                                        Shape key_is) {
    Value object = fetch_left(object_is, node, node->as.index.object, frame);
    Value key = fetch_right(key_is, node, node->as.index.key, frame);
    const Value *item = quick_item(object, key);
    if (object_is != SHAPE_ANY) {
        if (UNLIKELY(!item)) return with_both_borrowed(node, frame, object, key);
    } else if (LIKELY(item && object.as.object->refs > 1)) {
        object.as.object->refs--;
    } else {
        return with_object(node, frame, object);
    }
    return deliver(role, node, frame, retain(load(item)));
}

static ALWAYS_INLINE Value index_by_any(Node *node, Frame *frame, Role role, Shape object_is) {
    Value object = hold(object_is, node->as.index.object, frame);
    if (hold_failed(object_is, object)) return object;
    Value key = run(node->as.index.key, frame);
    const Value *item = quick_item(object, key);
    if (UNLIKELY(!item)) return with_both(node, frame, held_to_owned(object_is, object), key);
    Value element = retain(load(item));
    let_go(object_is, frame, object);
    return deliver(role, node, frame, element);
}

/* `x['name']` */
static ALWAYS_INLINE Value index_by_name(Node *node, Frame *frame, Shape object_is) {
    Value map = hold(object_is, node->as.index.object, frame);
    const Value *place =
        map.tag == TAG_MAP ? cached_entry(node->as.index.key, frame->vm, map.as.map) : NULL;
    if (UNLIKELY(!place)) return with_object(node, frame, held_to_owned(object_is, map));
    Value element = retain(load(place));
    let_go(object_is, frame, map);
    return element;
}

static Value index_local_by_name(Node *node, Frame *frame) {
    return index_by_name(node, frame, SHAPE_LOCAL);
}

static Value index_any_by_name(Node *node, Frame *frame) {
    return index_by_name(node, frame, SHAPE_ANY);
}

/* clang-format off */
#define EACH_HANDLER(X) EACH_SHAPE_PAIR(X, VALUE) EACH_SHAPE_PAIR(X, STORE) EACH_SHAPE_PAIR(X, BRANCH)

#define DEFINE(role, object, key)                                                        \
    static Value index_##role##_##object##_##key(Node *node, Frame *frame) {             \
        return SHAPE_##key == SHAPE_ANY                                                  \
                   ? index_by_any(node, frame, ROLE_##role, SHAPE_##object)              \
                   : index_simply(node, frame, ROLE_##role, SHAPE_##object, SHAPE_##key); \
    }
#define ENTRY(role, object, key) \
    [ROLE_##role][SHAPE_##object][SHAPE_##key] = index_##role##_##object##_##key,

EACH_HANDLER(DEFINE) /* NOLINT(misc-redundant-expression): one case compares ANY with ANY */
static const HandlerFamily families[ROLE_COUNT] = {EACH_HANDLER(ENTRY)};
/* clang-format on */

/* Takes over `object`. */
static Value slice_of(Node *node, Frame *frame, Value object, int64_t lower, int64_t upper) {
    Vm *vm = frame->vm;
    Value part;
    if (is_string(object)) {
        Slice slice = slice_between(lower, upper, object.as.string->length);
        part = text_value(vm, (Text){object.as.string->bytes + slice.start, slice.count});
    } else {
        Slice slice = slice_between(lower, upper, object.as.list->count);
        Args items =
            slice.count ? (Args){object.as.list->items + slice.start, slice.count} : NO_ARGS;
        part = object_value(list_from(vm, items));
    }
    release(vm, object);
    return is_raised(part) ? fail(node, frame) : part;
}

/* `x[a .. b]` and `x[a ..]` of a string or list, without making the range. */
static Value slice(Node *node, Frame *frame) {
    Value object = evaluate(node->as.index.object, frame);
    if (!is_string(object) && object.tag != TAG_LIST) return with_object(node, frame, object);

    Node *range = node->as.index.key;
    bool is_open = range->kind == NODE_OPEN_RANGE;
    Value lower = evaluate(is_open ? range->as.unary.operand : range->as.binary.left, frame);
    if (is_raised(lower)) return with_both(node, frame, object, lower);
    Value upper = is_open ? int_value(INT64_MAX) : evaluate(range->as.binary.right, frame);
    if (is_int(lower) && is_int(upper)) {
        return slice_of(node, frame, object, lower.as.integer, upper.as.integer);
    }
    return with_both(node, frame, object, finish_binary(range, frame, lower, upper));
}

Handler index_handler(Node *node, Role role) {
    const Node *object = node->as.index.object, *key = node->as.index.key;
    if (is_range_literal(key)) return role == ROLE_VALUE ? slice : NULL;
    if (is_string_literal(key)) {
        if (role != ROLE_VALUE) return NULL;
        return object->cache.shape == SHAPE_LOCAL ? index_local_by_name : index_any_by_name;
    }
    copy_operands(node, object, key);
    return families[role][left_shape(object)][key->cache.shape];
}
