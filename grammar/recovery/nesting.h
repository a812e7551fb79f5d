/* nesting.h: which block or bracket lacks its closer, judged by indentation.
 *
 *     def f()          When the `if` lacks its `end`, it takes that of the `def`, which is then
 *         if x         the one that the parser finds open. But the `end` lines up with the `def`.
 *             g()      The culprit is the opener such that, if it gives its closer back to its
 *     end              parent, and the parent to its own, the most closers line up. */
#ifndef GRAMMAR_RECOVERY_NESTING_H
#define GRAMMAR_RECOVERY_NESTING_H

#include "grammar/recovery/words.h"

/* `open` is open at the stuck word. The result is `open`, or an opener of its sort inside it. */
int find_unclosed(Draft *draft, int open);

/* The first word directly in `opener` that starts a line too far left to be part of it. The stuck
 * word and the opener's own closer count. NO_WORD if there is none. */
int find_dedent(Draft *draft, int opener);

/* Whether `opener` is the `if` of `else if`, or the `do` of `while x do`. */
bool is_else_if(const Draft *draft, int opener);
bool is_loop_do(const Draft *draft, int opener);

#endif
