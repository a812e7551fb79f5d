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
#include "runtime/class.h"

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

/* One frame. Its notes are those of its arguments, then those of the operands of `node`. A script
 * function may have one note more than it has parameters, which is of use if it has `*rest`. */
typedef struct TraceEntry {
    const Function *function; /* the trace holds its unit; NULL for a native */
    const Native *native;
    const struct Node *node; /* what failed, or the call that the exception came out of */
    uint32_t first_note;
    uint8_t argument_count, operand_count;
    bool has_more_arguments;
} TraceEntry;

/* What a failed lookup could have found, for a hint. Only strings and scalars are kept. */
typedef struct Clues {
    Value *names; /* some of the object's members, or of the map's keys */
    uint32_t name_count, name_capacity;
    /* The object has that very name, but as something else: a map's key, a method to assign to. */
    bool has_namesake;
    MemberKind namesake_kind;
    ValueNote namesake;
} Clues;

struct Trace {
    uint32_t refs;
    TraceEntry *entries; /* innermost first */
    uint32_t entry_count, entry_capacity;
    ValueNote *notes;
    uint32_t note_count, note_capacity;
    bool is_incomplete; /* memory ran out, so outer frames are missing */
    Clues clues;        /* about the innermost script frame */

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

/* Adds a frame that is still running to any trace. */
void trace_add_live(Trace *trace, const Frame *frame);

/* `name` is a string or a scalar. */
void trace_add_clue(Vm *vm, Trace *trace, Value name);

/* Frees the trace that is kept for reuse. */
void trace_free_spare(Vm *vm);

#endif
