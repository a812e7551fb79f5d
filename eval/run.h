/* run.h: how a node is run, and what every handler keeps to.
 *
 * Each node points to its handler. An expression's handler returns an owned value or `raised()`.
 * A statement's returns nil when the next statement should follow, and otherwise a signal: a
 * raised exception, `break`, `continue`, or `return` with its value. A handler that gets a signal
 * releases what it holds and passes the signal on, so nothing ever jumps over a clean-up. */
#ifndef EVAL_RUN_H
#define EVAL_RUN_H

#include "ast/node.h"
#include "runtime/call.h"

static ALWAYS_INLINE Value run(Node *node, Frame *frame) {
    return node->run(node, frame);
}

static inline Value signal_value(Tag signal) {
    return (Value){signal, {0}};
}

/* The signal of `return value`. It leaves `raised()` as it is. */
static ALWAYS_INLINE Value returning(Value value) {
    if (LIKELY(!is_raised(value))) value.tag |= TAG_RETURNING;
    return value;
}

/* What a call gives, once the function's body has given `outcome`. */
static ALWAYS_INLINE Value returned(Value outcome) {
    outcome.tag &= ~(uint64_t)TAG_RETURNING;
    return outcome;
}

/* Notes that the pending exception arose at `node`, or came out of what it called, and returns
 * `raised()`. That happens once in each frame: a node whose child failed does not call this.
 * `operands` are the values that the node was working on, in source order. */
Value fail_with(Node *node, Frame *frame, Args operands);

static inline Value fail(Node *node, Frame *frame) {
    return fail_with(node, frame, NO_ARGS);
}

/* Runs `node` as a condition. */
Truth run_condition(Node *node, Frame *frame);

/* The second half of that: takes over `value`, which `node` gave and may be `raised()`. */
Truth condition_truth(Node *node, Frame *frame, Value value);

#endif
