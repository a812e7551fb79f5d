/* baseline.h: a record of the findings that a project has accepted for now.
 *
 * After the line "berry-check baseline 1", each line is one finding, in five fields between tabs:
 *
 *     path    rule    name    code    context
 *
 * The path starts at the baseline's own folder. The name is the one that the message is about.
 * The code is the finding's line without its spacing. There is no line number, so an entry
 * survives its line moving. One entry excuses one finding. The context is a hash of the line
 * above, and only decides which of several equal findings is the new one. */
#ifndef CLI_CHECK_BASELINE_H
#define CLI_CHECK_BASELINE_H

#include "cli/check/inputs.h"

typedef struct Baseline {
    const char *folder; /* absolute */
    Items entries;      /* sorted */
} Baseline;

/* False after an error. */
bool baseline_read(Job *job, const char *path, Baseline *baseline);

/* Takes the recorded findings out of `inputs`, and gives their number. */
size_t baseline_filter(Job *job, const Baseline *baseline, const Items *inputs);

/* Records every finding of `inputs`, and gives their number. */
size_t baseline_write(Job *job, const char *path, const Items *inputs);

#endif
