/* analyze.c: walks the tree in source order, and says where each name is declared or used.
 *
 * The order is the language: `var x = x` resolves the value first and so reads an outer `x`, while
 * `def f` declares `f` first and so may call itself. */
#include "analyzer/resolver.h"
#include "ast/fields.h"

enum { HINT_BUDGET = 1000 * 1000 };

static void resolve(Resolver *resolver, Node *node);

static void resolve_list(Resolver *resolver, NodeList nodes) {
    for (uint32_t i = 0; i < nodes.count; i++) resolve(resolver, nodes.items[i]);
}

static void resolve_children(Resolver *resolver, Node *node) {
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++)
        resolve_list(resolver, field_children(node, field));
}

static bool open_inner_scope(Resolver *resolver, Node *node) {
    return open_scope(resolver, node, resolver->scope->function) != NULL;
}

/* ---- Names ---- */

static Variable *resolve_read(Resolver *resolver, Node *name) {
    Variable *variable = look_up(resolver, name->as.name.symbol);
    if (!variable) {
        name->as.name.binding = (Binding){.kind = BINDING_UNDECLARED};
        report_undeclared(resolver, name);
        return NULL;
    }
    variable->reads++;
    bind_name(resolver, name, variable);
    return variable;
}

/* `=` and `:=` assign to the visible variable, and declare one if there is none. */
static Variable *resolve_write(Resolver *resolver, Node *name, VariableOrigin origin) {
    Variable *variable = look_up(resolver, name->as.name.symbol);
    if (!variable && (name->flags & NODE_PARENTHESIZED)) return resolve_read(resolver, name);
    if (!variable || variable->kind == BINDING_BUILTIN) return declare_name(resolver, name, origin);
    variable->writes++;
    bind_name(resolver, name, variable);
    return variable;
}

static void resolve_assignment(Resolver *resolver, Node *node) {
    Node *target = node->as.assign.target;
    check_target(resolver, node);
    if (target->kind != NODE_NAME) resolve(resolver, target);
    resolve(resolver, node->as.assign.value);
    if (target->kind != NODE_NAME) return;

    bool is_walrus = node->kind == NODE_WALRUS;
    Variable *variable =
        resolve_write(resolver, target, is_walrus ? ORIGIN_WALRUS : ORIGIN_ASSIGNMENT);
    if (variable && is_walrus) variable->is_walrus_target = true;
}

static void resolve_compound_assignment(Resolver *resolver, Node *node) {
    Node *target = node->as.assign.target;
    check_target(resolver, node);
    resolve(resolver, target);
    if (target->kind == NODE_NAME && target->as.name.binding.variable) {
        target->as.name.binding.variable->writes++;
        check_strict_update(resolver, target);
    }
    resolve(resolver, node->as.assign.value);
}

/* `a + b + c + ...` may be of any length, so this loops: down to `a`, and back up by `parent`. */
static void resolve_chain(Resolver *resolver, Node *top) {
    Node *link = top;
    while (node_is_chain_link(link->as.binary.left)) link = link->as.binary.left;
    resolve(resolver, link->as.binary.left);
    for (;; link = link->parent) {
        resolver->effect_count += link->op == OP_CONNECT;
        resolve(resolver, link->as.binary.right);
        if (link == top) return;
    }
}

/* ---- Blocks ---- */

/* Strict mode refuses a statement in which nothing is called or assigned. `effect_count` counts
 * such things as the walk meets them; `..` is among them, as it may append to a list. */
static void resolve_expression_statement(Resolver *resolver, Node *statement) {
    uint32_t effects = resolver->effect_count, undeclared = resolver->undeclared_count;
    resolve(resolver, statement->as.unary.operand);
    if (resolver->effect_count == effects && resolver->undeclared_count == undeclared)
        report_no_effect(resolver, statement);
}

/* In the scope that is already open. */
static void resolve_statements(Resolver *resolver, Node *block) {
    Node *outer = resolver->statement, *after_outer = resolver->next_statement;
    NodeList statements = block->as.block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        resolver->statement = statements.items[i];
        resolver->next_statement = i + 1 < statements.count ? statements.items[i + 1] : NULL;
        resolve(resolver, statements.items[i]);
    }
    resolver->statement = outer;
    resolver->next_statement = after_outer;
}

/* Resolves a block whose scope is open, and closes that scope. */
static void finish_block(Resolver *resolver, Node *block) {
    resolve_statements(resolver, block);
    close_scope(resolver);
}

static void finish_loop_body(Resolver *resolver, Node *body) {
    const Scope *outer = resolver->loop;
    resolver->loop = resolver->scope;
    finish_block(resolver, body);
    resolver->loop = outer;
}

/* The condition is in the body's scope, so a name that its `:=` makes is new on each pass. */
static void resolve_while(Resolver *resolver, Node *node) {
    if (!open_inner_scope(resolver, node->as.guarded.body)) return;
    resolve(resolver, node->as.guarded.condition);
    finish_loop_body(resolver, node->as.guarded.body);
}

static void resolve_for(Resolver *resolver, Node *node) {
    if (!open_inner_scope(resolver, node)) return;
    node->as.loop.scope = resolver->scope;
    resolve(resolver, node->as.loop.iterable);
    if (open_inner_scope(resolver, node->as.loop.body)) {
        declare_name(resolver, node->as.loop.variable, ORIGIN_FOR);
        finish_loop_body(resolver, node->as.loop.body);
    }
    close_scope(resolver);
}

static void resolve_except(Resolver *resolver, Node *node) {
    resolve_list(resolver, node->as.except.candidates);
    if (!open_inner_scope(resolver, node->as.except.body)) return;
    if (node->as.except.value_name)
        declare_name(resolver, node->as.except.value_name, ORIGIN_EXCEPT);
    if (node->as.except.message_name)
        declare_name(resolver, node->as.except.message_name, ORIGIN_EXCEPT);
    finish_block(resolver, node->as.except.body);
}

/* ---- Functions and classes ---- */

static void declare_parameters(Resolver *resolver, FunctionScope *function) {
    const Node *node = function->node;
    bool is_method = node->parent && node->parent->kind == NODE_METHOD;
    bool is_static = is_method && (node->parent->flags & NODE_IS_STATIC);

    if (is_method && !is_static) declare_implicit(resolver, resolver->self, ORIGIN_SELF);
    NodeList parameters = node->as.function.parameters;
    for (uint32_t i = 0; i < parameters.count; i++)
        declare_name(resolver, parameters.items[i], ORIGIN_PARAMETER);
    function->parameter_count = function->scope->slot_count;
    if (node->as.function.rest) declare_name(resolver, node->as.function.rest, ORIGIN_PARAMETER);
    if (is_static)
        function->class_alias =
            declare_implicit(resolver, resolver->class_alias, ORIGIN_CLASS_ALIAS);
}

static void resolve_function(Resolver *resolver, Node *node) {
    FunctionScope *function = open_function(resolver, node);
    if (!function) return;
    uint32_t outer_effects = resolver->effect_count;

    declare_parameters(resolver, function);
    if (node->kind == NODE_LAMBDA)
        resolve(resolver, node->as.function.body);
    else
        resolve_statements(resolver, node->as.function.body);

    close_function(resolver);
    resolver->effect_count = outer_effects;
}

static void resolve_class(Resolver *resolver, Node *node) {
    declare_name(resolver, node->as.class.name, ORIGIN_CLASS);
    resolve(resolver, node->as.class.base);
    check_members(resolver, node);

    if (!open_inner_scope(resolver, node)) return;
    Scope *scope = node->as.class.scope = resolver->scope;
    if (!(node->flags & NODE_IS_STATIC))
        scope->class_alias = declare_implicit(resolver, resolver->class_alias, ORIGIN_CLASS_ALIAS);
    resolve_list(resolver, node->as.class.members);
    close_scope(resolver);
}

static void resolve(Resolver *resolver, Node *node) {
    if (!node) return;
    switch (node->kind) {
    case NODE_NAME: resolve_read(resolver, node); break;
    case NODE_BINARY:
    case NODE_LOGICAL: resolve_chain(resolver, node); break;
    case NODE_UNARY:
        check_unary(resolver, node);
        resolve(resolver, node->as.unary.operand);
        break;
    case NODE_CALL:
    case NODE_FSTRING:
    case NODE_OPEN_RANGE:
        resolver->effect_count++;
        resolve_children(resolver, node);
        break;
    case NODE_WALRUS:
        resolver->effect_count++;
        resolve_assignment(resolver, node);
        break;
    case NODE_ASSIGN: resolve_assignment(resolver, node); break;
    case NODE_COMPOUND_ASSIGN: resolve_compound_assignment(resolver, node); break;
    case NODE_EXPRESSION: resolve_expression_statement(resolver, node); break;
    case NODE_DECLARATOR:
        resolve(resolver, node->as.declarator.value);
        if (node->parent->kind == NODE_VAR)
            declare_name(resolver, node->as.declarator.name, ORIGIN_VAR);
        break;
    case NODE_DEF:
        declare_name(resolver, node->as.declarator.name, ORIGIN_DEF);
        resolve(resolver, node->as.declarator.value);
        break;
    case NODE_IMPORT_ITEM: declare_name(resolver, node->as.import_item.name, ORIGIN_IMPORT); break;
    case NODE_BLOCK:
        if (open_inner_scope(resolver, node)) finish_block(resolver, node);
        break;
    case NODE_WHILE: resolve_while(resolver, node); break;
    case NODE_FOR: resolve_for(resolver, node); break;
    case NODE_EXCEPT: resolve_except(resolver, node); break;
    case NODE_BREAK:
    case NODE_CONTINUE: check_in_loop(resolver, node); break;
    case NODE_CHUNK:
    case NODE_FUNCTION:
    case NODE_LAMBDA: resolve_function(resolver, node); break;
    case NODE_CLASS: resolve_class(resolver, node); break;
    case NODE_METHOD: resolve(resolver, node->as.declarator.value); break;
    case NODE_INSTANCE_VAR: break;
    default: resolve_children(resolver, node); break;
    }
}

AnalyzeStatus analyze(Tree *tree, const AnalyzeOptions *options, Diagnostics *diagnostics,
                      Analysis *analysis) {
    *analysis = (Analysis){0};
    Resolver resolver = {.tree = tree,
                         .options = options,
                         .diagnostics = diagnostics,
                         .analysis = analysis,
                         .globals_end = &analysis->globals,
                         .builtins_end = &analysis->builtins,
                         .hint_budget = HINT_BUDGET};
    resolver.self = tree_symbol(tree, text_of("self"));
    resolver.class_alias = tree_symbol(tree, text_of("_class"));
    arena_init(&resolver.scratch, tree->arena.allocator);
    resolver.names = arena_alloc(&resolver.scratch, tree->symbol_count * sizeof(NameState));

    size_t earlier_reports = diagnostics->count;
    if (resolver.names && !tree->arena.failed) resolve(&resolver, tree->root);
    bool out_of_memory = resolver.scratch.failed || tree->arena.failed || diagnostics->arena.failed;
    arena_free(&resolver.scratch);
    if (out_of_memory) return ANALYZE_OUT_OF_MEMORY;

    assign_slots(tree->root->as.function.scope->scope);
    diagnostics_sort_from(diagnostics, earlier_reports);
    return diagnostics->count > earlier_reports ? ANALYZE_FAILED : ANALYZE_OK;
}
