/* harness.h: an interpreter whose output and reports a test can read. */
#ifndef TESTS_UNIT_EMBED_HARNESS_H
#define TESTS_UNIT_EMBED_HARNESS_H

#include <check.h>

#include "common/buffer.h"
#include "embed/interpreter.h"

typedef struct Harness {
    Berry *berry;
    Buffer printed, reported;
} Harness;

static inline int harness_write(void *context, const char *bytes, size_t length) {
    buffer_add(&((Harness *)context)->printed, bytes, length);
    return 0;
}

static inline void harness_report(void *context, const char *text) {
    buffer_add_string(&((Harness *)context)->reported, text);
}

static inline Berry *harness_open(Harness *harness, BerryOptions options) {
    options.context = harness;
    if (!options.write) options.write = harness_write;
    options.report = harness_report;
    harness->printed = harness->reported = buffer_new(&system_allocator);
    harness->berry = berry_new(&options);
    ck_assert_ptr_nonnull(harness->berry);
    return harness->berry;
}

static inline void harness_close(Harness *harness) {
    ck_assert_uint_eq(interpreter_free(harness->berry), 0);
    buffer_free(&harness->printed);
    buffer_free(&harness->reported);
}

static inline const char *text_of_value(Berry *berry, BerryValue value) {
    const char *text = berry_as_string(berry, berry_str(berry, value), NULL);
    return text ? text : berry_error_report(berry);
}

static inline void define(Berry *berry, const char *name, BerryFunction *function, void *context) {
    ck_assert(berry_set_global(berry, name, berry_function(berry, name, function, context)));
}

#define ASSERT_SHOWS(berry, value, text) ck_assert_str_eq(text_of_value(berry, value), text)
#define ASSERT_RETURNS(berry, source, text) ASSERT_SHOWS(berry, berry_run(berry, source), text)
#define ASSERT_RUNS(berry, source) ASSERT_RETURNS(berry, source, "nil")
#define ASSERT_FAILS(berry, succeeded, name, message)          \
    do {                                                       \
        ck_assert(!(succeeded));                               \
        ck_assert_str_eq(berry_error_name(berry), name);       \
        ck_assert_str_eq(berry_error_message(berry), message); \
    } while (0)
#define ASSERT_RAISES(berry, source, name, message) \
    ASSERT_FAILS(berry, berry_ok(berry_run(berry, source)), name, message)

#endif
