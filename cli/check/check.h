/* check.h: one whole run of berry-check.
 *
 *     request   the command line                  hosts      the lint engine, for each project
 *     settings  options and berry-check.ini       suppress   comments that silence findings
 *     inputs    finding and reading the files     baseline   findings accepted for now
 *     fix, diff safe fixes, and showing them      report     the output formats */
#ifndef CLI_CHECK_CHECK_H
#define CLI_CHECK_CHECK_H

#include <stdio.h>

#include "common/allocator.h"

typedef enum CheckStatus { CHECK_CLEAN, CHECK_FINDINGS, CHECK_TROUBLE } CheckStatus;

/* The result is the program's exit status. */
CheckStatus check_run(const Allocator *allocator, int argc, char *const *argv, FILE *out,
                      FILE *errors);

#endif
