#include "eval/plain/handlers.h"

#include "runtime/observer.h"

Handler plain_handler(NodeKind kind) {
#define AS_ENTRY(kind, handler) [NODE_##kind] = (handler),
    static const Handler handlers[NODE_KIND_COUNT] = {PLAIN_HANDLERS(AS_ENTRY)};
#undef AS_ENTRY
    return handlers[kind];
}

Value run_guarded(Node *node, Frame *frame) {
    if (!c_stack_is_low(frame->vm)) return plain_handler(node->kind)(node, frame);
    raise_stack_overflow(frame->vm);
    return fail(node, frame);
}

Value run_observed(Node *node, Frame *frame) {
    OBSERVE(frame->vm, enter_node, frame, node);
    Value result = run_guarded(node, frame);
    OBSERVE(frame->vm, leave_node, frame, node, result);
    return result;
}
