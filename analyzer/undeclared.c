/* undeclared.c: reports a name that means nothing, once for each mistake.
 *
 * Berry has no statement terminator, so many slips parse: `local n` is the two statements `local`
 * and `n`. Only the first word is the mistake; the rest of its phrase is excused. */
#include "analyzer/resolver.h"

typedef struct EarlyUse {
    const Node *name;
    Diagnostic *error;
    struct EarlyUse *older;
} EarlyUse;

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

Node *following_statement(const Resolver *resolver) {
    const Source *source = resolver->tree->source;
    Node *next = resolver->next_statement;
    if (!next || source->is_stripped) return NULL;
    uint32_t at = span_end(resolver->statement->span);
    while (is_blank(source->text[at]) || (at < next->span.offset && source->text[at] == '(')) at++;
    return at >= next->span.offset ? next : NULL;
}

/* The NAME of a statement `name` or `name = value`; else NULL. */
static Node *leading_name(const Node *statement) {
    Node *first = statement->kind == NODE_EXPRESSION ? statement->as.unary.operand
                  : statement->kind == NODE_ASSIGN   ? statement->as.assign.target
                                                     : NULL;
    return first && first->kind == NODE_NAME ? first : NULL;
}

static bool is_one_of(const char *word, const char *first, const char *second) {
    return word && (strcmp(word, first) == 0 || strcmp(word, second) == 0);
}

/* The statement that goes on from `word`: `n` in `local n`, and also `x` in `if not x`. */
static Node *rest_of_phrase(const Resolver *resolver, const Node *word) {
    const Node *parent = word->parent;
    if (parent->kind == NODE_ARM || parent->kind == NODE_WHILE) {
        NodeList body = parent->as.guarded.body->as.block.statements;
        return body.count > 0 && is_one_of(spelling(word), "not", "typeof") ? body.items[0] : NULL;
    }
    bool ends_statement = span_end(word->span) == span_end(resolver->statement->span);
    return ends_statement ? following_statement(resolver) : NULL;
}

static void excuse_rest_of_phrase(Resolver *resolver, const Node *word, const char *keyword) {
    Node *rest = rest_of_phrase(resolver, word);
    resolver->excused_statement = rest;
    Node *name = rest ? leading_name(rest) : NULL;
    if (!name) return;

    const char *text = spelling(word);
    bool is_declaration = is_one_of(keyword, "var", "import") || is_one_of(text, "global", "from");
    bool is_one_operator = is_one_of(text, "is", "not") && is_one_of(spelling(name), "not", "in");
    if (is_declaration || is_one_operator) resolver->excused_name = name;
    /* With `= value` the statement declares the name by itself. */
    if (is_declaration && rest->kind == NODE_EXPRESSION && !look_up(resolver, name->as.name.symbol))
        declare_name(resolver, name, ORIGIN_VAR);
}

/* `x = 1 -- some words` parses as `x = 1 - -some`, and then `words`. */
static bool explain_lua_comment(Resolver *resolver, Diagnostic *error, const Node *name) {
    Source *source = resolver->tree->source;
    if (source->is_stripped) return false;
    uint32_t at = name->span.offset;
    while (at > 0 && is_blank(source->text[at - 1])) at--;
    if (at < 2 || source->text[at - 1] != '-' || source->text[at - 2] != '-') return false;

    diagnostic_help(resolver->diagnostics, error, "comments start with '#', not '--'");
    resolver->excused_until = at + (uint32_t)strcspn(source->text + at, "\r\n");
    return true;
}

static void remember_early_use(Resolver *resolver, Diagnostic *error, const Node *name) {
    EarlyUse *use = arena_alloc(&resolver->scratch, sizeof *use);
    if (!use) return;
    NameState *state = name_state(resolver, name->as.name.symbol);
    *use = (EarlyUse){name, error, state->early_uses};
    state->early_uses = use;
}

/* The second `e` of `except e print(e)`. */
static bool is_meant_as_caught(const Resolver *resolver, const Node *name) {
    const Node *clause = name_state(resolver, name->as.name.symbol)->caught_by;
    return clause && name->span.offset < span_end(clause->span);
}

void report_undeclared(Resolver *resolver, Node *name) {
    resolver->undeclared_count++;
    if (is_meant_as_caught(resolver, name)) return;
    if (is_excused(resolver, name)) {
        excuse_rest_of_phrase(resolver, name, NULL);
        return;
    }
    Diagnostic *error = diagnostics_add(resolver->diagnostics, SEVERITY_ERROR, RULE_UNDECLARED_NAME,
                                        name->span, "undeclared name '%s'", spelling(name));
    if (!error) return;
    diagnostic_catchable(resolver->diagnostics, error,
                         "'%s' undeclared (first use in this function)", spelling(name));
    if (explain_lua_comment(resolver, error, name)) return;

    Hint hint = add_hint(resolver, error, name);
    if (!hint.is_sure) remember_early_use(resolver, error, name);
    if (is_one_of(hint.keyword, "elif", "else")) resolver->merged_scope = resolver->scope;
    excuse_rest_of_phrase(resolver, name, hint.keyword);
}

static void explain_early_use(Resolver *resolver, const EarlyUse *use, const Variable *variable) {
    Diagnostics *list = resolver->diagnostics;
    Diagnostic *error = use->error;
    const char *text = variable->name->text.bytes;
    Span declaration = variable->declaration->span;

    /* This replaces the guess that was made at the time. */
    error->labels = NULL;
    error->fix = NULL;
    if (declaration.offset < use->name->span.offset) {
        diagnostic_label(list, error, declaration, "declared only once its value is worked out");
        diagnostic_help(list, error, "put 'var %s' first, and assign to it afterwards", text);
        return;
    }
    diagnostic_label(list, error, declaration, "declared here, after the use");
    uint32_t line = source_position(declaration.source, declaration.offset).line;
    if (variable->origin == ORIGIN_IMPORT)
        diagnostic_help(list, error, "'%s' is imported below, on line %u; move the import up", text,
                        line);
    else if (variable->kind == BINDING_GLOBAL)
        diagnostic_help(list, error,
                        "'%s' is defined below, on line %u; move it up, or put 'var %s' first",
                        text, line, text);
    else
        diagnostic_help(list, error, "'%s' is defined below, on line %u; move it up", text, line);
}

void explain_early_uses(Resolver *resolver, const Variable *variable) {
    /* Uses from before the variable's block would not see it, wherever in the block it stood. */
    uint32_t block_start = resolver->scope->parent ? resolver->scope->node->span.offset : 0;
    EarlyUse **uses = &name_state(resolver, variable->name)->early_uses;
    for (; *uses && (*uses)->name->span.offset >= block_start; *uses = (*uses)->older)
        explain_early_use(resolver, *uses, variable);
}
