/* describe.h: values as short texts, without running script code or touching a count.
 *
 * Each text is one line of bounded length, and safe for a terminal. */
#ifndef CLI_BERRY_VIEWS_DESCRIBE_H
#define CLI_BERRY_VIEWS_DESCRIBE_H

#include "cli/berry/views/census.h"
#include "runtime/call.h"

/* `12`, `"text"`, `list #3` */
void describe_briefly(Buffer *out, Census *census, Value value);

/* The same, with a look inside: `string #2 "text"`, `list #3 [1, map #4]` */
void describe_value(Buffer *out, Census *census, Value value);

/* `list #3` */
void describe_resident(Buffer *out, const Resident *resident);

/* `"text"` for a string, `[1, 2]` for a list, and so on; nothing for most other kinds. */
void describe_contents(Buffer *out, Census *census, Value value);

/* `add(1, 2)`, `Point.init(Point #1)` */
void describe_call(Buffer *out, Census *census, const Frame *frame, Args args);

/* `add`, `Point.init` */
void describe_callee(Buffer *out, const Frame *frame);

/* `value_error`, or `exit 3` */
void describe_exception_name(Buffer *out, Census *census, const Exception *exception);

/* `value_error: "too low"` */
void describe_exception(Buffer *out, Census *census, const Exception *exception);

/* Cuts `text` at its first line end, or at about `limit` bytes. */
void describe_text(Buffer *out, Text text, size_t limit);

#endif
