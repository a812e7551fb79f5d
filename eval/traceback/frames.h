/* frames.h: the frames of a traceback, outermost first.
 *
 *       shop.be:9:12: in Cart.total(self=<Cart instance>, tax=0.2)
 *         return sum * tax
 *                ~~~~^~~~~
 *       [native] in print(<Cart instance>)
 */
#ifndef EVAL_TRACEBACK_FRAMES_H
#define EVAL_TRACEBACK_FRAMES_H

#include "runtime/trace.h"

typedef struct Report {
    Vm *vm;
    Buffer *out;
    bool color;
} Report;

/* The innermost `count` frames of `trace`. An `import` that is the innermost has a frame of its own
 * only `if_importing`: when it had found its module. */
void write_frames(const Report *report, const Trace *trace, uint32_t count, bool if_importing);

/* One frame: its place, its call, and its source line. */
void write_frame(const Report *report, const Trace *trace, const TraceEntry *entry);

/* `Class.method`, `<lambda>`, `<module>`, `string.split`... */
void write_function_name(const Report *report, const TraceEntry *entry);

#endif
