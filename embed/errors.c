/* errors.c: raising the current error, and looking at it. */
#include "embed/interpreter.h"
#include "eval/eval.h"
#include "runtime/string.h"

BerryValue berry_raise(Berry *berry, const char *name, const char *format, ...) {
    if (!api_enter(berry)) return BERRY_FAILED;
    String *value = api_name(berry, name);
    if (!value || !api_require(berry, format, "the format")) return api_leave_with(berry, raised());
    Buffer text = vm_buffer(berry->vm);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    Value message = api_hold(berry, object_value(string_from_buffer(berry->vm, &text)));
    if (!is_raised(message)) raise_value(berry->vm, string_value(value), message);
    return api_leave_with(berry, raised());
}

BerryValue berry_raise_values(Berry *berry, BerryValue value, BerryValue message) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value first = api_use(berry, value);
    Value second = is_raised(first) ? first : api_use(berry, message);
    if (!is_raised(second)) raise_value(berry->vm, first, second);
    return api_leave_with(berry, raised());
}

BerryErrorKind berry_error_kind(const Berry *berry) {
    switch (berry->error.kind) {
    case EXCEPTION_ERROR: return BERRY_EXCEPTION;
    case EXCEPTION_EXIT: return BERRY_EXITED;
    case EXCEPTION_INTERRUPT: return BERRY_INTERRUPTED;
    default: return BERRY_NO_ERROR;
    }
}

static const char *text_or_empty(Value value) {
    return is_string(value) ? value.as.string->bytes : "";
}

const char *berry_error_name(const Berry *berry) {
    return text_or_empty(berry->error.value);
}

const char *berry_error_message(const Berry *berry) {
    return text_or_empty(berry->error.message);
}

/* The text is made outside the interpreter's heap, which may be what has run out. */
const char *berry_error_report(Berry *berry) {
    ExceptionKind kind = berry->error.kind;
    if (kind == EXCEPTION_NONE || kind == EXCEPTION_EXIT || berry->is_closed) return "";
    if (berry->report.length == 0)
        exception_write_report(berry->vm, &berry->error, false, &berry->report);
    const char *text = buffer_c_string(&berry->report);
    return berry->report.failed ? "memory_error: out of memory\n" : text;
}

/* It does not enter, so that a callback can also read the status of an exit. */
static bool give_ticket(Berry *berry, Value value, BerryValue *ticket) {
    if (!ticket) return true;
    ticket->opaque = ticket_new(berry->vm, &berry->tickets, retain(value), berry->level);
    exception_clear(berry->vm); /* the error that is being read must not be replaced */
    return berry_ok(*ticket);
}

bool berry_error_values(Berry *berry, BerryValue *value, BerryValue *message) {
    if (value) *value = BERRY_FAILED;
    if (message) *message = BERRY_FAILED;
    return berry->error.kind != EXCEPTION_NONE && !berry->is_closed &&
           give_ticket(berry, berry->error.value, value) &&
           give_ticket(berry, berry->error.message, message);
}
