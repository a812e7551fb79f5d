/* statements.c: detached-call, no-effect, unused-result.
 *
 * Berry has no statement terminator, so `print ("up")` parses, as two expressions that do nothing.
 * The analyzer has already found the statements without effect, for strict mode. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

/* The blanks before `offset`. */
static Span gap_before(Source *source, uint32_t offset) {
    uint32_t start = offset;
    while (start > 0 && is_blank(source->text[start - 1])) start--;
    return (Span){source, start, offset - start};
}

static Span word_before(Source *source, uint32_t offset) {
    uint32_t start = offset;
    while (start > 0 &&
           (isalnum((unsigned char)source->text[start - 1]) || source->text[start - 1] == '_'))
        start--;
    return (Span){source, start, offset - start};
}

static bool is_bare_name(const Node *statement) {
    if (statement->kind != NODE_EXPRESSION) return false;
    NodeKind kind = statement->as.unary.operand->kind;
    return kind == NODE_NAME || kind == NODE_MEMBER;
}

/* ---- A call that is not one ---- */

/* The name before `statement` on its line, if the statement is meant as its arguments. */
static Span intended_callee(Linter *linter, const Node *previous, const Node *statement) {
    Span none = {0};
    if (statement->kind != NODE_EXPRESSION) return none;
    Span name =
        word_before(linter->source, gap_before(linter->source, statement->span.offset).offset);
    if (name.length == 0 || !tree_find_symbol(linter->file->tree, span_text(name))) return none;
    if (previous && is_bare_name(previous) && span_end(previous->span) == span_end(name)) {
        const Type *type = type_in(linter, previous->as.unary.operand);
        bool may_be_callable =
            type->kind == TYPE_UNKNOWN || type->kind == TYPE_FUNCTION || type->kind == TYPE_CLASS;
        if (may_be_callable) return name;
    }
    /* As in `var s = str (n)`. A statement that is a call, as `(f)(x)` is, can stand alone. */
    const Node *expression = statement->as.unary.operand;
    bool stands_alone = expression->kind == NODE_CALL && !(expression->flags & NODE_PARENTHESIZED);
    return linter->source->text[statement->span.offset] == '(' && !stands_alone ? name : none;
}

static void report_detached_call(Linter *linter, Span name, const Node *previous,
                                 const Node *arguments) {
    Span gap = gap_before(linter->source, arguments->span.offset);
    Diagnostic *finding;
    if (linter->source->text[arguments->span.offset] == '(') {
        finding = report(linter, LINT_DETACHED_CALL, name,
                         "'%.*s' is not called, because a space stands before its bracket",
                         TEXT_ARGS(span_text(name)));
        add_help(linter, finding, "remove the space");
        suggest_edit(linter, finding, gap, "");
    } else {
        finding =
            report(linter, LINT_DETACHED_CALL, name,
                   "'%.*s' is not called, because it has no brackets", TEXT_ARGS(span_text(name)));
        add_help(linter, finding, "write '%.*s(...)'", TEXT_ARGS(span_text(name)));
        suggest_edit(linter, finding, gap, "(");
        suggest_edit(linter, finding, (Span){linter->source, span_end(arguments->span), 0}, ")");
    }
    if (previous && is_bare_name(previous))
        replace_strict_error(linter, finding, previous->span.offset);
    replace_strict_error(linter, finding, arguments->span.offset);
}

/* ---- Statements that do nothing ---- */

static void explain_no_effect(Linter *linter, Diagnostic *finding, const Node *statement,
                              const Node *next) {
    const Node *expression = statement->as.unary.operand;
    bool is_prefix =
        is_bare_name(statement) && next && next->kind == NODE_ASSIGN &&
        gap_before(linter->source, next->span.offset).offset == span_end(statement->span);
    if (is_prefix) {
        add_help(linter, finding, "a variable is declared with 'var', not with its type");
        replace_strict_error(linter, finding, next->span.offset);
    } else if (is_binary(expression, OP_EQUAL)) {
        add_help(linter, finding, "'==' compares; to assign, write '='");
    } else if (expression->kind == NODE_LIST && expression->as.list.items.count == 0) {
        add_help(linter, finding, "an empty list is declared as in 'var a = []'");
    } else if (expression->kind == NODE_STRING) {
        add_help(linter, finding, "a comment starts with '#'");
    } else if (expression->kind == NODE_UNARY && expression->as.unary.operand->kind == NODE_UNARY) {
        add_help(linter, finding, "Berry has no '--'; write '-= 1', or '#' for a comment");
    } else if (is_bare_name(statement) && !is_builtin(expression, "int")) {
        TypeKind kind = type_in(linter, expression)->kind;
        if (kind == TYPE_FUNCTION || kind == TYPE_UNKNOWN)
            add_help(linter, finding, "to call it, add brackets");
    }
}

static void report_no_effect(Linter *linter, const Node *statement, const Node *next) {
    if (is_near_compile_error(linter, statement->span.offset)) return;
    const Node *expression = statement->as.unary.operand;
    /* A read in a `try` is a way to ask whether a key or member exists. */
    bool is_probe = (expression->kind == NODE_INDEX || expression->kind == NODE_MEMBER ||
                     expression->kind == NODE_BINARY) &&
                    statement->parent->parent->kind == NODE_TRY;
    if (is_probe) return;
    Diagnostic *finding =
        is_bare_name(statement)
            ? report(linter, LINT_NO_EFFECT, statement->span, "'%.*s' by itself has no effect",
                     TEXT_ARGS(subject(expression)))
            : report(linter, LINT_NO_EFFECT, node_head(statement), "this expression has no effect");
    replace_strict_error(linter, finding, statement->span.offset);
    explain_no_effect(linter, finding, statement, next);
}

/* In `var a[]`, the brackets are the one fault: `a` is not also unused, or nil. */
static void excuse_declaration(Linter *linter, const Node *previous, const Node *statement) {
    if (!previous || previous->kind != NODE_VAR) return;
    if (gap_before(linter->source, statement->span.offset).offset != span_end(previous->span))
        return;
    const NodeList *items = &previous->as.list.items;
    facts_in(linter, items->items[items->count - 1]->as.declarator.name)->is_reported = true;
}

static void check_unused_result(Linter *linter, const Node *statement) {
    const Node *node = statement->as.unary.operand;
    const char *maker = NULL;
    if (node->kind == NODE_FSTRING) maker = "this f-string";
    if (node->kind == NODE_BINARY && !type_in(linter, node->as.binary.left)->shape &&
        (is_comparison(node) || type_is_value(type_in(linter, node->as.binary.left))))
        maker = "this operation";
    bool is_pure_call = node->kind == NODE_CALL &&
                        type_has_trait(type_in(linter, node->as.call.callee), TRAIT_PURE);
    if ((!maker && !is_pure_call) || statement->parent->parent->kind == NODE_TRY) return;
    if (is_near_compile_error(linter, statement->span.offset)) return;
    if (maker) {
        report(linter, LINT_UNUSED_RESULT, node->span, "the result of %s is dropped", maker);
        return;
    }
    Diagnostic *finding =
        report(linter, LINT_UNUSED_RESULT, node->span,
               "'%.*s' changes nothing, and its result is dropped", TEXT_ARGS(subject(node)));
    add_help(linter, finding, "assign the result, or remove the call");
}

/* NULL outside the block. */
static const Node *statement_at(const Node *block, int64_t index) {
    const NodeList *statements = &block->as.block.statements;
    return index >= 0 && index < statements->count ? statements->items[index] : NULL;
}

void check_statements(Linter *linter, const Node *block) {
    const Node *statement;
    for (int64_t i = 0; (statement = statement_at(block, i)); i++) {
        if (statement->kind != NODE_EXPRESSION || is_double_minus(statement->as.unary.operand))
            continue;
        const Node *next = statement_at(block, i + 1);
        if (next && is_bare_name(statement) && intended_callee(linter, statement, next).length > 0)
            continue;
        const Node *previous = statement_at(block, i - 1);
        Span callee = intended_callee(linter, previous, statement);
        if (callee.length > 0) {
            if (!is_near_compile_error(linter, callee.offset))
                report_detached_call(linter, callee, previous, statement);
        } else if (has_strict_error(linter, statement->span.offset) &&
                   statement->as.unary.operand->kind != NODE_WALRUS) {
            report_no_effect(linter, statement, next);
            excuse_declaration(linter, previous, statement);
        } else {
            check_unused_result(linter, statement);
        }
    }
}
