/* `format` pads numbers itself, so it is held against printf. */
#include "tests/unit/stdlib/library.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

#include "stdlib/builtins/builtins.h"
#include "stdlib/native.h"

static const char flags[] = "-+ #0";
static const char *const sizes[] = {"", "1", "7", "30", ".", ".0", ".3", "7.3", "3.25", ".1200"};
static const int64_t ints[] = {0, 1, -1, 8, 255, -4096, INT64_MAX, INT64_MIN};
static const double reals[] = {0,         -0.0,    1,      -2.5,     0.1, 1e-5,
                               123456789, DBL_MAX, 5e-324, INFINITY, NAN};

/* `start` is a directive without its letter. */
static void expect_like_printf(Vm *vm, const char *start, char letter, Value number) {
    char ours[32], theirs[32], expected[2048];
    snprintf(ours, sizeof ours, "%s%c", start, letter);
    snprintf(theirs, sizeof theirs, "%sll%c", start, letter);
    if (is_int(number)) {
        snprintf(expected, sizeof expected, theirs, (long long)number.as.integer);
    } else {
        snprintf(expected, sizeof expected, ours, number.as.real);
    }
    Value template = c_string_value(vm, ours);
    Value result = format_native.call(vm, ARGS(template, number));
    if (!text_is(string_text(result.as.string), expected))
        ck_abort_msg("%s gave [%s] and not [%s]", ours, result.as.string->bytes, expected);
    release(vm, result);
    release(vm, template);
}

static void expect_every_letter(Vm *vm, const char *start) {
    for (const char *letter = "diuoxX"; *letter; letter++) {
        for (size_t i = 0; i < COUNT_OF(ints); i++)
            expect_like_printf(vm, start, *letter, int_value(ints[i]));
    }
    for (const char *letter = "feEgG"; *letter; letter++) {
        for (size_t i = 0; i < COUNT_OF(reals); i++)
            expect_like_printf(vm, start, *letter, real_value(reals[i]));
    }
}

START_TEST(every_set_of_flags_agrees_with_printf) {
    Vm *vm = library_open(0);
    for (unsigned chosen = 0; chosen < 1U << strlen(flags); chosen++) {
        char start[16] = "%";
        size_t length = 1;
        for (size_t i = 0; flags[i]; i++) {
            if (chosen >> i & 1) start[length++] = flags[i];
        }
        snprintf(start + length, sizeof start - length, "%s", sizes[_i]);
        expect_every_letter(vm, start);
    }
    library_close(vm);
}
END_TEST

Suite *format_suite(void) {
    TCase *tests = tcase_create("format");
    tcase_add_loop_test(tests, every_set_of_flags_agrees_with_printf, 0, COUNT_OF(sizes));
    Suite *suite = suite_create("format");
    suite_add_tcase(suite, tests);
    return suite;
}
