/* main.c: the `berry` program. */
#include "cli/berry/session.h"
#include "cli/support/options.h"

int main(int argc, char **argv) {
    Settings settings;
    int status = settings_read(&settings, argc, argv, stderr) ? session_run(&settings) : EXIT_USAGE;
    settings_free(&settings);
    return status;
}
