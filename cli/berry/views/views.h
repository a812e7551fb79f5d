/* views.h: watches a run, for `--trace`, `--stats` and `--replay`, which can be combined.
 *
 *     Observer -> steps.c -+-> trace.c              a line for each step
 *        |                 +-> replay/recorder.c    a web page
 *        +-----------------> stats.c                times and totals
 *
 * All that they show comes from the real interpreter, through its one Observer. What they keep
 * is outside its heap, so it is neither counted nor capped with the program's memory. */
#ifndef CLI_BERRY_VIEWS_VIEWS_H
#define CLI_BERRY_VIEWS_VIEWS_H

#include "cli/berry/session.h"

typedef struct Views Views;

/* Starts to watch an interpreter that has its library and has compiled nothing yet. `*views` is
 * NULL if no view was asked for. On failure it says why, and sets the session's status. */
bool views_start(Session *session, const Allocator *allocator, Views **views);

/* Call between `vm_finish` and `vm_free`. Prints the statistics, writes the replay, and frees
 * `views`, which may be NULL. On failure it says why, and sets the session's status. */
void views_finish(Views *views);

#endif
