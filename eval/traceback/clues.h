/* clues.h: saves what a hint will need of an object, at the moment that a lookup in it fails.
 *
 * By the time a traceback is shown the object may be gone, and holding it would delay its `deinit`.
 * So the trace keeps the names that it had. Nothing is compared or formatted yet. */
#ifndef EVAL_TRACEBACK_CLUES_H
#define EVAL_TRACEBACK_CLUES_H

#include "ast/node.h"
#include "runtime/call.h"

COLD void gather_lookup_clues(const Node *node, Frame *frame, Value object, Value key);

/* Call it before the frame joins the trace. */
static inline void gather_clues(const Node *node, Frame *frame, Args operands) {
    if (operands.count >= 2 && is_container(operands.items[0]))
        gather_lookup_clues(node, frame, operands.items[0], operands.items[1]);
}

#endif
