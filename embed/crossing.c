/* crossing.c: passing from the host into the interpreter, and back. */
#include "embed/interpreter.h"
#include "runtime/call.h"
#include "runtime/string.h"

/* An exit or an interrupt has to reach the outermost call, whatever a callback does about it. */
static bool must_unwind(const Berry *berry) {
    return berry->callback &&
           (berry->error.kind == EXCEPTION_EXIT || berry->error.kind == EXCEPTION_INTERRUPT);
}

/* The host may call from any thread, and from any depth of its own. */
static void go_in(Berry *berry) {
    if (berry->level++ > 0 || !berry->sets_stack_budget) return;
    size_t stated = berry->options.stack_size;
    vm_set_stack_budget(berry->vm, stated ? stated : stack_left(&berry->stack));
}

static void go_out(Berry *berry) {
    tickets_end_level(berry->vm, &berry->tickets, berry->level);
    berry->level--;
}

bool api_enter(Berry *berry) {
    if (berry->is_closed || must_unwind(berry)) return false;
    go_in(berry);
    return true;
}

static Value raise_misuse(Berry *berry, const char *what) {
    return raise_error(berry->vm, "api_error", "%s", what);
}

bool api_require(Berry *berry, const void *pointer, const char *what) {
    if (!pointer) raise_error(berry->vm, "api_error", "%s is NULL", what);
    return pointer != NULL;
}

Value api_hold(Berry *berry, Value value) {
    if (is_raised(value) || !is_object(value)) return value;
    return ticket_new(berry->vm, &berry->tickets, value, berry->level) ? value : raised();
}

/* Borrowed from the ticket. A failed ticket raises nothing if the host has its error already. */
static Value value_of(Berry *berry, BerryValue ticket) {
    const Ticket *found = ticket_find(&berry->tickets, ticket.opaque);
    if (found) return found->value;
    if (berry_ok(ticket))
        return raise_misuse(berry, "the value has expired, or belongs to another interpreter");
    if (berry->error.kind != EXCEPTION_NONE) return raised();
    return raise_misuse(berry, "BERRY_FAILED was used as a value, and there is no error");
}

/* It is held again because a callback may release the host's ticket while the value is in use. */
Value api_use(Berry *berry, BerryValue ticket) {
    Value value = value_of(berry, ticket);
    return is_raised(value) ? value : api_hold(berry, retain(value));
}

bool api_use_all(Berry *berry, const BerryValue *tickets, size_t count, Args *args) {
    if (count > 0 && !api_require(berry, tickets, "the array of values")) return false;
    Value *values = stack_reserve(berry->vm, count < INT32_MAX ? count : INT32_MAX);
    if (!values) return false;
    for (size_t i = 0; i < count; i++) {
        values[i] = api_use(berry, tickets[i]);
        if (is_raised(values[i])) return false;
    }
    *args = (Args){values, count};
    return true;
}

String *api_name(Berry *berry, const char *name) {
    if (!api_require(berry, name, "the name")) return NULL;
    Value string = api_hold(berry, object_value(string_intern(berry->vm, text_of(name))));
    return is_raised(string) ? NULL : string.as.string;
}

/* Takes over `error`. The old one goes last, since freeing it may run a `deinit`. */
static void set_error(Berry *berry, Exception error) {
    Exception old = berry->error;
    berry->error = error;
    buffer_free(&berry->report);
    exception_free(berry->vm, &old);
}

static void note_failure(Berry *berry) {
    if (berry->vm->exception.kind != EXCEPTION_NONE) set_error(berry, exception_take(berry->vm));
}

bool api_leave(Berry *berry, bool succeeded) {
    note_failure(berry);
    go_out(berry);
    return succeeded;
}

BerryValue api_leave_with(Berry *berry, Value result) {
    api_leave(berry, true);
    if (is_raised(result)) return BERRY_FAILED;
    BerryValue ticket = {ticket_new(berry->vm, &berry->tickets, result, berry->level)};
    note_failure(berry);
    return ticket;
}

void callback_begin(Berry *berry, Callback *callback, Args args) {
    *callback = (Callback){args, berry->error, berry->report, berry->callback};
    berry->callback = callback;
    berry->error = (Exception){0};
    berry->report = buffer_new(&berry->allocator);
    berry->level++;
}

/* Gives the error that the callback ended with. */
static Exception leave_callback(Berry *berry) {
    go_out(berry);
    Exception error = berry->error;
    buffer_free(&berry->report);
    berry->error = berry->callback->outer_error;
    berry->report = berry->callback->outer_report;
    berry->callback = berry->callback->outer;
    return error;
}

Value callback_end(Berry *berry, BerryValue result) {
    Value value = must_unwind(berry) ? raised() : value_of(berry, result);
    if (!is_raised(value)) retain(value);
    note_failure(berry);
    Exception error = leave_callback(berry);
    if (is_raised(value)) return exception_restore(berry->vm, error);
    exception_free(berry->vm, &error);
    return value;
}

bool callback_end_quietly(Berry *berry) {
    bool goes_on = !must_unwind(berry);
    Vm *vm = berry->vm;
    Exception error = leave_callback(berry);
    if (error.kind == EXCEPTION_INTERRUPT) vm_interrupt(vm);
    if (error.kind == EXCEPTION_EXIT) {
        vm->exit_status = (int)error.value.as.integer;
        vm->exit_is_due = true;
        vm_ask_attention(vm);
    }
    exception_free(vm, &error);
    return goes_on;
}

/* Scopes. One is a ticket for nil, which marks the place to pop back to. */

BerryScope berry_scope_open(Berry *berry) {
    return (BerryScope){berry_nil(berry).opaque};
}

void berry_scope_close(Berry *berry, BerryScope scope) {
    const Ticket *mark = ticket_find(&berry->tickets, scope.opaque);
    /* A callback cannot close a scope that its caller is still in. */
    if (!mark || mark->level != berry->level || berry->is_closed) return;
    go_in(berry);
    tickets_end_from(berry->vm, &berry->tickets, scope.opaque);
    go_out(berry);
}

BerryValue berry_keep(Berry *berry, BerryValue value) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value kept = value_of(berry, value);
    BerryValue ticket = BERRY_FAILED;
    if (!is_raised(kept))
        ticket.opaque = ticket_new(berry->vm, &berry->tickets, retain(kept), LEVEL_KEPT);
    api_leave(berry, true);
    return ticket;
}

void berry_release(Berry *berry, BerryValue value) {
    Ticket *ticket = ticket_find(&berry->tickets, value.opaque);
    if (!ticket) return;
    if (berry->is_closed) {
        if (ticket->level == LEVEL_KEPT) ticket_abandon(&berry->tickets, ticket);
        return;
    }
    go_in(berry);
    ticket_end(berry->vm, &berry->tickets, ticket);
    go_out(berry);
}

void berry_error_clear(Berry *berry) {
    if (!api_enter(berry)) return;
    set_error(berry, (Exception){0});
    api_leave(berry, true);
}
