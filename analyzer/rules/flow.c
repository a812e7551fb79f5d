/* flow.c: unreachable-code, duplicate-condition, unreachable-except, bare-except,
 * unknown-exception, empty-except. */
#include "analyzer/rules/checks.h"

/* ---- Unreachable code ---- */

static bool leaves(const Node *statement);

static bool is_break(const Node *node, const void *context) {
    (void)context;
    return node->kind == NODE_BREAK;
}

static bool block_leaves(const Node *block) {
    const NodeList *statements = &block->as.block.statements;
    return statements->count > 0 && leaves(statements->items[statements->count - 1]);
}

/* Whether control never goes on to the next statement. It recurses as deep as blocks nest. */
static bool leaves(const Node *statement) {
    switch (statement->kind) {
    case NODE_RETURN:
    case NODE_RAISE:
    case NODE_BREAK:
    case NODE_CONTINUE: return true;
    case NODE_WHILE: {
        const Node *condition = statement->as.guarded.condition;
        return condition->kind == NODE_BOOL && condition->as.boolean &&
               !may_contain(statement, is_break, NULL);
    }
    case NODE_DO: return block_leaves(statement->as.scoped.body);
    case NODE_IF:
        if (!statement->as.branch.otherwise) return false;
        for (uint32_t i = 0; i < statement->as.branch.arms.count; i++)
            if (!block_leaves(statement->as.branch.arms.items[i]->as.guarded.body)) return false;
        return block_leaves(statement->as.branch.otherwise);
    default: return false;
    }
}

/* People end a function or an arm with a plain `return` or `break`, just in case. */
static bool is_precaution(const Node *exit, const Node *statement) {
    if (exit->kind == NODE_RETURN) return false;
    if (statement->kind != NODE_RETURN) return statement->kind == NODE_BREAK;
    const Node *value = statement->as.leave.value;
    if (!value || value->kind == NODE_NIL) return true;
    bool is_constant = is_literal(value) || value->kind == NODE_LIST || value->kind == NODE_MAP;
    return is_constant && (exit->kind == NODE_IF || exit->kind == NODE_WHILE);
}

void check_reachable(Linter *linter, const Node *block) {
    const NodeList *statements = &block->as.block.statements;
    for (uint32_t i = 0; i + 1 < statements->count; i++) {
        const Node *exit = statements->items[i], *next = statements->items[i + 1];
        if (!leaves(exit)) continue;
        if (i + 2 == statements->count && is_precaution(exit, next)) return;
        if (has_strict_error(linter, next->span.offset) && next->kind == NODE_EXPRESSION) return;
        if (exit->kind == NODE_RETURN && return_takes_next_line(exit)) return;
        /* The rest of the line is a slip of another kind, as in `return a or b`. */
        bool is_same_line =
            !has_line_break(linter->source, span_end(exit->span), next->span.offset);
        if (is_same_line && (linter->source->text[next->span.offset] == '(' ||
                             is_near_compile_error(linter, next->span.offset)))
            return;
        Diagnostic *finding =
            report(linter, LINT_UNREACHABLE_CODE, node_head(next), "this code never runs");
        add_label(linter, finding, node_head(exit), "control never gets past this");
        return;
    }
}

/* ---- Conditions ---- */

static bool may_have_effect(const Node *node, const void *context) {
    if (node->kind != NODE_CALL) return node->kind == NODE_WALRUS;
    return !type_has_trait(type_in(context, node->as.call.callee), TRAIT_PURE);
}

void check_if(Linter *linter, const Node *node) {
    const NodeList *arms = &node->as.branch.arms;
    NameTable seen = {0};
    for (uint32_t i = 0; i < arms->count && arms->count > 1; i++) {
        Node *condition = arms->items[i]->as.guarded.condition;
        const Node *earlier = name_table_get(&seen, span_text(condition->span));
        if (!earlier) {
            name_table_set(&seen, &linter->scratch, span_text(condition->span), condition);
        } else if (!may_contain(condition, may_have_effect, linter) &&
                   !is_near_compile_error(linter, condition->span.offset)) {
            Diagnostic *finding =
                report(linter, LINT_DUPLICATE_CONDITION, condition->span,
                       "this condition was tested above, so its branch never runs");
            add_label(linter, finding, earlier->span, "first tested here");
        }
    }
}

/* ---- Handlers ---- */

static bool check_bare_except(Linter *linter, const Node *handler) {
    const Node *first = handler->as.except.candidates.items[0];
    bool is_on_next_line = has_line_break(linter->source, handler->span.offset, first->span.offset);
    if (first->kind != NODE_CALL || handler->as.except.value_name) return false;
    if (!is_on_next_line && type_in(linter, first) != &nil_type &&
        handler->as.except.body->as.block.statements.count > 0)
        return false;
    Diagnostic *finding = report(linter, LINT_BARE_EXCEPT, node_mark(handler),
                                 "'except' takes the call after it for the exception to catch");
    add_help(linter, finding, "to catch everything, write 'except ..' or 'except .. as e, m'");
    suggest_edit(linter, finding, node_mark(handler), "except ..");
    return true;
}

static void check_exception_name(Linter *linter, const Node *candidate) {
    Text name = candidate->as.string;
    const Shape *known = linter->host->exceptions;
    const NameFacts *facts = project_facts(linter->project, name);
    if (name_table_get(&known->members, name) || facts->is_raised) return;
    Suggestion nearest = suggest_for(name);
    for (const Member *member = known->member_list; member; member = member->next)
        suggest_consider(&nearest, member->name);
    bool is_typo = nearest.best.bytes && nearest.best_cost <= 4 && !facts->is_quoted;
    if (linter->project->raises_computed_names && !is_typo) return;
    Diagnostic *finding =
        report(linter, LINT_UNKNOWN_EXCEPTION, candidate->span,
               "'%.*s' is never raised, by Berry or by this project", TEXT_ARGS(printable(name)));
    if (nearest.best.bytes)
        add_help(linter, finding, "did you mean \"%.*s\"?", TEXT_ARGS(nearest.best));
}

static void check_candidates(Linter *linter, const Node *handler, NameTable *caught) {
    const NodeList *candidates = &handler->as.except.candidates;
    if (check_bare_except(linter, handler)) return;
    for (uint32_t i = 0; i < candidates->count; i++) {
        Node *candidate = candidates->items[i];
        if (candidate->kind != NODE_STRING) continue;
        const Node *earlier = name_table_get(caught, candidate->as.string);
        if (earlier) {
            Diagnostic *finding =
                report(linter, LINT_UNREACHABLE_EXCEPT, candidate->span, "'%.*s' is already caught",
                       TEXT_ARGS(printable(candidate->as.string)));
            add_label(linter, finding, earlier->span, "caught here");
        } else {
            name_table_set(caught, &linter->scratch, candidate->as.string, candidate);
            check_exception_name(linter, candidate);
        }
    }
}

void check_try(Linter *linter, const Node *node) {
    const NodeList *handlers = &node->as.attempt.handlers;
    const Node *catch_all = NULL;
    NameTable caught = {0};
    for (uint32_t i = 0; i < handlers->count; i++) {
        const Node *handler = handlers->items[i];
        if (catch_all) {
            Diagnostic *finding = report(linter, LINT_UNREACHABLE_EXCEPT, node_mark(handler),
                                         "this handler never runs");
            add_label(linter, finding, node_mark(catch_all), "this one catches everything");
            add_help(linter, finding, "put 'except ..' last");
        } else if (handler->as.except.candidates.count > 0) {
            check_candidates(linter, handler, &caught);
        } else {
            catch_all = handler;
            if (handler->as.except.body->as.block.statements.count == 0)
                report(linter, LINT_EMPTY_EXCEPT, node_mark(handler),
                       "this handler hides every error, mistakes included");
        }
    }
}
