#include "cli/support/options.h"

#include <stdarg.h>

#include "common/suggest.h"

static const Argument reported_error = {.kind = ARGUMENT_ERROR};

OptionScanner option_scanner(const char *program, const Option *options, int argc,
                             char *const *argv) {
    return (OptionScanner){.program = program,
                           .options = options,
                           .count = argc,
                           .words = argv,
                           .next = 1,
                           .errors = stderr};
}

static void begin_error(const OptionScanner *scanner) {
    fprintf(scanner->errors, "%s: ", scanner->program);
}

static void end_error(const OptionScanner *scanner) {
    fprintf(scanner->errors, "\nTry '%s --help'.\n", scanner->program);
}

void option_error(const OptionScanner *scanner, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    begin_error(scanner);
    vfprintf(scanner->errors, format, arguments);
    end_error(scanner);
    va_end(arguments);
}

/* "--color" of "--color=never". */
static Text name_part(const char *word) {
    bool is_long = strncmp(word, "--", 2) == 0;
    return (Text){word, is_long ? strcspn(word, "=") : strlen(word)};
}

static const Option *find_option(const OptionScanner *scanner, Text name) {
    for (const Option *option = scanner->options; option->name; option++)
        if (text_is(name, option->name)) return option;
    return NULL;
}

static Text without_dashes(Text name) {
    size_t dashes = strspn(name.bytes, "-");
    return (Text){name.bytes + dashes, name.length - dashes};
}

/* Only long options are offered: any letter is one edit away from any other. */
static const Option *nearest_option(const OptionScanner *scanner, Text name) {
    const Option *nearest = NULL;
    Text wanted = without_dashes(name);
    Suggestion suggestion = suggest_for(wanted);
    for (const Option *option = scanner->options; option->name; option++) {
        Text candidate = without_dashes(text_of(option->name));
        if (text_equal(candidate, wanted)) return option;
        if (candidate.length > 1 && suggest_consider(&suggestion, candidate)) nearest = option;
    }
    return nearest;
}

static Argument unknown_option(const OptionScanner *scanner, Text name) {
    const Option *nearest = nearest_option(scanner, name);
    if (nearest)
        option_error(scanner, "unknown option '%.*s'; did you mean '%s'?", TEXT_ARGS(name),
                     nearest->name);
    else
        option_error(scanner, "unknown option '%.*s'", TEXT_ARGS(name));
    return reported_error;
}

/* A value may start with a dash, as in `-e -1`, but one of our own options is a forgotten value. */
static const char *take_next_word(OptionScanner *scanner) {
    if (scanner->next >= scanner->count) return NULL;
    const char *word = scanner->words[scanner->next];
    if (find_option(scanner, name_part(word))) return NULL;
    scanner->next++;
    return word;
}

static Argument read_option(OptionScanner *scanner, const char *word) {
    Text name = name_part(word);
    const Option *option = find_option(scanner, name);
    if (!option) return unknown_option(scanner, name);

    const char *value = word[name.length] == '=' ? word + name.length + 1 : NULL;
    if (value && !option->value_name) {
        option_error(scanner, "option '%s' takes no value", option->name);
        return reported_error;
    }
    if (!value && option->value_name) {
        value = take_next_word(scanner);
        if (!value) {
            option_error(scanner, "option '%s' needs a value: %s %s", option->name, option->name,
                         option->value_name);
            return reported_error;
        }
    }
    return (Argument){ARGUMENT_OPTION, option, value};
}

Argument option_next(OptionScanner *scanner) {
    while (scanner->next < scanner->count) {
        const char *word = scanner->words[scanner->next++];
        if (scanner->options_ended || word[0] != '-' || word[1] == '\0')
            return (Argument){.kind = ARGUMENT_OPERAND, .value = word};
        if (strcmp(word, "--") != 0) return read_option(scanner, word);
        scanner->options_ended = true;
    }
    return (Argument){.kind = ARGUMENT_END};
}

int option_choice(const OptionScanner *scanner, Argument argument, const char *const *choices) {
    for (int i = 0; choices[i]; i++)
        if (strcmp(argument.value, choices[i]) == 0) return i;

    begin_error(scanner);
    fprintf(scanner->errors, "option '%s' takes ", argument.option->name);
    for (int i = 0; choices[i]; i++) {
        if (i > 0) fputs(choices[i + 1] ? ", " : " or ", scanner->errors);
        fputs(choices[i], scanner->errors);
    }
    fprintf(scanner->errors, ", not '%s'", argument.value);
    end_error(scanner);
    return -1;
}
