/* trace.h: what an exception remembers of the frames that it leaves.
 *
 * Most exceptions are caught, so this has to be cheap and must change nothing. It makes no text,
 * and of a value it keeps only a note, never a reference, which would delay a `deinit`. The
 * evaluator turns a trace into a traceback if a person is ever to see it.
 *
 * Nothing here raises: when memory is short, the trace is just less complete. */
#ifndef RUNTIME_TRACE_H
#define RUNTIME_TRACE_H

#include "runtime/call.h"

enum { NOTE_TEXT_SIZE = 48, MAX_NOTED_ARGUMENTS = 6 };

/* Enough of a value to describe it later. */
typedef struct ValueNote {
    uint8_t tag;
    uint8_t text_length;
    uint32_t size; /* of a string, list, map or buffer */
    union {
        int64_t integer;
        double real;
    } scalar;
    char text[NOTE_TEXT_SIZE]; /* the start of a string; else of a name: its own, or its class's */
} ValueNote;

/* One frame. Its notes are those of its arguments, then those of the operands of `node`. */
typedef struct TraceEntry {
    const Function *function; /* the trace holds its unit; NULL for a native */
    const Native *native;
    const struct Node *node; /* what failed, or the call that the exception came out of */
    uint32_t first_note;
    uint8_t argument_count, operand_count;
    bool has_more_arguments;
} TraceEntry;

struct Trace {
    uint32_t refs;
    TraceEntry *entries; /* innermost first */
    uint32_t entry_count, entry_capacity;
    ValueNote *notes;
    uint32_t note_count, note_capacity;

    /* The trace of the exception that was being handled when this one was raised, or NULL. */
    Trace *context;
    /* Filled in when this trace becomes a context, as its exception may then be gone. A string is
     * held whole, since no `deinit` waits for a string; else the pointer is NULL. */
    ValueNote value, message;
    String *value_string, *message_string;

    Handle *detail; /* more to show, such as the errors of a failed compilation; or NULL */
};

void note_value(const Vm *vm, ValueNote *note, Value value);

/* An empty trace, or NULL. Its context is the exception that is being handled. */
Trace *trace_new(Vm *vm);

/* Accepts NULL. */
void trace_release(Vm *vm, Trace *trace);

/* Forgets all but the innermost `length` frames. */
void trace_truncate(Vm *vm, Trace *trace, uint32_t length);

/* Both add a frame to the trace of the pending exception. */
void trace_add_script(Frame *frame, const struct Node *node, Args operands);
void trace_add_native(Vm *vm, const Native *native, Args args);

/* Frees the trace that is kept for reuse. */
void trace_free_spare(Vm *vm);

#endif
