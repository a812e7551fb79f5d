/* diff.h: shows what fixes changed, as a unified diff that `patch -p1` and `git apply` accept.
 *
 * There is no search for common lines: a revision remembers where each of its bytes came from. */
#ifndef CLI_CHECK_DIFF_H
#define CLI_CHECK_DIFF_H

#include "cli/check/job.h"

/* The origin of a byte that a fix wrote. */
#define ORIGIN_NEW UINT32_MAX

typedef struct Revision {
    Text before, after;
    const uint32_t *origins; /* for each byte of `after`, its offset in `before`; they only rise */
} Revision;

/* Adds nothing if no line changed. */
void diff_add(Job *job, Buffer *out, const char *path, const Revision *revision);

#endif
