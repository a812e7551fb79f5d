/* conditions.c: expressions whose value only decides where to go.
 *
 * `&&`, `||` and `!` then need no handler at all: they are in how their operands are linked. In
 * `if a && b`, `a` leads to `b` when it is true, and both lead past the arm when they are false. */
#include "eval/plain/handlers.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/quick.h"

static Value test_any(Node *node, Frame *frame) {
    Node *condition = node->as.unary.operand;
    Value value = run(condition, frame);
    if (LIKELY(is_bool(value))) return branch(node, frame, value.as.integer);
    return branch_on(node, frame, condition, value);
}

static ALWAYS_INLINE Value test_simple(Node *node, Frame *frame, Shape shape) {
    Answer answer = quick_truth(fetch(shape, node->as.unary.operand, frame));
    if (UNLIKELY(answer == ANSWER_UNKNOWN)) return test_any(node, frame);
    return branch(node, frame, answer == ANSWER_YES);
}

static Value test_local(Node *node, Frame *frame) {
    return test_simple(node, frame, SHAPE_LOCAL);
}

static Value test_fixed(Node *node, Frame *frame) {
    return test_simple(node, frame, SHAPE_FIXED);
}

static Value test_field(Node *node, Frame *frame) {
    return test_simple(node, frame, SHAPE_FIELD);
}

static bool is_not(const Node *node) {
    return node->kind == NODE_UNARY && node->op == OP_NOT;
}

Link link_condition(Specializer *specializer, Node *condition, Link if_true, Link if_false) {
    if (is_specializable(condition) && is_not(condition)) {
        return link_condition(specializer, condition->as.unary.operand, if_false, if_true);
    }
    if (is_specializable(condition) && condition->kind == NODE_LOGICAL) {
        Link right = link_condition(specializer, condition->as.binary.right, if_true, if_false);
        bool is_and = condition->op == OP_AND;
        return link_condition(specializer, condition->as.binary.left, is_and ? right : if_true,
                              is_and ? if_false : right);
    }
    if (condition->kind == NODE_BOOL) return condition->as.boolean ? if_true : if_false;

    Handler fused = handler_for_role(condition, ROLE_BRANCH);
    if (fused) return flow_link_branch(specializer, condition, fused, if_true, if_false);
    static const Handler tests[] = {
        [SHAPE_ANY] = test_any,
        [SHAPE_LOCAL] = test_local,
        [SHAPE_FIXED] = test_fixed,
        [SHAPE_FIELD] = test_field,
    };
    Node *test = flow_extra_node(specializer, condition, NULL);
    return flow_link_branch(specializer, test, tests[left_shape(condition)], if_true, if_false);
}

/* An expression starts in the middle of its statement's row of jumps, so it checks the stack. */
static Value enter_choice(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    return go_on(node, frame);
}

static Link truth_constant(Specializer *specializer, bool truth) {
    Node *constant = flow_extra_node(specializer, NULL, run_bool);
    constant->as.boolean = truth;
    return (Link){constant, 0};
}

/* Will a node further up link this one as a condition? */
static bool is_condition(const Node *node) {
    while (is_not(node->parent)) node = node->parent;
    const Node *parent = node->parent;
    if (parent->kind == NODE_LOGICAL) return is_specializable(parent);
    if (parent->kind == NODE_CONDITIONAL) return parent->as.conditional.condition == node;
    return parent->kind == NODE_ARM || parent->kind == NODE_WHILE;
}

/* A LOGICAL or CONDITIONAL whose value is wanted: a condition that leads to an expression. */
void specialize_choice(Specializer *specializer, Node *node) {
    Link start;
    if (node->kind == NODE_CONDITIONAL) {
        start = link_condition(specializer, node->as.conditional.condition,
                               (Link){node->as.conditional.if_true, 0},
                               (Link){node->as.conditional.if_false, 0});
    } else if (is_condition(node)) {
        return;
    } else {
        start = link_condition(specializer, node, truth_constant(specializer, true),
                               truth_constant(specializer, false));
    }
    flow_link(specializer, node, enter_choice, start);
}
