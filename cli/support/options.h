/* options.h: reads a command line one argument at a time, the same way in both programs.
 *
 * Each option is a word of its own. A long option takes its value after `=` or as the next word,
 * a short one as the next word. `--` ends the options, and a lone `-` is an operand.
 *
 * The caller drives the scan, so `berry` can stop at the script's name and leave the rest to the
 * script, while `berry-check` goes on to the end. */
#ifndef CLI_SUPPORT_OPTIONS_H
#define CLI_SUPPORT_OPTIONS_H

#include <stdbool.h>
#include <stdio.h>

#include "common/compiler.h"

/* The exit status of both programs for a wrong command line. */
enum { EXIT_USAGE = 2 };

typedef struct Option {
    int id;                 /* the caller's own number; two spellings may share one */
    const char *name;       /* with its dashes: "-e", "--color" */
    const char *value_name; /* such as "FILE"; NULL if the option takes no value */
} Option;

typedef struct OptionScanner {
    const char *program;
    const Option *options; /* ends with an entry whose name is NULL */
    int count;
    char *const *words;
    int next; /* index of the first word not yet read */
    bool options_ended;
    FILE *errors; /* standard error, unless the caller changes it */
} OptionScanner;

typedef enum ArgumentKind {
    ARGUMENT_END,
    ARGUMENT_OPTION,
    ARGUMENT_OPERAND,
    ARGUMENT_ERROR, /* already reported: exit with EXIT_USAGE */
} ArgumentKind;

typedef struct Argument {
    ArgumentKind kind;
    const Option *option; /* for ARGUMENT_OPTION */
    const char *value;    /* the option's value or NULL, or the operand; points into argv */
} Argument;

OptionScanner option_scanner(const char *program, const Option *options, int argc,
                             char *const *argv);

Argument option_next(OptionScanner *scanner);

/* The index of the option's value in `choices`, which ends with NULL.
 * Reports any other value and gives -1. */
int option_choice(const OptionScanner *scanner, Argument argument, const char *const *choices);

/* Reports a wrong command line, and where to find the usage. */
void option_error(const OptionScanner *scanner, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
