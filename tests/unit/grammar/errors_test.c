/* What programs learn from a syntax error. What people read is in tests/syntax_errors/. */
#include "tests/unit/grammar/attempt.h"
#include "tests/unit/seeded_random.h"

static const char *caught_text(const Attempt *attempt) {
    const Diagnostic *first = attempt->errors.items[0];
    return first->catchable_text ? first->catchable_text : first->message;
}

static const struct {
    const char *source, *text;
} catchable[] = {
    {"\"\\u\"", "incorrect '\\u' encoding"},
    {"\"\\u333\"", "incorrect '\\u' encoding"},
    {"x = 5; 0...x;", "unexpected symbol near '.'"},
    {"()", "unexpected symbol near ')'"},
    {"0xg", "invalid hexadecimal number"},
    {"\"\\x5g\"", "invalid hexadecimal number"},
    {"\"\\779\"", "invalid octal number"},
    {"\"\n", "unfinished string"},
    {"0x5g", "malformed number"},
    {"45.e-f", "malformed number"},
    {"45.e-1.", "malformed number"},
    {"0x45.", "malformed number"},
    {"if true", "'if' has no matching 'end', near 'EOS'"},
};

START_TEST(scripts_catch_fixed_texts) {
    Attempt attempt = attempt_to_parse(catchable[_i].source);
    ck_assert_uint_eq(attempt.errors.count, 1);
    ck_assert_str_eq(caught_text(&attempt), catchable[_i].text);
    attempt_free(&attempt);
}
END_TEST

static const struct {
    const char *source;
    ParseStatus status;
} endings[] = {
    {"def f()\n", PARSE_INCOMPLETE},
    {"try a", PARSE_INCOMPLETE},
    {"f(1,", PARSE_INCOMPLETE},
    {"{1: [", PARSE_INCOMPLETE},
    {"1 + # more", PARSE_INCOMPLETE},
    {"a #- note", PARSE_INCOMPLETE},
    {"1 ..", PARSE_OK},
    {"", PARSE_OK},
    {"'open", PARSE_FAILED},
    {"if a )", PARSE_FAILED},
    {"if 1x", PARSE_FAILED},
    {"f'{1 +}'", PARSE_FAILED},
};

START_TEST(the_prompt_learns_whether_more_could_help) {
    Attempt attempt = attempt_to_parse(endings[_i].source);
    ck_assert_msg(attempt.status == endings[_i].status, "%s", endings[_i].source);
    attempt_free(&attempt);
}
END_TEST

static void add_random_words(Buffer *text, uint64_t *seed) {
    static const char *const words[] = {
        "if",  "elif",       "else", "while",  "for", "def",    "end",    "class",  "static",
        "var", "do",         "try",  "except", "as",  "import", "return", "a",      "b",
        "in",  "function",   "1",    "1x",     "'s'", "'",      "\"",     "f'{a}'", "f'{",
        "}'",  "f'{a?b:c}'", "(",    ")",      "[",   "]",      "{",      "}",      ",",
        ":",   ";",          ".",    "..",     "=",   "+",      "-",      "*",      "/",
        "->",  "?",          "#a'",  "$",      "\n",  "\n",     "\n  ",   "\n    ", "\xE2\x80\x9C",
    };
    for (size_t count = 1 + random_below(seed, 24); count > 0; count--) {
        buffer_add_string(text, words[random_below(seed, COUNT_OF(words))]);
        if (random_below(seed, 4) > 0) buffer_add_char(text, ' ');
    }
}

static bool is_sound(const Attempt *attempt) {
    uint32_t length = attempt->tree->source->length;
    for (size_t i = 0; i < attempt->errors.count; i++) {
        const Diagnostic *error = attempt->errors.items[i];
        if (error->span.length > length || span_end(error->span) > length) return false;
        for (const Label *label = error->labels; label; label = label->next) {
            if (label->span.length > length || span_end(label->span) > length) return false;
        }
    }
    return (attempt->status == PARSE_OK) == (attempt->errors.count == 0);
}

START_TEST(any_text_parses_or_has_an_error_within_it) {
    uint64_t seed = 1;
    for (int round = 0; round < 800; round++) {
        Buffer text = buffer_new(&system_allocator);
        add_random_words(&text, &seed);
        Attempt attempt = attempt_with(&system_allocator, buffer_text(&text));
        if (!is_sound(&attempt)) ck_abort_msg("%s", buffer_c_string(&text));
        attempt_free(&attempt);
        buffer_free(&text);
    }
}
END_TEST

Suite *errors_suite(void) {
    TCase *tests = tcase_create("errors");
    tcase_add_loop_test(tests, scripts_catch_fixed_texts, 0, COUNT_OF(catchable));
    tcase_add_loop_test(tests, the_prompt_learns_whether_more_could_help, 0, COUNT_OF(endings));
    tcase_add_test(tests, any_text_parses_or_has_an_error_within_it);
    Suite *suite = suite_create("errors");
    suite_add_tcase(suite, tests);
    return suite;
}
