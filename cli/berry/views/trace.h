/* trace.h: `--trace`: a line for each step, indented by the depth of calls.
 *
 *     sum.be:4:1    > print(add(1, 2))
 *     sum.be:4:11     1 => 1
 *       sum.be:1:1    call add(1, 2)
 *       sum.be:2:3    return 3 */
#ifndef CLI_BERRY_VIEWS_TRACE_H
#define CLI_BERRY_VIEWS_TRACE_H

#include <stdio.h>

#include "cli/berry/views/steps.h"

typedef struct Tracer {
    FILE *stream;
    Buffer lines; /* not yet written */
    bool has_failed;
} Tracer;

void tracer_init(Tracer *tracer, const Allocator *allocator, FILE *stream);
void tracer_free(Tracer *tracer);

/* False once the trace cannot be written, as when its reader has gone. */
bool tracer_add_step(Tracer *tracer, Steps *steps, const Step *step);

/* Call before anything else is written to the terminal. */
void tracer_flush(Tracer *tracer);

#endif
