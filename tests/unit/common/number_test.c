#include <check.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/buffer.h"
#include "common/number.h"
#include "tests/unit/seeded_random.h"

START_TEST(reads_integers) {
    static const struct {
        const char *text;
        int64_t value;
        size_t used;
    } cases[] = {
        {"", 0, 0},
        {"x", 0, 0},
        {" \t\r\n12ab", 12, 6},
        {"+7", 7, 2},
        {"010", 10, 3},
        {"1e3", 1, 1},
        {"0x1e+1", 30, 4},
        {"0XFFFFFFFFFFFFFFFF", -1, 18},
        {"0x10000000000000001", 1, 19},
        {"-0x10", 0, 2},
        {"9223372036854775808", INT64_MAX, 19},
        {"-9223372036854775808", INT64_MIN, 20},
        {"-99999999999999999999999", INT64_MIN, 24},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t used;
        ck_assert_int_eq(number_read_int(text_of(cases[i].text), &used), cases[i].value);
        ck_assert_uint_eq(used, cases[i].used);
    }
    ck_assert_int_eq(number_read_int((Text){"123", 2}, NULL), 12);
}
END_TEST

START_TEST(reads_reals) {
    static const struct {
        const char *text;
        double value;
    } cases[] = {
        {".5", 0.5},
        {"5.", 5},
        {"1e", 1},
        {"0.3", 0.3},
        {"inf", 0},
        {"0x10", 0},
        {" -2.5E-3x", -2.5e-3},
        {"1e999", INFINITY},
        {"1e-999", 0},
        {"0e999", 0},
        {"5e-324", 5e-324},
        {"1e99999999999999999999999", INFINITY},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_double_eq(number_read_real(text_of(cases[i].text), NULL), cases[i].value);
    ck_assert(signbit(number_read_real(text_of("-0"), NULL)));
}
END_TEST

/* 2^53 + 1 lies halfway between two doubles. */
START_TEST(a_distant_digit_breaks_a_tie) {
    Buffer text = buffer_new(&system_allocator);
    buffer_add_string(&text, "9007199254740993.");
    buffer_add_repeated(&text, '0', 2000);
    ck_assert_double_eq(number_read_real(buffer_text(&text), NULL), 9007199254740992.0);
    buffer_add_char(&text, '1');
    ck_assert_double_eq(number_read_real(buffer_text(&text), NULL), 9007199254740994.0);
    buffer_free(&text);
}
END_TEST

START_TEST(rounds_as_strtod_does) {
    uint64_t seed = 2;
    for (int i = 0; i < 20000; i++) {
        char text[96];
        unsigned long long whole = random_bits(&seed) >> random_below(&seed, 64);
        unsigned long long fraction = random_bits(&seed) >> random_below(&seed, 64);
        int exponent =
            i % 2 ? (int)random_below(&seed, 60) - 30 : (int)random_below(&seed, 700) - 350;
        snprintf(text, sizeof text, "%llu.%llue%d", whole, fraction, exponent);
        if (number_read_real(text_of(text), NULL) != strtod(text, NULL)) ck_abort_msg("%s", text);
    }
}
END_TEST

static void check_written(double number) {
    char ours[NUMBER_TEXT_SIZE], expected[NUMBER_TEXT_SIZE];
    size_t length = number_write_real(ours, number);
    snprintf(expected, sizeof expected, "%g", number);
    if (!text_is((Text){ours, length}, expected)) ck_abort_msg("%s for %s", ours, expected);
    number_write_exact_real(ours, number);
    if (!isnan(number) && strtod(ours, NULL) != number) ck_abort_msg("%s is not exact", ours);
}

START_TEST(writes_as_printf_does) {
    char text[NUMBER_TEXT_SIZE];
    ck_assert_uint_eq(number_write_int(text, INT64_MIN), 20);
    ck_assert_str_eq(text, "-9223372036854775808");
    number_write_exact_real(text, 0.1);
    ck_assert_str_eq(text, "0.1");

    static const double edges[] = {0, -0.0, 1, -3, 999999, 1e6, 999999.5, 1.5e-5, INFINITY, NAN};
    for (size_t i = 0; i < COUNT_OF(edges); i++) check_written(edges[i]);
    uint64_t seed = 3;
    for (int i = 0; i < 2000; i++)
        check_written(ldexp((double)random_bits(&seed), (int)random_below(&seed, 200) - 150));
}
END_TEST

/* Decimals such as 2.675 lie next to a tie, and their neighbours on either side of it. */
START_TEST(the_quick_ways_round_as_printf_does) {
    uint64_t seed = 4;
    int accepted = 0;
    for (int i = 0; i < 20000; i++) {
        double number =
            (double)random_below(&seed, 20000000) / pow(10, (double)random_below(&seed, 11));
        if (i % 3 > 0) number = nextafter(number, i % 3 == 1 ? 0 : INFINITY);
        if (i % 2 > 0) number = -number;
        check_written(number);

        char ours[NUMBER_TEXT_SIZE], expected[64];
        int decimals = (int)random_below(&seed, 18);
        if (number_write_fixed(ours, number, (size_t)decimals) == 0) continue;
        snprintf(expected, sizeof expected, "%.*f", decimals, number);
        if (strcmp(ours, expected) != 0) ck_abort_msg("%s for %s", ours, expected);
        accepted++;
    }
    ck_assert_int_gt(accepted, 10000);
    static const double edges[] = {0.001, 0.00099999996, 9.9999996, 99999.96, 100000.4, 999998.7};
    for (size_t i = 0; i < COUNT_OF(edges); i++) check_written(edges[i]);
}
END_TEST

Suite *number_suite(void) {
    Suite *suite = suite_create("number");
    TCase *tests = tcase_create("number");
    tcase_add_test(tests, reads_integers);
    tcase_add_test(tests, reads_reals);
    tcase_add_test(tests, a_distant_digit_breaks_a_tie);
    tcase_add_test(tests, rounds_as_strtod_does);
    tcase_add_test(tests, writes_as_printf_does);
    tcase_add_test(tests, the_quick_ways_round_as_printf_does);
    suite_add_tcase(suite, tests);
    return suite;
}
