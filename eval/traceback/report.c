/* traceback.c: turns a trace into text. */
#include "common/render.h"
#include "eval/compile.h"
#include "runtime/string.h"
#include "runtime/trace.h"

static void write_frames(const Trace *trace, Buffer *out) {
    if (!trace || trace->entry_count == 0) return;
    buffer_add_string(out, "Traceback (most recent call last):\n");
    for (uint32_t i = trace->entry_count; i-- > 0;) {
        const TraceEntry *entry = &trace->entries[i];
        if (entry->native) {
            buffer_printf(out, "  in native function %s\n", entry->native->name);
            continue;
        }
        Span span = entry->node->span;
        Position position = source_position(span.source, span.offset);
        buffer_printf(out, "  %s:%u:%u in %s\n", span.source->name, position.line, position.column,
                      entry->function->name->bytes);
    }
}

static void write_value(Value value, Buffer *out) {
    buffer_add_text(out,
                    is_string(value) ? string_text(value.as.string) : text_of(type_name(value)));
}

void exception_write_report(Vm *vm, const Exception *exception, bool use_color, Buffer *out) {
    (void)vm;
    write_frames(exception->trace, out);
    const FailedCompilation *failure = failed_compilation(exception);
    for (size_t i = 0; failure && i < failure->diagnostics.count; i++) {
        render_diagnostic(out, failure->diagnostics.items[i], (RenderOptions){.color = use_color});
    }
    if (failure) return;
    write_value(exception->value, out);
    buffer_add_string(out, ": ");
    write_value(exception->message, out);
    buffer_add_char(out, '\n');
}

void write_last_traceback(Vm *vm, Buffer *out) {
    write_frames(vm->last_trace, out);
}
