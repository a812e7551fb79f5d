/* summary.h: counts the findings, for the last line of a report and for the exit status. */
#ifndef CLI_CHECK_SUMMARY_H
#define CLI_CHECK_SUMMARY_H

#include "cli/check/inputs.h"

typedef struct Summary {
    size_t files, errors, warnings;
    size_t failing; /* findings at or above --fail-on */
    size_t fixable, fixed;
    size_t recorded; /* left out because the baseline has them */
} Summary;

Summary summary_of(const Items *inputs);

/* One line. */
void summary_add(Buffer *out, const Summary *summary);

#endif
