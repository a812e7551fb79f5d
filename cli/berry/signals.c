#include "cli/berry/signals.h"

#include <errno.h>
#include <signal.h>
#include <sys/select.h>
#include <time.h>

/* One Ctrl-C may arrive twice, from the terminal and from a parent that passes it on. */
enum { PATIENCE_SECONDS = 2 };

/* A signal handler has no other way to find these. */
static Vm *_Atomic running_vm;
static _Atomic time_t interrupted_at;

static void on_interrupt(int number) {
    Vm *vm = running_vm;
    if (vm && !vm->is_interrupted) {
        interrupted_at = time(NULL);
        vm_interrupt(vm);
    } else if (!vm || time(NULL) - interrupted_at >= PATIENCE_SECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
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

/* The signal is held back from the test to the wait, so that it cannot slip in between them. */
bool signals_await_input(const Vm *vm, int descriptor) {
    sigset_t interrupt, outer;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    pthread_sigmask(SIG_BLOCK, &interrupt, &outer);
    while (!vm->is_interrupted) {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(descriptor, &readable);
        if (pselect(descriptor + 1, &readable, NULL, NULL, NULL, &outer) >= 0 || errno != EINTR)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &outer, NULL);
    return !vm->is_interrupted;
}
