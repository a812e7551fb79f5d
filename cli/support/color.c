#include "cli/support/color.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *const color_choices[] = {"auto", "always", "never", NULL};

bool color_wanted(ColorChoice choice, FILE *stream) {
    if (choice != COLOR_AUTO) return choice == COLOR_ALWAYS;

    const char *no_color = getenv("NO_COLOR");
    if (no_color && no_color[0] != '\0') return false;
    const char *terminal = getenv("TERM");
    if (terminal && strcmp(terminal, "dumb") == 0) return false;
    return isatty(fileno(stream));
}
