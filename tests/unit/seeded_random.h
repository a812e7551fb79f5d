/* seeded_random.h: the same random numbers on every machine, so that a failure can be repeated. */
#ifndef TESTS_UNIT_SEEDED_RANDOM_H
#define TESTS_UNIT_SEEDED_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* SplitMix64. */
static inline uint64_t random_bits(uint64_t *seed) {
    uint64_t bits = *seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static inline size_t random_below(uint64_t *seed, size_t limit) {
    return (size_t)(random_bits(seed) % limit);
}

#endif
