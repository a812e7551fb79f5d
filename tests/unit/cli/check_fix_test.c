/* Fixes that no rule makes today: overlapping, breaking, or adding lines. */
#include <check.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/check/fix.h"

static Job job;
static Input input;
static Source *source;

static void set_up(void) {
    job = (Job){.allocator = &system_allocator, .out = stdout, .errors = tmpfile()};
    arena_init(&job.arena, job.allocator);
    input = (Input){.path = "a.be"};
    diagnostics_init(&input.findings, job.allocator);
    source = NULL;
}

static void tear_down(void) {
    source_free(source);
    diagnostics_free(&input.findings);
    arena_free(&job.arena);
    fclose(job.errors);
}

static void next_round(void) {
    diagnostics_free(&input.findings);
    source_free(source);
    source = input_decode(&job, &input);
    ck_assert_ptr_nonnull(source);
}

static void start_with(const char *text) {
    input.saved = input.bytes = text_of(text);
    next_round();
}

static Span find(const char *text) {
    const char *at = strstr(source->text, text);
    ck_assert_ptr_nonnull(at);
    return (Span){source, (uint32_t)(at - source->text), (uint32_t)strlen(text)};
}

static Diagnostic *offer(const char *old, const char *new, bool is_safe) {
    Diagnostic *finding = diagnostics_add(&input.findings, SEVERITY_WARNING, "r", find(old), "m");
    diagnostic_edit(&input.findings, finding, find(old), new, is_safe);
    return finding;
}

static const char *diff(void) {
    Buffer out = buffer_new(job.allocator);
    diff_add(&job, &out, input.path, &input.revision);
    return job_keep(&job, &out).bytes;
}

START_TEST(applies_only_safe_fixes) {
    start_with("f(1, 2)");
    offer("1", "one", false);
    offer("2", "two", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert_str_eq(input.bytes.bytes, "f(1, two)");
}

START_TEST(applies_a_fix_whole_or_not_at_all) {
    start_with("f(1, 2, 3, 4)");
    diagnostic_edit(&input.findings, offer("4", "d", true), find("2"), "b", true);
    diagnostic_edit(&input.findings, offer("3", "c", true), find("1"), "a", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert_str_eq(input.bytes.bytes, "f(a, 2, c, 4)");
    ck_assert_uint_eq(input.fix_count, 1);
}

START_TEST(refuses_a_result_that_does_not_parse) {
    start_with("f(1)");
    offer(")", "", true);
    ck_assert(!fix_apply(&job, &input));
    ck_assert_str_eq(input.bytes.bytes, "f(1)");
    ck_assert_uint_eq(input.fix_count, 0);
}

static const char *const line_ends[][2] = {
    {"a()\nb()", "a()\nc()\nb()"},
    {"a()\r\nb()", "a()\r\nc()\r\nb()"},
    {"a()\rb()", "a()\rc()\rb()"},
};

START_TEST(new_lines_end_as_the_others_do) {
    start_with(line_ends[_i][0]);
    offer("b", "c()\nb", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert_str_eq(input.bytes.bytes, line_ends[_i][1]);
}

START_TEST(one_diff_covers_all_rounds) {
    start_with("a()\nb()\n\n\n\n\n\n\n\nc()");
    offer("a()\n", "", true);
    ck_assert(fix_apply(&job, &input));
    next_round();
    offer("c()", "d()\ne()\n", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert_str_eq(diff(), "--- a/a.be\n+++ b/a.be\n"
                             "@@ -1,4 +1,3 @@\n-a()\n b()\n \n \n"
                             "@@ -7,4 +6,5 @@\n \n \n \n-c()\n\\ No newline at end of file\n"
                             "+d()\n+e()\n");
}

START_TEST(a_file_can_become_empty) {
    start_with("a()\n");
    offer("a()\n", "", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert_str_eq(diff(), "--- a/a.be\n+++ b/a.be\n@@ -1,1 +0,0 @@\n-a()\n");
}

START_TEST(keeps_what_was_saved_meanwhile) {
    char path[] = "/tmp/berry-check-test-XXXXXX";
    int file = mkstemp(path);
    ck_assert_int_eq(write(file, "f(3)", 4), 4);
    close(file);
    input.path = path;
    start_with("f(1)");
    offer("1", "2", true);
    ck_assert(fix_apply(&job, &input));
    ck_assert(!fix_save(&job, &input));
    Text on_disk;
    ck_assert_int_eq(job_read_file(&job, path, &on_disk), SOURCE_OK);
    unlink(path);
    ck_assert_str_eq(on_disk.bytes, "f(3)");
    ck_assert(job.had_error);
}

Suite *check_fix_suite(void) {
    TCase *tests = tcase_create("fix");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, applies_only_safe_fixes);
    tcase_add_test(tests, applies_a_fix_whole_or_not_at_all);
    tcase_add_test(tests, refuses_a_result_that_does_not_parse);
    tcase_add_loop_test(tests, new_lines_end_as_the_others_do, 0, COUNT_OF(line_ends));
    tcase_add_test(tests, one_diff_covers_all_rounds);
    tcase_add_test(tests, a_file_can_become_empty);
    tcase_add_test(tests, keeps_what_was_saved_meanwhile);
    Suite *suite = suite_create("check fix");
    suite_add_tcase(suite, tests);
    return suite;
}
