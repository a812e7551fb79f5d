/* main.c: the `berry` program. */
#include "cli/berry/run.h"

int main(int argc, char **argv) {
    return run_command_line(argc, argv);
}
