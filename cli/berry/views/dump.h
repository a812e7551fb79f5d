/* dump.h: `--dump`, which shows one stage of the front end and runs nothing.
 *
 * Only the stages up to the one that is shown are gone through. So the tokens of a file that does
 * not parse can be seen, and the tree of a program whose names belong to another host. */
#ifndef CLI_BERRY_VIEWS_DUMP_H
#define CLI_BERRY_VIEWS_DUMP_H

#include "cli/berry/session.h"

/* Dumps the one program of the command line, and sets the session's status. */
void dump_program(Session *session);

#endif
