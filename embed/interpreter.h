/* interpreter.h: what lies behind berry.h: a Vm, the host's tickets, and the current error.
 *
 * Every function of berry.h has the same three steps: `api_enter`, the work, and one of the
 * `api_leave` functions. Calls into the library and back into the host alternate, and each adds a
 * level. A ticket belongs to the level at which it was made, and ends with it. */
#ifndef EMBED_INTERPRETER_H
#define EMBED_INTERPRETER_H

#include "common/arena.h"
#include "embed/berry.h"
#include "embed/stack.h"
#include "embed/tickets.h"
#include "runtime/error.h"

/* A call from the interpreter to the host. */
typedef struct Callback {
    Args args;
    Exception outer_error;
    Buffer outer_report;
    struct Callback *outer;
} Callback;

struct Berry {
    Vm *vm;
    BerryOptions options;
    Allocator allocator;
    Arena lasting; /* descriptions of natives, which have to outlive the Vm */
    struct Library *libraries;

    Tickets tickets;
    uint32_t level;
    Callback *callback; /* the innermost, or NULL */
    Exception error;
    Buffer report; /* of `error`, once it is asked for */

    ThreadStack stack;
    bool sets_stack_budget;
    bool is_closed; /* to the host: a finaliser is running, or the Vm is being freed */
};

/* For the `berry` program, which makes its own Vm and sets its own stack budget, but loads native
 * modules. NULL if out of memory. `interpreter_free` frees the Vm too, with the result of
 * `vm_free`. */
Berry *interpreter_around(Vm *vm);
size_t interpreter_free(Berry *berry);

/* If it gives false, the caller returns its sign of failure at once. */
bool api_enter(Berry *berry);

/* The value of a ticket, held until the caller leaves; or `raised()`. */
Value api_use(Berry *berry, BerryValue ticket);

/* The same for an array, on the value stack, which `api_leave` does not give back. */
bool api_use_all(Berry *berry, const BerryValue *tickets, size_t count, Args *args);

/* The same for a name. NULL on failure. */
String *api_name(Berry *berry, const char *name);

/* Raises api_error if `pointer` is NULL. */
bool api_require(Berry *berry, const void *pointer, const char *what);

/* Takes over `value`, which may be `raised()`, and holds it until the caller leaves. */
Value api_hold(Berry *berry, Value value);

/* Both make a pending exception the current error. The second takes over `result`. */
bool api_leave(Berry *berry, bool succeeded);
BerryValue api_leave_with(Berry *berry, Value result);

/* Around every call to the host, which starts with no current error. `callback_end` turns the
 * host's result into a value that the caller owns, or raises its error. */
void callback_begin(Berry *berry, Callback *callback, Args args);
Value callback_end(Berry *berry, BerryValue result);

/* For a callback that has no result, and whose errors go nowhere. False if it met an exit or an
 * interrupt, which the next safe point raises again. */
bool callback_end_quietly(Berry *berry);

/* Raises type_error. `expected` is such as "an int". */
Value raise_wrong_type(Vm *vm, const char *expected, Value value);

/* native_module.c */
bool native_modules_allow(Berry *berry);
void native_modules_close(Berry *berry);

#endif
