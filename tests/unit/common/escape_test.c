#include <check.h>

#include "common/escape.h"
#include "tests/unit/seeded_random.h"

static void escape_single_quoted(Buffer *out, Text text) {
    escape_quoted(out, text, '\'');
}

static const struct {
    void (*escape)(Buffer *out, Text text);
    const char *expected;
} notations[] = {
    {escape_json, "\"\\u003ca&>\\\"'\\\\\\n\\t\\u001b\\u0000éé\\u2028\""},
    {escape_dot, "\"<a&amp;>\\\"'\\\\\\n\\\\t\\\\x1b\\\\x00é\\\\xe9\\\\u2028\""},
    {escape_html, "&lt;a&amp;&gt;&quot;&#39;\\\n\t\\x1b\\x00é\\xe9\\u2028"},
    {escape_terminal, "<a&>\"'\\\\n\\t\\x1b\\x00é\\xe9\\u2028"},
    {escape_single_quoted, "'<a&>\"\\'\\\\\\n\\t\\x1b\\x00é\\xe9\\u2028'"},
};

START_TEST(escapes_for_each_notation) {
    static const char awkward[] = "<a&>\"'\\\n\t\033\0é\xE9\xE2\x80\xA8";
    for (size_t i = 0; i < COUNT_OF(notations); i++) {
        Buffer out = buffer_new(&system_allocator);
        notations[i].escape(&out, (Text){awkward, sizeof awkward - 1});
        ck_assert_str_eq(buffer_c_string(&out), notations[i].expected);
        buffer_free(&out);
    }
}
END_TEST

START_TEST(malformed_sequences_are_single_bytes) {
    /* Too long, a surrogate, beyond Unicode, cut short, and a lone continuation. */
    static const char *const cases[] = {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE6\x97",
                                        "\x80"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text text = text_of(cases[i]);
        ck_assert(!utf8_decode(text, 0).is_valid);
        ck_assert_uint_eq(utf8_count(text, 0, text.length), text.length);
    }
}
END_TEST

START_TEST(any_bytes_give_valid_text_without_controls) {
    uint64_t seed = 4;
    Buffer out = buffer_new(&system_allocator);
    for (size_t i = 0; i < 5000; i++) {
        uint64_t bytes = random_bits(&seed);
        notations[i % COUNT_OF(notations)].escape(&out, (Text){(char *)&bytes, sizeof bytes});
    }
    size_t faults = 0;
    for (size_t at = 0; at < out.length;) {
        Character character = utf8_decode(buffer_text(&out), at);
        bool is_blank = character.code == '\n' || character.code == '\r' || character.code == '\t';
        faults += !character.is_valid || (character.code < ' ' && !is_blank);
        at += character.length;
    }
    ck_assert_uint_eq(faults, 0);
    buffer_free(&out);
}
END_TEST

Suite *escape_suite(void) {
    Suite *suite = suite_create("escape");
    TCase *tests = tcase_create("escape");
    tcase_add_test(tests, escapes_for_each_notation);
    tcase_add_test(tests, malformed_sequences_are_single_bytes);
    tcase_add_test(tests, any_bytes_give_valid_text_without_controls);
    suite_add_tcase(suite, tests);
    return suite;
}
