/* session.h: one run of `berry`, from making the interpreter to the exit status. */
#ifndef CLI_BERRY_SESSION_H
#define CLI_BERRY_SESSION_H

#include "cli/berry/host.h"
#include "cli/berry/settings.h"

enum {
    EXIT_LEAK = 70,         /* with BERRY_CHECK_LEAKS=1 */
    EXIT_INTERRUPTED = 130, /* what a shell reports for Ctrl-C */
};

typedef struct Session {
    const Settings *settings;
    Console console;
    struct Berry *berry; /* owns `vm`, and serves native modules */
    Vm *vm;
    int status;
    bool has_exited; /* by `os.exit` or a closed pipe, so not even the prompt may follow */
} Session;

/* Does all that `settings` ask for, and returns the exit status. */
int session_run(const Settings *settings);

/* Deals with the pending exception, and returns the exit status that it calls for. */
int session_settle(Session *session);

/* Says in one line why the script cannot be used, and sets the status. Returns false. */
bool session_refuse_script(Session *session, const char *cause);

#endif
