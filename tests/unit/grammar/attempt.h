/* attempt.h: one parse of a text, with all that came of it. */
#ifndef TESTS_UNIT_GRAMMAR_ATTEMPT_H
#define TESTS_UNIT_GRAMMAR_ATTEMPT_H

#include <check.h>

#include "grammar/parse.h"

typedef struct Attempt {
    Tree *tree; /* NULL if there was no memory for it */
    Diagnostics errors;
    ParseStatus status;
} Attempt;

/* Ready to be parsed. */
static inline Attempt attempt_new(const Allocator *allocator, Text text) {
    Attempt attempt = {.status = PARSE_OUT_OF_MEMORY};
    diagnostics_init(&attempt.errors, allocator);
    Source *source;
    if (source_from_text(allocator, "a.be", text, &source) == SOURCE_OK) {
        attempt.tree = tree_new(source);
    }
    return attempt;
}

static inline Attempt attempt_with(const Allocator *allocator, Text text) {
    Attempt attempt = attempt_new(allocator, text);
    if (attempt.tree) attempt.status = parse(attempt.tree, &attempt.errors);
    return attempt;
}

static inline Attempt attempt_to_parse(const char *text) {
    return attempt_with(&system_allocator, text_of(text));
}

static inline void attempt_free(Attempt *attempt) {
    diagnostics_free(&attempt->errors);
    tree_free(attempt->tree);
}

static inline void add_times(Buffer *out, const char *text, int times) {
    for (int i = 0; i < times; i++) buffer_add_string(out, text);
}

#endif
