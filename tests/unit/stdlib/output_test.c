#include "tests/unit/stdlib/library.h"

#include <errno.h>

static int collect(void *context, Text text) {
    buffer_add_text(context, text);
    return 0;
}

static int refuse(void *context, Text text) {
    (void)context, (void)text;
    return ENOSPC;
}

static const struct {
    const char *code, *result, *output;
} cases[] = {
    {"print()", "nil", "\n"},
    {"print(nil, 1.5, 'a', ['a'], list)", "nil", "nil 1.5 a ['a'] <class: list>\n"},
    {"class A def tostring() print('in') return 'a' end end print(1, A(), 2)", "nil",
     "1 in\na 2\n"},
    {"class A def tostring() raise 'stop' end end print(1, [A()], 2)", "stop", "1 "},
    {"import debug debug.attrdump()", "nil", ""},
    {"import debug debug.attrdump(1, 2)", "nil", "value type <int>, attributes:\n"},
    {"import debug, sys debug.attrdump(sys)", "nil",
     "value type <module>, attributes:\n\tpath: <function>\n"},
    {"import debug for v : [nil, 1, 'a', [], list, print, [].iter()] debug.codedump(v) end", "nil",
     ""},
    {"import debug debug.traceback(1)", "nil", ""},
};

static void expect_output(const char *code, const char *result, const char *part, bool is_whole) {
    Buffer output = buffer_new(&system_allocator);
    Vm *vm = library_open(0);
    vm->host = (Host){.write = collect, .context = &output};
    library_expect(vm, code, result);
    library_close(vm);
    if (is_whole) ck_assert_str_eq(buffer_c_string(&output), part);
    ck_assert_ptr_nonnull(strstr(buffer_c_string(&output), part));
    buffer_free(&output);
}

START_TEST(output_goes_to_the_host_in_order) {
    expect_output(cases[_i].code, cases[_i].result, cases[_i].output, true);
}
END_TEST

START_TEST(debug_shows_a_tree_and_a_traceback) {
    expect_output("import debug debug.codedump(/ marker -> 1)", "nil", "marker", false);
    expect_output("import debug def marker() raise 1 end try marker() except .. end "
                  "debug.traceback()",
                  "nil", "marker", false);
}
END_TEST

START_TEST(failed_output_is_an_error) {
    Vm *vm = library_open(STDLIB_INPUT);
    vm->host = (Host){.write = refuse};
    library_expect(vm, "print(1)", "io_error");
    library_expect(vm, "print(1, [])", "io_error");
    library_expect(vm, "input('prompt')", "io_error");
    library_expect(vm, "import debug debug.attrdump(1)", "io_error");
    library_close(vm);
}
END_TEST

Suite *output_suite(void) {
    TCase *tests = tcase_create("output");
    tcase_add_loop_test(tests, output_goes_to_the_host_in_order, 0, COUNT_OF(cases));
    tcase_add_test(tests, debug_shows_a_tree_and_a_traceback);
    tcase_add_test(tests, failed_output_is_an_error);
    Suite *suite = suite_create("output");
    suite_add_tcase(suite, tests);
    return suite;
}
