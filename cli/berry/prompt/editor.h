/* editor.h: reads a line from a terminal through libedit, with history and Tab completion.
 *
 * The history is kept in the file that BERRY_HISTORY names, or else in ~/.berry_history. */
#ifndef CLI_BERRY_PROMPT_EDITOR_H
#define CLI_BERRY_PROMPT_EDITOR_H

#include "runtime/vm.h"

typedef struct Editor Editor;

typedef enum LineStatus {
    LINE_READ,
    LINE_LAST,      /* the input has ended */
    LINE_CANCELLED, /* by Ctrl-C, which has left the interpreter interrupted */
} LineStatus;

/* Are standard input and output both terminals, and is libedit installed? */
bool editor_is_possible(void);

/* NULL if that is not so, or if memory is short. Names are completed from `vm`. */
Editor *editor_open(Vm *vm);

/* Accepts NULL. */
void editor_close(Editor *editor);

/* Shows `sign`, and adds the line, with its line end, to `out`. */
LineStatus editor_read(Editor *editor, const char *sign, Buffer *out);

#endif
