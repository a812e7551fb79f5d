/* operations.c: invalid-operation, nil-value, empty-module. */
#include "analyzer/rules/checks.h"

/* What a host calls a module can be an instance in truth, so an open one may support anything. */
static bool is_opaque(const Type *type) {
    return type->kind == TYPE_MODULE && (type->shape->traits & TRAIT_OPEN);
}

/* ---- Nil ---- */

static void report_empty_module(Linter *linter, const Node *name, const Node *item) {
    Text module = item->as.import_item.module->as.string;
    Diagnostic *finding = report(linter, LINT_EMPTY_MODULE, name->span,
                                 "'%.*s' is nil, because the file that it imports returns nothing",
                                 TEXT_ARGS(name_text(name)));
    add_help(linter, finding, "in that file, build a 'module(\"%.*s\")' and 'return' it",
             TEXT_ARGS(module));
}

/* `use` completes "is nil here, and nil ...". */
void report_nil(Linter *linter, const Node *node, const char *use, const char *exception) {
    if (is_expected_to_raise(node, exception)) return;
    if (node->kind == NODE_NIL) report(linter, LINT_INVALID_OPERATION, node->span, "'nil' %s", use);
    VariableFacts *facts = facts_in(linter, node);
    /* Code that tests the variable first is only switched off, not wrong. */
    if (!facts || facts->is_tested || facts->is_reported) return;
    const Write *write = write_before(linter->file, node);
    const Node *value = write ? write_value(write) : NULL;
    if (!write || (value && value->kind != NODE_NIL)) return; /* the fault is in that value */
    facts->is_reported = true;
    if (write->name->parent->kind == NODE_IMPORT_ITEM) {
        report_empty_module(linter, node, write->name->parent);
        return;
    }
    Diagnostic *finding = report(linter, LINT_NIL_VALUE, node->span,
                                 "'%.*s' is nil here, and nil %s", TEXT_ARGS(name_text(node)), use);
    add_label(linter, finding, write->name->span, value ? "set to nil here" : "it starts as nil");
}

/* ---- Binary operators ---- */

static bool is_ordering(Operator op) {
    return op >= OP_LESS && op <= OP_GREATER_EQUAL;
}

static bool needs_integers(Operator op) {
    return (op >= OP_BIT_AND && op <= OP_SHIFT_RIGHT) || op == OP_CONNECT;
}

static bool number_refuses(Operator op, const Type *left, const Type *right) {
    if (needs_integers(op) && (left->kind == TYPE_REAL || right->kind == TYPE_REAL)) return true;
    return type_is_value(right) && !type_is_number(right);
}

static bool string_refuses(Operator op, const Type *right) {
    if (op == OP_CONNECT) return false;
    if (op == OP_ADD || is_ordering(op)) return type_is_value(right) && right->kind != TYPE_STRING;
    if (op != OP_MULTIPLY) return true;
    return type_is_value(right) && right->kind != TYPE_INT && right->kind != TYPE_NUMBER &&
           right->kind != TYPE_BOOL;
}

/* Whether an instance lacks the method, or the method cannot take `argument`. */
static bool instance_refuses(Linter *linter, const Type *type, const char *method,
                             const Type *argument) {
    Member *member = shape_find(type->shape, text_of(method));
    if (!member) return member_is_missing(linter->project, type, text_of(method));
    const Signature *signature = member_type(linter->project, member)->signature;
    return signature && signature->parameters && !type_may_be_subclass(type) &&
           !parameter_accepts(&signature->parameters[0], argument);
}

static bool always_raises(Linter *linter, Operator op, const Type *left, const Type *right) {
    if (!type_is_value(left) || is_opaque(left)) return false;
    if (type_is_number(left)) return number_refuses(op, left, right);
    if (left->kind == TYPE_STRING) return string_refuses(op, right);
    if (left->kind != TYPE_INSTANCE) return true;
    return instance_refuses(linter, left, operator_spelling(op), right);
}

static const char *operands_help(Operator op, const Node *left_node, const Type *left,
                                 const Type *right) {
    if (is_ordering(op) && is_comparison(left_node))
        return "comparisons do not chain; write 'a < b && b < c'";
    if (left->kind == TYPE_FUNCTION || right->kind == TYPE_FUNCTION)
        return "to call a function, add brackets";
    if (left->kind == TYPE_STRING && op == OP_MODULO) return "fill in a template with 'format'";
    if (left->kind == TYPE_STRING && op == OP_ADD)
        return "convert the right side with 'str(...)', join with '..', or use an f-string";
    if (right->kind == TYPE_STRING && (op == OP_ADD || op == OP_CONNECT) && !left->shape)
        return "convert the left side with 'str(...)'";
    if (!type_is_number(left) || !needs_integers(op)) return NULL;
    return op == OP_BIT_XOR ? "'^' is exclusive or; for a power, use 'math.pow'"
                            : "it needs integers; convert with 'int(...)'";
}

static bool check_nil_operands(Linter *linter, Operator op, const Node *left, const Node *right) {
    const Type *left_type = type_in(linter, left);
    bool refuses_nil =
        type_is_number(left_type) || (left_type->kind == TYPE_STRING && op != OP_CONNECT);
    const Node *nil = left_type == &nil_type                               ? left
                      : refuses_nil && type_in(linter, right) == &nil_type ? right
                                                                           : NULL;
    if (nil) report_nil(linter, nil, "cannot be an operand", "type_error");
    return nil != NULL;
}

static bool divides_by_zero(Operator op, const Node *right) {
    return (op == OP_DIVIDE || op == OP_MODULO) &&
           ((right->kind == NODE_INT && right->as.integer == 0) ||
            (right->kind == NODE_REAL && right->as.real == 0));
}

bool check_operands(Linter *linter, const Node *node, const Node *left, const Node *right) {
    Operator op = node->op;
    const Type *left_type = type_in(linter, left), *right_type = type_in(linter, right);
    if (check_nil_operands(linter, op, left, right)) return true;
    if (divides_by_zero(op, right) && !left_type->shape) {
        if (!is_expected_to_raise(node, "divzero_error") && !enclosing(node, NODE_TRY))
            report(linter, LINT_INVALID_OPERATION, node_mark(node), "'%s' divides by zero",
                   operator_spelling(op));
        return true;
    }
    if (!always_raises(linter, op, left_type, right_type)) return false;
    if (is_expected_to_raise(node, "type_error") || is_expected_to_raise(node, "attribute_error"))
        return true;
    if (left->kind == NODE_UNARY && left->op == OP_NOT && is_ordering(op))
        return false; /* negation-precedence says why */
    Diagnostic *finding = report(linter, LINT_INVALID_OPERATION, node_mark(node),
                                 "'%s' always fails on %s %.*s and %s %.*s", operator_spelling(op),
                                 TYPE_ARGS(left_type), TYPE_ARGS(right_type));
    const char *help = operands_help(op, left, left_type, right_type);
    if (help) add_help(linter, finding, "%s", help);
    return true;
}

/* ---- Operations on one value ---- */

/* Reports that `node`, of `type`, is not fit for `use`. */
static Diagnostic *report_unfit(Linter *linter, const Node *node, const Type *type,
                                const char *use) {
    if (is_expected_to_raise(node, "type_error") || is_expected_to_raise(node, "attribute_error"))
        return NULL;
    if (is_literal(node))
        return report(linter, LINT_INVALID_OPERATION, node->span, "%s %.*s %s", TYPE_ARGS(type),
                      use);
    return report(linter, LINT_INVALID_OPERATION, node->span, "'%.*s' is %s %.*s, which %s",
                  TEXT_ARGS(subject(node)), TYPE_ARGS(type), use);
}

/* Checks a use that instances support through `method`, and of plain values only `fit_kinds`. */
static Diagnostic *check_fit(Linter *linter, const Node *node, unsigned fit_kinds,
                             const char *method, const char *use) {
    const Type *type = type_in(linter, node);
    if (type == &nil_type) report_nil(linter, node, use, "type_error");
    if (!type_is_value(type) || is_opaque(type) || (fit_kinds & (1U << type->kind))) return NULL;
    if (type->kind == TYPE_INSTANCE && !member_is_missing(linter->project, type, text_of(method)))
        return NULL;
    return report_unfit(linter, node, type, use);
}

void check_unary_operand(Linter *linter, const Node *node) {
    const Node *operand = node->as.unary.operand;
    unsigned integers = 1U << TYPE_INT | 1U << TYPE_NUMBER;
    if (is_literal(operand)) return; /* the analyzer's business */
    if (node->op == OP_NEGATE && !is_near_compile_error(linter, node->span.offset) &&
        (node->span.offset == 0 || linter->source->text[node->span.offset - 1] != '-'))
        check_fit(linter, operand, integers | 1U << TYPE_REAL, "-*", "cannot be negated");
    if (node->op == OP_FLIP) check_fit(linter, operand, integers, "~", "has no bits to flip");
}

static void check_key(Linter *linter, const Node *node, const Type *object) {
    const Node *key = node->as.index.key;
    const Type *type = type_in(linter, key);
    bool is_sequence = object->kind == TYPE_STRING || object == linter->host->list ||
                       type_is_instance_of(object, "bytes");
    bool is_no_position = type->kind == TYPE_REAL || type->kind == TYPE_STRING ||
                          type->kind == TYPE_BOOL || type->kind == TYPE_FUNCTION;
    if (!is_sequence || !is_no_position || is_expected_to_raise(node, "index_error")) return;
    Diagnostic *finding =
        report(linter, LINT_INVALID_OPERATION, key->span,
               "'%.*s' is %s %.*s, which cannot be indexed by %s %.*s",
               TEXT_ARGS(subject(node->as.index.object)), TYPE_ARGS(object), TYPE_ARGS(type));
    if (type->kind == TYPE_REAL) add_help(linter, finding, "convert the index with 'int(...)'");
}

void check_index(Linter *linter, const Node *node) {
    const Node *object = node->as.index.object;
    uint32_t indent;
    if (starts_line(linter->source, node->mark_offset, &indent)) return; /* see continued-line */
    Diagnostic *finding =
        is_assigned(node) ? check_fit(linter, object, 0, "setitem", "has no items to assign")
                          : check_fit(linter, object, 1U << TYPE_STRING, "item", "has no items");
    const Type *type = type_in(linter, object);
    if (type->kind == TYPE_FUNCTION) add_help(linter, finding, "a call takes round brackets");
    if (type->kind == TYPE_STRING)
        add_help(linter, finding, "strings never change; build a new one");
    if (!finding) check_key(linter, node, type);
}

void check_iterable(Linter *linter, const Node *iterable) {
    Diagnostic *finding =
        check_fit(linter, iterable, 1U << TYPE_FUNCTION, "iter", "cannot be looped over");
    const Type *type = type_in(linter, iterable);
    if (type_is_number(type))
        add_help(linter, finding, "to count, loop over '0 .. n - 1'");
    else if (type->kind == TYPE_STRING || type_is_instance_of(type, "bytes"))
        add_help(linter, finding, "loop over the indexes, '0 .. size(x) - 1'");
}

void check_callee(Linter *linter, const Node *callee) {
    const Variable *variable = variable_of(callee);
    if (variable && variable->hides && variable->hides->kind == BINDING_BUILTIN &&
        variable->origin != ORIGIN_FOR && is_on(linter, LINT_SHADOWED_BUILTIN))
        return; /* reported where it is declared */
    const Type *type = type_in(linter, callee);
    bool is_callable_module =
        type->kind == TYPE_MODULE && !member_is_missing(linter->project, type, text_of("()"));
    if (is_callable_module) return;
    check_fit(linter, callee, 1U << TYPE_FUNCTION | 1U << TYPE_CLASS, "()", "cannot be called");
}
