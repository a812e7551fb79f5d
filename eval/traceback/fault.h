/* fault.h: the lines that say why an operation failed, and what to write instead.
 *
 *         = note: 't' is the int 21
 *         = help: write 'str(t)' to make a string of it
 *
 * A note states a fact, from the values that the trace noted. A help is a guess, from those and
 * the tree; there is at most one. Each `help_with_` function says whether it gave it. */
#ifndef EVAL_TRACEBACK_FAULT_H
#define EVAL_TRACEBACK_FAULT_H

#include "analyzer/scopes.h"
#include "common/arena.h"
#include "eval/traceback/frames.h"
#include "eval/traceback/values.h"

typedef struct Operand {
    const Node *node; /* NULL if the operation has no such operand */
    const ValueNote *value;
} Operand;

typedef struct Fault {
    const Report *report;
    const Trace *trace;
    const TraceEntry *entry; /* the innermost script frame */
    const Node *node;        /* what failed there */
    Operand first,
        second;         /* left and right; object and key; the callee; what a `for` goes through */
    Text name, message; /* of the exception */
    Arena phrases;
} Fault;

/* Adds the notes and the help for an exception that has frames. */
void explain_fault(const Report *report, const Exception *exception);

/* wording.c. A phrase lasts as long as the fault, and is "" if memory has run out. */

void add_note(Fault *fault, const char *format, ...) PRINTF_LIKE(2, 3);
bool add_help(Fault *fault, const char *format, ...) PRINTF_LIKE(2, 3);
const char *phrase(Fault *fault, const char *format, ...) PRINTF_LIKE(2, 3);

/* The same as a piece of code, in quotes. */
const char *quoted(Fault *fault, const char *format, ...) PRINTF_LIKE(2, 3);

/* The source of `node`, or `stand_in` if that is long, spans lines or was not kept. */
const char *code_or(Fault *fault, const Node *node, const char *stand_in);

/* "on line 3", with the file if the fault is in another. */
const char *place_of(Fault *fault, const Node *node);

/* What write_note and write_note_in_words give. */
const char *as_literal(Fault *fault, const ValueNote *value);
const char *in_words(Fault *fault, const ValueNote *value);

/* "'a', 'b' and 3 more": the clues' names, of which the object had `total`. */
const char *clue_names(Fault *fault, size_t total);

/* The clues' name that is nearest to `wanted`; `bytes` is NULL if none is near. */
Text nearest_clue(const Fault *fault, Text wanted);

/* origins.c: where a value came from. */

/* The script frame that called `entry` by a CALL, or NULL. */
const TraceEntry *caller_of(const Fault *fault, const TraceEntry *entry);

/* The expression that the variable `name` is given, if there is just one; else NULL. */
const Node *only_value_of(const Node *name);

/* The call of a function or method `name` that `value` is, or that is its only value; else NULL. */
const Node *call_behind(const Node *value, const char *name);

bool help_with_nil(Fault *fault, const Node *operand);

/* members.c, lookups.c, operations.c, files.c */

/* Is the fault an int index past either end of a list, a string or a buffer? */
bool is_outside_sequence(const Fault *fault);

bool help_with_missing_self(Fault *fault);
bool help_with_member(Fault *fault);
bool help_with_index(Fault *fault);
bool help_with_operator(Fault *fault);
bool help_with_call(Fault *fault);
bool help_with_loop(Fault *fault);
bool help_with_import(Fault *fault);
bool help_with_open(Fault *fault);
bool help_with_write(Fault *fault);

/* habits.c */

/* `member` is the MEMBER that failed, or that was called without an instance. */
bool help_with_super(Fault *fault, const Node *member);
bool help_with_iterator(Fault *fault);
bool help_with_range(Fault *fault);
bool help_with_decrement(Fault *fault);
bool help_with_format(Fault *fault);
void note_bare_except(Fault *fault);

static inline const Variable *named_variable(const Node *node) {
    return node->kind == NODE_NAME ? node->as.name.binding.variable : NULL;
}

static inline bool has_origin(const Node *node, VariableOrigin origin) {
    return named_variable(node) && named_variable(node)->origin == origin;
}

/* Of a NAME or a MEMBER; else "". */
static inline const char *last_name(const Node *node) {
    if (node->kind == NODE_NAME) return node->as.name.symbol->text.bytes;
    return node->kind == NODE_MEMBER ? node->as.member.name->text.bytes : "";
}

static inline bool is_named(const Node *node, const char *name) {
    return strcmp(last_name(node), name) == 0;
}

static inline bool holds(Operand operand, Tag tag) {
    return operand.node && operand.value->tag == tag;
}

static inline bool holds_number(Operand operand) {
    return holds(operand, TAG_INT) || holds(operand, TAG_REAL);
}

static inline bool holds_function(Operand operand) {
    return holds(operand, TAG_CLOSURE) || holds(operand, TAG_NATIVE);
}

#endif
