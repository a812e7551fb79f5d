/* Each allocation that the library makes is refused in turn. */
#include "tests/unit/stdlib/library.h"

#include "eval/eval.h"
#include "runtime/error.h"

static const char *const programs[] = {
    "import string, math, json, time, global, sys, gc, introspect, debug, undefined, os",
    "var l = list(1, 'a') l.insert(0, [2]) l.resize(20) l = l + l[[0, 1]] + l[1..2] .. l.keys() "
    "print(l, {1: l}, l.concat('-'), ['ab', 'cd'].concat(), l.copy().iter(), range(1, 5, 2))",
    "try {}['a' * 80] except 'key_error' end try assert(false, 'no') except 'assert_failed' end",
    "class A end class B : A end print(super(B()), type(1), module('m'), call(print, 1, [2, 3]))",
    "import string print(string.split('a,bc,de', ','), string.split('abcd', 2), string.hex(300), "
    "string.replace('aXb' * 40, 'X', 'YY'), string.tr('abc', 'a', ''), string.toupper('ab'), "
    "string.escape('a'), format('%90d %90s %f %q', 1, [1], 2, 'q'))",
    "import json print(json.dump(json.load('{\"ab\": [1, \"x\\\\n\\\\u00e9\", {\"cd\": 1.5}]}'), "
    "'format'), json.dump({1: 1..2}))",
    "var b = bytes('0102') + 'ab' b.add(1, 4).addfloat(1).resize(90) b .. b .. 1 "
    "b.appendhex(b).appendb64(b) print(b, b[1..3], b.tob64(), b.asstring(), bytes(-9), "
    "bytes().fromb64('QUJD'), bytes().fromhex('41'), bytes().fromstring('ab'), bytes()._buffer())",
    "var f = open('" PROJECT_DIR "/LICENSE') print(f.readline(), f.read(100), f.readbytes())",
    "import os print(os.getcwd(), os.listdir('" PROJECT_DIR "/stdlib'), os.path.join('a', 'b'), "
    "os.path.split('ab/cd'), os.path.splitext('ab.cd'))",
    "import introspect, global, time, debug global.fresh = 1 debug.attrdump(list) "
    "debug.gcdebug(true) print(introspect.members(map), introspect.toptr([]), global(), "
    "introspect.toptr(print), time.dump(0), debug.counters(), debug.varname(0))",
};

/* Runs the program with allocation number `nth` refused. False if it never got that far. */
static bool run_refusing(const char *program, uint64_t nth) {
    Vm *vm = library_open(STDLIB_EVERYTHING);
    Value function = compile_text(vm, "test", text_of(program), CHUNK_LOCAL);
    ck_assert(!is_raised(function));
    vm->heap.fail_at = vm->heap.allocations + vm->heap.resizes + nth;
    vm->heap.is_watched = true;
    heap_update_checkpoint(&vm->heap);

    bool has_failed = is_raised(call_value(vm, function, NO_ARGS));
    bool was_refused = vm->heap.fail_at == 0;
    if (has_failed) {
        ck_assert_msg(exception_is(vm, "memory_error"), "%s", program);
        exception_clear(vm);
    }
    vm->heap.fail_at = 0;
    release(vm, function);
    library_close(vm);
    return was_refused;
}

START_TEST(any_refusal_is_a_memory_error_and_loses_nothing) {
    uint64_t nth = 1;
    while (run_refusing(programs[_i], nth)) nth++;
    ck_assert_uint_gt(nth, 3);
}
END_TEST

START_TEST(installing_may_fail_at_any_point) {
    bool is_installed = false;
    uint64_t nth = 0;
    while (!is_installed) {
        Vm *vm = vm_new(&(VmConfig){.max_depth = 100});
        vm->heap.fail_at = vm->heap.allocations + vm->heap.resizes + ++nth;
        vm->heap.is_watched = true;
        heap_update_checkpoint(&vm->heap);
        is_installed = stdlib_install(vm, STDLIB_EVERYTHING);
        ck_assert(is_installed != exception_is(vm, "memory_error"));
        library_close(vm);
    }
    ck_assert_uint_gt(nth, 25);
}
END_TEST

Suite *out_of_memory_suite(void) {
    TCase *tests = tcase_create("out_of_memory");
    tcase_add_loop_test(tests, any_refusal_is_a_memory_error_and_loses_nothing, 0,
                        COUNT_OF(programs));
    tcase_add_test(tests, installing_may_fail_at_any_point);
    Suite *suite = suite_create("out_of_memory");
    suite_add_tcase(suite, tests);
    return suite;
}
