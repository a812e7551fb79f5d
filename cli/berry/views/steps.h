/* steps.h: turns the observer's events into the steps that a person follows.
 *
 * The observer reports every entry to and exit from a node. Most say nothing new, so only these
 * become steps. The trace and the replay both show them, and so always agree. */
#ifndef CLI_BERRY_VIEWS_STEPS_H
#define CLI_BERRY_VIEWS_STEPS_H

#include "analyzer/analyze.h"
#include "cli/berry/views/census.h"
#include "runtime/call.h"

/* clang-format off */
#define STEP_KINDS(X)                                                                 \
    X(STATEMENT, "statement") /* is about to run */                                   \
    X(VALUE,     "value")     /* an expression has given `value` */                   \
    X(DONE,      "done")      /* a statement has run to its end */                    \
    X(PASS,      "pass")      /* a `for` has put `value` into its variable */         \
    X(CALL,      "call")      /* the innermost activation has begun, with `args` */   \
    X(RETURN,    "return")    /* it gives `value`; not for a native */                \
    X(RAISE,     "raise")     /* the pending exception first comes out of a node */   \
    X(UNWIND,    "unwind")    /* it leaves a statement */                             \
    X(ABANDON,   "abandon")   /* it leaves the innermost activation */                \
    X(CATCH,     "catch")     /* an `except` has taken it */                          \
    X(COLLECT,   "collect")   /* the collector has finished `phase` */                \
    X(END,       "end")
/* clang-format on */

#define AS_ENUM(kind, name) STEP_##kind,
typedef enum StepKind { STEP_KINDS(AS_ENUM) } StepKind;
#undef AS_ENUM

/* All of it is borrowed. */
typedef struct Step {
    StepKind kind;
    const Node *node; /* NULL if no script function is running */
    Value value;
    Args args;
    CollectionPhase phase;
} Step;

/* A call that is under way. */
typedef struct Activation {
    Frame *frame;
    const Node *node;     /* where it is; for a native, where its caller is */
    const Node *returned; /* the `return` that it is leaving by, or NULL */
    /* How far it has come: twice an offset in the source. It is one less at the end of an
     * expression, whose value has yet to be stored by the statement that ends there too. */
    uint32_t progress;
} Activation;

typedef void StepListener(void *context, const Step *step);

typedef struct Steps {
    const Vm *vm;
    Census census;
    Buffer stack;    /* of Activations, outermost first */
    uint64_t raises; /* the interpreter's count of them, at the latest STEP_RAISE */
    StepKind latest;
    StepListener *listener;
    void *context;
} Steps;

void steps_init(Steps *steps, const Vm *vm, const Allocator *allocator, StepListener *listener,
                void *context);
void steps_free(Steps *steps);

/* The observer's events. Those of objects go straight to the census. */
void steps_note_compile(Steps *steps, CompileStage stage, const Tree *tree);
void steps_note_collection(Steps *steps, CollectionPhase phase);
void steps_enter_node(Steps *steps, Frame *frame, const Node *node);
void steps_leave_node(Steps *steps, Frame *frame, const Node *node, Value result);
void steps_enter_call(Steps *steps, Frame *frame, Args args);
void steps_leave_call(Steps *steps, Frame *frame, Value result);

void steps_end(Steps *steps);

/* Memory ran out, and no step has been given since. */
static inline bool steps_have_failed(const Steps *steps) {
    return steps->stack.failed || steps->census.has_failed;
}

static inline size_t steps_depth(const Steps *steps) {
    return steps->stack.length / sizeof(Activation);
}

/* `depth` counts from 1. */
static inline Activation *steps_activation(const Steps *steps, size_t depth) {
    return (Activation *)steps->stack.bytes + (depth - 1);
}

const char *step_kind_name(StepKind kind);

/* What the step is about: its value, call, exception or phase. Nothing if it has none. */
void step_describe(Buffer *out, Steps *steps, const Step *step);

#endif
