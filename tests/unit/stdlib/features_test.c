#include "tests/unit/stdlib/library.h"

#include "runtime/map.h"
#include "runtime/pointer.h"

static const struct {
    StdlibFeature feature;
    const char *code, *with, *without;
} cases[] = {
    {STDLIB_FILES, "return open('/dev/null')", "<instance: file()>", "syntax_error"},
    {STDLIB_FILES, "return type(compile('" PROJECT_DIR "/tests/bench/fib.be', 'file'))", "function",
     "io_error"},
    {STDLIB_OS, "import os return os", "<module: os>", "import_error"},
    {STDLIB_INPUT, "return type(input)", "function", "syntax_error"},
    {STDLIB_POINTERS, "import introspect return introspect.toptr(1)", "<ptr: 0x1>",
     "attribute_error"},
    {STDLIB_POINTERS, "import introspect return introspect.fromptr(1)", "1", "attribute_error"},
    {STDLIB_POINTERS, "return type(bytes()._buffer())", "ptr", "attribute_error"},
    {STDLIB_POINTERS, "return bytes()._change_buffer()", "type_error", "attribute_error"},
    {STDLIB_POINTERS, "return bytes(from_host, 2)", "bytes('4100')", "value_error"},
};

static void expect_with_features(unsigned features, const char *code, const char *expected) {
    char memory[] = "A";
    Vm *vm = library_open(features);
    ck_assert(map_define(vm, vm->builtins, "from_host", ptr_value(memory)));
    ck_assert(pointer_open(vm, memory, sizeof memory, ACCESS_READ));
    library_expect(vm, code, expected);
    library_close(vm);
}

START_TEST(a_feature_is_there_only_when_asked_for) {
    expect_with_features(cases[_i].feature, cases[_i].code, cases[_i].with);
    expect_with_features(STDLIB_EVERYTHING & ~cases[_i].feature, cases[_i].code, cases[_i].without);
}
END_TEST

START_TEST(modules_wait_for_their_import) {
    Vm *vm = library_open(STDLIB_EVERYTHING);
    ck_assert_uint_eq(vm->builtins->count, 25);
    ck_assert_ptr_null(map_peek(vm, vm->modules, text_of("json")));
    library_expect(vm, "import json return json", "<module: json>");
    ck_assert_ptr_nonnull(map_peek(vm, vm->modules, text_of("json")));
    library_close(vm);
}
END_TEST

START_TEST(each_interpreter_has_its_own_random_numbers) {
    Vm *first = library_open(0), *second = library_open(0);
    const char *draw = "import math return math.rand()";
    int64_t drawn = library_run(first, draw).as.integer;
    ck_assert_int_eq(library_run(second, draw).as.integer, drawn);
    ck_assert_int_ne(library_run(first, draw).as.integer, drawn);
    library_close(first);
    library_close(second);
}
END_TEST

Suite *features_suite(void) {
    TCase *tests = tcase_create("features");
    tcase_add_loop_test(tests, a_feature_is_there_only_when_asked_for, 0, COUNT_OF(cases));
    tcase_add_test(tests, modules_wait_for_their_import);
    tcase_add_test(tests, each_interpreter_has_its_own_random_numbers);
    Suite *suite = suite_create("features");
    suite_add_tcase(suite, tests);
    return suite;
}
