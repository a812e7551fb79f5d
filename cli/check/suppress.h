/* suppress.h: comments that silence findings.
 *
 *     # berry-check: ignore RULE, ...        this line, or the next if the comment stands alone
 *     # berry-check: disable RULE, ...       from here to `enable`, or to the end of the file
 *     # berry-check: enable RULE, ...
 *     # berry-check: ignore-file RULE, ...
 *
 * Naming no rule means all but `syntax-error`. A reason may follow after `--`. */
#ifndef CLI_CHECK_SUPPRESS_H
#define CLI_CHECK_SUPPRESS_H

#include "analyzer/lint/lint.h"

/* Takes what the comments of `tree` silence out of `findings`, adds findings about comments that
 * are wrong or silence nothing, and sorts. `rules` are those that ran. */
void suppress_findings(const Tree *tree, const RuleSet *rules, Diagnostics *findings);

#endif
