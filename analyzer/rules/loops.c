/* loops.c: empty-range, range-past-end, map-loop-values, modified-while-iterating, loop-closure. */
#include "analyzer/rules/checks.h"

/* A container, and the variable that a loop takes from it or indexes it by. */
typedef struct Access {
    const Node *container, *variable;
} Access;

static bool is_access(const Node *node, const void *context) {
    const Access *access = context;
    return node->kind == NODE_INDEX && same_place(node->as.index.object, access->container) &&
           same_place(node->as.index.key, access->variable);
}

/* ---- Ranges ---- */

/* Gives the ends of `lower .. upper` or `range(lower, upper)`. */
static bool is_upward_range(const Node *node, const Node **lower, const Node **upper) {
    if (is_binary(node, OP_CONNECT)) {
        *lower = node->as.binary.left;
        *upper = node->as.binary.right;
        return true;
    }
    if (!is_call_of_builtin(node, "range") || node->as.call.arguments.count != 2) return false;
    *lower = call_argument(node, 0);
    *upper = call_argument(node, 1);
    return true;
}

/* `x` for `size(x)` and `x.size()`; else NULL. */
static const Node *measured_by(const Node *node) {
    if (is_call_of_builtin(node, "size")) return call_argument(node, 0);
    bool is_method = node->kind == NODE_CALL && is_member(node->as.call.callee, "size");
    return is_method ? node->as.call.callee->as.member.object : NULL;
}

static void check_direction(Linter *linter, const Node *range, const Node *lower,
                            const Node *upper) {
    int64_t first, last;
    if (!integer_literal(upper, &last)) return;
    bool starts_at_end = measured_by(is_binary(lower, OP_SUBTRACT) ? lower->as.binary.left : lower);
    if (integer_literal(lower, &first) ? first <= last : !starts_at_end || last != 0) return;
    Diagnostic *finding = report(linter, LINT_EMPTY_RANGE, range->span,
                                 "a range counts upward, so this loop does not count down");
    add_help(linter, finding, "write 'range(first, last, -1)'");
}

static bool is_test_of(const Node *node, const void *variable) {
    return is_comparison(node) && (same_place(node->as.binary.left, variable) ||
                                   same_place(node->as.binary.right, variable));
}

/* `first`, which may be NULL, and `limit` are the values that `counter` runs between in `body`. */
static void check_last_index(Linter *linter, const Node *counter, const Node *first,
                             const Node *limit, const Node *body) {
    Access access = {measured_by(limit), counter};
    if (!access.container || type_in(linter, access.container) == linter->host->map) return;
    /* Something unknown that is counted from 1 may be a map with numbers for keys. */
    bool is_from_zero = first && first->kind == NODE_INT && first->as.integer == 0;
    if (!is_from_zero && !type_is_value(type_in(linter, access.container))) return;
    const Node *index = find_node(body, is_access, &access);
    if (!index || find_node(body, is_test_of, counter)) return;
    if (is_expected_to_raise(index, "index_error")) return;
    Diagnostic *finding = report(linter, LINT_RANGE_PAST_END, limit->span,
                                 "'%.*s' reaches the size of '%.*s', one past its last index",
                                 TEXT_ARGS(subject(counter)), TEXT_ARGS(subject(access.container)));
    add_label(linter, finding, index->span, "this fails in the last pass");
    add_help(linter, finding,
             is_binary(limit->parent, OP_LESS_EQUAL) ? "compare with '<'"
                                                     : "a range includes its end; subtract 1");
}

/* ---- Containers ---- */

static bool is_followed_by_exit(const Node *call) {
    const Node *block = enclosing(call, NODE_BLOCK);
    if (!block) return true;
    const NodeList *statements = &block->as.block.statements;
    NodeKind last = statements->items[statements->count - 1]->kind;
    return last == NODE_BREAK || last == NODE_RETURN || last == NODE_RAISE;
}

static bool shifts_items(const Node *node, const void *container) {
    const Node *callee = node->kind == NODE_CALL ? node->as.call.callee : NULL;
    return callee &&
           (is_member(callee, "remove") || is_member(callee, "pop") ||
            is_member(callee, "insert")) &&
           same_place(callee->as.member.object, container) && !is_followed_by_exit(node);
}

static void check_changes(Linter *linter, const Node *loop) {
    const Node *container = loop->as.loop.iterable;
    bool is_over_keys =
        container->kind == NODE_CALL && is_member(container->as.call.callee, "keys");
    if (is_over_keys) container = container->as.call.callee->as.member.object;
    const Type *type = type_in(linter, container);
    if (type != linter->host->list && (is_over_keys || type != &unknown_type)) return;
    if (container->kind != NODE_NAME && container->kind != NODE_MEMBER) return;
    const Node *change = find_node(loop->as.loop.body, shifts_items, container);
    if (!change) return;
    Diagnostic *finding = report(linter, LINT_MODIFIED_WHILE_ITERATING, change->span,
                                 "'%.*s' changes while the loop goes over it, so items are missed",
                                 TEXT_ARGS(subject(container)));
    add_help(linter, finding, "build a new list, or use 'while' with an index");
}

static void check_map_values(Linter *linter, const Node *loop) {
    Access access = {loop->as.loop.iterable, loop->as.loop.variable};
    if (type_in(linter, access.container) != linter->host->map) return;
    const Node *index = find_node(loop->as.loop.body, is_access, &access);
    if (!index) return;
    Diagnostic *finding = report(linter, LINT_MAP_LOOP_VALUES, index->span,
                                 "'%.*s' is a value of the map, but is used as a key",
                                 TEXT_ARGS(name_text(access.variable)));
    add_help(linter, finding, "loop over '%.*s.keys()'", TEXT_ARGS(excerpt(access.container)));
    suggest_edit(linter, finding, (Span){linter->source, span_end(access.container->span), 0},
                 ".keys()");
}

void check_for(Linter *linter, const Node *loop) {
    const Node *iterable = loop->as.loop.iterable, *lower, *upper;
    if (is_upward_range(iterable, &lower, &upper)) {
        check_direction(linter, iterable, lower, upper);
        check_last_index(linter, loop->as.loop.variable, lower, upper, loop->as.loop.body);
        return;
    }
    check_iterable(linter, iterable);
    check_changes(linter, loop);
    check_map_values(linter, loop);
}

void check_while(Linter *linter, const Node *loop) {
    const Node *condition = loop->as.guarded.condition;
    if (!is_binary(condition, OP_LESS_EQUAL)) return;
    const Write *start = write_before(linter->file, condition->as.binary.left);
    check_last_index(linter, condition->as.binary.left, start ? write_value(start) : NULL,
                     condition->as.binary.right, loop->as.guarded.body);
}

/* ---- Closures ---- */

static bool is_place(const Node *node, const void *place) {
    return same_place(node, place);
}

static bool is_write_of(const Node *node, const void *place) {
    return same_place(node, place) && is_assigned(node);
}

/* Whether the function is put away for later, rather than called in this pass. */
static bool outlives_pass(Linter *linter, const Node *function) {
    const Node *user = function->parent;
    if (user->kind == NODE_ASSIGN) return user->as.assign.target->kind != NODE_NAME;
    if (user->kind != NODE_CALL || is_callee(function)) return false;
    const Node *callee = user->as.call.callee;
    if (is_member(callee, "push") || is_member(callee, "insert")) return true;
    const Signature *signature = signature_of_call(linter->file, user);
    return signature && !signature->file && !is_builtin(callee, "call");
}

void check_closure(Linter *linter, const Node *function) {
    const Node *loop =
        function->parent->kind == NODE_METHOD ? NULL : enclosing(function, NODE_WHILE);
    if (!loop || !is_comparison(loop->as.guarded.condition)) return;
    const Node *counter = loop->as.guarded.condition->as.binary.left;
    if (counter->kind != NODE_NAME || !outlives_pass(linter, function)) return;
    const Node *use = find_node(function, is_place, counter);
    if (!use || is_assigned(use) || !find_node(loop->as.guarded.body, is_write_of, counter)) return;
    Diagnostic *finding = report(linter, LINT_LOOP_CLOSURE, use->span,
                                 "'%.*s' is shared by every function that this loop makes",
                                 TEXT_ARGS(name_text(use)));
    add_help(linter, finding, "copy it to a 'var' inside the loop, or use 'for'");
}
