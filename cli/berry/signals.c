#include "cli/berry/signals.h"

#include <signal.h>

/* A signal handler has no other way to find it. */
static Vm *_Atomic running_vm; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void on_interrupt(int number) {
    Vm *vm = running_vm;
    if (vm && !vm->is_interrupted) {
        vm_interrupt(vm);
        return;
    }
    signal(number, SIG_DFL);
    raise(number);
}

/* Not SIG_IGN, which the commands of `os.system` would inherit. */
static void let_write_fail(int number) {
    (void)number;
}

/* Without SA_RESTART, so that Ctrl-C breaks off a read. A signal that our parent had us ignore, as
 * a shell does for a background job, stays ignored. */
static void handle(int number, void (*handler)(int)) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) != 0 || action.sa_handler == SIG_IGN) return;
    action = (struct sigaction){.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void signals_catch(Vm *vm) {
    running_vm = vm;
    handle(SIGINT, on_interrupt);
    handle(SIGPIPE, let_write_fail);
    handle(SIGXFSZ, let_write_fail);
}

void signals_release(void) {
    running_vm = NULL;
}
