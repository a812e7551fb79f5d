/* scopes.c: declares names, looks them up, and gives out slots.
 *
 * No scope is ever searched. Each spelling points at the variable that it means now; a declaration
 * remembers what it hides, and the end of its block puts that back. */
#include "analyzer/resolver.h"

/* The slot of a global or builtin that the program has so far only hidden, not used. */
static const uint32_t unlisted = UINT32_MAX;

Scope *open_scope(Resolver *resolver, Node *node, FunctionScope *function) {
    Scope *scope = arena_alloc(&resolver->tree->arena, sizeof *scope);
    if (!scope) return NULL;
    *scope = (Scope){.node = node, .parent = resolver->scope, .function = function};
    if (resolver->newest_scope) {
        scope->id = resolver->newest_scope->id + 1;
        resolver->newest_scope->next = scope;
    }
    if (node->kind == NODE_BLOCK) node->as.block.scope = scope;
    return resolver->scope = resolver->newest_scope = scope;
}

/* While a scope is open its newest variable comes first; here the list is turned round. */
void close_scope(Resolver *resolver) {
    Scope *scope = resolver->scope;
    Variable *in_order = NULL;
    while (scope->variables) {
        Variable *variable = scope->variables;
        scope->variables = variable->next;
        variable->next = in_order;
        in_order = variable;

        NameState *state = name_state(resolver, variable->name);
        state->visible = variable->hides;
        state->ended = variable;
    }
    scope->variables = in_order;
    resolver->scope = scope->parent;
}

FunctionScope *open_function(Resolver *resolver, Node *node) {
    FunctionScope *function = arena_alloc(&resolver->tree->arena, sizeof *function);
    if (!function) return NULL;
    function->node = node;
    function->parent = resolver->scope ? resolver->scope->function : NULL;
    function->scope =
        open_scope(resolver, node->kind == NODE_LAMBDA ? node : node->as.function.body, function);
    node->as.function.scope = function;
    return function->scope ? function : NULL;
}

void close_function(Resolver *resolver) {
    FunctionScope *function = resolver->scope->function;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        const Capture *capture = &function->captures[i];
        capture->variable->reached_from = function->parent;
        capture->variable->reached_by = capture->index;
    }
    close_scope(resolver);
}

/* The new variable is the visible one from now on. */
static Variable *new_variable(Resolver *resolver, const Symbol *symbol, BindingKind kind,
                              VariableOrigin origin) {
    Variable *variable = arena_alloc(&resolver->tree->arena, sizeof *variable);
    if (!variable) return NULL;
    NameState *state = name_state(resolver, symbol);
    *variable = (Variable){.name = symbol,
                           .kind = kind,
                           .origin = origin,
                           .hides = state->visible,
                           .slot = unlisted,
                           .id = resolver->analysis->variable_count++};
    return state->visible = variable;
}

Variable *look_up(Resolver *resolver, const Symbol *symbol) {
    NameState *state = name_state(resolver, symbol);
    if (!state->asked_outside) {
        state->asked_outside = true;
        const KnownNames *known = &resolver->options->known;
        BindingKind kind = known->find(known->context, symbol->text);
        if (kind != BINDING_UNDECLARED) new_variable(resolver, symbol, kind, ORIGIN_OUTSIDE);
    }
    return state->visible;
}

static void list_variable(Variable *variable, Variable ***end, uint32_t *count) {
    variable->slot = (*count)++;
    **end = variable;
    *end = &variable->next;
}

/* Makes `function` capture a local of an enclosing function. Each function in between must
 * capture it too, to hand it on. Returns the index of the capture. */
static uint32_t capture(Resolver *resolver, FunctionScope *function, Variable *variable) {
    if (variable->reached_from == function) return variable->reached_by;
    bool is_parent_local = function->parent == variable->scope->function;
    uint32_t index = is_parent_local ? 0 : capture(resolver, function->parent, variable);

    if (function->capture_count == function->capture_capacity) {
        Capture *captures = arena_grow_array(&resolver->tree->arena, function->captures,
                                             sizeof *captures, &function->capture_capacity);
        if (!captures) return 0;
        function->captures = captures;
    }
    function->captures[function->capture_count] = (Capture){variable, is_parent_local, index};
    variable->is_captured = true;
    variable->reached_from = function;
    return variable->reached_by = function->capture_count++;
}

void bind_name(Resolver *resolver, Node *name, Variable *variable) {
    Binding binding = {.variable = variable, .kind = (uint8_t)variable->kind};
    Analysis *analysis = resolver->analysis;
    if (variable->kind == BINDING_LOCAL) {
        if (variable->scope->function != resolver->scope->function) {
            binding.kind = BINDING_UPVALUE;
            binding.upvalue = capture(resolver, resolver->scope->function, variable);
        }
    } else if (variable->slot == unlisted && variable->kind == BINDING_GLOBAL) {
        list_variable(variable, &resolver->globals_end, &analysis->global_count);
    } else if (variable->slot == unlisted) {
        list_variable(variable, &resolver->builtins_end, &analysis->builtin_count);
    }
    name->as.name.binding = binding;
}

/* The body of a `static class` keeps no names: they go to the class around it. */
static Scope *declaring_scope(const Resolver *resolver) {
    Scope *scope = resolver->scope;
    while (scope->node->kind == NODE_CLASS && (scope->node->flags & NODE_IS_STATIC))
        scope = scope->parent;
    return scope;
}

static Variable *new_local(Resolver *resolver, Scope *scope, const Symbol *symbol,
                           VariableOrigin origin) {
    Variable *variable = new_variable(resolver, symbol, BINDING_LOCAL, origin);
    if (!variable) return NULL;
    variable->scope = scope;
    variable->reached_from = scope->function;
    variable->is_hoisted = origin == ORIGIN_WALRUS || scope->node->kind == NODE_CLASS;
    variable->next = scope->variables;
    scope->variables = variable;
    scope->slot_count++;
    scope->has_hoisted |= variable->is_hoisted;
    return variable;
}

Variable *declare_name(Resolver *resolver, Node *name, VariableOrigin origin) {
    const Symbol *symbol = name->as.name.symbol;
    Scope *scope = declaring_scope(resolver);
    bool is_global = !scope->parent && !resolver->options->top_level_is_local;

    /* A global may be declared again, and stays the same variable. */
    Variable *variable = look_up(resolver, symbol);
    bool exists =
        variable && (is_global ? variable->kind == BINDING_GLOBAL : variable->scope == scope);
    if (exists && !is_global) report_redefinition(resolver, name, variable);
    if (!exists) {
        variable = is_global ? new_variable(resolver, symbol, BINDING_GLOBAL, origin)
                             : new_local(resolver, scope, symbol, origin);
        if (!variable) return NULL;
    }
    if (!variable->declaration && (is_global || !exists)) variable->declaration = name;
    variable->writes++;
    bind_name(resolver, name, variable);

    if (!exists) {
        name->as.name.binding.declares = true;
        check_strict_declaration(resolver, variable);
        explain_early_uses(resolver, variable);
    }
    return variable;
}

Variable *declare_implicit(Resolver *resolver, const Symbol *symbol, VariableOrigin origin) {
    Variable *variable = look_up(resolver, symbol);
    if (variable && variable->scope == resolver->scope) {
        report_redefinition(resolver, variable->declaration, NULL);
        return variable;
    }
    variable = new_local(resolver, resolver->scope, symbol, origin);
    if (variable) variable->writes++;
    return variable;
}

/* This waits for the end of the walk, because a block may declare more variables after an inner
 * block. A scope opens after its parent, so the parent's slots are known when it is reached. */
void assign_slots(Scope *first) {
    for (Scope *scope = first; scope; scope = scope->next) {
        FunctionScope *function = scope->function;
        if (scope != function->scope)
            scope->first_slot = scope->parent->first_slot + scope->parent->slot_count;
        uint32_t slot = scope->first_slot;
        for (Variable *variable = scope->variables; variable; variable = variable->next)
            variable->slot = slot++;
        if (slot > function->frame_size) function->frame_size = slot;
    }
}
