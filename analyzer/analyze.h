/* analyze.h: resolves every name of a parsed program before any of it runs.
 *
 * The analyzer is told which names already exist and never looks into the runtime, so `berry` and
 * `berry-check` share it. It also refuses what the grammar lets through, such as `break` outside
 * a loop or an assignment to a call. */
#ifndef ANALYZER_ANALYZE_H
#define ANALYZER_ANALYZE_H

#include "analyzer/scopes.h"
#include "ast/tree.h"
#include "common/diagnostic.h"

/* The rule of the errors that only strict mode reports. */
#define RULE_STRICT_MODE "strict-mode"

typedef void NameCallback(Text name, void *context);

/* The names that exist before the program starts. */
typedef struct KnownNames {
    /* BINDING_GLOBAL, BINDING_BUILTIN or BINDING_UNDECLARED. */
    BindingKind (*find)(void *context, Text name);
    /* These two serve hints only, and may be NULL. */
    void (*each)(void *context, NameCallback *callback, void *callback_context);
    bool (*is_module)(void *context, Text name);
    void *context;
} KnownNames;

typedef struct AnalyzeOptions {
    KnownNames known;
    bool top_level_is_local; /* as in an imported file */
    bool strict;
} AnalyzeOptions;

typedef struct Analysis {
    Variable *globals;  /* each global that the program uses or declares, in order of appearance */
    Variable *builtins; /* each builtin that it uses */
    uint32_t global_count, builtin_count, variable_count;
} Analysis;

typedef enum AnalyzeStatus { ANALYZE_OK, ANALYZE_FAILED, ANALYZE_OUT_OF_MEMORY } AnalyzeStatus;

/* Annotates `tree`, and adds every error that it finds to `diagnostics`. It recurses as deep as
 * `tree->depth`. */
AnalyzeStatus analyze(Tree *tree, const AnalyzeOptions *options, Diagnostics *diagnostics,
                      Analysis *analysis);

#endif
