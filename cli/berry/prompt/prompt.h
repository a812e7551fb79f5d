/* prompt.h: reads, runs and prints, until the input ends.
 *
 * An entry is as many lines as it takes to close every block and bracket. All entries share the
 * globals, and an error ends only its own. */
#ifndef CLI_BERRY_PROMPT_PROMPT_H
#define CLI_BERRY_PROMPT_PROMPT_H

#include "cli/berry/session.h"

void prompt_greet(Session *session);

/* Leaves the exit status in `session`: 0, unless an entry calls `os.exit`. */
void prompt_run(Session *session);

#endif
