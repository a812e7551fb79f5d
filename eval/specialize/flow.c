#include "eval/specialize/flow.h"

#include "eval/plain/handlers.h"
#include "eval/specialize/quick.h"

enum { MAX_UNCHECKED = 32 };

NOINLINE Value free_and_go_on(const Node *node, Frame *frame, Object *object) {
    object_free(frame->vm, object);
    return go_on(node, frame);
}

NOINLINE Value branch_on(const Node *node, Frame *frame, Node *condition, Value value) {
    Answer answer = quick_truth(value);
    if (answer != ANSWER_UNKNOWN) {
        release(frame->vm, value);
        return branch(node, frame, answer == ANSWER_YES);
    }
    Truth truth = condition_truth(condition, frame, value);
    return truth == TRUTH_RAISED ? raised() : branch(node, frame, truth == TRUTH_TRUE);
}

Value fail_for_stack(Node *node, Frame *frame) {
    raise_stack_overflow(frame->vm);
    return fail(node, frame);
}

Node *flow_extra_node(Specializer *specializer, Node *origin, Handler handler) {
    Node *node = arena_alloc(specializer->arena, sizeof *node);
    if (!node) node = &specializer->spare;
    node->run = handler;
    node->as.unary.operand = origin;
    return node;
}

Link flow_end(Specializer *specializer) {
    if (!specializer->end) specializer->end = flow_extra_node(specializer, NULL, run_nil);
    return (Link){specializer->end, 0};
}

static Value check_stack(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node->as.unary.operand, frame);
    return go_on(node, frame);
}

static Link checked(Specializer *specializer, Node *from, Link next) {
    if (next.unchecked < MAX_UNCHECKED) return next;
    Node *origin = from->parent ? from : from->as.unary.operand;
    Node *check = flow_extra_node(specializer, origin, check_stack);
    check->cache.next = next.node;
    return (Link){check, 0};
}

Link flow_link(Specializer *specializer, Node *node, Handler handler, Link next) {
    next = checked(specializer, node, next);
    node->run = handler;
    node->cache.next = next.node;
    return (Link){node, next.unchecked + 1};
}

Link flow_link_branch(Specializer *specializer, Node *node, Handler handler, Link if_true,
                      Link if_false) {
    if_false = checked(specializer, node, if_false);
    node->cache.pointer = if_false.node;
    Link link = flow_link(specializer, node, handler, if_true);
    if (link.unchecked <= if_false.unchecked) link.unchecked = if_false.unchecked + 1;
    return link;
}

static Value run_plain_statement(Node *node, Frame *frame) {
    Node *statement = node->as.unary.operand;
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(statement, frame);
    return go_on_unless(node, frame, run(statement, frame));
}

Link flow_link_plain(Specializer *specializer, Node *statement, Link next) {
    return flow_link(specializer, flow_extra_node(specializer, statement, NULL),
                     run_plain_statement, next);
}
