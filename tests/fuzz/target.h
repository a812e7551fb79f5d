/* target.h: what a fuzz target is: one function that takes any bytes, and must not crash.
 *
 * With BERRY_FUZZ, libFuzzer calls it with inputs of its own making. Otherwise replay.c calls it
 * with the files that it is given. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Always returns 0. libFuzzer fixes the name. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size); /* NOLINT(readability-*) */

/* Unlike `assert`, it also holds in a release build. */
#define REQUIRE(condition) ((condition) ? (void)0 : requirement_failed(#condition, __LINE__))

static inline void requirement_failed(const char *condition, int line) {
    fprintf(stderr, "line %d of the fuzz target requires %s\n", line, condition);
    abort();
}

#endif
