/* flow.h: how control passes from one specialised node to the next.
 *
 * A plain block calls each statement and looks at what it returns. Here a statement ends by running
 * `cache.next` as its last act, which an optimising compiler turns into a jump. A condition has a
 * second successor, in `cache.pointer`, for when it is false. Where a row of statements ends, the
 * successor is a node that returns nil; a signal is returned at once, as ever.
 *
 * An operation that is the whole of `x = ...` or of a condition does that job too: its role. */
#ifndef EVAL_SPECIALIZE_FLOW_H
#define EVAL_SPECIALIZE_FLOW_H

#include "eval/specialize/operand.h"
#include "eval/specialize/specialize.h"

/* `cache.role` */
typedef enum Role {
    ROLE_VALUE,  /* return the result */
    ROLE_STORE,  /* put it in the slot `cache.target`, and go on */
    ROLE_BRANCH, /* go one way or the other */
    ROLE_COUNT,
} Role;

static ALWAYS_INLINE Value go_on(const Node *node, Frame *frame) {
    return run(node->cache.next, frame);
}

static ALWAYS_INLINE Value branch(const Node *node, Frame *frame, bool truth) {
    if (truth) return run(node->cache.next, frame);
    /* Without this the compiler would choose between the successors with a conditional move, and
     * the processor could not guess ahead. */
    __asm__ volatile("");
    return run(node->cache.pointer, frame);
}

Value free_and_go_on(const Node *node, Frame *frame, Object *object);

/* The rare call is a jump as well, so that the handler around this needs to save no registers. */
static ALWAYS_INLINE Value release_and_go_on(const Node *node, Frame *frame, Value value) {
    if (is_object(value) && UNLIKELY(--value.as.object->refs == 0)) {
        return free_and_go_on(node, frame, value.as.object);
    }
    return go_on(node, frame);
}

/* Takes over `value`. */
static ALWAYS_INLINE Value store_and_go_on(const Node *node, Frame *frame, Value *place,
                                           Value value) {
    Value old = load(place);
    *place = value;
    return release_and_go_on(node, frame, old);
}

/* For the result of a plain statement. */
static ALWAYS_INLINE Value go_on_unless(const Node *node, Frame *frame, Value outcome) {
    return UNLIKELY(is_signal(outcome)) ? outcome : go_on(node, frame);
}

/* Branches on any value that `condition` gave, and takes it over. It may be `raised()`. */
Value branch_on(const Node *node, Frame *frame, Node *condition, Value value);

/* Does with a node's result what its role says. Takes over `value`. */
static ALWAYS_INLINE Value deliver(Role role, Node *node, Frame *frame, Value value) {
    if (role == ROLE_VALUE) return value;
    if (role == ROLE_STORE) {
        return store_and_go_on(node, frame, slot_at(frame, node->cache.target), value);
    }
    if (LIKELY(is_bool(value))) return branch(node, frame, value.as.integer);
    return branch_on(node, frame, node, value);
}

/* The same for a slow path, which serves every role. `value` may be `raised()`. */
static ALWAYS_INLINE Value deliver_any(Node *node, Frame *frame, Value value) {
    return is_raised(value) ? value : deliver((Role)node->cache.role, node, frame, value);
}

/* Nodes are linked from last to first, so each is told where to go next. */
typedef struct Link {
    Node *node;
    /* An unoptimised build makes real calls of the jumps. This many may follow before one of them
     * checks the C stack. */
    uint32_t unchecked;
} Link;

/* A node that is not in the source, such as the check of the stack. Errors point at `origin`. */
Node *flow_extra_node(Specializer *specializer, Node *origin, Handler handler);

/* Returns nil. */
Link flow_end(Specializer *specializer);

/* Gives `node` its handler and its successor. */
Link flow_link(Specializer *specializer, Node *node, Handler handler, Link next);
Link flow_link_branch(Specializer *specializer, Node *node, Handler handler, Link if_true,
                      Link if_false);

/* Runs a statement by the handler that it has, and then goes on. */
Link flow_link_plain(Specializer *specializer, Node *statement, Link next);

/* Raises a stack overflow at `node`. */
COLD Value fail_for_stack(Node *node, Frame *frame);

#endif
