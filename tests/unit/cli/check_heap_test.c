#include <check.h>
#include <stdint.h>
#include <string.h>

#include "cli/check/heap.h"
#include "tests/unit/seeded_random.h"

enum { BLOCK_COUNT = 64, STEPS = 2000 };

/* Every block is filled with its own number, so two that overlap spoil each other. */
START_TEST(blocks_keep_their_bytes) {
    CheckHeap heap = {0};
    Allocator allocator = check_heap_allocator(&heap);
    char *blocks[BLOCK_COUNT] = {0};
    size_t sizes[BLOCK_COUNT] = {0};
    uint64_t seed = 1;
    for (int step = 0; step < STEPS; step++) {
        int i = (int)random_below(&seed, BLOCK_COUNT);
        size_t limit = (size_t)1 << random_below(&seed, 23), size = random_below(&seed, limit);
        size_t kept = size < sizes[i] ? size : sizes[i];
        blocks[i] = allocator_resize(&allocator, blocks[i], sizes[i], size);
        sizes[i] = size;
        if (size == 0) continue;
        ck_assert(blocks[i] && (uintptr_t)blocks[i] % _Alignof(max_align_t) == 0);
        ck_assert(kept == 0 || (blocks[i][0] == i && !memcmp(blocks[i], blocks[i] + 1, kept - 1)));
        memset(blocks[i], i, size);
    }
    for (int i = 0; i < BLOCK_COUNT; i++) allocator_free(&allocator, blocks[i], sizes[i]);
    check_heap_free(&heap);
}

START_TEST(a_freed_block_is_used_again) {
    CheckHeap heap = {0};
    Allocator allocator = check_heap_allocator(&heap);
    void *block = allocator_get(&allocator, 100);
    allocator_free(&allocator, block, 100);
    ck_assert_ptr_eq(allocator_get(&allocator, 128), block);
    check_heap_free(&heap);
}

Suite *check_heap_suite(void) {
    TCase *tests = tcase_create("heap");
    tcase_add_test(tests, blocks_keep_their_bytes);
    tcase_add_test(tests, a_freed_block_is_used_again);
    Suite *suite = suite_create("check heap");
    suite_add_tcase(suite, tests);
    return suite;
}
