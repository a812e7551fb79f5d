#include <check.h>

#include "stdlib/modules/json/json.h"

/* The first token of each text. */
static const struct {
    const char *text, *token;
    JsonTokenKind kind;
} cases[] = {
    {" \t\r\n[", "[", JSON_BEGIN_ARRAY},
    {"nullx", "null", JSON_NULL},
    {"nul", "", JSON_OTHER},
    {"-0,", "-0", JSON_INTEGER},
    {"01", "0", JSON_INTEGER},
    {"1.", "1", JSON_INTEGER},
    {"1e+", "1", JSON_INTEGER},
    {"1E-2]", "1E-2", JSON_REAL},
    {"0.5e", "0.5", JSON_REAL},
    {"\"\xFF\x7F\"\"", "\"\xFF\x7F\"", JSON_PLAIN_STRING},
    {"\"\\\"\\u00e9\"", "\"\\\"\\u00e9\"", JSON_ESCAPED_STRING},
    {"\"\\u00e\"", "", JSON_OTHER},
    {"\"\n\"", "", JSON_OTHER},
    {"\"\\", "", JSON_OTHER},
    {"\f1", "", JSON_OTHER},
    {"", "", JSON_OTHER},
};

START_TEST(the_longest_valid_token_is_taken) {
    Text token = {cases[_i].text, 0};
    ck_assert_int_eq(json_scan(&token), cases[_i].kind);
    ck_assert(text_is(token, cases[_i].token));
}
END_TEST

Suite *json_scanner_suite(void) {
    TCase *tests = tcase_create("json_scanner");
    tcase_add_loop_test(tests, the_longest_valid_token_is_taken, 0, COUNT_OF(cases));
    Suite *suite = suite_create("json_scanner");
    suite_add_tcase(suite, tests);
    return suite;
}
