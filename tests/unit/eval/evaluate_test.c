/* evaluate_test.c: the evaluator through its C interface. Each loop test runs on both layers. */
#include <check.h>
#undef fail /* Check's old name for ck_abort, which the evaluator uses for a function */

#include "eval/eval.h"
#include "eval/plain/handlers.h"
#include "runtime/convert.h"
#include "runtime/observer.h"
#include "stdlib/stdlib.h"

static Vm *open_vm(bool specialize) {
    Vm *vm = vm_new(&(VmConfig){0});
    vm_set_stack_budget(vm, 2 * 1024 * 1024);
    ck_assert(stdlib_install(vm, STDLIB_EVERYTHING));
    vm->options.specialize = specialize;
    return vm;
}

static Value evaluate_text(Vm *vm, const char *source) {
    Value chunk = compile_text(vm, "test", text_of(source), CHUNK_INTERACTIVE);
    if (is_raised(chunk)) return chunk;
    Value *top = vm->top;
    Value result = call_value(vm, chunk, NO_ARGS);
    ck_assert_ptr_eq(vm->top, top);
    ck_assert_uint_eq(vm->frame->depth, 0);
    release(vm, chunk);
    return result;
}

static void expect(Vm *vm, const char *source, const char *expected) {
    Value result = evaluate_text(vm, source);
    ck_assert_msg(!is_raised(result), "%s raised", source);
    String *text = value_to_string(vm, result);
    ck_assert_str_eq(text->bytes, expected);
    object_release(vm, text);
    release(vm, result);
}

START_TEST(globals_last_from_one_chunk_to_the_next) {
    Vm *vm = open_vm(_i);
    expect(vm, "var n = 20 def twice() return 2 * n end", "nil");
    expect(vm, "n += 1 twice()", "42");
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

START_TEST(a_chunk_that_does_not_compile_declares_nothing) {
    Vm *vm = open_vm(_i);
    ck_assert(is_raised(evaluate_text(vm, "var made = 1 print(unknown)")));
    ck_assert(exception_is(vm, "syntax_error") && !compile_wants_more(vm));
    exception_clear(vm);
    ck_assert(is_raised(evaluate_text(vm, "if true")));
    ck_assert(compile_wants_more(vm));
    exception_clear(vm);
    expect(vm, "import global global.contains('made')", "false");
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

START_TEST(a_small_c_stack_gives_a_catchable_error) {
    Vm *vm = open_vm(_i);
    vm_set_stack_budget(vm, 512 * 1024);
    expect(vm, "def down() return 1 + down() end try down() except .. as e return e end",
           "runtime_error");
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static Value interrupt_now(Vm *vm, Args args) {
    (void)args;
    vm_interrupt(vm);
    return nil_value();
}

START_TEST(an_interrupt_ends_any_loop_and_is_not_caught) {
    static const Native interrupter = {"interrupt", interrupt_now};
    static const char *const loops[] = {
        "def (stop) try stop() while true end except .. end end",
        "def (stop) try stop() for i : 0 .. ; end except .. end end",
        "def (stop) def f(n) return n > 0 && f(n - 1) != f(n - 1) end stop() f(60) end",
    };
    Vm *vm = open_vm(_i);
    for (size_t i = 0; i < COUNT_OF(loops); i++) {
        Buffer source = vm_buffer(vm);
        buffer_printf(&source, "return %s", loops[i]);
        Value function = evaluate_text(vm, buffer_c_string(&source));
        buffer_free(&source);
        ck_assert(is_raised(call_value(vm, function, ARGS(native_value(&interrupter)))));
        ck_assert_int_eq(vm->exception.kind, EXCEPTION_INTERRUPT);
        exception_clear(vm);
        release(vm, function);
    }
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static uint64_t allocations_of(Vm *vm, const char *source) {
    Value chunk = compile_text(vm, "test", text_of(source), CHUNK_LOCAL);
    uint64_t before = vm->heap.allocations;
    release(vm, call_value(vm, chunk, NO_ARGS));
    uint64_t count = vm->heap.allocations - before;
    release(vm, chunk);
    return count;
}

START_TEST(a_counted_loop_allocates_nothing) {
    Vm *vm = open_vm(true);
    ck_assert_uint_eq(allocations_of(vm, "var n = 0 for i : 1 .. 9 for j : i .. 9 n += j end end"),
                      0);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

START_TEST(a_caught_exception_allocates_nothing_after_the_first) {
    Vm *vm = open_vm(true);
    const char *source = "for i : 1 .. 100 try raise 'oops', i except 'oops' as e, m end end";
    allocations_of(vm, source);
    ck_assert_uint_eq(allocations_of(vm, source), 0);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static void note_node(void *context, Frame *frame, const Node *node) {
    (void)frame;
    if (node->kind != NODE_BLOCK) buffer_printf(context, "%.*s;", TEXT_ARGS(span_text(node->span)));
}

START_TEST(an_observer_sees_each_node_in_order) {
    Vm *vm = open_vm(true);
    Buffer seen = buffer_new(&system_allocator);
    Observer observer = {.enter_node = note_node, .context = &seen};
    vm_observe(vm, &observer);
    expect(vm, "return 1 + 2 * 3", "7");
    ck_assert_str_eq(buffer_c_string(&seen), "return 1 + 2 * 3;1 + 2 * 3;1;2 * 3;2;3;");
    buffer_free(&seen);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

START_TEST(the_option_decides_which_layer_runs) {
    Vm *vm = open_vm(_i);
    Value function = evaluate_text(vm, "return / a -> a + 1");
    ck_assert_int_eq(function.as.closure->function->body->run == run_binary, !_i);
    release(vm, function);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

static bool init_replaces_parameters(Vm *vm, const char *source) {
    Value init = evaluate_text(vm, source);
    ck_assert(init.tag == TAG_CLOSURE && init.as.closure->function->is_simple);
    bool replaces = init.as.closure->function->replaces_parameters;
    release(vm, init);
    return replaces;
}

/* The direct call gives the same results as the plain one, so no script can tell if it is lost. */
START_TEST(an_ordinary_init_can_be_called_directly) {
    Vm *vm = open_vm(true);
    ck_assert(!init_replaces_parameters(vm, "class A var x def init(x) self.x = x end end A.init"));
    ck_assert(init_replaces_parameters(vm, "class B def init(x) x = 1 end end B.init"));
    ck_assert(init_replaces_parameters(vm, "class C def init() self = nil end end C.init"));
    ck_assert(init_replaces_parameters(vm, "class D def init() return / -> self end end D.init"));
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

Suite *evaluate_suite(void) {
    Suite *suite = suite_create("evaluate");
    TCase *tests = tcase_create("evaluate");
    tcase_add_loop_test(tests, globals_last_from_one_chunk_to_the_next, 0, 2);
    tcase_add_loop_test(tests, a_chunk_that_does_not_compile_declares_nothing, 0, 2);
    tcase_add_loop_test(tests, a_small_c_stack_gives_a_catchable_error, 0, 2);
    tcase_add_loop_test(tests, an_interrupt_ends_any_loop_and_is_not_caught, 0, 2);
    tcase_add_loop_test(tests, the_option_decides_which_layer_runs, 0, 2);
    tcase_add_test(tests, an_ordinary_init_can_be_called_directly);
    tcase_add_test(tests, a_counted_loop_allocates_nothing);
    tcase_add_test(tests, a_caught_exception_allocates_nothing_after_the_first);
    tcase_add_test(tests, an_observer_sees_each_node_in_order);
    suite_add_tcase(suite, tests);
    return suite;
}
