/* operations.c: help with operators, calls and `for`. */
#include "eval/traceback/fault.h"

#include "runtime/map.h"

static bool help_with_string_and_other(Fault *fault, Operand string, Operand other) {
    Operator op = fault->node->op;
    const char *as_number = quoted(fault, "number(%s)", code_or(fault, string.node, "s"));
    const char *as_string = quoted(fault, "str(%s)", code_or(fault, other.node, "x"));
    bool starts_with_string = string.node == fault->first.node;
    if (op == OP_ADD && holds(other, TAG_BYTES)) {
        const char *code = code_or(fault, other.node, "b");
        return add_help(fault, "write %s for its bytes as text, or %s for hexadecimal digits",
                        quoted(fault, "%s.asstring()", code), quoted(fault, "%s.tohex()", code));
    }
    if (op == OP_ADD && starts_with_string)
        return add_help(fault, "'+' joins only strings; write %s, or join with '..' or an f-string",
                        as_string);
    if (op == OP_MODULO && starts_with_string)
        return add_help(fault,
                        "to fill in a template, write 'format(template, ...)' or an f-string");
    if (op == OP_CONNECT)
        return add_help(fault, "to join text, start with a string: %s", as_string);
    if (!holds_number(other)) return op == OP_ADD && add_help(fault, "write %s", as_string);
    if (op == OP_ADD)
        return add_help(fault, "write %s to join them as text, or %s to add them", as_string,
                        as_number);
    if (op == OP_MULTIPLY && !starts_with_string)
        return add_help(fault, "write %s to multiply, or put the string first to repeat it",
                        as_number);
    return add_help(fault, "a string is never taken for a number; write %s", as_number);
}

static bool help_with_overload(Fault *fault) {
    Operator op = fault->node->op;
    if (holds(fault->first, TAG_LIST) && op == OP_ADD)
        return add_help(fault, "'+' joins two lists; add one item with 'push'");
    if (holds(fault->first, TAG_LIST) && op == OP_MULTIPLY)
        return add_help(fault,
                        "a list cannot be repeated; 'resize' gives it a size, filled with nil");
    if (!holds(fault->first, TAG_INSTANCE) || !text_is(fault->name, "attribute_error"))
        return false;
    if (text_is(note_text_of(fault->first.value), "range"))
        return add_help(fault,
                        "'..' between two ints makes a range; to join text, start with a string");
    return add_help(fault, "to allow this, give class '%.*s' a method 'def %s(%s)'",
                    TEXT_ARGS(note_text_of(fault->first.value)), special_name((Special)op),
                    fault->second.node ? "other" : "");
}

static bool help_with_one_operand(Fault *fault, Operand operand) {
    Operator op = fault->node->op;
    const char *code = operand.node ? code_or(fault, operand.node, "x") : "";
    if (holds_function(operand))
        return add_help(fault, "to use what the function returns, call it: %s",
                        quoted(fault, "%s()", code));
    const Node *node = operand.node;
    bool is_ordering = op >= OP_LESS && op <= OP_GREATER_EQUAL;
    if (holds(operand, TAG_BOOL) && is_ordering && node->kind == NODE_BINARY)
        return add_help(fault, "comparisons do not chain; write 'a < b && b < c'");
    if (holds(operand, TAG_BOOL) && node->kind == NODE_LOGICAL)
        return add_help(fault,
                        "'%s' gives a bool, not one of its operands; write 'a != nil ? a : b'",
                        operator_spelling(node->op));
    if (holds(operand, TAG_BOOL) && (op == OP_BIT_AND || op == OP_BIT_OR))
        return add_help(fault, "for conditions, write '%s'", op == OP_BIT_AND ? "&&" : "||");
    if (holds(operand, TAG_BOOL))
        return add_help(fault, "a bool is not a number; %s gives 0 or 1",
                        quoted(fault, "int(%s)", code));
    bool are_numbers =
        holds_number(fault->first) && (!fault->second.node || holds_number(fault->second));
    if (!are_numbers || !holds(operand, TAG_REAL)) return false;
    if (op == OP_BIT_XOR)
        return add_help(fault, "'^' is exclusive or; for a power, use 'math.pow'");
    return add_help(fault, "'%s' needs ints; write %s", operator_spelling(op),
                    quoted(fault, "int(%s)", code));
}

bool help_with_operator(Fault *fault) {
    Operand left = fault->first, right = fault->second;
    if (text_is(fault->name, "divzero_error")) return false;
    if (help_with_overload(fault)) return true;
    if (holds_function(left)) return help_with_one_operand(fault, left);
    if (holds_function(right)) return help_with_one_operand(fault, right);
    if (right.node && holds(left, TAG_STRING) != holds(right, TAG_STRING)) {
        return holds(left, TAG_STRING) ? help_with_string_and_other(fault, left, right)
                                       : help_with_string_and_other(fault, right, left);
    }
    return help_with_one_operand(fault, left) || help_with_one_operand(fault, right);
}

static bool help_with_hidden_builtin(Fault *fault) {
    const Variable *variable = named_variable(fault->first.node);
    Vm *vm = fault->report->vm;
    if (!variable || !map_peek(vm, vm->builtins, variable->name->text)) return false;
    const char *name = last_name(fault->first.node);
    if (!variable->declaration)
        return add_help(fault, "a global named '%s' hides the built-in; rename it", name);
    return add_help(fault, "'%s' here is the %s %s, which hides the built-in; rename it", name,
                    variable->origin == ORIGIN_PARAMETER ? "parameter" : "variable",
                    place_of(fault, variable->declaration));
}

bool help_with_call(Fault *fault) {
    Operand callee = fault->first;
    const char *code = code_or(fault, callee.node, "x");
    if (help_with_hidden_builtin(fault)) return true;
    if (holds(callee, TAG_LIST) || holds(callee, TAG_MAP) || holds(callee, TAG_BYTES))
        return add_help(fault, "an item is read with square brackets: %s",
                        quoted(fault, "%s[...]", code));
    if (holds(callee, TAG_MODULE))
        return add_help(fault, "call one of the module's functions: %s",
                        quoted(fault, "%s.name(...)", code));
    if (holds(callee, TAG_INSTANCE))
        return add_help(fault, "call one of its methods, or the class to make another instance");
    if (fault->node->kind != NODE_CALL || holds(callee, TAG_NIL)) return false;
    if (fault->node->as.call.arguments.count == 0)
        return add_help(fault, "it is not a function; leave out the brackets");
    return holds_number(callee) && add_help(fault, "to multiply, write '*' before the bracket");
}

/* The exception speaks of a call, since the loop calls its iterator for each item. */
bool help_with_loop(Fault *fault) {
    const char *code = code_or(fault, fault->first.node, "x");
    if (holds(fault->first, TAG_INT))
        return add_help(fault, "a 'for' cannot go through an int; to count, loop over %s",
                        quoted(fault, "0 .. %s - 1", code));
    if (holds(fault->first, TAG_STRING) || holds(fault->first, TAG_BYTES))
        return add_help(fault, "a 'for' cannot go through it; loop over its indexes, %s",
                        quoted(fault, "0 .. size(%s) - 1", code));
    return add_help(fault,
                    "a 'for' needs a list, a map, a range, or an instance with an 'iter' method");
}
