/* sample_programs.h: trees for the tests of ast/ and analyzer/. */
#ifndef TESTS_UNIT_SAMPLE_PROGRAMS_H
#define TESTS_UNIT_SAMPLE_PROGRAMS_H

#include <check.h>
#include <glob.h>

#include "analyzer/analyze.h"
#include "grammar/parse.h"

#define EVERY_KIND PROJECT_DIR "/tests/unit/ast/every_kind.be"

/* Takes over `source`. NULL if that is NULL or does not parse. */
static inline Tree *parse_source(Source *source) {
    Tree *tree = source ? tree_new(source) : NULL;
    if (!tree) return NULL;
    Diagnostics errors;
    diagnostics_init(&errors, &system_allocator);
    ParseStatus status = parse(tree, &errors);
    diagnostics_free(&errors);
    if (status == PARSE_OK) return tree;
    tree_free(tree);
    return NULL;
}

static inline Tree *parse_text(const char *text) {
    Source *source;
    source_from_text(&system_allocator, "a.be", text_of(text), &source);
    Tree *tree = parse_source(source);
    if (!tree) ck_abort_msg("does not parse: %.200s", text);
    return tree;
}

static inline Tree *parse_file(const Allocator *allocator, const char *path) {
    Source *source;
    source_from_file(allocator, path, &source);
    return parse_source(source);
}

/* Calls `check` on the tree of each script test that parses. */
static inline void each_sample_program(void (*check)(Tree *tree)) {
    glob_t paths;
    glob(EVERY_KIND, 0, NULL, &paths);
    glob(PROJECT_DIR "/tests/scripts/*/*.be", GLOB_APPEND, NULL, &paths);
    glob(PROJECT_DIR "/tests/scripts/*/*/*.be", GLOB_APPEND, NULL, &paths);
    ck_assert_uint_gt(paths.gl_pathc, 50);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        Tree *tree = parse_file(&system_allocator, paths.gl_pathv[i]);
        if (tree) check(tree);
        tree_free(tree);
    }
    globfree(&paths);
}

/* A small host: a few builtins, the global `host`, and two modules. */
static const char *const sample_builtins[] = {"print", "size", "str", "format", "int", "list"};

static inline BindingKind sample_find(void *context, Text name) {
    (void)context;
    for (size_t i = 0; i < COUNT_OF(sample_builtins); i++) {
        if (text_is(name, sample_builtins[i])) return BINDING_BUILTIN;
    }
    return text_is(name, "host") ? BINDING_GLOBAL : BINDING_UNDECLARED;
}

static inline void sample_each(void *context, NameCallback *callback, void *callback_context) {
    (void)context;
    for (size_t i = 0; i < COUNT_OF(sample_builtins); i++)
        callback(text_of(sample_builtins[i]), callback_context);
    callback(text_of("host"), callback_context);
}

static inline bool sample_is_module(void *context, Text name) {
    (void)context;
    return text_is(name, "json") || text_is(name, "global");
}

static inline AnalyzeOptions sample_options(void) {
    return (AnalyzeOptions){.known = {sample_find, sample_each, sample_is_module, NULL}};
}

/* Analyses for the sample host, and drops the errors. */
static inline AnalyzeStatus analyze_sample(Tree *tree, Analysis *analysis) {
    AnalyzeOptions options = sample_options();
    Diagnostics errors;
    diagnostics_init(&errors, tree->arena.allocator);
    AnalyzeStatus status = analyze(tree, &options, &errors, analysis);
    diagnostics_free(&errors);
    return status;
}

#endif
