/* editor_library.h: libedit's functions, loaded when a prompt first needs them.
 *
 * Linking it would make every script wait for it and for the three libraries that it needs, and
 * hold their memory. */
#ifndef CLI_BERRY_PROMPT_EDITOR_LIBRARY_H
#define CLI_BERRY_PROMPT_EDITOR_LIBRARY_H

#include <histedit.h>
#include <stdbool.h>

/* clang-format off */
#define LIBEDIT_FUNCTIONS(X)                                                                      \
    X(el_init) X(el_end) X(el_set) X(el_get) X(el_source) X(el_gets) X(el_line) X(el_insertstr)   \
    X(el_wset) X(history_init) X(history_end) X(history)
/* clang-format on */

#define AS_POINTER(name) __typeof__(name) *(name);
typedef struct Libedit {
    LIBEDIT_FUNCTIONS(AS_POINTER)
} Libedit;
#undef AS_POINTER

/* To be used once libedit_load has succeeded. */
extern Libedit libedit;

bool libedit_load(void);

#endif
