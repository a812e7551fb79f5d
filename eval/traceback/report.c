/* report.c: puts a traceback together: the exceptions that led to this one, then for each its
 * frames, its explanation, and last of all `name: message`. */
#include "common/render.h"
#include "eval/compile.h"
#include "eval/traceback/fault.h"
#include "runtime/error.h"

enum { MOST_DIAGNOSTICS = 200, MOST_CAUSES = 3 };

#define HEADING "Traceback (most recent call last):\n"

/* An exception, or what the next one remembers of it: a value that is gone has left a note. */
typedef struct Raised {
    Exception exception;
    const ValueNote *value_note, *message_note; /* NULL if the value itself is there */
} Raised;

static Raised raised_from_context(Trace *trace) {
    Raised cause = {{.kind = EXCEPTION_ERROR, .trace = trace}, &trace->value, &trace->message};
    if (trace->value_string) {
        cause.exception.value = string_value(trace->value_string);
        cause.value_note = NULL;
    }
    if (trace->message_string) {
        cause.exception.message = string_value(trace->message_string);
        cause.message_note = NULL;
    }
    return cause;
}

static void write_part(const Report *report, Value value, const ValueNote *note, Style style) {
    style_begin(report->out, style, report->color);
    if (note) write_note(report->out, note);
    if (!note) write_raised_value(report->vm, report->out, value);
    style_end(report->out, report->color);
}

static void write_diagnostics(const Report *report, const Diagnostics *diagnostics) {
    size_t shown = diagnostics->count < MOST_DIAGNOSTICS ? diagnostics->count : MOST_DIAGNOSTICS;
    for (size_t i = 0; i < shown; i++) {
        render_diagnostic(report->out, diagnostics->items[i],
                          (RenderOptions){.color = report->color});
    }
    if (shown < diagnostics->count)
        buffer_printf(report->out, "[%zu more not shown]\n", diagnostics->count - shown);
}

static void write_exception(const Report *report, Raised one) {
    const Exception *exception = &one.exception;
    const Trace *trace = exception->trace;
    const FailedCompilation *failure = failed_compilation(exception);
    bool has_frames = trace && trace->entry_count > 0;
    if (has_frames) {
        buffer_add_string(report->out, HEADING);
        if (trace->is_incomplete)
            buffer_add_string(report->out, "  [no memory was left to note the outer calls]\n");
        write_frames(report, trace, trace->entry_count, failure != NULL);
    }
    if (failure) write_diagnostics(report, &failure->diagnostics);
    /* Then nothing has run, and nothing could have caught it: it is only a list of errors. */
    if (failure && !has_frames) return;

    if (has_frames) explain_fault(report, exception);
    write_part(report, exception->value, one.value_note, STYLE_ERROR);
    buffer_add_string(report->out, ": ");
    write_part(report, exception->message, one.message_note, STYLE_STRONG);
    buffer_add_char(report->out, '\n');
}

static void write_cause(const Report *report, Trace *cause) {
    write_exception(report, raised_from_context(cause));
    buffer_add_string(report->out,
                      "\nWhile that exception was being handled, another was raised:\n\n");
}

/* Oldest first. Of a long chain, the first cause and the latest ones say most. */
static void write_causes(const Report *report, Trace *newest) {
    Trace *latest[MOST_CAUSES], *oldest = NULL;
    size_t count = 0;
    for (Trace *each = newest; each; each = each->context, count++) {
        if (count < MOST_CAUSES) latest[count] = each;
        oldest = each;
    }
    if (count > MOST_CAUSES) {
        write_cause(report, oldest);
        buffer_printf(report->out, "[%zu more exceptions, each raised while handling the last]\n\n",
                      count - 2);
        count = 1;
    }
    while (count > 0) write_cause(report, latest[--count]);
}

void exception_write_report(Vm *vm, const Exception *exception, bool use_color, Buffer *out) {
    Report report = {vm, out, use_color};
    if (vm->deinit_depth > 0) buffer_add_string(out, "Error in 'deinit'; the program goes on.\n");
    if (exception->trace) write_causes(&report, exception->trace->context);
    write_exception(&report, (Raised){*exception, NULL, NULL});
}

/* A trace ends at the `try` that caught it. The calls around that are still running. */
static void write_callers(const Report *report, const Frame *catcher) {
    Trace *callers = trace_new(report->vm);
    if (!callers) return;
    for (const Frame *frame = catcher->caller; frame->depth > 0; frame = frame->caller) {
        trace_add_live(callers, frame);
    }
    write_frames(report, callers, callers->entry_count, true);
    trace_release(report->vm, callers);
}

void write_last_traceback(Vm *vm, Buffer *out) {
    const Trace *trace = vm->last_trace;
    if (!trace || trace->entry_count == 0) return;
    const Handling *handling = vm->handling;
    while (handling && handling->exception.trace != trace) handling = handling->outer;

    Report report = {vm, out, false};
    buffer_add_string(out, HEADING);
    if (handling) write_callers(&report, handling->frame);
    write_frames(&report, trace, trace->entry_count, false);
}
