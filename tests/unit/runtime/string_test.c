/* string_test.c: interning, and appending in place. */
#include "runtime/string.h"

#include <stdio.h>

#include "tests/unit/runtime/fixture.h"
#include "tests/unit/seeded_random.h"

enum { NAME_COUNT = 700 };

START_TEST(a_name_stays_interned_while_others_come_and_go) {
    uint64_t seed = 1;
    Vm *vm = open_vm();
    String *held[NAME_COUNT] = {0};
    for (int step = 0; step < 10 * NAME_COUNT; step++) {
        size_t number = random_below(&seed, NAME_COUNT);
        char text[32];
        snprintf(text, sizeof text, "name%zu", number);
        String *name = string_intern(vm, text_of(text));
        if (!held[number]) {
            held[number] = name;
            continue;
        }
        ck_assert_ptr_eq(name, held[number]);
        object_release(vm, name);
        object_release(vm, name);
        held[number] = NULL;
    }
    for (size_t i = 0; i < NAME_COUNT; i++) object_release(vm, held[i]);
    close_vm(vm);
}
END_TEST

START_TEST(appending_to_the_only_reference_seldom_allocates) {
    Vm *vm = open_vm();
    String *string = string_new(vm, text_of("ab"));
    uint64_t before = vm->heap.allocations + vm->heap.resizes;
    for (int i = 0; i < 10000; i++) string_append(vm, &string, text_of("c"));
    ck_assert_uint_lt(vm->heap.allocations + vm->heap.resizes - before, 30);
    ck_assert_uint_eq(strlen(string->bytes), 10002);
    object_release(vm, string);
    close_vm(vm);
}
END_TEST

START_TEST(appending_leaves_a_shared_string_alone) {
    Vm *vm = open_vm();
    String *shared = string_new(vm, text_of("ab")), *longer = shared;
    object_retain(shared);
    ck_assert(string_append(vm, &longer, string_text(shared)));
    ck_assert_str_eq(shared->bytes, "ab");
    ck_assert_str_eq(longer->bytes, "abab");
    object_release(vm, shared);
    object_release(vm, longer);
    close_vm(vm);
}
END_TEST

START_TEST(appending_forgets_the_hash) {
    Vm *vm = open_vm();
    String *string = string_new(vm, text_of("ab"));
    string_hash(vm, string);
    string_append(vm, &string, text_of("c"));
    ck_assert_uint_eq(string_hash(vm, string), text_hash(vm, text_of("abc")));
    object_release(vm, string);
    close_vm(vm);
}
END_TEST

START_TEST(every_short_length_is_copied_whole) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz";
    Vm *vm = open_vm();
    for (size_t length = 0; length < sizeof letters; length++) {
        String *string = string_new(vm, (Text){letters, length});
        ck_assert(text_equal(string_text(string), (Text){letters, length}));
        ck_assert_int_eq(string->bytes[length], 0);
        object_release(vm, string);
    }
    close_vm(vm);
}
END_TEST

Suite *string_suite(void) {
    Suite *suite = suite_create("string");
    TCase *tests = tcase_create("string");
    tcase_add_test(tests, a_name_stays_interned_while_others_come_and_go);
    tcase_add_test(tests, appending_to_the_only_reference_seldom_allocates);
    tcase_add_test(tests, appending_leaves_a_shared_string_alone);
    tcase_add_test(tests, appending_forgets_the_hash);
    tcase_add_test(tests, every_short_length_is_copied_whole);
    suite_add_tcase(suite, tests);
    return suite;
}
