/* checks.c: refuses what the grammar lets through, and what strict mode forbids. */
#include "analyzer/resolver.h"

#define refuse(resolver, span, ...) \
    diagnostics_add((resolver)->diagnostics, SEVERITY_ERROR, RULE_SYNTAX_ERROR, span, __VA_ARGS__)
#define refuse_if_strict(resolver, span, ...) \
    diagnostics_add((resolver)->diagnostics, SEVERITY_ERROR, RULE_STRICT_MODE, span, __VA_ARGS__)

/* ---- Declarations ---- */

/* `first` is NULL if `name` is a parameter and clashes with the `_class` that follows it. */
void report_redefinition(Resolver *resolver, const Node *name, const Variable *first) {
    Diagnostics *list = resolver->diagnostics;
    if (resolver->scope == resolver->merged_scope) return;
    /* Two nested classes of one name have been reported as two members. */
    const Node *parent = name->parent;
    if (parent->kind == NODE_CLASS && first && first->declaration &&
        first->declaration->parent->parent == parent->parent && (parent->flags & NODE_IS_STATIC))
        return;

    Diagnostic *error = refuse(resolver, name->span, "redefinition of '%s'", spelling(name));
    bool is_parameter = parent->kind == NODE_FUNCTION || parent->kind == NODE_LAMBDA;
    if (!first || first->origin == ORIGIN_CLASS_ALIAS) {
        diagnostic_help(list, error, "'_class' already names the class here; choose another name");
    } else if (!first->declaration) {
        diagnostic_help(list, error, "'self' is implicit in methods; %s",
                        is_parameter ? "remove it from the parameters" : "choose another name");
    } else {
        diagnostic_label(list, error, first->declaration->span, "first declared here");
        if (parent->kind == NODE_DECLARATOR && parent->as.declarator.value)
            diagnostic_help(list, error, "to assign to it, leave out 'var'");
        else if (parent->kind == NODE_IMPORT_ITEM && first->origin == ORIGIN_IMPORT)
            diagnostic_help(list, error, "a block needs only one import of it");
        else
            diagnostic_help(list, error, "give one of them another name");
    }
}

const Node *member_name_at(const Node *member, uint32_t index) {
    switch (member->kind) {
    case NODE_METHOD: return index == 0 ? member->as.declarator.name : NULL;
    case NODE_CLASS: return index == 0 ? member->as.class.name : NULL;
    case NODE_INSTANCE_VAR:
    case NODE_STATIC_VAR: {
        if (index >= member->as.list.items.count) return NULL;
        const Node *item = member->as.list.items.items[index];
        return item->kind == NODE_DECLARATOR ? item->as.declarator.name : item;
    }
    default: return NULL;
    }
}

static void check_member(Resolver *resolver, const Node *class, const Node *name) {
    NameState *state = name_state(resolver, name->as.name.symbol);
    if (state->member_of != class) {
        state->member_of = class;
        state->member = name;
        return;
    }
    Diagnostics *list = resolver->diagnostics;
    Diagnostic *error = refuse(resolver, name->span, "redefinition of '%s' in class '%.100s'",
                               spelling(name), spelling(class->as.class.name));
    diagnostic_label(list, error, state->member->span, "first declared here");
    diagnostic_help(list, error, "each variable and method of a class needs a name of its own");
    diagnostic_catchable(list, error, "redefinition of the attribute '%s'", spelling(name));
}

void check_members(Resolver *resolver, const Node *class) {
    NodeList members = class->as.class.members;
    for (uint32_t i = 0; i < members.count; i++) {
        const Node *name;
        for (uint32_t j = 0; (name = member_name_at(members.items[i], j)); j++)
            check_member(resolver, class, name);
    }
}

/* ---- Expressions and statements ---- */

static const char *describe(const Node *expression) {
    switch (expression->kind) {
    case NODE_NIL: return "nil";
    case NODE_BOOL: return "a bool";
    case NODE_INT: return "a number";
    case NODE_REAL: return "a real number";
    case NODE_STRING:
    case NODE_FSTRING: return "a string";
    case NODE_LIST: return "a list";
    case NODE_MAP: return "a map";
    case NODE_CALL: return "a call";
    case NODE_FUNCTION:
    case NODE_LAMBDA: return "a function";
    default: return "the result of an operator";
    }
}

void check_target(Resolver *resolver, const Node *assignment) {
    const Node *target = assignment->as.assign.target;
    switch (target->kind) {
    case NODE_NAME:
    case NODE_MEMBER:
    case NODE_DYNAMIC_MEMBER:
    case NODE_INDEX: return;
    default: break;
    }
    Diagnostics *list = resolver->diagnostics;
    Diagnostic *error = refuse(resolver, target->span, "cannot assign to %s", describe(target));
    diagnostic_catchable(list, error, "try to assign constant expressions.");
    if (target->kind == NODE_LIST)
        diagnostic_help(list, error, "Berry does not unpack lists; assign each item by itself");
    else if (assignment->kind == NODE_WALRUS && node_is_chain_link(target))
        diagnostic_help(list, error, "':=' binds last; put the assignment in brackets");
    else
        diagnostic_help(list, error, "only a variable, 'x.member' or 'x[index]' can be assigned");
}

void check_unary(Resolver *resolver, const Node *unary) {
    const Node *operand = unary->as.unary.operand;
    bool is_flip = unary->op == OP_FLIP;
    bool is_unfit = operand->kind == NODE_NIL || operand->kind == NODE_BOOL ||
                    operand->kind == NODE_STRING || (is_flip && operand->kind == NODE_REAL);
    if (unary->op == OP_NOT || !is_unfit) return;
    Diagnostic *error =
        refuse(resolver, unary->span, "'%s' needs %s, not %s", operator_spelling(unary->op),
               is_flip ? "an integer" : "a number", describe(operand));
    diagnostic_catchable(resolver->diagnostics, error, "wrong type argument to unary '%s'",
                         is_flip ? "bit-flip" : "negative");
    if (operand->kind == NODE_BOOL)
        diagnostic_help(resolver->diagnostics, error, "the opposite of a bool is written with '!'");
}

void check_in_loop(Resolver *resolver, const Node *statement) {
    if (resolver->loop && resolver->loop->function == resolver->scope->function) return;
    const char *keyword = statement->kind == NODE_BREAK ? "break" : "continue";
    Diagnostic *error = refuse(resolver, statement->span, "'%s' is outside a loop", keyword);
    diagnostic_catchable(resolver->diagnostics, error, "%s not loop", keyword);
    if (resolver->loop)
        diagnostic_help(resolver->diagnostics, error,
                        "it cannot reach the loop around this function; use 'return'");
}

/* ---- Strict mode ---- */

static void report_hidden_builtin(Resolver *resolver, const Node *name) {
    Diagnostic *error = refuse_if_strict(
        resolver, name->span, "'%s' hides a builtin, which strict mode forbids", spelling(name));
    diagnostic_help(resolver->diagnostics, error, "choose another name");
    diagnostic_catchable(resolver->diagnostics, error, "strict: redefinition of builtin '%s'",
                         spelling(name));
}

static void report_hidden_local(Resolver *resolver, const Node *name, const Variable *hidden) {
    Diagnostics *list = resolver->diagnostics;
    Diagnostic *error = refuse_if_strict(
        resolver, name->span, "'%s' hides a local of the same function, which strict mode forbids",
        spelling(name));
    if (hidden->declaration)
        diagnostic_label(list, error, hidden->declaration->span, "the outer one is declared here");
    diagnostic_help(list, error, "give one of them another name");
    diagnostic_catchable(list, error, "strict: redefinition of '%s' from outer scope",
                         spelling(name));
}

static void report_missing_var(Resolver *resolver, const Node *name) {
    Diagnostics *list = resolver->diagnostics;
    const char *text = spelling(name);
    Diagnostic *error = refuse_if_strict(
        resolver, name->span, "'%s' is assigned without 'var', which strict mode forbids", text);
    if (look_up(resolver, resolver->self) && names_a_member(resolver, name))
        diagnostic_help(list, error, "write 'self.%s' for the member, or 'var %s' for a new local",
                        text, text);
    else
        diagnostic_help(list, error, "declare it with 'var %s'", text);
    diagnostic_catchable(list, error, "strict: no global '%s', did you mean 'var %s'?", text, text);
}

void check_strict_declaration(Resolver *resolver, const Variable *variable) {
    const Node *name = variable->declaration;
    if (!resolver->options->strict || name == resolver->excused_name) return;
    const Variable *hidden = variable->hides;
    bool is_implied = variable->origin == ORIGIN_ASSIGNMENT || variable->origin == ORIGIN_WALRUS;

    if (hidden && hidden->kind == BINDING_BUILTIN) {
        if (variable->origin != ORIGIN_FOR) report_hidden_builtin(resolver, name);
    } else if (variable->kind == BINDING_LOCAL && is_implied) {
        report_missing_var(resolver, name);
    } else if (hidden && hidden->scope && hidden->scope->function == resolver->scope->function) {
        report_hidden_local(resolver, name, hidden);
    }
}

void check_strict_update(Resolver *resolver, const Node *name) {
    if (resolver->options->strict && name->as.name.binding.kind == BINDING_BUILTIN)
        report_hidden_builtin(resolver, name);
}

void report_no_effect(Resolver *resolver, const Node *statement) {
    if (!resolver->options->strict || is_excused(resolver, statement)) return;
    Diagnostics *list = resolver->diagnostics;
    Diagnostic *error = refuse_if_strict(
        resolver, statement->span, "this expression has no effect, which strict mode forbids");
    diagnostic_catchable(list, error, "strict: expression without side effect detected");

    /* `print (x)` and `print 'x'` are two statements each, but one mistake. */
    NodeKind kind = statement->as.unary.operand->kind;
    const Node *next = following_statement(resolver);
    if ((kind == NODE_NAME || kind == NODE_MEMBER) && next && next->kind == NODE_EXPRESSION) {
        resolver->excused_statement = next;
        diagnostic_help(list, error, "to call it, write '(' directly after the name");
    }
}
