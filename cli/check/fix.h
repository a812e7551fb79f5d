/* fix.h: applies the safe fixes that findings carry.
 *
 * Fixing happens in memory, in rounds, because one fix can uncover another. A file is written
 * once, at the end, and only with text that has parsed. */
#ifndef CLI_CHECK_FIX_H
#define CLI_CHECK_FIX_H

#include "cli/check/inputs.h"

static inline bool has_safe_fix(const Diagnostic *finding) {
    return finding->fix && finding->fix_is_safe;
}

/* One round. A fix that overlaps an earlier one waits for the next. True if `input->bytes`
 * changed, which makes its findings stale. */
bool fix_apply(Job *job, Input *input);

/* Replaces the file with `input->bytes`. On failure it says why and undoes the fixes. */
bool fix_save(Job *job, Input *input);

#endif
