/* statements.c: blocks, and the statements that need no file of their own. */
#include "eval/plain/handlers.h"

#include "eval/eval.h"
#include "eval/plain/variables.h"
#include "runtime/string.h"

static Value run_statements(NodeList statements, Frame *frame) {
    for (uint32_t i = 0; i < statements.count; i++) {
        Value outcome = run(statements.items[i], frame);
        if (is_signal(outcome)) return outcome;
    }
    return nil_value();
}

Value run_block(Node *node, Frame *frame) {
    const Scope *scope = node->cache.pointer;
    if (!scope) return run_statements(node->as.block.statements, frame);
    bool is_open = scope_open(scope, frame);
    Value outcome = is_open ? run_statements(node->as.block.statements, frame) : raised();
    scope_close(scope, frame);
    return outcome;
}

Value run_expression(Node *node, Frame *frame) {
    Value value = run(node->as.unary.operand, frame);
    if (is_raised(value)) return value;
    release(frame->vm, value);
    return nil_value();
}

Value run_if(Node *node, Frame *frame) {
    NodeList arms = node->as.branch.arms;
    for (uint32_t i = 0; i < arms.count; i++) {
        Truth truth = run_condition(arms.items[i]->as.guarded.condition, frame);
        if (truth == TRUTH_RAISED) return raised();
        if (truth == TRUTH_TRUE) return run(arms.items[i]->as.guarded.body, frame);
    }
    return node->as.branch.otherwise ? run(node->as.branch.otherwise, frame) : nil_value();
}

Value run_do(Node *node, Frame *frame) {
    return run(node->as.scoped.body, frame);
}

Value run_break(Node *node, Frame *frame) {
    (void)node;
    (void)frame;
    return signal_value(TAG_BREAK);
}

Value run_continue(Node *node, Frame *frame) {
    (void)node;
    (void)frame;
    return signal_value(TAG_CONTINUE);
}

Value run_return(Node *node, Frame *frame) {
    return returning(node->as.leave.value ? run(node->as.leave.value, frame) : nil_value());
}

static Value import_item(Node *item, Frame *frame) {
    String *name = item->as.import_item.module->cache.pointer;
    Value module = raised();
    frame->at = item;
    if (import_module(frame->vm, name, true, &module) == TRUTH_FALSE) {
        raise_error(frame->vm, "import_error", "module '%s' not found", name->bytes);
    }
    if (is_raised(module)) return fail(item, frame);
    return variable_assign(item->as.import_item.name, frame, module);
}

Value run_import(Node *node, Frame *frame) {
    NodeList items = node->as.list.items;
    for (uint32_t i = 0; i < items.count; i++) {
        if (is_raised(import_item(items.items[i], frame))) return raised();
    }
    return nil_value();
}
