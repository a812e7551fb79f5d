#include "common/arena.h"
#include "common/buffer.h"
#include "tests/unit/rationed_allocator.h"
#include "tests/unit/seeded_random.h"

START_TEST(arena_blocks_are_zeroed_aligned_and_apart) {
    enum { COUNT = 400 };
    Arena arena;
    arena_init(&arena, &system_allocator);
    char *blocks[COUNT];
    size_t sizes[COUNT], wrong = 0;
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT; i++) {
        sizes[i] = random_below(&seed, i % 50 == 0 ? 100000 : 300);
        blocks[i] = arena_alloc(&arena, sizes[i]);
        ck_assert_uint_eq((uintptr_t)blocks[i] % 8, 0);
        for (size_t j = 0; j < sizes[i]; j++) wrong += blocks[i][j] != 0;
        memset(blocks[i], (char)i, sizes[i]);
    }
    for (size_t i = 0; i < COUNT; i++) {
        for (size_t j = 0; j < sizes[i]; j++) wrong += blocks[i][j] != (char)i;
    }
    ck_assert_uint_eq(wrong, 0);
    arena_free(&arena);
}
END_TEST

START_TEST(arena_starts_small_and_asks_seldom) {
    Ration ration = {0};
    Allocator allocator = {rationed_resize, &ration};
    Arena arena;
    arena_init(&arena, &allocator);
    ck_assert_str_eq(arena_printf(&arena, "%s-%d", "a", 1), "a-1");
    ck_assert_uint_le(ration.live_bytes, 1024);
    for (int i = 0; i < 10000; i++) arena_alloc(&arena, 100);
    ck_assert_uint_le(ration.requests, 12);
    arena_free(&arena);
    ck_assert_uint_eq(ration.live_bytes, 0);
}
END_TEST

START_TEST(impossible_sizes_are_refused) {
    Arena arena;
    arena_init(&arena, &system_allocator);
    uint32_t capacity = UINT32_MAX;
    ck_assert_ptr_null(arena_alloc(&arena, SIZE_MAX));
    ck_assert_ptr_null(arena_grow_array(&arena, NULL, 8, &capacity));
    ck_assert(arena.failed);

    Buffer buffer = buffer_new(&system_allocator);
    buffer_add_string(&buffer, "kept");
    ck_assert_ptr_null(buffer_extend(&buffer, SIZE_MAX));
    buffer_add_string(&buffer, " and ignored");
    ck_assert(buffer.failed);
    ck_assert_str_eq(buffer_c_string(&buffer), "kept");
    buffer_free(&buffer);
    ck_assert_str_eq(buffer_c_string(&buffer), "");
}
END_TEST

static bool build_text(const Allocator *allocator) {
    Buffer buffer = buffer_new(allocator);
    for (int i = 0; i < 100; i++) {
        buffer_printf(&buffer, "%03d", i);
        buffer_add_repeated(&buffer, '.', 2);
        buffer_add_char(&buffer, '\n');
    }
    bool succeeded = !buffer.failed;
    if (succeeded) ck_assert_str_eq(buffer_c_string(&buffer) + 588, "098..\n099..\n");
    buffer_free(&buffer);
    return succeeded;
}

START_TEST(buffer_survives_any_refusal) {
    refuse_each_request(build_text);
}
END_TEST

START_TEST(buffer_printf_keeps_a_text_of_any_length_whole) {
    for (int width = 250; width < 260; width++) {
        Buffer buffer = buffer_new(&system_allocator);
        buffer_printf(&buffer, "%*d", width, 7);
        ck_assert_uint_eq(buffer.length, width);
        ck_assert_str_eq(buffer_c_string(&buffer) + width - 2, " 7");
        buffer_free(&buffer);
    }
}
END_TEST

Suite *memory_suite(void) {
    Suite *suite = suite_create("memory");
    TCase *tests = tcase_create("memory");
    tcase_add_test(tests, buffer_printf_keeps_a_text_of_any_length_whole);
    tcase_add_test(tests, arena_blocks_are_zeroed_aligned_and_apart);
    tcase_add_test(tests, arena_starts_small_and_asks_seldom);
    tcase_add_test(tests, impossible_sizes_are_refused);
    tcase_add_test(tests, buffer_survives_any_refusal);
    suite_add_tcase(suite, tests);
    return suite;
}
