/* linter.h: what a rule works with while one file is checked. */
#ifndef ANALYZER_LINT_LINTER_H
#define ANALYZER_LINT_LINTER_H

#include "analyzer/lint/infer.h"
#include "analyzer/lint/members.h"
#include "analyzer/lint/syntax.h"
#include "analyzer/lint/variables.h"
#include "common/suggest.h"

typedef enum RuleId {
#define RULE(id, ...) LINT_##id,
#include "analyzer/rules/table.def"
#undef RULE
    LINT_RULE_COUNT
} RuleId;

typedef struct Linter {
    ProjectFile *file;
    Project *project;
    const Environment *host;
    Source *source;
    const RuleSet *rules;
    Diagnostics *findings;
    Arena scratch;                  /* lasts for this file */
    NameTable undeclared_members;   /* for each name, the class in which it was last reported */
    NameTable meant_names;          /* names that a string would use, if it were an f-string */
    uint32_t latest_top_level_call; /* the offset of that statement */
    bool is_solidified; /* it is compiled into firmware, where C may add to its classes */
} Linter;

static inline bool is_on(const Linter *linter, RuleId rule) {
    return linter->rules->has[rule];
}

static inline const Type *type_in(const Linter *linter, const Node *node) {
    return type_of(linter->file, node);
}

/* What is known of the variable that `node` names, or NULL. */
static inline VariableFacts *facts_in(const Linter *linter, const Node *node) {
    const Variable *variable = variable_of(node);
    return variable ? variable_facts(linter->file, variable) : NULL;
}

/* Adds a finding. NULL if the rule is off, which the three below accept. */
Diagnostic *report(Linter *linter, RuleId rule, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);

#define add_help(linter, finding, ...) diagnostic_help((linter)->findings, finding, __VA_ARGS__)
#define add_label(linter, finding, ...) diagnostic_label((linter)->findings, finding, __VA_ARGS__)

/* An edit that changes what the program does, so it is offered and not applied. */
void suggest_edit(Linter *linter, Diagnostic *finding, Span span, const char *replacement);

/* Offers the nearest name, if there is one, in place of `span`. */
bool suggest_name(Linter *linter, Diagnostic *finding, Span span, const Suggestion *nearest);

/* Whether strict mode refuses something that starts at `offset`. */
bool has_strict_error(const Linter *linter, uint32_t offset);

/* One fault gives one finding: `finding` explains better what strict mode refuses at `offset`, so
 * it takes the place of that error, and its severity. */
void replace_strict_error(Linter *linter, Diagnostic *finding, uint32_t offset);

/* Whether the analyzer has refused something on the line of `offset`. The words around a
 * misspelt keyword still parse, as nonsense that is no fault of its own. */
bool is_near_compile_error(const Linter *linter, uint32_t offset);

/* Whether an undeclared name in the file may have been meant as this one. */
bool is_near_undeclared_name(const Linter *linter, Text name);

/* Whether `node` is there to be seen failing: in a `try` that names the exception or holds an
 * `assert(false)`, or in a function that is handed to a test helper. */
bool is_expected_to_raise(const Node *node, const char *exception);

/* Whether `node` is what an `assert` checks. Tests state the obvious on purpose. */
bool is_asserted(const Node *node);

/* Runs every rule over the file. (rules/dispatch.c) */
void run_rules(Linter *linter);

#endif
