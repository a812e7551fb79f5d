#include "analyzer/lint/linter.h"

#include "analyzer/lint/imports.h"

enum { LONGEST_LINE = 200 };

/* ---- Reporting ---- */

Diagnostic *report(Linter *linter, RuleId rule, Span span, const char *format, ...) {
    if (!is_on(linter, rule)) return NULL;
    const Rule *row = rule_at(rule);
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *finding =
        diagnostics_vadd(linter->findings, row->severity, row->name, span, format, arguments);
    va_end(arguments);
    return finding;
}

void suggest_edit(Linter *linter, Diagnostic *finding, Span span, const char *replacement) {
    diagnostic_edit(linter->findings, finding, span, replacement, false);
}

bool suggest_name(Linter *linter, Diagnostic *finding, Span span, const Suggestion *nearest) {
    if (!finding || !nearest->best.bytes) return false;
    const char *name = arena_copy(&linter->findings->arena, nearest->best);
    if (!name) return false;
    add_help(linter, finding, "did you mean '%s'?", name);
    suggest_edit(linter, finding, span, name);
    return true;
}

/* ---- The errors of the analyzer, which are in source order ---- */

static bool has_rule(const Diagnostic *error, const char *rule) {
    return error->rule && strcmp(error->rule, rule) == 0;
}

static size_t first_error_from(const Diagnostics *errors, uint32_t offset) {
    size_t low = 0, high = errors->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (errors->items[middle]->span.offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Diagnostic *strict_error_at(const Linter *linter, uint32_t offset) {
    const Diagnostics *errors = &linter->file->errors;
    size_t i = first_error_from(errors, offset);
    for (; i < errors->count && errors->items[i]->span.offset == offset; i++)
        if (has_rule(errors->items[i], RULE_STRICT_MODE)) return errors->items[i];
    return NULL;
}

bool has_strict_error(const Linter *linter, uint32_t offset) {
    return strict_error_at(linter, offset) != NULL;
}

void replace_strict_error(Linter *linter, Diagnostic *finding, uint32_t offset) {
    Diagnostic *error = finding ? strict_error_at(linter, offset) : NULL;
    if (!error) return;
    error->rule = NULL;
    if (!is_on(linter, LINT_STRICT_MODE) || finding->severity == SEVERITY_ERROR) return;
    finding->severity = SEVERITY_ERROR;
    const char *message = arena_printf(&linter->findings->arena,
                                       "%s, and strict mode refuses the file", finding->message);
    if (message) finding->message = message;
}

bool is_near_compile_error(const Linter *linter, uint32_t offset) {
    const Diagnostics *errors = &linter->file->errors;
    size_t i = first_error_from(errors, offset > LONGEST_LINE ? offset - LONGEST_LINE : 0);
    for (; i < errors->count && errors->items[i]->span.offset < offset + LONGEST_LINE; i++) {
        const Diagnostic *error = errors->items[i];
        uint32_t at = error->span.offset;
        if (!error->rule || has_rule(error, RULE_STRICT_MODE)) continue;
        if (!has_line_break(linter->source, at < offset ? at : offset, at < offset ? offset : at))
            return true;
    }
    return false;
}

bool is_near_undeclared_name(const Linter *linter, Text name) {
    const Diagnostics *errors = &linter->file->errors;
    for (size_t i = 0; i < errors->count && i < PROJECT_SEARCH_LIMIT; i++) {
        if (!has_rule(errors->items[i], RULE_UNDECLARED_NAME)) continue;
        Suggestion nearest = suggest_for(span_text(errors->items[i]->span));
        if (text_equal(nearest.wanted, name)) return true;
        if (name.length > 2 && suggest_consider(&nearest, name)) return true;
    }
    return false;
}

/* ---- Code that is wrong on purpose ---- */

static bool names_exception(const Node *node, const void *exception) {
    return node->kind == NODE_STRING && text_is(node->as.string, exception);
}

static bool is_failing_assert(const Node *node, const void *context) {
    (void)context;
    const Node *condition = is_call_of_builtin(node, "assert") ? call_argument(node, 0) : NULL;
    return condition && condition->kind == NODE_BOOL && !condition->as.boolean;
}

/* As in `expect_error(def () ... end)`. */
static bool is_given_to_test(const Node *function) {
    static const char *const words[] = {"expect", "assert", "raises", "throws", "fails"};
    const Node *call = function ? function->parent : NULL;
    if (!call || call->kind != NODE_CALL) return false;
    const Node *callee = call->as.call.callee;
    if (callee->kind != NODE_NAME && callee->kind != NODE_MEMBER) return false;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strstr(subject(callee).bytes, words[i])) return true;
    return false;
}

bool is_expected_to_raise(const Node *node, const char *exception) {
    if (is_given_to_test(enclosing_function(node))) return true;
    const Node *attempt = enclosing(node, NODE_TRY);
    if (!attempt || !span_holds(attempt->as.attempt.body->span, node->span.offset)) return false;
    const NodeList *handlers = &attempt->as.attempt.handlers;
    for (uint32_t i = 0; i < handlers->count && i < PROJECT_SEARCH_LIMIT; i++)
        if (find_node(handlers->items[i], names_exception, exception)) return true;
    return find_node(attempt->as.attempt.body, is_failing_assert, NULL) != NULL;
}

bool is_asserted(const Node *node) {
    const Node *statement = enclosing(node, NODE_EXPRESSION);
    return statement && is_call_of_builtin(statement->as.unary.operand, "assert");
}

/* ---- Checking a file ---- */

static void copy_error(Diagnostics *list, const Diagnostic *error) {
    Diagnostic *copy =
        diagnostics_add(list, error->severity, error->rule, error->span, "%s", error->message);
    for (const Label *label = error->labels; label; label = label->next)
        diagnostic_label(list, copy, label->span, "%s", label->text);
    if (error->help) diagnostic_help(list, copy, "%s", error->help);
    for (const Edit *edit = error->fix; edit; edit = edit->next)
        diagnostic_edit(list, copy, edit->span, edit->replacement, error->fix_is_safe);
}

/* A name that lacks its `var` is often reported as undeclared too, where it is read. */
static bool is_echo(const Linter *linter, const Diagnostic *error) {
    if (!has_rule(error, RULE_STRICT_MODE) || !is_on(linter, LINT_UNDECLARED_NAME)) return false;
    const Diagnostics *errors = &linter->file->errors;
    for (size_t i = 0; i < errors->count && i < PROJECT_SEARCH_LIMIT; i++)
        if (has_rule(errors->items[i], RULE_UNDECLARED_NAME) &&
            text_equal(span_text(errors->items[i]->span), span_text(error->span)))
            return true;
    return false;
}

static void copy_errors(const Linter *linter) {
    const Diagnostics *errors = &linter->file->errors;
    for (size_t i = 0; i < errors->count; i++) {
        const Diagnostic *error = errors->items[i];
        int rule = error->rule ? rule_find(text_of(error->rule)) : -1;
        if (rule >= 0 && linter->rules->has[rule] && !is_echo(linter, error))
            copy_error(linter->findings, error);
    }
}

bool project_check(Project *project, ProjectFile *file, const RuleSet *rules,
                   Diagnostics *findings) {
    if (!project->is_linked) imports_follow(project);
    project->is_linked = true;
    if (project->is_out_of_memory) return false;

    Linter linter = {.file = file,
                     .project = project,
                     .host = project->environment,
                     .source = file->tree->source,
                     .rules = rules,
                     .findings = findings};
    arena_init(&linter.scratch, project->arena.allocator);
    if (file_resolve(file)) run_rules(&linter);
    copy_errors(&linter);
    bool ok = !linter.scratch.failed;
    arena_free(&linter.scratch);
    return ok && !project->is_out_of_memory && !project->arena.failed && !findings->arena.failed;
}
