/* map_test.c: maps against a model: an array of keys in the order in which they came. */
#include "runtime/map.h"

#include <stdio.h>

#include "tests/unit/runtime/fixture.h"
#include "tests/unit/seeded_random.h"

enum { KEY_COUNT = 90, STEPS = 4000 };

typedef struct Model {
    size_t order[KEY_COUNT];
    int64_t values[KEY_COUNT];
    size_t count;
    size_t visited; /* how many of `order` the cursor has passed */
} Model;

/* Ints, both dense and sparse, strings that are made afresh each time, and reals. */
static Value key_number(Vm *vm, size_t number) {
    char text[32];
    snprintf(text, sizeof text, "key %zu", number);
    if (number < 30) return int_value((int64_t)number);
    if (number < 50) return int_value((int64_t)number << 40);
    return number < 80 ? c_string_value(vm, text) : real_value((double)(number - 80));
}

static size_t place_in(const Model *model, size_t number) {
    size_t at = 0;
    while (at < model->count && model->order[at] != number) at++;
    return at;
}

static void set_both(Vm *vm, Map *map, Model *model, size_t number, Value key, int64_t value) {
    ck_assert(map_set(vm, map, key, int_value(value)));
    if (place_in(model, number) == model->count) model->order[model->count++] = number;
    model->values[number] = value;
}

static void remove_from_both(Vm *vm, Map *map, Model *model, size_t number, Value key) {
    size_t at = place_in(model, number);
    ck_assert_int_eq(map_remove(vm, map, key), at < model->count);
    if (at == model->count) return;
    memmove(&model->order[at], &model->order[at + 1], (--model->count - at) * sizeof(size_t));
    if (at < model->visited) model->visited--;
}

static void step_cursor(MapCursor *cursor, Model *model) {
    const MapEntry *entry = map_cursor_next(cursor);
    ck_assert_int_eq(entry != NULL, model->visited < model->count);
    if (entry) {
        ck_assert_int_eq(entry->value.as.integer, model->values[model->order[model->visited++]]);
        return;
    }
    map_cursor_close(cursor);
    map_cursor_open(cursor, cursor->map);
    model->visited = 0;
}

START_TEST(a_map_and_its_cursor_follow_the_model) {
    uint64_t seed = (uint64_t)_i;
    Vm *vm = open_vm();
    Map *map = map_new(vm, (size_t)_i);
    Model model = {0};
    MapCursor cursor;
    map_cursor_open(&cursor, map);

    for (int64_t step = 0; step < STEPS; step++) {
        size_t number = random_below(&seed, _i % 2 ? KEY_COUNT : 12);
        Value key = key_number(vm, number);
        MapEntry *entry = NULL;
        ck_assert_int_eq(map_find(vm, map, key, &entry), place_in(&model, number) < model.count);
        switch (random_below(&seed, 3)) {
        case 0: set_both(vm, map, &model, number, key, step); break;
        case 1: remove_from_both(vm, map, &model, number, key); break;
        default: step_cursor(&cursor, &model); break;
        }
        ck_assert_uint_eq(map->count, model.count);
        release(vm, key);
    }
    map_cursor_close(&cursor);
    object_release(vm, map);
    close_vm(vm);
}
END_TEST

START_TEST(a_map_used_as_a_queue_does_not_grow) {
    Vm *vm = open_vm();
    Map *map = map_new(vm, 0);
    for (int64_t key = 0; key < 10000; key++) {
        map_set(vm, map, int_value(key), nil_value());
        map_remove(vm, map, int_value(key - 5));
    }
    ck_assert_uint_eq(map->count, 5);
    ck_assert_uint_le(map->capacity, 16);
    object_release(vm, map);
    close_vm(vm);
}
END_TEST

START_TEST(the_run_of_consecutive_keys_ends_at_the_first_gap) {
    Vm *vm = open_vm();
    Map *map = map_new(vm, 0);
    for (int64_t key = 10; key < 100; key++) {
        if (key != 50) map_set(vm, map, int_value(key), int_value(-key));
    }
    ck_assert_uint_eq(map->run, 40);
    map_remove(vm, map, int_value(20));
    for (int64_t key = 0; key < 110; key++) {
        const MapEntry *entry = map_find_int(vm, map, key);
        ck_assert_int_eq(entry != NULL, key >= 10 && key < 100 && key != 20 && key != 50);
        if (entry) ck_assert_int_eq(entry->value.as.integer, -key);
    }
    object_release(vm, map);
    close_vm(vm);
}
END_TEST

START_TEST(keys_of_different_types_differ) {
    Vm *vm = open_vm();
    Map *map = map_new(vm, 0);
    Value keys[] = {int_value(1), real_value(1), bool_value(true), ptr_value((void *)1)};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        ck_assert_int_eq(map_insert(vm, map, keys[i], nil_value()), TRUTH_TRUE);
    }
    ck_assert_int_eq(map_insert(vm, map, real_value(0.0), nil_value()), TRUTH_TRUE);
    ck_assert_int_eq(map_insert(vm, map, real_value(-0.0), nil_value()), TRUTH_FALSE);
    ck_assert_int_eq(map_insert(vm, map, nil_value(), nil_value()), TRUTH_FALSE);
    ck_assert_uint_eq(map->count, 5);
    object_release(vm, map);
    close_vm(vm);
}
END_TEST

Suite *map_suite(void) {
    Suite *suite = suite_create("map");
    TCase *tests = tcase_create("map");
    tcase_add_loop_test(tests, a_map_and_its_cursor_follow_the_model, 0, 6);
    tcase_add_test(tests, a_map_used_as_a_queue_does_not_grow);
    tcase_add_test(tests, the_run_of_consecutive_keys_ends_at_the_first_gap);
    tcase_add_test(tests, keys_of_different_types_differ);
    suite_add_tcase(suite, tests);
    return suite;
}
