#include "lexer/dump.h"
#include "tests/unit/rationed_allocator.h"

static bool dump(Buffer *out, const char *text, DumpFormat format) {
    Source *source;
    if (source_from_text(out->allocator, "a.be", text_of(text), &source) != SOURCE_OK) return false;
    tokens_dump(out, source, format);
    source_free(source);
    return !out->failed;
}

static void check_dump(const char *text, DumpFormat format, const char *expected) {
    Buffer out = buffer_new(&system_allocator);
    ck_assert(dump(&out, text, format));
    ck_assert_str_eq(buffer_c_string(&out), expected);
    buffer_free(&out);
}

START_TEST(text_shows_place_kind_source_and_value) {
    check_dump("x = 0x10 # note\n'a\\t' .5 $", DUMP_TEXT,
               "1:1-1:2       NAME             x\n"
               "1:3-1:4       ASSIGN           =\n"
               "1:5-1:9       INT              0x10  = 16\n"
               "2:1-2:6       STRING           'a\\t'  = \"a\\t\"\n"
               "2:7-2:9       REAL             .5  = 0.5\n"
               "2:10-2:11     INVALID          $  (flawed)\n"
               "2:11-2:11     END_OF_FILE\n");
}
END_TEST

START_TEST(json_holds_any_value) {
    Buffer out = buffer_new(&system_allocator);
    ck_assert(dump(&out, "1e999 '\"' 1x", DUMP_JSON));
    const char *json = buffer_c_string(&out);
    ck_assert(strstr(json, "{\"kind\": \"REAL\", \"text\": \"1e999\", \"value\": \"inf\", \"span"));
    ck_assert(strstr(json, "\"text\": \"'\\\"'\", \"value\": \"\\\"\", \"span\": {\"offset\": 6,"));
    ck_assert(strstr(json, "\"text\": \"1x\", \"flawed\": true"));
    ck_assert_str_eq(json + out.length - strlen("}}\n]}\n"), "}}\n]}\n");
    buffer_free(&out);
}
END_TEST

static bool dump_fstring(const Allocator *allocator) {
    Buffer out = buffer_new(allocator);
    bool succeeded = dump(&out, "f'a{b[\"c\"]=:5s}' 'd' last", DUMP_TEXT);
    if (succeeded) ck_assert(memchr(out.bytes, 'l', out.length));
    buffer_free(&out);
    return succeeded;
}

START_TEST(any_allocation_may_fail) {
    refuse_each_request(dump_fstring);
}
END_TEST

Suite *dump_suite(void) {
    TCase *tests = tcase_create("dump");
    tcase_add_test(tests, text_shows_place_kind_source_and_value);
    tcase_add_test(tests, json_holds_any_value);
    tcase_add_test(tests, any_allocation_may_fail);
    Suite *suite = suite_create("token dump");
    suite_add_tcase(suite, tests);
    return suite;
}
