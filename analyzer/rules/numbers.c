/* numbers.c: integer-overflow, wide-integer, integer-division, xor-as-power, append-in-place. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

static bool is_hexadecimal(const Node *literal) {
    Text text = span_text(literal->span);
    return text.length > 1 && tolower((unsigned char)text.bytes[1]) == 'x';
}

static bool is_decimal(const Node *node, int64_t value) {
    return node->kind == NODE_INT && node->as.integer == value && !is_hexadecimal(node);
}

/* ---- Integers that do not fit ---- */

static bool exceeds_64_bits(const Node *literal) {
    static const char largest[] = "9223372036854775807";
    Text digits = span_text(literal->span);
    size_t skipped = is_hexadecimal(literal) ? 2 : 0;
    while (skipped < digits.length && digits.bytes[skipped] == '0') skipped++;
    size_t length = digits.length - skipped;
    if (is_hexadecimal(literal)) return length > 16;
    if (length != strlen(largest)) return length > strlen(largest);
    return memcmp(digits.bytes + skipped, largest, length) > 0;
}

static void report_wide(Linter *linter, const Node *node) {
    Diagnostic *finding = report(linter, LINT_WIDE_INTEGER, node->span,
                                 "'%.*s' does not fit the host's integers, which have 32 bits",
                                 TEXT_ARGS(excerpt(node)));
    add_help(linter, finding, "the largest is 2147483647; use a real, or smaller units");
}

void check_integer(Linter *linter, const Node *node) {
    if (node->span.length < strlen("2147483648")) return;
    if (exceeds_64_bits(node) && is_on(linter, LINT_INTEGER_OVERFLOW)) {
        Diagnostic *finding = report(linter, LINT_INTEGER_OVERFLOW, node->span,
                                     "'%.*s' is too large, and is read as %lld",
                                     TEXT_ARGS(excerpt(node)), (long long)node->as.integer);
        add_help(linter, finding, "integers have 64 bits; use a real");
        return;
    }
    /* Hexadecimal is for patterns of bits, which may use the sign bit. */
    bool is_negated = node->parent->kind == NODE_UNARY && node->parent->op == OP_NEGATE;
    uint64_t largest = is_hexadecimal(node) ? UINT32_MAX : (uint64_t)INT32_MAX + is_negated;
    if ((uint64_t)node->as.integer > largest) report_wide(linter, node);
}

/* The value of a short product of literals, while its factors fit in 32 bits; else -1. */
static int64_t constant_product(const Node *node, int depth) {
    if (node->kind == NODE_INT) return node->as.integer <= INT32_MAX ? node->as.integer : -1;
    if (!is_binary(node, OP_MULTIPLY) || depth == 0) return -1;
    int64_t right = constant_product(node->as.binary.right, 0);
    int64_t left = right < 0 ? -1 : constant_product(node->as.binary.left, depth - 1);
    return left < 0 || left > INT32_MAX ? -1 : left * right;
}

static void check_width(Linter *linter, const Node *node) {
    enum { MOST_FACTORS = 8 };
    const Node *right = node->as.binary.right;
    bool is_shift = node->op == OP_SHIFT_LEFT || node->op == OP_SHIFT_RIGHT;
    bool shifts_out = is_shift && right->kind == NODE_INT && right->as.integer >= 32 &&
                      type_is_number(type_in(linter, node->as.binary.left));
    if (shifts_out || constant_product(node, MOST_FACTORS) > INT32_MAX) report_wide(linter, node);
}

/* ---- Operators that mean something else ---- */

static bool wants_fraction(Linter *linter, const Node *division) {
    const Node *user = division->parent;
    if (is_binary(user, OP_MULTIPLY)) {
        const Node *left = user->as.binary.left;
        return type_in(linter, left == division ? user->as.binary.right : left) == &real_type;
    }
    if (user->kind != NODE_CALL || is_callee(division)) return false;
    const Node *callee = user->as.call.callee;
    return is_builtin(callee, "real") ||
           ((is_member(callee, "ceil") || is_member(callee, "round") || is_member(callee, "pow")) &&
            type_is_from_stub(type_in(linter, callee->as.member.object), "math"));
}

static void check_division(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left, *right = node->as.binary.right;
    if (type_in(linter, node) != &int_type || is_asserted(node)) return;
    bool is_constant = left->kind == NODE_INT && right->kind == NODE_INT && right->as.integer > 0;
    if (is_constant && left->as.integer % right->as.integer == 0) return;
    bool is_zero =
        is_constant && left->as.integer < right->as.integer && is_binary(node->parent, OP_MULTIPLY);
    if (!is_zero && !wants_fraction(linter, node)) return;
    Diagnostic *finding = report(linter, LINT_INTEGER_DIVISION, node->span,
                                 "'/' on two integers drops the fraction before it can be used");
    add_help(linter, finding, "make one side a real, as in '2.0' or 'real(n)'");
}

static bool is_about_bits(const Node *node) {
    if (node->kind == NODE_INT) return is_hexadecimal(node);
    return node->kind == NODE_BINARY && node->op >= OP_BIT_AND && node->op <= OP_SHIFT_RIGHT;
}

static void check_power(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left, *right = node->as.binary.right, *user = node->parent;
    if (!is_decimal(left, 2) && !is_decimal(left, 10) && !is_decimal(right, 2)) return;
    if (is_about_bits(left) || is_about_bits(right) || is_about_bits(user)) return;
    bool is_toggle = user->kind == NODE_ASSIGN && same_place(user->as.assign.target, left);
    if (is_toggle || is_asserted(node)) return;
    Diagnostic *finding =
        report(linter, LINT_XOR_AS_POWER, node->span, "'^' is exclusive or, not a power");
    add_help(linter, finding,
             "use 'math.pow', or write the number in hexadecimal if bits are meant");
}

static void check_append(Linter *linter, const Node *node) {
    const Node *left = node->as.binary.left, *user = node->parent;
    if (left->kind != NODE_NAME && left->kind != NODE_MEMBER) return;
    if (left->kind == NODE_NAME && (!variable_of(left) || variable_of(left)->reads == 1)) return;
    bool is_copy = user->kind == NODE_DECLARATOR ||
                   (user->kind == NODE_ASSIGN && !same_place(user->as.assign.target, left));
    if (!is_copy || type_in(linter, left) != linter->host->list) return;
    Diagnostic *finding =
        report(linter, LINT_APPEND_IN_PLACE, node->span,
               "'%.*s' itself is changed by '..', and the result is that same list",
               TEXT_ARGS(subject(left)));
    add_help(linter, finding, "for a new list, write 'l + [x]'");
}

void check_arithmetic(Linter *linter, const Node *node) {
    if (is_on(linter, LINT_WIDE_INTEGER)) check_width(linter, node);
    if (node->op == OP_DIVIDE) check_division(linter, node);
    if (node->op == OP_BIT_XOR) check_power(linter, node);
    if (node->op == OP_CONNECT) check_append(linter, node);
}
