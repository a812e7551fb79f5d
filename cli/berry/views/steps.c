#include "cli/berry/views/steps.h"

#include "cli/berry/views/describe.h"
#include "eval/plain/variables.h"
#include "runtime/error.h"

void steps_init(Steps *steps, const Vm *vm, const Allocator *allocator, StepListener *listener,
                void *context) {
    *steps =
        (Steps){.vm = vm, .stack = buffer_new(allocator), .listener = listener, .context = context};
    census_init(&steps->census, vm, allocator);
}

void steps_free(Steps *steps) {
    census_free(&steps->census);
    buffer_free(&steps->stack);
}

static Activation *innermost(const Steps *steps) {
    size_t depth = steps_depth(steps);
    return depth > 0 && !steps_have_failed(steps) ? steps_activation(steps, depth) : NULL;
}

static void take(Steps *steps, Step step) {
    if (!steps_have_failed(steps)) census_settle(&steps->census);
    if (steps_have_failed(steps)) return;
    steps->latest = step.kind;
    steps->listener(steps->context, &step);
    census_forget_changes(&steps->census);
}

void steps_end(Steps *steps) {
    take(steps, (Step){.kind = STEP_END});
}

void steps_note_compile(Steps *steps, CompileStage stage, const Tree *tree) {
    steps->census.is_compiling = stage != COMPILE_DONE;
    if (stage != COMPILE_ANALYZE) return;
    /* A source builds its tables of lines and characters in the interpreter's heap, when it is
     * first asked for a place. That may happen now, but not in the middle of a step. */
    source_position(tree->source, 0);
    source_character_index(tree->source, tree->source->length);
}

void steps_note_collection(Steps *steps, CollectionPhase phase) {
    const Activation *activation = innermost(steps);
    const Node *node = activation ? activation->node : NULL;
    take(steps, (Step){.kind = STEP_COLLECT, .node = node, .phase = phase});
}

/* ---- Nodes ---- */

static bool is_statement(const Node *node) {
    return node->parent->kind == NODE_BLOCK || node->kind == NODE_CLASS;
}

/* A block is no step itself, but entering it shows that its loop or `except` has done something. */
static void enter_block(Steps *steps, Frame *frame, const Node *owner) {
    if (owner->kind == NODE_EXCEPT) take(steps, (Step){.kind = STEP_CATCH, .node = owner});
    if (owner->kind != NODE_FOR) return;
    const Node *name = owner->as.loop.variable;
    take(steps, (Step){.kind = STEP_PASS, .node = name, .value = *variable_place(name, frame)});
}

void steps_enter_node(Steps *steps, Frame *frame, const Node *node) {
    Activation *activation = innermost(steps);
    if (!activation) return;
    activation->node = node;
    if (node->kind == NODE_BLOCK) {
        enter_block(steps, frame, node->parent);
        return;
    }
    activation->progress = 2 * node->span.offset;
    if (is_statement(node)) take(steps, (Step){.kind = STEP_STATEMENT, .node = node});
}

/* `raise e, m` may pass on the exception that was caught, which the interpreter does not count. */
static void leave_by_exception(Steps *steps, const Node *node) {
    uint64_t raises = steps->vm->counters.raises;
    if (raises != steps->raises || (node->kind == NODE_RAISE && steps->latest == STEP_VALUE)) {
        steps->raises = raises;
        take(steps, (Step){.kind = STEP_RAISE, .node = node});
    } else if (is_statement(node)) {
        take(steps, (Step){.kind = STEP_UNWIND, .node = node});
    }
}

static void leave(Steps *steps, Activation *activation, const Node *node, Value result) {
    if (is_raised(result)) {
        leave_by_exception(steps, node);
    } else if (is_signal(result)) {
        if (node->kind == NODE_RETURN) activation->returned = node;
    } else if (is_statement(node)) {
        activation->progress = 2 * span_end(node->span);
        take(steps, (Step){.kind = STEP_DONE, .node = node});
    } else {
        activation->progress = 2 * span_end(node->span) - 1;
        take(steps, (Step){.kind = STEP_VALUE, .node = node, .value = result});
    }
}

void steps_leave_node(Steps *steps, Frame *frame, const Node *node, Value result) {
    (void)frame;
    Activation *activation = innermost(steps);
    if (!activation) return;
    activation->node = node;
    if (node->kind != NODE_BLOCK) leave(steps, activation, node, result);
    activation->node = node->parent;
}

/* ---- Calls ---- */

void steps_enter_call(Steps *steps, Frame *frame, Args args) {
    Activation *caller = innermost(steps);
    const Node *node = caller ? caller->node : NULL;
    /* In `a.f()`, the last node to run was `a`. */
    if (node && node->parent && node->parent->kind == NODE_CALL &&
        node->parent->as.call.callee == node && caller->frame->at == node->parent) {
        node = caller->node = node->parent;
    }
    if (frame->closure) node = frame->closure->function->node;
    buffer_add(&steps->stack, &(Activation){.frame = frame, .node = node}, sizeof(Activation));
    take(steps, (Step){.kind = STEP_CALL, .node = node, .args = args});
}

/* What a native gives is shown by the expression that called it. */
void steps_leave_call(Steps *steps, Frame *frame, Value result) {
    const Activation *activation = innermost(steps);
    if (!activation) return;
    const Node *node = activation->returned ? activation->returned : activation->node;
    if (frame->closure && is_raised(result)) {
        take(steps, (Step){.kind = STEP_ABANDON, .node = node});
    } else if (frame->closure) {
        take(steps, (Step){.kind = STEP_RETURN, .node = node, .value = result});
    }
    steps->stack.length -= sizeof(Activation);
}

/* ---- Words ---- */

const char *step_kind_name(StepKind kind) {
#define AS_NAME(kind, name) name,
    static const char *const names[] = {STEP_KINDS(AS_NAME)};
#undef AS_NAME
    return names[kind];
}

void step_describe(Buffer *out, Steps *steps, const Step *step) {
    static const char *const phases[] = {
        [COLLECTION_BEGUN] = "begins",
        [COLLECTION_SUBTRACTED] = "inner references subtracted",
        [COLLECTION_RESTORED] = "survivors restored",
        [COLLECTION_FREED] = "garbage freed",
    };
    Census *census = &steps->census;
    switch (step->kind) {
    case STEP_VALUE:
    case STEP_PASS:
    case STEP_RETURN: describe_value(out, census, step->value); break;
    case STEP_CALL:
        describe_call(out, census, steps_activation(steps, steps_depth(steps))->frame, step->args);
        break;
    case STEP_RAISE: describe_exception(out, census, &steps->vm->exception); break;
    case STEP_UNWIND:
    case STEP_ABANDON: describe_exception_name(out, census, &steps->vm->exception); break;
    case STEP_CATCH: describe_exception(out, census, &steps->vm->handling->exception); break;
    case STEP_COLLECT: buffer_add_string(out, phases[step->phase]); break;
    default: break;
    }
}
