/* list_test.c: inserting and taking anywhere, against a plain array. */
#include "runtime/list.h"

#include "runtime/error.h"
#include "tests/unit/runtime/fixture.h"
#include "tests/unit/seeded_random.h"

enum { STEPS = 3000 };

/* Mostly an end, since that is where the gap comes and goes. */
static size_t random_position(uint64_t *seed, size_t last) {
    size_t choice = random_below(seed, 5);
    if (choice < 2) return 0;
    return choice < 4 ? last : random_below(seed, last + 1);
}

START_TEST(a_list_follows_the_model) {
    uint64_t seed = (uint64_t)_i;
    Vm *vm = open_vm();
    List *list = list_new(vm, 0);
    int64_t model[STEPS] = {0};
    size_t count = 0;

    for (int64_t step = 0; step < STEPS; step++) {
        bool is_filling = (step / 500) % 2 == 0;
        if (count == 0 || random_below(&seed, 10) < (is_filling ? 8U : 3U)) {
            size_t at = random_position(&seed, count);
            ck_assert(list_insert(vm, list, at, int_value(step)));
            memmove(&model[at + 1], &model[at], (count++ - at) * sizeof *model);
            model[at] = step;
        } else {
            size_t at = random_position(&seed, count - 1);
            ck_assert_int_eq(list_take(list, at).as.integer, model[at]);
            memmove(&model[at], &model[at + 1], (--count - at) * sizeof *model);
        }
    }
    ck_assert_uint_eq(list->count, count);
    for (size_t i = 0; i < count; i++) ck_assert_int_eq(list->items[i].as.integer, model[i]);
    object_release(vm, list);
    close_vm(vm);
}
END_TEST

START_TEST(a_queue_does_not_grow) {
    Vm *vm = open_vm();
    List *list = list_new(vm, 0);
    for (int64_t i = 0; i < 10000; i++) {
        list_push(vm, list, int_value(i));
        if (list->count > 20) list_take(list, 0);
    }
    ck_assert_uint_le(list->gap + list->capacity, 64);
    object_release(vm, list);
    close_vm(vm);
}
END_TEST

START_TEST(an_impossible_size_is_a_memory_error) {
    Vm *vm = open_vm();
    ck_assert_ptr_null(list_new(vm, SIZE_MAX / 2));
    ck_assert(exception_is(vm, "memory_error"));
    close_vm(vm);
}
END_TEST

Suite *list_suite(void) {
    Suite *suite = suite_create("list");
    TCase *tests = tcase_create("list");
    tcase_add_loop_test(tests, a_list_follows_the_model, 0, 4);
    tcase_add_test(tests, a_queue_does_not_grow);
    tcase_add_test(tests, an_impossible_size_is_a_memory_error);
    suite_add_tcase(suite, tests);
    return suite;
}
