/* What a trace costs and keeps. The texts themselves are in tests/errors/. */
#include <check.h>
#include <stdio.h>
#include <stdlib.h>

#include "eval/eval.h"
#include "runtime/error.h"
#include "runtime/trace.h"
#include "stdlib/stdlib.h"
#include "tests/unit/rationed_allocator.h"

static Vm *open_vm(bool specialize) {
    Vm *vm = vm_new(&(VmConfig){.max_depth = 300});
    ck_assert(vm && stdlib_install(vm, STDLIB_EVERYTHING));
    vm_set_stack_budget(vm, 4 * 1024 * 1024);
    vm->options.specialize = specialize;
    return vm;
}

/* Says whether it ran to its end. */
static bool run_code(Vm *vm, const char *code) {
    Value chunk = compile_text(vm, "test", text_of(code), 0);
    if (is_raised(chunk)) return false;
    Value result = call_value(vm, chunk, NO_ARGS);
    if (!is_raised(result)) release(vm, result);
    release(vm, chunk);
    return !is_raised(result);
}

static Buffer report_of(Vm *vm, const Allocator *allocator) {
    Buffer text = buffer_new(allocator);
    exception_write_report(vm, &vm->exception, false, &text);
    buffer_c_string(&text);
    return text;
}

#define LARGE_MAP                                                 \
    "m = {} for i : 1 .. 5000 m[str(i)] = i end "                 \
    "def get() return m['x'] end "                                \
    "class A def init(go) if go get() end end "                   \
    "  def get() return 1 + get() end def +(n) return get() end " \
    "  def item(k) return get() end def iter() return get end end "

START_TEST(a_caught_key_error_keeps_few_keys) {
    static const char *const ways[] = {
        "m['x']", "get()",     "A(true)",         "A().get()",    "A() + 1",
        "A()[0]", "call(get)", "for x : A() end", "if get() end", "var l = [get()]"};
    Vm *vm = open_vm(_i);
    ck_assert(run_code(vm, LARGE_MAP));
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        char code[200];
        snprintf(code, sizeof code, "for pass : 0 .. 3 size('') try %s except 'key_error' end end",
                 ways[i]);
        ck_assert(run_code(vm, code));
        ck_assert_msg(vm->last_trace->clues.name_count == 32, "%s", ways[i]);
    }
    ck_assert(!run_code(vm, "try get() except 'type_error' end"));
    ck_assert_uint_eq(vm->exception.trace->clues.name_count, 5000);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static uint64_t allocations_of(Vm *vm, const char *code) {
    uint64_t before = vm->heap.allocations;
    ck_assert(run_code(vm, code));
    return vm->heap.allocations - before;
}

START_TEST(raising_and_catching_allocates_nothing) {
    Vm *vm = open_vm(_i);
    ck_assert(run_code(vm, "m = {'a': 1} def f(n, s, l) if n > 0 f(n - 1, s, l) end raise s, l end "
                           "def go(n) while n > 0 n -= 1 try f(5, 'b', m) except .. end end end "
                           "go(10)"));
    ck_assert_uint_eq(allocations_of(vm, "go(100)"), allocations_of(vm, "go(900)"));
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static const char *const faults[] = {
    "var m = {'Temp': 1} def f(k) try return m[k] except .. raise 'again', m end end f('temp')",
    "class A var level def set(x) self.levl = x end end call(/ -> A().set([1]))",
    "import json def f(d) return d[0] end f(json.load(''))",
    "import jsn",
    "compile('print(nowhere)')",
};

static bool report_with(const Allocator *allocator) {
    bool succeeded = true;
    Vm *vm = open_vm(true);
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        ck_assert(!run_code(vm, faults[i]));
        Buffer whole = report_of(vm, &system_allocator), text = report_of(vm, allocator);
        ck_assert(text.failed || text_equal(buffer_text(&text), buffer_text(&whole)));
        succeeded &= !text.failed;
        buffer_free(&whole);
        buffer_free(&text);
        exception_clear(vm);
    }
    ck_assert_uint_eq(vm_free(vm), 0);
    return succeeded;
}

START_TEST(a_report_is_whole_or_says_that_it_is_not) {
    refuse_each_request(report_with);
}
END_TEST

START_TEST(any_allocation_may_fail_while_a_trace_is_made) {
    for (uint64_t refused = 1, is_reached = true; is_reached; refused++) {
        Vm *vm = open_vm(true);
        vm->heap.is_watched = true;
        vm->heap.fail_at = vm->heap.allocations + vm->heap.resizes + refused;
        heap_update_checkpoint(&vm->heap);
        ck_assert(!run_code(vm, faults[_i]));
        is_reached = vm->heap.fail_at == 0;
        Buffer text = report_of(vm, &system_allocator);
        ck_assert_ptr_nonnull(strstr(text.bytes, ": "));
        buffer_free(&text);
        ck_assert_uint_eq(vm_free(vm), 0);
    }
}
END_TEST

/* Random walks among `width` functions. */
START_TEST(folding_loses_count_of_no_call) {
    Vm *vm = open_vm(true);
    for (int width = 1; width <= 30; width++) {
        for (int depth = 1; depth < 290; depth += 1 + depth / 3) {
            char code[400];
            snprintf(
                code, sizeof code,
                "all = [] for i : 1 .. %d all.push(compile('return / n, seed -> n == 0 ? 1 / 0"
                " : all[seed / 7 %% size(all)](n - 1, seed * 75 %% 65537)')()) end all[0](%d, %d)",
                width, depth, depth + width);
            ck_assert(!run_code(vm, code));
            Buffer text = report_of(vm, &system_allocator);
            long shown = 0, folded = 0;
            for (const char *at = text.bytes; (at = strstr(at + 1, ": in "));) shown++;
            for (const char *at = text.bytes; (at = strstr(at + 1, "\n  ["));)
                folded += strtol(at + 4, NULL, 10);
            ck_assert_int_eq(shown + folded, depth + 2);
            ck_assert(depth < 64 || shown <= 16);
            buffer_free(&text);
            exception_clear(vm);
        }
    }
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

Suite *traceback_suite(void) {
    Suite *suite = suite_create("traceback");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_caught_key_error_keeps_few_keys, 0, 2);
    tcase_add_loop_test(all, raising_and_catching_allocates_nothing, 0, 2);
    tcase_add_test(all, a_report_is_whole_or_says_that_it_is_not);
    tcase_add_loop_test(all, any_allocation_may_fail_while_a_trace_is_made, 0, COUNT_OF(faults));
    tcase_add_test(all, folding_loses_count_of_no_call);
    suite_add_tcase(suite, all);
    return suite;
}
