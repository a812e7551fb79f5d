/* completion.h: the names that could finish what has been typed.
 *
 * It looks at the live values: `lamp.br` finds the members of whatever the global `lamp` holds. It
 * runs no script code, so it stops at a call, an index or a `member` method. */
#ifndef CLI_BERRY_PROMPT_COMPLETION_H
#define CLI_BERRY_PROMPT_COMPLETION_H

#include "runtime/vm.h"

/* The texts are borrowed from the interpreter, and last until it next runs. */
typedef struct Completions {
    Text *names; /* sorted, each once */
    size_t count;
    Text addition; /* what all of them have next */
    Buffer storage;
} Completions;

/* `typed` is the line up to the cursor. Finds nothing if memory is short. */
Completions complete(Vm *vm, Text typed);
void completions_free(Completions *completions);

#endif
