#include "cli/berry/host.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/support/output.h"
#include "eval/eval.h"
#include "runtime/string.h"
#include "runtime/trace.h"

/* Ends the script as `os.exit` does: no `try` can catch it, and files are still closed. */
static void stop_quietly(Console *console) {
    console->reader_has_gone = true;
    if (!console->vm) return;
    if (!console->vm->exit_is_due) console->vm->exit_status = EXIT_SUCCESS;
    console->vm->exit_is_due = true;
    vm_ask_attention(console->vm);
}

/* What the script is told of a write that failed with `errno`. */
static int output_failure(Console *console) {
    int error = errno;
    if (error == EPIPE) stop_quietly(console);
    /* EINTR is Ctrl-C, which is about to be reported as itself. */
    if (error == EPIPE || error == EINTR) {
        clearerr(stdout);
        return 0;
    }
    if (!console->output_error) console->output_error = error;
    return error;
}

static int write_output(void *context, Text text) {
    fwrite(text.bytes, 1, text.length, stdout);
    if (LIKELY(!ferror(stdout))) return 0;
    clearerr(stdout);
    return output_failure(context);
}

static int flush_output(void *context) {
    if (fflush(stdout) == 0) return 0;
    clearerr(stdout);
    return output_failure(context);
}

void console_complain(Console *console, const char *format, ...) {
    flush_output(console);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
}

/* An io_error from closing a file that the script left open. No `try` could have caught it. */
static bool is_lost_write(const Vm *vm, const Exception *exception) {
    if (!is_string(exception->value) || !is_string(exception->message)) return false;
    if (!text_is(string_text(exception->value.as.string), "io_error")) return false;
    const Trace *trace = exception->trace;
    if (!trace || trace->entry_count == 0) return true;
    return vm->deinit_depth > 0 && trace->entries[0].native &&
           !text_starts_with(string_text(exception->message.as.string), "cannot open");
}

/* The text is made outside the interpreter's heap, which may be what has run out. */
static void report(void *context, Vm *vm, const Exception *exception) {
    Console *console = context;
    console->has_lost_write |= is_lost_write(vm, exception);
    Buffer buffer = buffer_new(&system_allocator);
    exception_write_report(vm, exception, console->use_color, &buffer);
    const char *text = buffer_c_string(&buffer);
    console_complain(console, "%s", buffer.failed ? "memory_error: out of memory\n" : text);
    buffer_free(&buffer);
}

Host console_open(Console *console, bool use_color) {
    *console = (Console){.use_color = use_color};
    /* Holding the stream's lock throughout spares each `print` the cost of taking it. */
    flockfile(stdout);
    return (Host){write_output, flush_output, report, console};
}

bool console_close(Console *console) {
    flush_output(console);
    funlockfile(stdout);
    if (!console->output_error) return finish_output("berry") && !console->has_lost_write;
    fprintf(stderr, "berry: cannot write to standard output: %s\n",
            strerror(console->output_error));
    return false;
}
