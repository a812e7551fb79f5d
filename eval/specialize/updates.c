/* updates.c: `x += value` and its kin. A number is changed where it lies. */
#include "eval/plain/handlers.h"
#include "eval/plain/places.h"
#include "eval/specialize/caches.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/quick.h"

/* Says whether it could do it. */
static ALWAYS_INLINE bool update_number(Operator op, Value *place, Value right) {
    Value left = load(place);
    if (LIKELY(are_quick_ints(op, left, right))) {
        place->as.integer = int_op(op, left.as.integer, right.as.integer).as.integer;
    } else if (!is_bitwise(op) && !is_division(op) && LIKELY(is_real(left) && is_real(right))) {
        place->as.real = real_op(op, left.as.real, right.as.real).as.real;
    } else if (are_quick_reals(op, left, right)) {
        *place = real_op(op, as_number(left), as_number(right));
    } else {
        return false;
    }
    return true;
}

static ALWAYS_INLINE Value *storage_of(Node *target, Frame *frame, Value object, Value key) {
    if (target->cache.shape == SHAPE_LOCAL) return operand_place(SHAPE_LOCAL, target, frame);
    if (target->kind == NODE_INDEX) {
        Value *item = quick_item(object, key);
        if (item) return item;
        if (object.tag == TAG_MAP && is_string_literal(target->as.index.key)) {
            return cached_entry(target->as.index.key, frame->vm, object.as.map);
        }
    } else if (target->kind == NODE_MEMBER) {
        Value *field = cached_field(target, object);
        if (!field && object.tag == TAG_INSTANCE) field = find_field(target, frame->vm, object);
        if (!field) field = find_shared_variable(target, frame->vm, object);
        if (field) return field;
    } else if (target->kind == NODE_NAME && target->as.name.binding.kind == BINDING_GLOBAL) {
        return target->cache.address; /* NULL with `-g` */
    }
    return target_storage(target, frame, object, key);
}

/* Takes over all three values; the last may be `raised()`. */
static ALWAYS_INLINE Value update_any(Node *node, Frame *frame, Value object, Value key,
                                      Value right) {
    Value *place = is_number(right) ? storage_of(node->as.assign.target, frame, object, key) : NULL;
    bool is_done = place && (node->op == OP_ADD ? update_number(OP_ADD, place, right)
                                                : update_number(node->op, place, right));
    if (!is_done) {
        return go_on_unless(node, frame, finish_compound_assign(node, frame, object, key, right));
    }
    release(frame->vm, key);
    return release_and_go_on(node, frame, object);
}

static Value update_element(Node *node, Frame *frame) {
    const Node *target = node->as.assign.target;
    bool is_member = target->kind == NODE_MEMBER;
    Value object = evaluate(is_member ? target->as.member.object : target->as.index.object, frame);
    if (is_raised(object)) return object;
    Value key = is_member ? nil_value() : evaluate(target->as.index.key, frame);
    if (is_raised(key)) {
        release(frame->vm, object);
        return key;
    }
    return update_any(node, frame, object, key, evaluate(node->as.assign.value, frame));
}

/* For a NAME or a FIELD, which can be found after the right side has run. Takes over `right`. */
static NOINLINE Value with_right(Node *node, Frame *frame, Value right) {
    const Node *target = node->as.assign.target;
    Value object =
        target->kind == NODE_MEMBER ? evaluate(target->as.member.object, frame) : nil_value();
    return update_any(node, frame, object, nil_value(), right);
}

static NOINLINE Value with_nothing(Node *node, Frame *frame) {
    return with_right(node, frame, evaluate(node->as.assign.value, frame));
}

static ALWAYS_INLINE Cell *cell_of(const Node *name, Frame *frame) {
    if (name->as.name.binding.kind == BINDING_UPVALUE)
        return frame->closure->cells[name->cache.index];
    return slot_at(frame, name->cache.slot)->as.cell;
}

/* As a target, SHAPE_ANY stands for a variable in a cell. */
static ALWAYS_INLINE Value update(Node *node, Frame *frame, Operator op, Shape target_is,
                                  Shape right_is) {
    Value right = fetch_right(right_is, node, node->as.assign.value, frame);
    Node *target = node->as.assign.target;
    Value *place = target_is == SHAPE_LOCAL ? slot_at(frame, node->cache.slot)
                   : target_is == SHAPE_ANY ? &cell_of(target, frame)->value
                                            : operand_place(target_is, target, frame);
    if (LIKELY((target_is != SHAPE_FIELD || place) && update_number(op, place, right))) {
        return go_on(node, frame);
    }
    return right_is == SHAPE_ANY ? with_right(node, frame, right) : with_nothing(node, frame);
}

/* clang-format off */
#define EACH_HANDLER(X)                                                                      \
    EACH_SHAPE_PAIR(X, ADD)    EACH_SHAPE_PAIR(X, SUBTRACT) EACH_SHAPE_PAIR(X, MULTIPLY)     \
    EACH_SHAPE_PAIR(X, DIVIDE) EACH_SHAPE_PAIR(X, MODULO)   EACH_SHAPE_PAIR(X, BIT_AND)      \
    EACH_SHAPE_PAIR(X, BIT_OR) EACH_SHAPE_PAIR(X, BIT_XOR)  EACH_SHAPE_PAIR(X, SHIFT_LEFT)   \
    EACH_SHAPE_PAIR(X, SHIFT_RIGHT)

#define DEFINE(op, target, right)                                                \
    static Value update_##op##_##target##_##right(Node *node, Frame *frame) {    \
        return update(node, frame, OP_##op, SHAPE_##target, SHAPE_##right);      \
    }
#define ENTRY(op, target, right) \
    [OP_##op][SHAPE_##target][SHAPE_##right] = update_##op##_##target##_##right,

EACH_HANDLER(DEFINE)
static const HandlerFamily families[OP_SHIFT_RIGHT + 1] = {EACH_HANDLER(ENTRY)};
/* clang-format on */

Link link_update(Specializer *specializer, Node *node, Link next) {
    const Node *target = node->as.assign.target, *right = node->as.assign.value;
    bool is_name = target->kind == NODE_NAME;
    BindingKind binding = is_name ? target->as.name.binding.kind : BINDING_UNDECLARED;
    if (binding == BINDING_BUILTIN || !is_specializable(target)) {
        return flow_link_plain(specializer, node, next);
    }
    /* The target is read last, so it does not matter if a `:=` on the right assigns to it. */
    bool is_in_slot = binding == BINDING_LOCAL && !target->as.name.binding.variable->is_captured;
    Shape target_is = is_in_slot ? SHAPE_LOCAL : (Shape)target->cache.shape;
    Handler handler = NULL;
    if (target_is != SHAPE_ANY || binding == BINDING_UPVALUE || binding == BINDING_LOCAL) {
        copy_operands(node, target, right);
        handler = families[node->op][target_is][right->cache.shape];
    }
    if (!handler) handler = is_name ? with_nothing : update_element;
    return flow_link(specializer, node, handler, next);
}
