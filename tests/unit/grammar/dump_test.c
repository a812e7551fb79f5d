#include "grammar/dump.h"
#include "tests/unit/grammar/attempt.h"
#include "tests/unit/rationed_allocator.h"

static ParseStatus dump(Buffer *out, const char *text, DumpFormat format) {
    Attempt attempt = attempt_new(out->allocator, text_of(text));
    if (attempt.tree) attempt.status = parse_and_dump(out, attempt.tree, &attempt.errors, format);
    attempt_free(&attempt);
    return attempt.status;
}

START_TEST(text_shows_each_step_with_the_stack) {
    Buffer out = buffer_new(&system_allocator);
    ck_assert_int_eq(dump(&out, "-12", DUMP_TEXT), PARSE_OK);
    ck_assert_str_eq(
        buffer_c_string(&out),
        "1:1     reduce statements: %empty                         | statements\n"
        "1:1     shift  \"-\"                                        | statements \"-\"\n"
        "1:2     shift  INT 12                                     | statements \"-\" INT\n"
        "1:2     reduce term: INT                                  | statements \"-\" term\n"
        "1:1     reduce term: \"-\" term                             | statements term\n"
        "1:1     reduce expr: term                                 | statements expr\n"
        "1:1     reduce statement: expr                            | statements statement\n"
        "1:1     reduce statements: statements statement           | statements\n"
        "1:1     reduce block: statements                          | block\n"
        "1:1     reduce chunk: block                               | chunk\n"
        "1:4     accept END_OF_FILE                                | chunk\n");
    buffer_free(&out);
}
END_TEST

START_TEST(json_ends_at_the_refused_token) {
    Buffer out = buffer_new(&system_allocator);
    ck_assert_int_eq(dump(&out, "f(,", DUMP_JSON), PARSE_FAILED);
    const char *json = buffer_c_string(&out);
    ck_assert(
        strstr(json, "{\"action\": \"reduce\", \"symbol\": \"name\", \"rule\": \"name: NAME\""));
    const char *last = strstr(json, "{\"action\": \"error\", \"symbol\": \",\", \"text\": \",\"");
    ck_assert_ptr_nonnull(last);
    ck_assert(
        strstr(last, "\"stack\": [\"statements\", \"term\", \"CALL_PAREN\", \"arguments\"]}\n]}"));
    buffer_free(&out);
}
END_TEST

START_TEST(deep_stacks_and_long_tokens_are_cut) {
    Buffer out = buffer_new(&system_allocator);
    dump(&out, "[[[[[[[[[[[[[ 'abcdefghijklmnopqrstuvwxyz'", DUMP_TEXT);
    ck_assert(strstr(buffer_c_string(&out), "STRING 'abcdefghijklmnopqrstuvw... "));
    ck_assert(strstr(buffer_c_string(&out), "| ... \"[\" \"[\""));
    buffer_free(&out);
}
END_TEST

static bool dump_loop(const Allocator *allocator) {
    Buffer out = buffer_new(allocator);
    ParseStatus status = dump(&out, "for i : 1 .. 3 print(f'{i}') end", DUMP_JSON);
    buffer_free(&out);
    return status == PARSE_OK;
}

START_TEST(any_allocation_may_fail) {
    refuse_each_request(dump_loop);
}
END_TEST

Suite *dump_suite(void) {
    TCase *tests = tcase_create("dump");
    tcase_add_test(tests, text_shows_each_step_with_the_stack);
    tcase_add_test(tests, json_ends_at_the_refused_token);
    tcase_add_test(tests, deep_stacks_and_long_tokens_are_cut);
    tcase_add_test(tests, any_allocation_may_fail);
    Suite *suite = suite_create("parse dump");
    suite_add_tcase(suite, tests);
    return suite;
}
