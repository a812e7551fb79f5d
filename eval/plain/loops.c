/* loops.c: `while` and `for`. Each pass opens the body's scope afresh, and is a safe point. */
#include "eval/plain/handlers.h"

#include "eval/plain/variables.h"
#include "runtime/instance.h"
#include "runtime/iterator.h"
#include "runtime/member.h"

static bool goes_round(Value outcome) {
    return !is_signal(outcome) || outcome.tag == TAG_CONTINUE;
}

Value leave_loop(Node *node, Frame *frame, Value signal) {
    if (signal.tag == TAG_BREAK) return nil_value();
    /* An iterator ends a `for` by raising this, and so may the body. */
    if (is_raised(signal) && node->kind == NODE_FOR && exception_is(frame->vm, "stop_iteration")) {
        exception_clear(frame->vm);
        return nil_value();
    }
    return signal;
}

static Value while_pass(Node *node, Frame *frame) {
    Truth truth = run_condition(node->as.guarded.condition, frame);
    if (truth == TRUTH_TRUE) return run(node->as.guarded.body, frame);
    return truth == TRUTH_RAISED ? raised() : signal_value(TAG_BREAK);
}

Value run_while(Node *node, Frame *frame) {
    const Scope *scope = node->as.guarded.body->as.block.scope;
    for (;;) {
        Value outcome = scope_open(scope, frame) ? while_pass(node, frame) : raised();
        scope_close(scope, frame);
        if (!goes_round(outcome)) return leave_loop(node, frame, outcome);
        if (!safe_point(frame->vm)) return fail(node, frame);
    }
}

/* An iterator may also be an instance that has these two methods and cannot be called. */
static bool has_next_methods(const Vm *vm, Value iterator) {
    const Layout *layout = layout_of(vm, iterator);
    SpecialSet pair = SPECIAL_BIT(SPECIAL_HASNEXT) | SPECIAL_BIT(SPECIAL_NEXT);
    return layout && (layout->specials & (pair | SPECIAL_BIT(SPECIAL_CALL))) == pair;
}

Value next_item(Node *source, Frame *frame, Value iterator) {
    Vm *vm = frame->vm;
    Value item = signal_value(TAG_BREAK);
    if (iterator.tag == TAG_ITERATOR) {
        iterator_next(iterator.as.iterator, &item);
        return item;
    }
    frame->at = source;
    if (has_next_methods(vm, iterator)) {
        Value has_next = special_call(vm, SPECIAL_HASNEXT, ARGS(iterator));
        if (is_raised(has_next)) return fail(source, frame);
        Truth truth = condition_truth(source, frame, has_next);
        if (truth != TRUTH_TRUE) return truth == TRUTH_RAISED ? raised() : item;
        item = special_call(vm, SPECIAL_NEXT, ARGS(iterator));
    } else {
        item = call_value(vm, iterator, NO_ARGS);
    }
    return is_raised(item) ? fail(source, frame) : item;
}

/* Takes over `item`. */
static Value for_pass(Node *node, Frame *frame, Value item) {
    const Scope *scope = node->as.loop.body->as.block.scope;
    Value outcome = variable_assign(node->as.loop.variable, frame, item);
    if (!is_raised(outcome)) {
        outcome = scope_open(scope, frame) ? run(node->as.loop.body, frame) : raised();
    }
    scope_close(scope, frame);
    return outcome;
}

static Value iterate(Node *node, Frame *frame, Value iterator) {
    for (;;) {
        Value item = next_item(node->as.loop.iterable, frame, iterator);
        Value outcome = is_signal(item) ? item : for_pass(node, frame, item);
        if (!goes_round(outcome)) return leave_loop(node, frame, outcome);
        if (!safe_point(frame->vm)) return fail(node, frame);
    }
}

Value start_iteration(Node *node, Frame *frame, Value iterable) {
    if (is_raised(iterable)) return iterable;
    Node *source = node->as.loop.iterable;
    frame->at = source;
    Value iterator = iterator_for(frame->vm, iterable);
    /* Fail now, while the value that cannot be iterated is at hand for the traceback. */
    if (is_nil(iterator)) iterator = call_value(frame->vm, iterator, NO_ARGS);
    if (is_raised(iterator)) fail_with(node, frame, ARGS(iterable));
    release(frame->vm, iterable);
    return iterator;
}

static Value run_for_in_scope(Node *node, Frame *frame) {
    Value iterator = start_iteration(node, frame, run(node->as.loop.iterable, frame));
    if (is_raised(iterator)) return iterator;
    Value outcome = iterate(node, frame, iterator);
    release(frame->vm, iterator);
    return outcome;
}

Value run_for(Node *node, Frame *frame) {
    const Scope *header = node->as.loop.scope;
    bool is_open = scope_open(header, frame);
    Value outcome = is_open ? run_for_in_scope(node, frame) : raised();
    scope_close(header, frame);
    return outcome;
}
