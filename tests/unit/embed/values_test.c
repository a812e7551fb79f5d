#include "tests/unit/embed/harness.h"

#define EXPIRED "the value has expired, or belongs to another interpreter"

START_TEST(scalars_and_text_cross_unchanged) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue items[] = {berry_nil(berry),
                          berry_bool(berry, true),
                          berry_int(berry, INT64_MIN),
                          berry_real(berry, 0.5),
                          berry_string_sized(berry, "a\0b", 3),
                          berry_bytes(berry, "\1\2", 2),
                          berry_list(berry, NULL, 0),
                          berry_map(berry),
                          berry_get_global(berry, "print"),
                          berry_get_global(berry, "list"),
                          berry_run(berry, "return 1 .. 2"),
                          berry_import(berry, "math")};
    for (size_t i = 0; i < COUNT_OF(items); i++)
        ck_assert_int_eq(berry_type(berry, items[i]), BERRY_NIL + i);

    bool boolean = false;
    int64_t integer = 0;
    double real = 0;
    size_t length = 0;
    ck_assert(berry_as_bool(berry, items[1], &boolean) && boolean);
    ck_assert(berry_as_int(berry, items[2], &integer) && integer == INT64_MIN);
    ck_assert(berry_as_real(berry, items[3], &real) && real == 0.5);
    ck_assert(berry_as_real(berry, berry_int(berry, 7), &real) && real == 7);
    ck_assert_mem_eq(berry_as_string(berry, items[4], &length), "a\0b", 4);
    ck_assert_uint_eq(length, 3);
    ck_assert_mem_eq(berry_as_bytes(berry, items[5], &length), "\1\2", 2);
    ck_assert(berry_as_bytes(berry, berry_bytes(berry, NULL, 0), &length) && length == 0);
    ASSERT_FAILS(berry, berry_as_int(berry, items[3], &integer), "type_error",
                 "expected an int, got 'real'");
    ASSERT_FAILS(berry, berry_as_string(berry, items[7], NULL), "type_error",
                 "expected a string, got 'map'");
    harness_close(&harness);
}
END_TEST

START_TEST(containers_are_read_and_changed) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue one = berry_int(berry, 1), key = berry_string(berry, "k");
    BerryValue list = berry_list(berry, &one, 1), map = berry_map(berry);
    ck_assert(berry_push(berry, list, key) && berry_set(berry, map, key, list));
    ck_assert(berry_set(berry, map, one, one));
    ASSERT_SHOWS(berry, map, "{'k': [1, 'k'], 1: 1}");
    ASSERT_SHOWS(berry, berry_get(berry, list, berry_int(berry, -1)), "k");
    ck_assert(berry_ok(berry_call_method(berry, map, "remove", &key, 1)));
    ASSERT_SHOWS(berry, berry_keys(berry, map), "[1]");
    ASSERT_FAILS(berry, berry_ok(berry_get(berry, map, key)), "key_error", "k");

    size_t size = 0;
    BerryValue stack = berry_run(berry, "class Stack : list var top end return Stack()");
    ck_assert(berry_push(berry, stack, one) && berry_size(berry, stack, &size) && size == 1);
    ck_assert(berry_set_member(berry, stack, "top", key));
    ASSERT_SHOWS(berry, berry_get_member(berry, stack, "top"), "k");
    ASSERT_FAILS(berry, berry_size(berry, one, &size), "type_error",
                 "expected a value with a size, got 'int'");
    ASSERT_FAILS(berry, berry_push(berry, map, one), "type_error", "expected a list, got 'map'");
    ASSERT_SHOWS(berry, berry_call_method(berry, berry_import(berry, "math"), "sqrt", &one, 1),
                 "1");
    harness_close(&harness);
}
END_TEST

START_TEST(a_value_lasts_as_long_as_its_scope) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    ASSERT_RUNS(berry, "class Loud var name def init(name) self.name = name end\n"
                       "def deinit() print(self.name) end end");
    BerryScope outer = berry_scope_open(berry);
    BerryValue first = berry_run(berry, "return Loud(1)");
    BerryScope inner = berry_scope_open(berry);
    BerryValue kept = berry_keep(berry, berry_run(berry, "return Loud(2)"));
    berry_scope_close(berry, outer);
    ck_assert_str_eq(buffer_c_string(&harness.printed), "1\n");

    BerryValue later = berry_int(berry, 3);
    berry_scope_close(berry, inner);
    berry_scope_close(berry, outer);
    berry_release(berry, first);
    ASSERT_SHOWS(berry, later, "3");
    ASSERT_FAILS(berry, berry_ok(berry_str(berry, first)), "api_error", EXPIRED);
    ck_assert_int_eq(berry_type(berry, first), BERRY_NO_VALUE);
    berry_release(berry, kept);
    berry_release(berry, kept);
    ck_assert_str_eq(buffer_c_string(&harness.printed), "1\n2\n");
    harness_close(&harness);
}
END_TEST

START_TEST(tickets_end_in_any_order_and_their_places_are_reused) {
    enum { HELD = 16, ROUNDS = 5000 };
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue tickets[HELD] = {0};
    int64_t numbers[HELD] = {0};
    for (int64_t round = 0, state = 1; round < ROUNDS; round++) {
        state = state * 48271 % INT32_MAX;
        int64_t at = state % HELD, number = -1;
        ck_assert(!berry_ok(tickets[at]) ||
                  (berry_as_int(berry, tickets[at], &number) && number == numbers[at]));
        BerryValue old = tickets[at];
        berry_release(berry, old);
        tickets[at] = berry_int(berry, numbers[at] = round);
        ck_assert_int_eq(berry_type(berry, old), BERRY_NO_VALUE);
    }
    ck_assert_uint_le(berry->tickets.count, HELD + 1);
    harness_close(&harness);
}
END_TEST

START_TEST(misuse_is_an_error) {
    Harness harness, other;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue own = berry_nil(berry);
    BerryValue foreign = berry_nil(harness_open(&other, (BerryOptions){0}));
    ASSERT_FAILS(berry, berry_set_global(berry, "x", BERRY_FAILED), "api_error",
                 "BERRY_FAILED was used as a value, and there is no error");
    ASSERT_FAILS(berry, berry_set_global(berry, "x", foreign), "api_error", EXPIRED);
    ASSERT_FAILS(berry, berry_set_global(berry, NULL, own), "api_error", "the name is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_run(berry, NULL)), "api_error", "the source is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_string(berry, NULL)), "api_error", "the string is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_call(berry, own, NULL, 1)), "api_error",
                 "the array of values is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_function(berry, "f", NULL, NULL)), "api_error",
                 "the function 'f' is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_class(berry, NULL, NULL)), "api_error", "the class is NULL");
    ASSERT_FAILS(berry, berry_ok(berry_bytes(berry, "", SIZE_MAX)), "memory_error",
                 "too large: one string, list, map or buffer may take 2 GiB");
    ASSERT_SHOWS(berry, berry_argument(berry, 0), "nil");
    berry_free(NULL);
    harness_close(&other);
    harness_close(&harness);
}
END_TEST

START_TEST(the_host_is_not_handed_a_forged_address) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){.features = BERRY_POINTERS});
    BerryValue forged = berry_run(berry, "import introspect return bytes(introspect.toptr(8), 4)");
    ck_assert_int_eq(berry_type(berry, forged), BERRY_BYTES);
    ck_assert_ptr_null(berry_as_bytes(berry, forged, NULL));
    ck_assert_str_eq(berry_error_name(berry), "value_error");
    harness_close(&harness);
}
END_TEST

START_TEST(a_nested_failure_keeps_its_error) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue missing = berry_get_global(berry, "missing");
    BerryValue list = berry_list(berry, &missing, 1);
    ASSERT_FAILS(berry, berry_ok(berry_call(berry, berry_get_global(berry, "print"), &list, 1)),
                 "attribute_error", "'missing' undeclared");
    ck_assert_uint_eq(harness.printed.length, 0);
    berry_error_clear(berry);
    ck_assert_int_eq(berry_error_kind(berry), BERRY_NO_ERROR);
    ck_assert_str_eq(berry_error_report(berry), "");
    ck_assert(!berry_error_values(berry, &list, NULL) && !berry_ok(list));
    harness_close(&harness);
}
END_TEST

Suite *values_suite(void) {
    Suite *suite = suite_create("values");
    TCase *tests = tcase_create("values");
    tcase_add_test(tests, scalars_and_text_cross_unchanged);
    tcase_add_test(tests, containers_are_read_and_changed);
    tcase_add_test(tests, a_value_lasts_as_long_as_its_scope);
    tcase_add_test(tests, tickets_end_in_any_order_and_their_places_are_reused);
    tcase_add_test(tests, misuse_is_an_error);
    tcase_add_test(tests, the_host_is_not_handed_a_forged_address);
    tcase_add_test(tests, a_nested_failure_keeps_its_error);
    suite_add_tcase(suite, tests);
    return suite;
}
