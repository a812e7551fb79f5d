/* overwrite.h: keeps an output file from taking the place of someone's source.
 *
 * `berry --replay a.be b.be` is an easy slip, and so is `-o b.be`, or naming the script twice. */
#ifndef CLI_BERRY_OVERWRITE_H
#define CLI_BERRY_OVERWRITE_H

#include "cli/berry/settings.h"

/* Is `path` the script, by whatever name? */
bool is_the_script(const Settings *settings, const char *path);

/* Is `path` the script, an existing `.be` file, or a link to one? */
bool would_replace_a_program(const Settings *settings, const char *path);

#endif
