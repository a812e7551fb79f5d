/* exceptions.c: `raise` and `try`. Entering a `try` costs nothing: it only looks at what its body
 * returns. */
#include "eval/plain/handlers.h"

#include "eval/plain/variables.h"
#include "runtime/operators.h"
#include "runtime/trace.h"

/* `raise e, m` in the handler that caught them passes the exception on, origin and all. */
static bool is_raised_again(const Node *node, const Handling *handling, Value value,
                            Value message) {
    return handling && handling->exception.trace && node->as.leave.value->kind == NODE_NAME &&
           is_same(value, handling->exception.value) &&
           is_same(message, handling->exception.message);
}

static Value raise_again(Node *node, Frame *frame, const Handling *handling) {
    Exception exception = handling->exception;
    retain(exception.value);
    retain(exception.message);
    exception.trace->refs++;
    trace_truncate(frame->vm, exception.trace, handling->trace_length);
    exception_restore(frame->vm, exception);
    return frame == handling->frame ? raised() : fail(node, frame);
}

Value run_raise(Node *node, Frame *frame) {
    Vm *vm = frame->vm;
    Value value = run(node->as.leave.value, frame);
    if (is_raised(value)) return value;
    Value message = node->as.leave.message ? run(node->as.leave.message, frame) : nil_value();
    if (!is_raised(message)) {
        if (is_raised_again(node, vm->handling, value, message)) {
            raise_again(node, frame, vm->handling);
        } else {
            raise_value(vm, value, message);
            fail(node, frame);
        }
        release(vm, message);
    }
    release(vm, value);
    return raised();
}

/* Every candidate is evaluated, even after one has matched. */
static Truth clause_matches(const Node *clause, Frame *frame, Value value) {
    NodeList candidates = clause->as.except.candidates;
    Truth matches = candidates.count == 0 ? TRUTH_TRUE : TRUTH_FALSE;
    for (uint32_t i = 0; i < candidates.count && matches != TRUTH_RAISED; i++) {
        Value candidate = run(candidates.items[i], frame);
        if (is_raised(candidate)) return TRUTH_RAISED;
        frame->at = candidates.items[i];
        if (matches == TRUTH_FALSE) matches = values_equal(frame->vm, value, candidate);
        if (matches == TRUTH_RAISED) fail(candidates.items[i], frame);
        release(frame->vm, candidate);
    }
    return matches;
}

static bool bind_if_named(Node *name, Frame *frame, Value value) {
    return !name || !is_raised(variable_assign(name, frame, retain(value)));
}

static Value run_clause(const Node *clause, Frame *frame, const Exception *exception) {
    const Scope *scope = clause->as.except.body->as.block.scope;
    bool is_ready = bind_if_named(clause->as.except.value_name, frame, exception->value) &&
                    bind_if_named(clause->as.except.message_name, frame, exception->message) &&
                    scope_open(scope, frame);
    Value outcome = is_ready ? run(clause->as.except.body, frame) : raised();
    scope_close(scope, frame);
    return outcome;
}

/* For `debug.traceback`. */
static void remember_trace(Vm *vm, Trace *trace) {
    Trace *older = vm->last_trace;
    vm->last_trace = trace;
    if (trace) trace->refs++;
    trace_release(vm, older);
}

static NOINLINE Value catch_exception(const Node *node, Frame *frame) {
    Vm *vm = frame->vm;
    Handling handling = {.exception = exception_take(vm), .frame = frame, .outer = vm->handling};
    if (handling.exception.trace) handling.trace_length = handling.exception.trace->entry_count;
    vm->handling = &handling;

    NodeList clauses = node->as.attempt.handlers;
    Truth matches = TRUTH_FALSE;
    Value outcome = raised();
    for (uint32_t i = 0; i < clauses.count && matches == TRUTH_FALSE; i++) {
        matches = clause_matches(clauses.items[i], frame, handling.exception.value);
        if (matches != TRUTH_TRUE) continue;
        remember_trace(vm, handling.exception.trace);
        outcome = run_clause(clauses.items[i], frame, &handling.exception);
    }

    vm->handling = handling.outer;
    if (matches == TRUTH_FALSE) return exception_restore(vm, handling.exception);
    exception_free(vm, &handling.exception);
    return outcome;
}

Value run_try(Node *node, Frame *frame) {
    Value outcome = run(node->as.attempt.body, frame);
    bool is_catchable = is_raised(outcome) && frame->vm->exception.kind == EXCEPTION_ERROR;
    return is_catchable ? catch_exception(node, frame) : outcome;
}
