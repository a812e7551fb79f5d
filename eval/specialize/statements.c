/* statements.c: links the statements of a function, from the last to the first.
 *
 * A statement is in tail position when whatever it returns goes straight to the function's caller.
 * There `return x` is just `x`: no signal is needed, because nothing is left to skip. */
#include "eval/plain/handlers.h"
#include "eval/plain/variables.h"
#include "eval/specialize/choose.h"

/* An unoptimised build takes C stack for each statement of a row, so flat code longer than this is
 * run by the loops of the plain handlers. */
enum { LONGEST_ROW = 256 };

static Link link_statement(Specializer *specializer, Node *node, Link next, bool is_tail);

static Value evaluate_and_go_on(Node *node, Frame *frame) {
    Value value = run(node->as.unary.operand, frame);
    return UNLIKELY(is_raised(value)) ? value : release_and_go_on(node, frame, value);
}

static Value return_value(Node *node, Frame *frame) {
    return returning(evaluate(node->as.leave.value, frame));
}

static Value enter_row(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    return run(node->cache.address, frame);
}

/* A block with variables of its own has to get control back, to release them. */
static Value run_scope(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    const Scope *scope = node->cache.pointer;
    Value outcome = scope_open(scope, frame) ? run(node->cache.address, frame) : raised();
    scope_close(scope, frame);
    return outcome;
}

static Value run_scope_and_go_on(Node *node, Frame *frame) {
    return go_on_unless(node, frame, run_scope(node, frame));
}

static Value run_long_row(Node *node, Frame *frame) {
    Node **rows = node->cache.address;
    for (uint32_t i = 0; i < node->cache.index; i++) {
        Value outcome = run(rows[i], frame);
        if (is_signal(outcome)) return outcome;
    }
    return go_on(node, frame);
}

static Link link_row(Specializer *specializer, Node **statements, uint32_t count, Link next,
                     bool is_tail) {
    while (count > 0) next = link_statement(specializer, statements[--count], next, is_tail);
    return next;
}

Link link_statements(Specializer *specializer, Node *block, Link next, bool is_tail) {
    NodeList all = block->as.block.statements;
    if (all.count <= LONGEST_ROW) return link_row(specializer, all.items, all.count, next, is_tail);

    Node *runner = flow_extra_node(specializer, block, NULL);
    Node **rows = arena_alloc(specializer->arena, (all.count / LONGEST_ROW + 1) * sizeof *rows);
    runner->cache.address = rows;
    for (uint32_t first = 0; rows && first < all.count; first += LONGEST_ROW) {
        uint32_t count = all.count - first < LONGEST_ROW ? all.count - first : LONGEST_ROW;
        Link row = link_row(specializer, all.items + first, count, flow_end(specializer), false);
        rows[first / LONGEST_ROW] = row.node;
        runner->cache.index = first / LONGEST_ROW + 1;
    }
    return flow_link(specializer, runner, run_long_row, next);
}

void specialize_block(Specializer *specializer, Node *block) {
    if (!is_specializable(block)) return;
    block->cache.address = link_statements(specializer, block, flow_end(specializer), false).node;
    block->run = block->cache.pointer ? run_scope : enter_row;
}

static Link link_block(Specializer *specializer, Node *block, Link next, bool is_tail) {
    if (!is_specializable(block)) return flow_link_plain(specializer, block, next);
    if (!block->cache.pointer) return link_statements(specializer, block, next, is_tail);

    Link end = flow_end(specializer);
    bool is_last = next.node == end.node;
    block->cache.address = link_statements(specializer, block, end, is_tail && is_last).node;
    return flow_link(specializer, block, is_last ? run_scope : run_scope_and_go_on, next);
}

static Link link_if(Specializer *specializer, Node *node, Link next, bool is_tail) {
    NodeList arms = node->as.branch.arms;
    Node *otherwise = node->as.branch.otherwise;
    if (arms.count > LONGEST_ROW) {
        for (uint32_t i = 0; i < arms.count; i++) {
            specialize_block(specializer, arms.items[i]->as.guarded.body);
        }
        return flow_link_plain(specializer, node, next);
    }
    Link rest = otherwise ? link_block(specializer, otherwise, next, is_tail) : next;
    for (uint32_t i = arms.count; i-- > 0;) {
        Link body = link_block(specializer, arms.items[i]->as.guarded.body, next, is_tail);
        rest = link_condition(specializer, arms.items[i]->as.guarded.condition, body, rest);
    }
    return rest;
}

static Link link_try(Specializer *specializer, Node *node, Link next) {
    NodeList clauses = node->as.attempt.handlers;
    specialize_block(specializer, node->as.attempt.body);
    for (uint32_t i = 0; i < clauses.count; i++) {
        specialize_block(specializer, clauses.items[i]->as.except.body);
    }
    return flow_link_plain(specializer, node, next);
}

static Link link_return(Specializer *specializer, Node *node, bool is_tail) {
    Node *value = node->as.leave.value;
    if (is_tail) return value ? (Link){value, 0} : flow_end(specializer);
    if (value) node->run = return_value;
    return (Link){node, 0};
}

static Link link_var(Specializer *specializer, Node *node, Link next) {
    NodeList declarators = node->as.list.items;
    if (declarators.count > LONGEST_ROW) return flow_link_plain(specializer, node, next);
    for (uint32_t i = declarators.count; i-- > 0;) {
        next = link_assignment(specializer, declarators.items[i], next);
    }
    return next;
}

static Link link_assign(Specializer *specializer, Node *node, Link next) {
    Link assignment = node->as.assign.target->kind == NODE_NAME
                          ? link_assignment(specializer, node, next)
                          : link_element_assignment(specializer, node, next);
    return link_append(specializer, node, assignment, next);
}

static Link link_statement(Specializer *specializer, Node *node, Link next, bool is_tail) {
    if (!is_specializable(node)) return flow_link_plain(specializer, node, next);
    switch (node->kind) {
    case NODE_EXPRESSION: return flow_link(specializer, node, evaluate_and_go_on, next);
    case NODE_ASSIGN: return link_assign(specializer, node, next);
    case NODE_COMPOUND_ASSIGN: return link_update(specializer, node, next);
    case NODE_VAR: return link_var(specializer, node, next);
    case NODE_IF: return link_if(specializer, node, next, is_tail);
    case NODE_DO: return link_block(specializer, node->as.scoped.body, next, is_tail);
    case NODE_WHILE: return link_while(specializer, node, next);
    case NODE_FOR: return link_for(specializer, node, next);
    case NODE_TRY: return link_try(specializer, node, next);
    case NODE_RETURN: return link_return(specializer, node, is_tail);
    case NODE_RAISE:
    case NODE_BREAK:
    case NODE_CONTINUE: return (Link){node, 0}; /* these never go on */
    default: return flow_link_plain(specializer, node, next);
    }
}

static Value capture_slot(Node *node, Frame *frame) {
    Value *slot = slot_at(frame, node->cache.slot);
    Value value = load(slot);
    *slot = nil_value();
    Cell *cell = cell_new(frame->vm, value);
    if (UNLIKELY(!cell)) return fail(node->as.unary.operand, frame);
    *slot = (Value){TAG_CELL, {.cell = cell}};
    return go_on(node, frame);
}

Link link_capture(Specializer *specializer, const Variable *variable, Link next) {
    Node *node = flow_extra_node(specializer, variable->scope->node, NULL);
    node->cache.slot = slot_offset(variable->slot);
    return flow_link(specializer, node, capture_slot, next);
}

static Value begin_and_go_on(Node *node, Frame *frame) {
    return begin_function(frame) ? go_on(node, frame) : raised();
}

/* Whatever else a call has to prepare becomes the first statement, so that the callers need only
 * put the arguments in their slots. */
static Link link_prologue(Specializer *specializer, Node *node, Link body) {
    const FunctionScope *scope = node->as.function.scope;
    if (scope->class_alias || scope->scope->has_hoisted) {
        return flow_link(specializer, flow_extra_node(specializer, node, NULL), begin_and_go_on,
                         body);
    }
    for (const Variable *each = scope->scope->variables; each; each = each->next) {
        if (each->slot < scope->parameter_count && each->is_captured) {
            body = link_capture(specializer, each, body);
        }
    }
    return body;
}

void specialize_function(Specializer *specializer, Node *node) {
    Function *function = node->cache.pointer;
    Link body = {function->body, 0};
    if (node->kind != NODE_LAMBDA) {
        body = link_statements(specializer, function->body, flow_end(specializer), true);
    }
    if (!function->is_simple && !node->as.function.rest) {
        body = link_prologue(specializer, node, body);
        function->is_simple = true;
    }
    function->body = body.node;
}
