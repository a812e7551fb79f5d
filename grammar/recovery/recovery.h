/* recovery.h: finds and explains all the syntax errors of a file that did not parse.
 *
 * The token at which a parser gets stuck is often not the mistake: a missing `end` shows only at
 * the end of the file. So instead of blaming that token, we guess at what the writer meant:
 *
 *   1. Run Bison's automaton over the tokens until it gets stuck (draft.h).
 *   2. Think of repairs, the likeliest first, and try each on the automaton (search.h).
 *   3. Report the repair that gets furthest, make it, and go back to 1.
 *
 * As the rest of the file is read with the mistake mended, one mistake gives one message. None of
 * this runs for a file that parses. */
#ifndef GRAMMAR_RECOVERY_RECOVERY_H
#define GRAMMAR_RECOVERY_RECOVERY_H

#include "common/diagnostic.h"

enum { MAX_SYNTAX_ERRORS = 100 };

/* Adds the errors in source order. If the text `may_go_on`, what is still open at its end is no
 * error. False if out of memory. */
bool report_syntax_errors(Source *source, bool may_go_on, Diagnostics *diagnostics);

#endif
