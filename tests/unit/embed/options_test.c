#include <errno.h>

#include "tests/unit/embed/harness.h"

#define FIXTURES PROJECT_DIR "/tests/image/version1"
#define RECURSE "def down() return [down()] end try down() except .. as name return name end"

START_TEST(by_default_a_script_reaches_nothing_outside) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    ASSERT_RAISES(berry, "import os", "import_error", "module 'os' not found");
    ASSERT_RAISES(berry, "import sys sys.path().push('" FIXTURES "') import shapes", "import_error",
                  "module 'shapes' not found");
    ASSERT_RETURNS(berry, "import introspect return introspect.module('shapes')", "nil");
    ASSERT_RAISES(berry, "compile('" FIXTURES "/shapes.be', 'file')", "io_error",
                  "cannot open file '" FIXTURES "/shapes.be'.");
    ck_assert(!berry_ok(berry_get_global(berry, "open")));
    ck_assert(!berry_ok(berry_get_global(berry, "input")));
    ASSERT_RETURNS(berry, "return introspect.contains(introspect, 'fromptr')", "false");
    ASSERT_SHOWS(berry, berry_run_file(berry, FIXTURES "/shapes.be"), "<module: shapes>");
    harness_close(&harness);
}
END_TEST

START_TEST(without_files_no_help_speaks_of_them) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    ASSERT_RUNS(berry, "import sys sys.path().push('" FIXTURES "')");
    static const char *const imports[] = {"import shapes", "import shaeps", "import io"};
    for (size_t i = 0; i < COUNT_OF(imports); i++) {
        ck_assert(!berry_ok(berry_run(berry, imports[i])));
        ck_assert_ptr_nonnull(
            strstr(berry_error_report(berry),
                   "= help: this host imports no files, only the modules that it provides\n"));
    }
    ck_assert(!berry_ok(berry_run(berry, "compile('no_such.be', 'file')")));
    ck_assert_ptr_null(strstr(berry_error_report(berry), "= help:"));
    harness_close(&harness);
}
END_TEST

START_TEST(features_and_modules_are_chosen) {
    Harness harness;
    Berry *berry = harness_open(
        &harness, (BerryOptions){.features = BERRY_FILES | BERRY_OS,
                                 .modules = (const char *[]){"sys", "math", "unknown", NULL}});
    ASSERT_RETURNS(berry, "import sys sys.path().push('" FIXTURES "') import shapes return shapes",
                   "<module: shapes>");
    ASSERT_FAILS(berry, berry_ok(berry_import(berry, "os")), "import_error",
                 "module 'os' not found");
    ck_assert_ptr_eq(berry_context(berry), &harness);
    harness_close(&harness);
}
END_TEST

START_TEST(options_of_an_older_header_leave_the_rest_at_their_defaults) {
    BerryOptions options = {.features = BERRY_OS, .max_memory = 1};
    ck_assert_ptr_null(berry_new(&options));
    Berry *berry = berry_new_sized(&options, offsetof(BerryOptions, max_memory));
    ck_assert(berry && berry_ok(berry_import(berry, "os")));
    berry_free(berry);
}
END_TEST

START_TEST(an_interpreter_outlives_its_limits) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){.max_memory = 1 << 20, .max_depth = 30});
    ASSERT_RAISES(berry, "do var all = [] while true all.push([0]) end end", "memory_error",
                  "out of memory");
    berry_error_clear(berry);
    ASSERT_RAISES(berry, "def down() down() end down()", "runtime_error",
                  "stack overflow (more than 30 calls deep)");
    ASSERT_RETURNS(berry, "return 1 + 1", "2");
    harness_close(&harness);
}
END_TEST

static void *recurse(void *berry) {
    ASSERT_RETURNS(berry, RECURSE, "runtime_error");
    return NULL;
}

START_TEST(recursion_stops_within_the_stack_of_each_thread) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){.max_depth = 1000000});
    recurse(berry);
    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, (size_t)(UNDER_SANITIZER ? 1024 : 128) * 1024);
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, &small, recurse, berry), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&small);
    recurse(berry);
    harness_close(&harness);

    berry = harness_open(&harness, (BerryOptions){.stack_size = 1});
    ASSERT_RAISES(berry, "1", "runtime_error", "stack overflow (no stack left at 0 calls deep)");
    harness_close(&harness);
}
END_TEST

static int write_through_script(void *context, const char *bytes, size_t length) {
    Berry *berry = ((Harness *)context)->berry;
    BerryValue text = berry_string_sized(berry, bytes, length);
    return berry_ok(berry_call(berry, berry_get_global(berry, "take"), &text, 1)) ? 0 : ENOSPC;
}

START_TEST(output_and_reports_go_to_the_host) {
    Harness harness;
    Berry *berry =
        harness_open(&harness, (BerryOptions){.features = BERRY_OS, .write = write_through_script});
    ASSERT_RAISES(berry, "print(1)", "io_error",
                  "cannot write to standard output: No space left on device");
    ASSERT_RETURNS(berry, "all = '' def take(text) all += text end print(1, 2) return all",
                   "1 2\n");
    ck_assert(!berry_ok(berry_run(berry, "import os take = /-> os.exit(1) print(3)")));
    ck_assert_int_eq(berry_error_kind(berry), BERRY_EXITED);
    ASSERT_RUNS(berry, "class A def deinit() raise 'late_error', 'lost' end end A()");
    ck_assert_ptr_nonnull(strstr(buffer_c_string(&harness.reported), "late_error: lost"));
    ck_assert(!berry_ok(berry_compile(berry, "bad.be", "var = 1", 7)));
    ck_assert_ptr_nonnull(strstr(berry_error_report(berry), "bad.be:1:"));
    harness_close(&harness);
}
END_TEST

Suite *options_suite(void) {
    Suite *suite = suite_create("options");
    TCase *tests = tcase_create("options");
    tcase_add_test(tests, by_default_a_script_reaches_nothing_outside);
    tcase_add_test(tests, without_files_no_help_speaks_of_them);
    tcase_add_test(tests, features_and_modules_are_chosen);
    tcase_add_test(tests, options_of_an_older_header_leave_the_rest_at_their_defaults);
    tcase_add_test(tests, an_interpreter_outlives_its_limits);
    tcase_add_test(tests, recursion_stops_within_the_stack_of_each_thread);
    tcase_add_test(tests, output_and_reports_go_to_the_host);
    suite_add_tcase(suite, tests);
    return suite;
}
