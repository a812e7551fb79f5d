/* comparisons.c: impossible-comparison, negation-precedence, search-result, logical-value. */
#include "analyzer/rules/checks.h"

static const char *outcome(const Node *comparison) {
    return comparison->op == OP_NOT_EQUAL ? "true" : "false";
}

static bool is_one_of(Text word, const char *const *words) {
    while (*words && !text_is(word, *words)) words++;
    return *words != NULL;
}

/* ---- Names of types ---- */

static const char *const type_names[] = {
    "nil", "bool", "int", "real", "string", "function", "class", "instance", "module", "ptr", NULL};

static void explain_type_name(Linter *linter, Diagnostic *finding, Text name) {
    static const char *const synonyms[][2] = {
        {"integer", "int"},  {"float", "real"},       {"double", "real"},     {"str", "string"},
        {"boolean", "bool"}, {"closure", "function"}, {"object", "instance"}, {"null", "nil"},
    };
    if (name_table_get(&linter->host->classes, name)) {
        add_help(linter, finding, "the type of a %.*s is \"instance\"; write 'isinstance(x, %.*s)'",
                 TEXT_ARGS(name), TEXT_ARGS(name));
        return;
    }
    Suggestion nearest = suggest_for(name);
    for (const char *const *known = type_names; *known; known++)
        suggest_consider(&nearest, text_of(*known));
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (text_is(name, synonyms[i][0])) nearest.best = text_of(synonyms[i][1]);
    if (text_is(name, "number"))
        add_help(linter, finding, "a number is \"int\" or \"real\"");
    else if (nearest.best.bytes)
        add_help(linter, finding, "did you mean \"%.*s\"?", TEXT_ARGS(nearest.best));
    else
        add_help(linter, finding, "to test the class of an instance, use 'isinstance'");
}

static bool check_type_name(Linter *linter, const Node *node, const Node *call, const Node *name) {
    if (name->kind != NODE_STRING) return false;
    call = value_behind(linter->file, call);
    bool is_known = is_one_of(name->as.string, type_names);
    bool is_type = is_call_of_builtin(call, "type");
    if (is_type ? is_known : !is_known || !is_call_of_builtin(call, "classname")) return false;
    Diagnostic *finding = report(linter, LINT_IMPOSSIBLE_COMPARISON, node->span,
                                 "'%.*s' is never the result of '%s', so this is always %s",
                                 TEXT_ARGS(printable(name->as.string)),
                                 is_type ? "type" : "classname", outcome(node));
    if (is_type)
        explain_type_name(linter, finding, name->as.string);
    else
        add_help(linter, finding, "a plain value has no class; use 'type'");
    return true;
}

/* ---- Values that equal nothing ---- */

static bool check_unequal_value(Linter *linter, const Node *node, const Node *side) {
    bool is_nan = is_member(side, "nan") &&
                  type_is_from_stub(type_in(linter, side->as.member.object), "math");
    bool is_new_map = side->kind == NODE_MAP && is_equality(node);
    if (!is_nan && !is_new_map) return false;
    Diagnostic *finding = report(linter, LINT_IMPOSSIBLE_COMPARISON, node->span,
                                 is_nan ? "'nan' is unlike every value, so this is always %s"
                                        : "a new map equals no other, so this is always %s",
                                 outcome(node));
    add_help(linter, finding, is_nan ? "use 'math.isnan'" : "compare its size or its items");
    return true;
}

static bool check_different_types(Linter *linter, const Node *node, const Node *side,
                                  const Node *constant) {
    /* Two variables of different types could both be nil. */
    if (!is_literal(constant) && !is_builtin(constant, "int") && !is_builtin(constant, "real") &&
        !is_builtin(constant, "str") && !is_builtin(constant, "bool") &&
        type_in(linter, constant)->kind != TYPE_CLASS)
        return false;
    const Type *a = type_in(linter, side), *b = type_in(linter, constant);
    if (!type_is_value(a) || !type_is_value(b) || a->kind == b->kind) return false;
    if ((type_is_number(a) && type_is_number(b)) || (a->kind == TYPE_INSTANCE && a->shape->file))
        return false;
    Diagnostic *finding = report(linter, LINT_IMPOSSIBLE_COMPARISON, node->span,
                                 "'%.*s' gives %s %.*s, which never equals %s %.*s",
                                 TEXT_ARGS(subject(side)), TYPE_ARGS(a), TYPE_ARGS(b));
    if (is_call_of_builtin(side, "type"))
        add_help(linter, finding, "'type' gives a name, such as \"int\" or \"instance\"");
    else if (a->kind == TYPE_FUNCTION)
        add_help(linter, finding, "to call a function, add brackets");
    return true;
}

static bool check_negation(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left;
    if (left->kind != NODE_UNARY || left->op != OP_NOT || (left->flags & NODE_PARENTHESIZED))
        return false;
    if (is_equality(node) && type_in(linter, node->as.binary.right)->kind == TYPE_BOOL) return true;
    Diagnostic *finding = report(linter, LINT_NEGATION_PRECEDENCE, node->span,
                                 "'!' applies to the left side only, so '%s' compares a bool",
                                 operator_spelling(node->op));
    add_help(linter, finding, "put the comparison in brackets, or use the opposite operator");
    return true;
}

void check_comparison(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left, *right = node->as.binary.right;
    if (check_negation(linter, node)) return;
    if (is_equality(node) &&
        (check_type_name(linter, node, left, right) || check_type_name(linter, node, right, left)))
        return;
    if (is_asserted(node)) return;
    if (check_unequal_value(linter, node, left) || check_unequal_value(linter, node, right)) return;
    if (is_equality(node) && !check_different_types(linter, node, left, right))
        check_different_types(linter, node, right, left);
}

/* ---- The results of searches ---- */

/* What `node` is compared with by `==` or `!=`, or NULL. */
static const Node *compared_with(const Node *node) {
    const Node *parent = node->parent;
    if (!is_equality(parent)) return NULL;
    return parent->as.binary.left == node ? parent->as.binary.right : parent->as.binary.left;
}

static void check_position(Linter *linter, const Node *call) {
    const Node *other = compared_with(call);
    if (!is_condition(call) && !(other && other->kind == NODE_NIL)) return;
    if (!other && call_argument(call, 3)) return; /* a test for a prefix, where 0 is the match */
    Diagnostic *finding = report(
        linter, LINT_SEARCH_RESULT, call->span, "'%.*s' gives -1 when it finds nothing, %s",
        TEXT_ARGS(subject(call)), other ? "never nil" : "and -1 is true while position 0 is false");
    add_help(linter, finding, "test for a match with '>= 0'");
}

static void check_list_search(Linter *linter, const Node *call) {
    const Node *other = compared_with(call);
    int64_t number = 0;
    bool expects_minus_one =
        (other && integer_literal(other, &number) && number < 0) ||
        (is_comparison(call->parent) && !other &&
         integer_literal(call->parent->as.binary.right, &number) && number <= 0);
    if (!is_condition(call) && !expects_minus_one) return;
    Diagnostic *finding =
        report(linter, LINT_SEARCH_RESULT, call->span, "'find' gives %s",
               expects_minus_one ? "nil when a list lacks the item, never -1"
                                 : "0 for the first item of a list, and 0 is false");
    add_help(linter, finding, "test for a match with '!= nil'");
}

void check_search_result(Linter *linter, const Node *call) {
    const Node *callee = call->as.call.callee;
    if (type_has_trait(type_in(linter, callee), TRAIT_POSITION))
        check_position(linter, call);
    else if (is_member(callee, "find") &&
             type_in(linter, callee->as.member.object) == linter->host->list)
        check_list_search(linter, call);
}

/* ---- `&&` and `||` ---- */

static bool is_plain_value(Linter *linter, const Node *node) {
    switch (node->kind) {
    case NODE_INT:
    case NODE_REAL:
    case NODE_STRING:
    case NODE_FSTRING:
    case NODE_LIST:
    case NODE_MAP: return true;
    case NODE_CALL: return type_in(linter, node->as.call.callee)->kind == TYPE_CLASS;
    default: return false;
    }
}

void check_logical(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left, *right = node->as.binary.right;
    bool is_stored = node->parent->kind == NODE_DECLARATOR || node->parent->kind == NODE_ASSIGN;
    bool is_default = node->op == OP_OR && is_stored && !is_comparison(left) &&
                      is_plain_value(linter, value_behind(linter->file, right)) &&
                      type_in(linter, right)->kind != TYPE_INT;
    if (!is_default && !is_plain_value(linter, right)) return;
    if (is_asserted(node) || node->parent->kind == NODE_EXPRESSION) return;
    const char *sign = operator_spelling(node->op);
    if (is_comparison(left) || is_condition(node)) {
        Diagnostic *finding = report(linter, LINT_LOGICAL_VALUE, right->span,
                                     "'%s' tests this constant by itself", sign);
        add_help(linter, finding,
                 is_comparison(left) ? "write out both comparisons"
                                     : "the operator for bits is '%c'",
                 sign[0]);
        return;
    }
    Diagnostic *finding = report(linter, LINT_LOGICAL_VALUE, node->span,
                                 "'%s' gives true or false, never one of its operands", sign);
    add_help(linter, finding,
             node->op == OP_OR ? "for a default, write 'x != nil ? x : default'"
                               : "to choose a value, write 'test ? a : b'");
}
