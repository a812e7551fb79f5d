/* calls.c: too-many-arguments, missing-argument, argument-type, unbound-method, no-result. */
#include "analyzer/rules/checks.h"

static const char *plural(uint32_t count) {
    return count == 1 ? "" : "s";
}

bool parameter_accepts(const Parameter *parameter, const Type *type) {
    if (parameter->kinds == 0 || !type_is_value(type)) return true;
    if (!(parameter->kinds & (1U << type->kind))) return false;
    if (type->kind != TYPE_INSTANCE || !parameter->shape) return true;
    return shape_derives_from(type->shape, parameter->shape) ||
           shape_has_unknown_ancestor(type->shape);
}

/* ---- Arguments ---- */

static bool wants_function(const Parameter *parameter) {
    return parameter->kinds == 1U << TYPE_FUNCTION;
}

static void report_argument(Linter *linter, const Node *call, uint32_t index, Text wanted) {
    const Node *argument = call_argument(call, index);
    const Type *type = type_in(linter, argument);
    if (is_expected_to_raise(call, "type_error") || is_expected_to_raise(call, "value_error"))
        return;
    if (is_literal(argument) && is_asserted(call)) return;
    Diagnostic *finding = report(
        linter, LINT_ARGUMENT_TYPE, argument->span, "'%.*s' takes %.*s as argument %u, not %s %.*s",
        TEXT_ARGS(subject(call)), TEXT_ARGS(wanted), index + 1, TYPE_ARGS(type));
    if (is_call_of_builtin(call, "isinstance"))
        add_help(linter, finding, "test a plain value as in 'type(x) == \"int\"'");
    else if (text_is(wanted, "int") && type->kind == TYPE_REAL)
        add_help(linter, finding, "convert it with 'int(...)'");
    else if (text_is(wanted, "string") && type_is_number(type))
        add_help(linter, finding, "convert it with 'str(...)'");
}

/* The first `skipped` arguments stand for `self`. Arguments in the wrong order are one fault. */
static void check_argument_types(Linter *linter, const Node *call, const Signature *signature,
                                 uint32_t skipped) {
    for (uint32_t i = 0; i < signature->node->as.function.parameters.count; i++) {
        const Parameter *parameter = &signature->parameters[i];
        const Node *argument = call_argument(call, i + skipped);
        if (!argument) return;
        if (wants_function(parameter) && check_callback(linter, call, argument)) return;
        if (parameter_accepts(parameter, type_in(linter, argument))) continue;
        report_argument(linter, call, i + skipped, parameter->wanted);
        return;
    }
}

/* As in `/ value, trigger -> self.update(value, trigger)`: a callback hands on all that it gets,
 * and the function may take as much of that as it needs, like the callback itself. */
static bool forwards_parameters(const Node *call, uint32_t taken) {
    const Node *lambda = call->parent;
    uint32_t given = call->as.call.arguments.count;
    if (lambda->kind != NODE_LAMBDA || lambda->as.function.parameters.count != given) return false;
    for (uint32_t i = taken; i < given; i++)
        if (!same_place(call_argument(call, i), lambda->as.function.parameters.items[i]))
            return false;
    return true;
}

static void report_surplus(Linter *linter, const Node *call, uint32_t taken,
                           const Signature *signature) {
    uint32_t given = call->as.call.arguments.count;
    if (is_asserted(call) && !signature) return;
    if (signature && forwards_parameters(call, taken)) return;
    Span surplus =
        span_join(call_argument(call, taken)->span, call_argument(call, given - 1)->span);
    Diagnostic *finding = report(linter, LINT_TOO_MANY_ARGUMENTS, surplus,
                                 "'%.*s' takes %u argument%s but is given %u",
                                 TEXT_ARGS(subject(call)), taken, plural(taken), given);
    if (signature && signature->file == linter->file)
        add_label(linter, finding, node_mark(signature->node), "defined here");
    if (!signature)
        add_help(linter, finding, "the class has no 'init' method");
    else if (signature->is_method && is_self(call_argument(call, 0)) && given == taken + 1)
        add_help(linter, finding, "a method is given its 'self' by the call; leave it out");
}

static bool check_count(Linter *linter, const Node *call, const Signature *signature,
                        uint32_t skipped) {
    uint32_t given = call->as.call.arguments.count;
    uint32_t most = signature->node->as.function.parameters.count + skipped;
    uint32_t least = signature->required_count + skipped;
    if (given > most && !signature->node->as.function.rest) {
        report_surplus(linter, call, most, signature);
        return false;
    }
    if (given >= least || signature->file) return true;
    if (is_asserted(call) || is_expected_to_raise(call, "value_error")) return false;
    Diagnostic *finding = report(linter, LINT_MISSING_ARGUMENT, call->span,
                                 "'%.*s' needs %u argument%s but is given %u",
                                 TEXT_ARGS(subject(call)), least, plural(least), given);
    if (is_call_of_builtin(call, "range"))
        add_help(linter, finding, "a range has two ends and includes both: write '0 .. n - 1'");
    if (is_call_of_builtin(call, "super")) add_help(linter, finding, "write 'super(self)'");
    return false;
}

/* ---- Methods ---- */

/* Only `instance.method(...)` and `Class(...)` pass `self` by themselves. */
static bool passes_self(Linter *linter, const Node *call) {
    const Node *callee = call->as.call.callee;
    if (type_in(linter, callee)->kind == TYPE_CLASS) return true;
    if (callee->kind != NODE_MEMBER) return false;
    const Type *object = type_in(linter, callee->as.member.object);
    if (object->kind != TYPE_INSTANCE) return false;
    const Member *member = shape_find(object->shape, member_text(callee));
    return member && member->kind == MEMBER_METHOD;
}

/* `Base.f(x)` in the `f` that overrides it, with the arguments that `super(self).f` would need. */
static bool is_meant_as_super(const Node *call, const Signature *method) {
    const Node *callee = call->as.call.callee, *caller = enclosing_method(call);
    const Node *first = call_argument(call, 0);
    if (!caller || (caller->flags & NODE_IS_STATIC) || callee->kind != NODE_MEMBER) return false;
    const Node *base = caller->parent->as.class.base;
    return base && same_place(base, callee->as.member.object) &&
           callee->as.member.name == caller->as.declarator.name->as.name.symbol &&
           call->as.call.arguments.count <= method->node->as.function.parameters.count &&
           !method->node->as.function.rest && !(first && is_self(first));
}

/* Whether the first argument cannot be the `self` that the method needs. */
static bool lacks_self(Linter *linter, const Node *call, const Signature *method) {
    const Node *first = call_argument(call, 0);
    const Type *type = first ? type_in(linter, first) : &nil_type;
    bool may_be_instance = (type->kind == TYPE_UNKNOWN || type->kind == TYPE_INSTANCE) &&
                           !is_meant_as_super(call, method);
    if (may_be_instance || type->kind == TYPE_CLASS || (first && first->kind == NODE_NIL))
        return false;
    if (!method->file || !file_resolve(method->file)) return true;
    const Variable *self = method->node->as.function.scope->scope->variables;
    return self->reads > 0 || (first && method->node->as.function.parameters.count > 0);
}

static void report_unbound(Linter *linter, const Node *call, const Signature *method) {
    if (is_expected_to_raise(call, "attribute_error")) return;
    Text name = clipped(name_text(method->node->parent->as.declarator.name));
    const Node *callee = call->as.call.callee;
    Diagnostic *finding =
        report(linter, LINT_UNBOUND_METHOD, callee->span,
               "'%.*s' is a method, but is called without an instance", TEXT_ARGS(name));
    const Node *value = value_behind(linter->file, callee);
    if (value != callee)
        add_help(linter, finding, "a method does not remember its instance; store '/ -> %.*s()'",
                 TEXT_ARGS(excerpt(value)));
    else if (is_meant_as_super(call, method))
        add_help(linter, finding, "write 'super(self).%.*s(...)'", TEXT_ARGS(name));
    else
        add_help(linter, finding, "call it on an instance, or declare it with 'static def'");
}

/* ---- Results ---- */

/* The parameter of a stub's function that `argument` is given for, or NULL. */
static const Parameter *parameter_for(Linter *linter, const Node *argument) {
    const Node *call = argument->parent;
    const Signature *signature =
        call->kind == NODE_CALL ? signature_of_call(linter->file, call) : NULL;
    if (!signature || !signature->parameters) return NULL;
    for (uint32_t i = 0; i < signature->node->as.function.parameters.count; i++)
        if (call_argument(call, i) == argument) return &signature->parameters[i];
    return NULL;
}

static bool is_value_used(Linter *linter, const Node *call) {
    const Node *parent = call->parent;
    switch (parent->kind) {
    case NODE_EXPRESSION:
    case NODE_RETURN:
    case NODE_LAMBDA:
    case NODE_EXCEPT: return false;
    case NODE_DECLARATOR: { /* a local that nothing reads is unused-local's to report */
        const Variable *variable = variable_of(parent->as.declarator.name);
        return !variable || variable->reads > 0 || variable->kind != BINDING_LOCAL;
    }
    case NODE_UNARY: return !is_double_minus(parent->parent);
    case NODE_CONDITIONAL: return parent->as.conditional.condition == call;
    case NODE_LOGICAL: return parent->as.binary.left == call || is_condition(parent);
    default: break;
    }
    const Parameter *parameter = parameter_for(linter, call);
    return !(parameter && wants_function(parameter)) && !is_asserted(call);
}

static void check_result(Linter *linter, const Node *call, const Signature *signature) {
    if (type_in(linter, call) != &nil_type || !is_value_used(linter, call)) return;
    Diagnostic *finding =
        report(linter, LINT_NO_RESULT, call->span,
               "'%.*s' returns nothing, so the value used here is nil", TEXT_ARGS(subject(call)));
    if (signature->file == linter->file)
        add_label(linter, finding, node_mark(signature->node), "this function has no 'return'");
    else if (signature->is_method && !signature->file)
        add_help(linter, finding, "it works on the object in place; call it as a statement");
}

static void check_class_without_init(Linter *linter, const Node *call) {
    const Type *callee = type_in(linter, call->as.call.callee);
    if (callee->kind != TYPE_CLASS || call->as.call.arguments.count == 0) return;
    static const char *const constructors[] = {"init", "__init__", "constructor", "Init"};
    for (size_t i = 0; i < COUNT_OF(constructors); i++)
        if (shape_find(callee->shape, text_of(constructors[i]))) return;
    bool is_all_known = callee->shape->file && !callee->shape->node->as.class.base &&
                        !shape_is_placeholder(callee->shape);
    if (is_all_known) report_surplus(linter, call, 0, NULL);
}

void check_call(Linter *linter, const Node *call) {
    const Signature *signature = signature_of_call(linter->file, call);
    if (!signature) {
        check_callee(linter, call->as.call.callee);
        check_class_without_init(linter, call);
        return;
    }
    uint32_t skipped = signature->is_method && !passes_self(linter, call);
    /* A native method may well ignore its instance, and stubs seldom say. */
    if (skipped && !signature->file && call->as.call.callee->kind != NODE_MEMBER) return;
    if (skipped && lacks_self(linter, call, signature)) {
        report_unbound(linter, call, signature);
        return;
    }
    if (!check_count(linter, call, signature, skipped)) return;
    if (signature->parameters) check_argument_types(linter, call, signature, skipped);
    if (signature->traits & TRAIT_FORMAT) check_format_call(linter, call);
    if (signature->traits & TRAIT_JSON) check_json_call(linter, call);
    if (signature->traits & TRAIT_PURE) check_search_result(linter, call);
    check_result(linter, call, signature);
}
