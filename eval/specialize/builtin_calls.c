/* builtin_calls.c: the few calls of the library that do less work than a call costs.
 *
 * A script can change neither a builtin nor a built-in class, so once the receiver is seen to be a
 * plain list, `push` can mean only one thing. Every other case goes to the library. */
#include "eval/plain/handlers.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/invoke.h"
#include "eval/specialize/quick.h"
#include "runtime/bytes.h"

static Node *argument(const Node *call, size_t index) {
    return call->as.call.arguments.items[index];
}

static Node *receiver_of(const Node *call) {
    return call->as.call.callee->as.member.object;
}

/* -1 if it is not plain to see. */
static ALWAYS_INLINE int64_t container_size(Value value) {
    if (value.tag == TAG_LIST) return value.as.list->count;
    if (value.tag == TAG_MAP) return value.as.map->count;
    return value.tag == TAG_BYTES ? (int64_t)value.as.bytes->size : -1;
}

static ALWAYS_INLINE Value builtin_size(Node *node, Frame *frame, Shape shape) {
    Value value = hold(shape, argument(node, 0), frame);
    int64_t size = is_string(value) ? value.as.string->length : container_size(value);
    if (UNLIKELY(size < 0)) return call_builtin_with(node, frame, held_to_owned(shape, value));
    let_go(shape, frame, value);
    return int_value(size);
}

static ALWAYS_INLINE Value method_size(Node *node, Frame *frame, Shape shape) {
    Value object = hold(shape, receiver_of(node), frame);
    int64_t size = container_size(object);
    if (UNLIKELY(size < 0)) return call_method_instead(node, frame, held_to_owned(shape, object));
    let_go(shape, frame, object);
    return int_value(size);
}

static ALWAYS_INLINE Value method_push(Node *node, Frame *frame, Shape shape) {
    Value list = hold(shape, receiver_of(node), frame);
    if (UNLIKELY(list.tag != TAG_LIST))
        return call_method_instead(node, frame, held_to_owned(shape, list));
    Value item = evaluate(argument(node, 0), frame);
    bool is_pushed = list_push_owned(frame->vm, list.as.list, item);
    if (UNLIKELY(!is_pushed) && !is_raised(item)) fail(node, frame);
    let_go(shape, frame, list);
    return nil_or_raised(is_pushed);
}

static ALWAYS_INLINE Value method_pop(Node *node, Frame *frame, Shape shape) {
    Value list = hold(shape, receiver_of(node), frame);
    if (UNLIKELY(list.tag != TAG_LIST || list.as.list->count == 0)) {
        return call_method_instead(node, frame, held_to_owned(shape, list));
    }
    Value item = load(&list.as.list->items[--list.as.list->count]);
    let_go(shape, frame, list);
    return item;
}

/* The map's own method, for a key that may run code. Takes over both values. */
static NOINLINE Value look_up_slowly(Node *node, Frame *frame, Value map, Value key) {
    Vm *vm = frame->vm;
    size_t count = node->as.call.arguments.count + 1U;
    Frame *next = reserve_call(vm, count);
    next->slots[0] = map;
    next->slots[1] = key;
    if (is_raised(key)) return abandon_call(frame, nil_value(), next, 1);
    if (count > 2) next->slots[2] = run(argument(node, 1), frame);
    if (is_raised(next->slots[count - 1])) return abandon_call(frame, nil_value(), next, 2);
    const Lookup *method = layout_find(vm, layout_of(vm, map), node->as.call.callee->cache.pointer);
    return invoke_any(node, frame, method->member->value, next, count);
}

/* `contains(key)`, `find(key)` and `find(key, default)`. */
static ALWAYS_INLINE Value look_up(Node *node, Frame *frame, Shape shape, bool is_find) {
    Value map = hold(shape, receiver_of(node), frame);
    if (UNLIKELY(map.tag != TAG_MAP))
        return call_method_instead(node, frame, held_to_owned(shape, map));
    Value key = evaluate(argument(node, 0), frame);
    if (UNLIKELY(!is_quick_key(key)))
        return look_up_slowly(node, frame, held_to_owned(shape, map), key);

    bool has_default = is_find && node->as.call.arguments.count > 1;
    Value result = has_default ? evaluate(argument(node, 1), frame) : nil_value();
    if (LIKELY(!is_raised(result))) {
        const MapEntry *entry = quick_entry(frame->vm, map.as.map, key);
        if (!is_find) result = bool_value(entry != NULL);
        if (is_find && entry) store(frame->vm, &result, retain(load(&entry->value)));
    }
    release(frame->vm, key);
    let_go(shape, frame, map);
    return result;
}

static ALWAYS_INLINE Value method_contains(Node *node, Frame *frame, Shape shape) {
    return look_up(node, frame, shape, false);
}

static ALWAYS_INLINE Value method_find(Node *node, Frame *frame, Shape shape) {
    return look_up(node, frame, shape, true);
}

/* clang-format off */
#define DEFINE_ONE(call, shape) \
    static Value call##_##shape(Node *node, Frame *frame) { return call(node, frame, SHAPE_##shape); }
#define DEFINE(call) \
    DEFINE_ONE(call, ANY) DEFINE_ONE(call, LOCAL) DEFINE_ONE(call, FIXED) DEFINE_ONE(call, FIELD)
#define BY_SHAPE(call) {call##_ANY, call##_LOCAL, call##_FIXED, call##_FIELD}

DEFINE(builtin_size)
DEFINE(method_size)
DEFINE(method_push)
DEFINE(method_pop)
DEFINE(method_contains)
DEFINE(method_find)

static const struct {
    NodeKind callee;
    uint32_t argument_count;
    const char *name;
    Handler by_shape[SHAPE_INT]; /* of the receiver, or else of the argument */
} direct_calls[] = {
    {NODE_NAME,   1, "size",     BY_SHAPE(builtin_size)},
    {NODE_MEMBER, 0, "size",     BY_SHAPE(method_size)},
    {NODE_MEMBER, 1, "push",     BY_SHAPE(method_push)},
    {NODE_MEMBER, 0, "pop",      BY_SHAPE(method_pop)},
    {NODE_MEMBER, 1, "contains", BY_SHAPE(method_contains)},
    {NODE_MEMBER, 1, "find",     BY_SHAPE(method_find)},
    {NODE_MEMBER, 2, "find",     BY_SHAPE(method_find)},
};
/* clang-format on */

Handler builtin_call_handler(const Node *node) {
    const Node *callee = node->as.call.callee;
    bool is_method = callee->kind == NODE_MEMBER;
    Text name = is_method ? callee->as.member.name->text : callee->as.name.symbol->text;
    for (size_t i = 0; i < COUNT_OF(direct_calls); i++) {
        if (direct_calls[i].callee == callee->kind &&
            direct_calls[i].argument_count == node->as.call.arguments.count &&
            text_is(name, direct_calls[i].name)) {
            return direct_calls[i]
                .by_shape[left_shape(is_method ? receiver_of(node) : argument(node, 0))];
        }
    }
    return NULL;
}
