#include "eval/run.h"

#include "eval/traceback/clues.h"
#include "runtime/operators.h"
#include "runtime/trace.h"

NOINLINE Value fail_with(Node *node, Frame *frame, Args operands) {
    gather_clues(node, frame, operands);
    trace_add_script(frame, node, operands);
    return raised();
}

Truth condition_truth(Node *node, Frame *frame, Value value) {
    if (is_bool(value)) return (Truth)value.as.integer;
    if (is_raised(value)) return TRUTH_RAISED;
    frame->at = node;
    Truth truth = value_truth(frame->vm, value);
    if (truth == TRUTH_RAISED) fail_with(node, frame, ARGS(value));
    release(frame->vm, value);
    return truth;
}

Truth run_condition(Node *node, Frame *frame) {
    return condition_truth(node, frame, run(node, frame));
}
