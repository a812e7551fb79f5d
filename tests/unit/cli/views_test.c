/* The parts of the views that a command line cannot reach. tests/views/ has the rest. */
#include <stdlib.h>
#include <unistd.h>

#include "cli/berry/views/address_map.h"
#include "cli/berry/views/views.h"
#include "eval/eval.h"
#include "runtime/error.h"
#include "stdlib/stdlib.h"
#include "tests/unit/rationed_allocator.h"

START_TEST(an_address_map_agrees_with_an_array) {
    enum { COUNT = 500 };
    char things[COUNT] = {0};
    AddressMap map = {.allocator = &system_allocator};
    ck_assert_ptr_null(address_map_remove(&map, things));
    size_t present = 0;
    for (size_t turn = 0; turn < 40 * COUNT; turn++) {
        char *thing = &things[turn * turn / 7 % COUNT];
        ck_assert_ptr_eq(address_map_get(&map, thing), *thing ? thing : NULL);
        if (*thing) {
            ck_assert_ptr_eq(address_map_remove(&map, thing), thing);
        } else {
            ck_assert(address_map_set(&map, thing, things) && address_map_set(&map, thing, thing));
        }
        *thing ^= 1;
        present = *thing ? present + 1 : present - 1;
        ck_assert_uint_eq(map.count, present);
    }
    address_map_free(&map);
}
END_TEST

static void run_cycle(Vm *vm) {
    const char *code = "import gc def f(a) do var b = 1..2 a.push(a) end end f([]) gc.collect() "
                       "return 7";
    Value chunk = compile_text(vm, "test", text_of(code), 0);
    ck_assert(!is_raised(chunk));
    ck_assert(is_same(call_value(vm, chunk, NO_ARGS), int_value(7)));
    release(vm, chunk);
}

/* The program must run to its end, however short of memory the views are. */
static bool watch_a_run(const Allocator *allocator) {
    Settings settings = {.traces = true, .shows_stats = true, .replay_path = "/dev/null"};
    Session session = {.settings = &settings};
    session.vm = vm_new(&(VmConfig){.host = console_open(&session.console, false), .max_depth = 9});
    ck_assert(session.vm && stdlib_install(session.vm, 0));
    Views *views = NULL;
    if (views_start(&session, allocator, &views)) run_cycle(session.vm);
    vm_finish(session.vm);
    views_finish(views);
    ck_assert_uint_eq(vm_free(session.vm), 0);
    ck_assert(console_close(&session.console));
    return session.status == EXIT_SUCCESS;
}

START_TEST(the_views_survive_any_refused_allocation) {
    int errors = dup(STDERR_FILENO);
    ck_assert_ptr_nonnull(freopen("/dev/null", "w", stderr));
    refuse_each_request(watch_a_run);
    fflush(stderr);
    dup2(errors, STDERR_FILENO);
    close(errors);
}
END_TEST

Suite *views_suite(void) {
    Suite *suite = suite_create("views");
    TCase *cases = tcase_create("views");
    tcase_add_test(cases, an_address_map_agrees_with_an_array);
    tcase_add_test(cases, the_views_survive_any_refused_allocation);
    suite_add_tcase(suite, cases);
    return suite;
}
