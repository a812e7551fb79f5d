/* dump.h: Bison's parser at work, for `--dump=parse`: each shift and reduction, with the stack. */
#ifndef GRAMMAR_DUMP_H
#define GRAMMAR_DUMP_H

#include "common/dump.h"
#include "grammar/parse.h"

/* Does all that `parse` does, and adds its steps to `out` as DUMP_TEXT or DUMP_JSON. After a
 * syntax error the steps end at the token that was refused.
 *
 * The JSON is {"version", "file", "steps": [{"action", "symbol", "text" or "rule", "span",
 * "depth", "stack"}]}. An action is "shift", "reduce", "accept" or "error". "stack" is as the step
 * leaves it, and holds only the top of a deep one; "depth" is its full size. */
ParseStatus parse_and_dump(Buffer *out, Tree *tree, Diagnostics *diagnostics, DumpFormat format);

#endif
