/* operators.c: arithmetic and comparison, for each operator, role and pair of shapes. */
#include "eval/plain/handlers.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/quick.h"

/* The slow paths. Each evaluates what is still missing; the operands are owned. */

static ALWAYS_INLINE Answer compare_quickly(Operator op, Value left, Value right) {
    if (is_string(left) && is_string(right)) {
        const String *a = left.as.string, *b = right.as.string;
        int order = (unsigned char)a->bytes[0] - (unsigned char)b->bytes[0];
        if (order == 0 && a != b)
            order = is_equality(op) ? !string_equal(a, b) : string_compare(a, b);
        return (Answer)int_op(op, order, 0).as.integer;
    }
    Answer answer = is_equality(op) ? quick_equal(left, right) : ANSWER_UNKNOWN;
    return answer == ANSWER_UNKNOWN ? answer : (Answer)((answer == ANSWER_YES) == (op == OP_EQUAL));
}

static NOINLINE Value with_both(Node *node, Frame *frame, Value left, Value right) {
    if (node->op == OP_MODULO && are_quick_reals(OP_DIVIDE, left, right)) {
        return deliver_any(node, frame, real_op(OP_MODULO, as_number(left), as_number(right)));
    }
    Answer answer =
        is_comparison(node->op) ? compare_quickly(node->op, left, right) : ANSWER_UNKNOWN;
    if (answer == ANSWER_UNKNOWN)
        return deliver_any(node, frame, finish_binary(node, frame, left, right));
    release(frame->vm, left);
    release(frame->vm, right);
    return deliver_any(node, frame, bool_value(answer == ANSWER_YES));
}

static NOINLINE Value with_left(Node *node, Frame *frame, Value left) {
    if (is_raised(left)) return left;
    return with_both(node, frame, left, evaluate(node->as.binary.right, frame));
}

static NOINLINE Value with_neither(Node *node, Frame *frame) {
    return with_left(node, frame, evaluate(node->as.binary.left, frame));
}

static ALWAYS_INLINE Value operate(Node *node, Frame *frame, Operator op, Role role, Shape left_is,
                                   Shape right_is) {
    Value left = fetch_left(left_is, node, node->as.binary.left, frame);
    /* The right operand may run code. A number is safe from that; anything else has to be held. */
    if (right_is == SHAPE_ANY && UNLIKELY(!is_number(left))) {
        return left_is == SHAPE_ANY ? with_left(node, frame, left) : with_neither(node, frame);
    }
    Value right = fetch_right(right_is, node, node->as.binary.right, frame);

    if (LIKELY(are_quick_ints(op, left, right))) {
        return deliver(role, node, frame, int_op(op, left.as.integer, right.as.integer));
    }
    if (!is_bitwise(op) && !is_division(op) && LIKELY(is_real(left) && is_real(right))) {
        return deliver(role, node, frame, real_op(op, left.as.real, right.as.real));
    }
    if (are_quick_reals(op, left, right)) {
        return deliver(role, node, frame, real_op(op, as_number(left), as_number(right)));
    }
    if (right_is == SHAPE_ANY) return with_both(node, frame, left, right);

    bool owns_left = left_is == SHAPE_ANY && is_object(left);
    if (is_equality(op) && (!owns_left || (!is_raised(left) && left.as.object->refs > 1))) {
        Answer answer = quick_equal(left, right);
        if (answer != ANSWER_UNKNOWN) {
            if (owns_left) left.as.object->refs--;
            return deliver(role, node, frame,
                           bool_value((answer == ANSWER_YES) == (op == OP_EQUAL)));
        }
    }
    return left_is == SHAPE_ANY ? with_left(node, frame, left) : with_neither(node, frame);
}

/* clang-format off */
/* A sum is often stored and a comparison often branched on. The reverse is too rare to pay. */
#define ARITHMETIC(X, op) EACH_SHAPE_PAIR(X, op, VALUE) EACH_SHAPE_PAIR(X, op, STORE)
#define COMPARISON(X, op) EACH_SHAPE_PAIR(X, op, VALUE) EACH_SHAPE_PAIR(X, op, BRANCH)

#define EACH_HANDLER(X)                                                                       \
    ARITHMETIC(X, ADD)     ARITHMETIC(X, SUBTRACT)      ARITHMETIC(X, MULTIPLY)               \
    ARITHMETIC(X, DIVIDE)  ARITHMETIC(X, MODULO)        ARITHMETIC(X, BIT_AND)                \
    ARITHMETIC(X, BIT_OR)  ARITHMETIC(X, BIT_XOR)       ARITHMETIC(X, SHIFT_LEFT)             \
    ARITHMETIC(X, SHIFT_RIGHT)                                                                \
    COMPARISON(X, LESS)    COMPARISON(X, LESS_EQUAL)    COMPARISON(X, EQUAL)                  \
    COMPARISON(X, GREATER) COMPARISON(X, GREATER_EQUAL) COMPARISON(X, NOT_EQUAL)

#define DEFINE(op, role, left, right)                                                  \
    static Value op##_##role##_##left##_##right(Node *node, Frame *frame) {            \
        return operate(node, frame, OP_##op, ROLE_##role, SHAPE_##left, SHAPE_##right); \
    }
#define ENTRY(op, role, left, right) \
    [OP_##op][ROLE_##role != ROLE_VALUE][SHAPE_##left][SHAPE_##right] = op##_##role##_##left##_##right,

EACH_HANDLER(DEFINE)
static const HandlerFamily families[OP_CONNECT][2] = {EACH_HANDLER(ENTRY)};
/* clang-format on */

Handler binary_handler(Node *node, Role role) {
    if (node->op == OP_CONNECT) return role == ROLE_VALUE ? with_neither : NULL;
    if (role != ROLE_VALUE && (role == ROLE_BRANCH) != is_comparison(node->op)) return NULL;
    const Node *left = node->as.binary.left, *right = node->as.binary.right;
    copy_operands(node, left, right);
    return families[node->op][role != ROLE_VALUE][left_shape(left)][right->cache.shape];
}

static Value negate(Node *node, Frame *frame) {
    Value operand = evaluate(node->as.unary.operand, frame);
    if (is_int(operand)) return int_value(wrapping_negate(operand.as.integer));
    return is_real(operand) ? real_value(-operand.as.real) : finish_unary(node, frame, operand);
}

static Value logical_not(Node *node, Frame *frame) {
    Value operand = evaluate(node->as.unary.operand, frame);
    Answer answer = quick_truth(operand);
    if (answer == ANSWER_UNKNOWN) return finish_unary(node, frame, operand);
    release(frame->vm, operand);
    return bool_value(answer == ANSWER_NO);
}

void specialize_unary(Specializer *specializer, Node *node) {
    const Node *operand = node->as.unary.operand;
    if (node->op == OP_NOT) node->run = logical_not;
    if (node->op != OP_NEGATE) return;
    node->run = negate;
    if (operand->kind == NODE_INT) {
        specialize_literal(specializer, node, int_value(wrapping_negate(operand->as.integer)));
    } else if (operand->kind == NODE_REAL) {
        specialize_literal(specializer, node, real_value(-operand->as.real));
    }
}
