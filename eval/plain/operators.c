/* operators.c: the order in which operands are evaluated. The runtime says what operators do. */
#include "eval/plain/handlers.h"

#include "runtime/operators.h"
#include "runtime/string.h"

/* Shorter strings are cheaper to copy than to grow. */
enum { WORTH_GROWING = 128 };

Value finish_unary(Node *node, Frame *frame, Value operand) {
    if (is_raised(operand)) return operand;
    frame->at = node;
    Value result = unary_op(frame->vm, node->op, operand);
    if (is_raised(result)) fail_with(node, frame, ARGS(operand));
    release(frame->vm, operand);
    return result;
}

Value run_unary(Node *node, Frame *frame) {
    return finish_unary(node, frame, run(node->as.unary.operand, frame));
}

/* In `a + b + c` nothing else holds `a + b`, so `c` can be added to it in place. */
static bool can_extend(const Node *node, Value left, Value right) {
    return (node->op == OP_ADD || node->op == OP_CONNECT) && is_string(left) && is_string(right) &&
           left.as.object->refs == 1 && left.as.string->length >= WORTH_GROWING;
}

Value finish_binary(Node *node, Frame *frame, Value left, Value right) {
    Vm *vm = frame->vm;
    if (is_raised(right)) {
        release(vm, left);
        return right;
    }
    frame->at = node;
    Value result;
    if (can_extend(node, left, right)) {
        bool has_grown = string_append(vm, &left.as.string, string_text(right.as.string));
        result = has_grown ? retain(left) : raised();
    } else {
        result = binary_op(vm, node->op, left, right);
    }
    if (is_raised(result)) fail_with(node, frame, ARGS(left, right));
    release(vm, left);
    release(vm, right);
    return result;
}

/* Finishes a BINARY or LOGICAL whose left operand has given `left`, which it takes over. */
static Value apply_right(Node *node, Frame *frame, Value left) {
    if (is_raised(left)) return left;
    Node *right = node->as.binary.right;
    if (node->kind == NODE_BINARY) return finish_binary(node, frame, left, run(right, frame));

    Truth truth = condition_truth(node->as.binary.left, frame, left);
    Truth undecided = node->op == OP_AND ? TRUTH_TRUE : TRUTH_FALSE;
    return truth_value(truth == undecided ? run_condition(right, frame) : truth);
}

/* A sum of 10,000 terms is a tree 10,000 deep, so go down to its first term and loop back up. */
static Value run_long_chain(Node *top, Frame *frame) {
    Node *link = top;
    while (node_is_chain_link(link->as.binary.left)) link = link->as.binary.left;
    Value value = run(link->as.binary.left, frame);
    for (; link != top->parent; link = link->parent) value = apply_right(link, frame, value);
    return value;
}

Value run_binary(Node *node, Frame *frame) {
    if (node->cache.is_in_long_chain) return run_long_chain(node, frame);
    return apply_right(node, frame, run(node->as.binary.left, frame));
}

Value run_logical(Node *node, Frame *frame) {
    return run_binary(node, frame);
}

Value run_open_range(Node *node, Frame *frame) {
    Value lower = run(node->as.unary.operand, frame);
    return is_raised(lower) ? lower : finish_binary(node, frame, lower, int_value(INT64_MAX));
}

Value run_conditional(Node *node, Frame *frame) {
    Truth truth = run_condition(node->as.conditional.condition, frame);
    if (truth == TRUTH_RAISED) return raised();
    return run(truth ? node->as.conditional.if_true : node->as.conditional.if_false, frame);
}
