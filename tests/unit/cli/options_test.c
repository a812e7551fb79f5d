#include <check.h>
#include <stdlib.h>

#include "cli/support/color.h"
#include "cli/support/options.h"

static const Option options[] = {
    {'e', "-e", "CODE"}, {'s', "-s", NULL}, {'c', "--color", "WHEN"}, {'f', "--fix", NULL}, {0}};

/* Each case is a command line, and what scanning it gives or reports. */
static const struct {
    char *words[6];
    const char *expected;
} cases[] = {
    {{NULL}, ""},
    {{"-s", "a", "--fix", "b"}, "[s][operand a][f][operand b]"},
    {{"-e", "x=1"}, "[e x=1]"},
    {{"-e", "-1"}, "[e -1]"},
    {{"--color=never", "--color", "always"}, "[c 2][c 1]"},
    {{"-", ""}, "[operand -][operand ]"},
    {{"--", "-s", "--"}, "[operand -s][operand --]"},
    {{"-e"}, "p: option '-e' needs a value: -e CODE\nTry 'p --help'.\n"},
    {{"-e", "--color=auto"}, "p: option '-e' needs a value: -e CODE\nTry 'p --help'.\n"},
    {{"--fix=yes"}, "p: option '--fix' takes no value\nTry 'p --help'.\n"},
    {{"-x"}, "p: unknown option '-x'\nTry 'p --help'.\n"},
    {{"--colour=never"},
     "p: unknown option '--colour'; did you mean '--color'?\nTry 'p --help'.\n"},
    {{"-fix"}, "p: unknown option '-fix'; did you mean '--fix'?\nTry 'p --help'.\n"},
    {{"--quiet=1"}, "p: unknown option '--quiet'\nTry 'p --help'.\n"},
    {{"--color="}, "p: option '--color' takes auto, always or never, not ''\nTry 'p --help'.\n"},
};

static bool describe(const OptionScanner *scanner, Argument argument) {
    FILE *out = scanner->errors;
    if (argument.kind == ARGUMENT_END || argument.kind == ARGUMENT_ERROR) return false;
    if (argument.kind == ARGUMENT_OPERAND) {
        fprintf(out, "[operand %s]", argument.value);
    } else if (argument.option->id == 'c') {
        int choice = option_choice(scanner, argument, color_choices);
        if (choice >= 0) fprintf(out, "[c %d]", choice);
    } else if (argument.value) {
        fprintf(out, "[%c %s]", argument.option->id, argument.value);
    } else {
        fprintf(out, "[%c]", argument.option->id);
    }
    return true;
}

START_TEST(scans_a_command_line) {
    char *argv[8] = {"p"};
    int argc = 1;
    for (; cases[_i].words[argc - 1]; argc++) argv[argc] = cases[_i].words[argc - 1];

    char *seen = NULL;
    size_t length = 0;
    OptionScanner scanner = option_scanner("p", options, argc, argv);
    scanner.errors = open_memstream(&seen, &length);
    while (describe(&scanner, option_next(&scanner))) continue;
    fclose(scanner.errors);
    ck_assert_str_eq(seen, cases[_i].expected);
    free(seen);
}
END_TEST

START_TEST(leaves_the_words_after_an_operand_unread) {
    char *argv[] = {"p", "-s", "script", "--unknown"};
    OptionScanner scanner = option_scanner("p", options, 4, argv);
    ck_assert_int_eq(option_next(&scanner).kind, ARGUMENT_OPTION);
    ck_assert_int_eq(option_next(&scanner).kind, ARGUMENT_OPERAND);
    ck_assert_int_eq(scanner.next, 3);
}
END_TEST

Suite *options_suite(void) {
    Suite *suite = suite_create("options");
    TCase *tests = tcase_create("options");
    tcase_add_loop_test(tests, scans_a_command_line, 0, COUNT_OF(cases));
    tcase_add_test(tests, leaves_the_words_after_an_operand_unread);
    suite_add_tcase(suite, tests);
    return suite;
}
