/* operand.h: the shapes of operands, and how a handler reads each.
 *
 * Calling a child's handler costs more than most children do. So each operation has a family of
 * handlers, one for each pair of shapes. A family is written once, as an inline function that takes
 * the shapes as arguments; a macro stamps out the members, and the compiler folds the rest away.
 *
 * Reading a simple operand runs no code and has no effect. It can therefore be borrowed, and a
 * handler that meets a type it does not expect can start again from the beginning. */
#ifndef EVAL_SPECIALIZE_OPERAND_H
#define EVAL_SPECIALIZE_OPERAND_H

#include "eval/run.h"
#include "runtime/instance.h"

/* `cache.shape` of an expression. */
typedef enum Shape {
    SHAPE_ANY,   /* not simple: its handler has to be called */
    SHAPE_LOCAL, /* in `cache.slot`; no closure captures it and no `:=` assigns it, so it cannot
                    change while an expression is being evaluated */
    SHAPE_FIXED, /* at `cache.address`: a global, a builtin or a literal */
    SHAPE_FIELD, /* `local.name`, if that turns out to be an instance variable */
    SHAPE_INT,   /* an int literal. It is at `cache.address` too */
    SHAPE_COUNT,
} Shape;

/* X(..., left, right) for every pair. An int on the left is rare enough to count as FIXED. */
#define EACH_RIGHT_SHAPE(X, ...) \
    X(__VA_ARGS__, ANY)          \
    X(__VA_ARGS__, LOCAL) X(__VA_ARGS__, FIXED) X(__VA_ARGS__, FIELD) X(__VA_ARGS__, INT)
#define EACH_SHAPE_PAIR(X, ...)             \
    EACH_RIGHT_SHAPE(X, __VA_ARGS__, ANY)   \
    EACH_RIGHT_SHAPE(X, __VA_ARGS__, LOCAL) \
    EACH_RIGHT_SHAPE(X, __VA_ARGS__, FIXED) \
    EACH_RIGHT_SHAPE(X, __VA_ARGS__, FIELD)

typedef Handler HandlerFamily[SHAPE_INT][SHAPE_COUNT];

static inline Shape left_shape(const Node *operand) {
    return operand->cache.shape == SHAPE_INT ? SHAPE_FIXED : (Shape)operand->cache.shape;
}

/* The cache holds a slot as its distance from the start of the frame, in bytes. */
static inline uint32_t slot_offset(uint32_t slot) {
    return (uint32_t)(offsetof(Frame, slots) + slot * sizeof(Value));
}

static ALWAYS_INLINE Value *slot_at(Frame *frame, uint32_t offset) {
    return (Value *)((char *)frame + offset);
}

/* Where `object` keeps the variable that the MEMBER asks for, if it is where the node last found
 * it; else NULL. */
static ALWAYS_INLINE Value *cached_field(const Node *member, Value object) {
    if (UNLIKELY(object.tag != TAG_INSTANCE)) return NULL;
    const Layout *layout = object.as.instance->layout;
    uint32_t field = member->cache.index;
    if (UNLIKELY(field >= layout->named_count)) return NULL;
    if (UNLIKELY(layout->field_names[field] != member->cache.pointer)) return NULL;
    return &object.as.instance->fields[field];
}

/* Where a simple operand is. NULL for a FIELD that is not where it was. */
static ALWAYS_INLINE Value *operand_place(Shape shape, const Node *operand, Frame *frame) {
    if (shape == SHAPE_LOCAL) return slot_at(frame, operand->cache.slot);
    if (shape == SHAPE_FIELD)
        return cached_field(operand, load(slot_at(frame, operand->cache.slot)));
    return operand->cache.address;
}

/* A simple operand, borrowed, or `raised()` for a FIELD that was not found: that fails every type
 * check, so it needs no check of its own. An operand that is not simple is run, and is owned. */
static ALWAYS_INLINE Value fetch(Shape shape, Node *operand, Frame *frame) {
    if (shape == SHAPE_ANY) return run(operand, frame);
    const Value *place = operand_place(shape, operand, frame);
    return shape != SHAPE_FIELD || LIKELY(place) ? load(place) : raised();
}

/* A node with two operands keeps a copy of what it needs of them, to save a step. */
static inline void copy_operands(Node *node, const Node *left, const Node *right) {
    node->cache.slot = left->cache.slot;
    node->cache.index = right->cache.slot;
    node->cache.address = right->cache.address;
    if (right->cache.shape == SHAPE_INT) {
        node->cache.integer = ((const Value *)right->cache.address)->as.integer;
    }
}

static ALWAYS_INLINE Value fetch_left(Shape shape, const Node *node, Node *left, Frame *frame) {
    return shape == SHAPE_LOCAL ? load(slot_at(frame, node->cache.slot))
                                : fetch(shape, left, frame);
}

static ALWAYS_INLINE Value fetch_right(Shape shape, const Node *node, Node *right, Frame *frame) {
    if (shape == SHAPE_LOCAL) return load(slot_at(frame, node->cache.index));
    if (shape == SHAPE_INT) return int_value(node->cache.integer);
    return shape == SHAPE_FIXED ? load(node->cache.address) : fetch(shape, right, frame);
}

/* Like `run`, for a handler that has no family. It spares the commonest shape its call. */
static ALWAYS_INLINE Value evaluate(Node *operand, Frame *frame) {
    if (operand->cache.shape == SHAPE_LOCAL) return retain(fetch(SHAPE_LOCAL, operand, frame));
    return run(operand, frame);
}

/* An operand that stays valid while code runs. A LOCAL is borrowed even so; the rest are owned. */
static ALWAYS_INLINE Value hold(Shape shape, Node *operand, Frame *frame) {
    Value value = fetch(shape, operand, frame);
    if (shape == SHAPE_ANY || shape == SHAPE_LOCAL) return value;
    return shape != SHAPE_FIELD || LIKELY(!is_raised(value)) ? retain(value) : run(operand, frame);
}

static ALWAYS_INLINE bool hold_failed(Shape shape, Value held) {
    return (shape == SHAPE_ANY || shape == SHAPE_FIELD) && UNLIKELY(is_raised(held));
}

static ALWAYS_INLINE void let_go(Shape shape, Frame *frame, Value held) {
    if (shape != SHAPE_LOCAL) release(frame->vm, held);
}

static ALWAYS_INLINE Value held_to_owned(Shape shape, Value held) {
    return shape == SHAPE_LOCAL ? retain(held) : held;
}

#endif
