/* front_end.c: prints the compile errors of each file that it is given, for the tests of syntax
 * errors and of mutations. A line `=== FILE` leads each file's report. */
#include <stdio.h>
#include <stdlib.h>

#include "analyzer/analyze.h"
#include "common/render.h"
#include "grammar/parse.h"

/* The tests declare every other name that they use. */
static BindingKind find_name(void *context, Text name) {
    (void)context;
    return text_is(name, "print") || text_is(name, "format") ? BINDING_BUILTIN : BINDING_UNDECLARED;
}

static bool compile(Tree *tree, Diagnostics *diagnostics) {
    ParseStatus status = parse(tree, diagnostics);
    if (status != PARSE_OK) return status != PARSE_OUT_OF_MEMORY;
    Analysis analysis;
    AnalyzeOptions options = {.known.find = find_name};
    return analyze(tree, &options, diagnostics, &analysis) != ANALYZE_OUT_OF_MEMORY;
}

static bool report_on(const char *path, Buffer *out) {
    Source *source;
    if (source_from_file(&system_allocator, path, &source) != SOURCE_OK) return false;
    Tree *tree = tree_new(source);
    Diagnostics diagnostics;
    diagnostics_init(&diagnostics, &system_allocator);
    bool compiled = tree && compile(tree, &diagnostics);
    buffer_printf(out, "=== %s\n", path);
    for (size_t i = 0; compiled && i < diagnostics.count; i++) {
        render_diagnostic(out, diagnostics.items[i], (RenderOptions){0});
    }
    diagnostics_free(&diagnostics);
    tree_free(tree);
    return compiled && !out->failed;
}

int main(int count, char **arguments) {
    Buffer out = buffer_new(&system_allocator);
    int done = 1;
    while (done < count && report_on(arguments[done], &out)) done++;
    fputs(buffer_c_string(&out), stdout);
    buffer_free(&out);
    if (done < count) fprintf(stderr, "front_end: cannot check %s\n", arguments[done]);
    return done < count ? EXIT_FAILURE : EXIT_SUCCESS;
}
