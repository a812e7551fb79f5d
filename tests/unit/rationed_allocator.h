/* rationed_allocator.h: an allocator for tests that refuses its Nth request and counts what is
 * live. */
#ifndef TESTS_UNIT_RATIONED_ALLOCATOR_H
#define TESTS_UNIT_RATIONED_ALLOCATOR_H

#include <check.h>
#include <stdbool.h>

#include "common/allocator.h"

typedef struct Ration {
    size_t refused_request; /* from 1 */
    bool refuses_later_ones;
    size_t requests, live_bytes;
} Ration;

static inline void *rationed_resize(void *context, void *block, size_t old_size, size_t new_size) {
    Ration *ration = context;
    if (new_size > 0) {
        ration->requests++;
        if (ration->requests == ration->refused_request) return NULL;
        if (ration->requests > ration->refused_request && ration->refuses_later_ones) return NULL;
    }
    ration->live_bytes += new_size - old_size;
    return system_allocator.resize(NULL, block, old_size, new_size);
}

/* Runs `job` with each of its requests refused in turn, once alone and once with all later ones.
 * `job` frees what it took and says whether it succeeded; it must in the end. */
static inline void refuse_each_request(bool (*job)(const Allocator *allocator)) {
    for (size_t turn = 2;; turn++) {
        Ration ration = {.refused_request = turn / 2, .refuses_later_ones = turn % 2 == 1};
        bool succeeded = job(&(Allocator){rationed_resize, &ration});
        ck_assert_uint_eq(ration.live_bytes, 0);
        if (ration.requests < ration.refused_request) {
            ck_assert(succeeded && ration.requests > 0);
            return;
        }
    }
}

#endif
