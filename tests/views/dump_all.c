/* dump_all.c: writes the JSON and DOT dumps of each script that is named, with a NUL after each.
 * Starting `berry` for each of them would take minutes under the sanitizers. */
#include <stdlib.h>

#include "cli/berry/views/dump.h"
#include "cli/support/options.h"
#include "stdlib/stdlib.h"

static void dump(Session *session, const char *script, Stage stage, DumpFormat format) {
    Settings settings = {.script = script, .dump = stage, .dump_format = format};
    session->settings = &settings;
    dump_program(session);
    session->settings = NULL;
    putchar('\0');
}

int main(int argc, char **argv) {
    Session session = {0};
    session.vm = vm_new(&(VmConfig){.host = console_open(&session.console, false)});
    if (!session.vm || !stdlib_install(session.vm, STDLIB_EVERYTHING)) return EXIT_FAILURE;
    /* Some scripts have errors on purpose, but each can be read. */
    for (int i = 1; i < argc && session.status != EXIT_USAGE; i++) {
        for (Stage stage = STAGE_TOKENS; stage <= STAGE_SCOPES; stage++)
            dump(&session, argv[i], stage, DUMP_JSON);
        dump(&session, argv[i], STAGE_AST, DUMP_DOT);
        dump(&session, argv[i], STAGE_SCOPES, DUMP_DOT);
    }
    vm_free(session.vm);
    return console_close(&session.console) && session.status != EXIT_USAGE ? 0 : EXIT_FAILURE;
}
