/* color.h: decides whether a stream gets colour. */
#ifndef CLI_SUPPORT_COLOR_H
#define CLI_SUPPORT_COLOR_H

#include <stdbool.h>
#include <stdio.h>

typedef enum ColorChoice { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

/* The values of --color in the order of ColorChoice, for option_choice. */
extern const char *const color_choices[];

/* `auto` colours a terminal, unless NO_COLOR is set and not empty or TERM is "dumb". */
bool color_wanted(ColorChoice choice, FILE *stream);

#endif
