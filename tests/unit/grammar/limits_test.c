/* Deep code, long code, and too little memory. */
#include "grammar/recovery/recovery.h"
#include "tests/unit/grammar/attempt.h"
#include "tests/unit/rationed_allocator.h"

/* The text is `head`, `opening` N times, `middle`, `closing` N times, and `tail`. */
typedef struct Pattern {
    const char *head, *opening, *middle, *closing, *tail;
} Pattern;

static Attempt attempt_pattern(Pattern pattern, int times) {
    Buffer text = buffer_new(&system_allocator);
    buffer_add_string(&text, pattern.head);
    add_times(&text, pattern.opening, times);
    buffer_add_string(&text, pattern.middle);
    add_times(&text, pattern.closing, times);
    buffer_add_string(&text, pattern.tail);
    Attempt attempt = attempt_with(&system_allocator, buffer_text(&text));
    buffer_free(&text);
    return attempt;
}

static const Pattern nested[] = {
    {"", "(", "1", ")", ""},
    {"", "[1, ", "1", "]", ""},
    {"", "{1: 2, 3: ", "1", "}", ""},
    {"", "f(1, ", "1", ")", ""},
    {"", "-", "1", "", ""},
    {"", "1 + (", "1", ")", ""},
    {"", "a ? b : ", "1", "", ""},
    {"", "a := ", "1", "", ""},
    {"", "/x -> ", "1", "", ""},
    {"", "", "a", ".f()", ""},
    {"", "", "a", "[0]", ""},
    {"", "if a b elif c ", "", " end", ""},
    {"", "for i : l ", "", " end", ""},
    {"", "try except 1 except .. as e ", "", " end", ""},
    {"", "def f(a) ", "", " end", ""},
    {"", "f(1, def (a) ", "", " end)", ""},
    {"", "class A : B static def f() ", "", " end end", ""},
};

START_TEST(nesting_has_a_limit) {
    Attempt attempt = attempt_pattern(nested[_i], 1000);
    ck_assert_msg(attempt.status == PARSE_OK, "%s", nested[_i].opening);
    attempt_free(&attempt);

    attempt = attempt_pattern(nested[_i], 20000);
    ck_assert(attempt.status == PARSE_FAILED && attempt.errors.count == 1);
    ck_assert_str_eq(attempt.errors.items[0]->message, "the code is nested too deeply");
    attempt_free(&attempt);
}
END_TEST

static const Pattern flat[] = {
    {"if a b", " elif a b", "", "", " end"},
    {"1", " + 1", "", "", ""},
    {"a", " && a || a", "", "", ""},
    {"[", "1, ", "", "", "]"},
    {"{", "1: 2, ", "", "", "}"},
    {"", "a = 1\n", "", "", ""},
    {"f'", "{a}b", "", "", "'"},
    {"x = ", "'a' ", "", "", ""},
};

START_TEST(flat_code_is_not_nesting) {
    Attempt attempt = attempt_pattern(flat[_i], 20000);
    ck_assert_int_eq(attempt.status, PARSE_OK);
    ck_assert_uint_lt(attempt.tree->depth, 10);
    attempt_free(&attempt);
}
END_TEST

START_TEST(errors_have_a_limit) {
    Attempt attempt = attempt_pattern((Pattern){"", "f(1 2)\n", "", "", ""}, 500);
    ck_assert_uint_eq(attempt.errors.count, MAX_SYNTAX_ERRORS + 1);
    ck_assert_str_eq(attempt.errors.items[MAX_SYNTAX_ERRORS]->message,
                     "too many syntax errors; the rest of the file was not checked");
    attempt_free(&attempt);
}
END_TEST

static bool ends_in(const Allocator *allocator, const char *text, size_t error_count) {
    Attempt attempt = attempt_with(allocator, text_of(text));
    bool had_memory = attempt.status != PARSE_OUT_OF_MEMORY;
    if (had_memory) {
        ck_assert_uint_eq(attempt.errors.count, error_count);
        ck_assert((attempt.status == PARSE_OK) == (error_count == 0));
    }
    attempt_free(&attempt);
    return had_memory;
}

static bool parse_sound_text(const Allocator *allocator) {
    Buffer text = buffer_new(&system_allocator);
    add_times(&text, "import a # note\nclass A static def -*() return f'{a[\"b\"]=}' end end\n", 8);
    add_times(&text, "(", 300); /* Bison's stack has to grow */
    buffer_add_string(&text, "'a' 'b'");
    add_times(&text, ")", 300);
    bool had_memory = ends_in(allocator, buffer_c_string(&text), 0);
    buffer_free(&text);
    return had_memory;
}

static bool parse_faulty_text(const Allocator *allocator) {
    return ends_in(allocator,
                   "def f(a b)\n  if a = f'{1}'\n    print('one)\n  end\n  for x in $a\n"
                   "    print(x, 0x)\n  return [1, 2\nend\n",
                   7);
}

START_TEST(any_allocation_may_fail) {
    refuse_each_request(parse_sound_text);
    refuse_each_request(parse_faulty_text);
}
END_TEST

Suite *limits_suite(void) {
    TCase *tests = tcase_create("limits");
    tcase_add_loop_test(tests, nesting_has_a_limit, 0, COUNT_OF(nested));
    tcase_add_loop_test(tests, flat_code_is_not_nesting, 0, COUNT_OF(flat));
    tcase_add_test(tests, errors_have_a_limit);
    tcase_add_test(tests, any_allocation_may_fail);
    Suite *suite = suite_create("limits");
    suite_add_tcase(suite, tests);
    return suite;
}
