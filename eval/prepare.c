#include "eval/prepare.h"

#include "ast/walk.h"
#include "eval/plain/handlers.h"
#include "eval/specialize/specialize.h"
#include "runtime/globals.h"
#include "runtime/list.h"
#include "runtime/map.h"
#include "runtime/observer.h"

/* A call checks the C stack, with a margin that holds this many nested handlers. */
enum { UNGUARDED_DEPTH = 64, LONGEST_SHORT_CHAIN = 16 };

typedef struct Preparer {
    Vm *vm;
    Unit *unit;
    Tree *tree;
    const char *chunk_name;
    void **symbols;   /* the String of each Symbol, made when it is first needed */
    void **globals;   /* the Global of each global Variable */
    Value *builtins;  /* the value of each builtin Variable */
    uint16_t *depths; /* of each node, by its id; see depth_of */
    Specializer specializer;
    bool specializes, has_failed;
} Preparer;

static void *allocate(Preparer *preparer, size_t size) {
    void *memory = arena_alloc(&preparer->tree->arena, size + 1);
    if (!memory) preparer->has_failed = true;
    return memory;
}

/* A string that the unit holds. */
static String *constant(Preparer *preparer, Text text) {
    String *string = string_intern(preparer->vm, text);
    if (list_push_owned(preparer->vm, preparer->unit->constants, object_value(string)))
        return string;
    preparer->has_failed = true;
    return NULL;
}

static String *name_constant(Preparer *preparer, const Symbol *symbol) {
    void **known = &preparer->symbols[symbol->id];
    if (!*known) *known = constant(preparer, symbol->text);
    return *known;
}

static void add_without_directives(Buffer *template, Text text) {
    for (size_t i = 0; i < text.length; i++) {
        if (text.bytes[i] == '%') buffer_add_char(template, '%');
        buffer_add_char(template, text.bytes[i]);
    }
}

static String *fstring_template(Preparer *preparer, NodeList parts) {
    Buffer template = vm_buffer(preparer->vm);
    for (uint32_t i = 0; i < parts.count; i++) {
        const Node *part = parts.items[i];
        if (part->kind == NODE_STRING) {
            add_without_directives(&template, part->as.string);
            continue;
        }
        Text spec = part->as.fstring_field.spec;
        add_without_directives(&template, part->as.fstring_field.label);
        buffer_add_char(&template, '%');
        buffer_add_text(&template, spec.length > 0 ? spec : text_of("s"));
    }
    if (template.failed) preparer->has_failed = true;
    String *string = constant(preparer, buffer_text(&template));
    buffer_free(&template);
    return string;
}

static String *function_name(Preparer *preparer, const Node *node) {
    if (node->kind == NODE_CHUNK) return constant(preparer, text_of(preparer->chunk_name));
    if (node->kind == NODE_LAMBDA) return constant(preparer, text_of("<lambda>"));
    if (node->parent->kind == NODE_DEF || node->parent->kind == NODE_METHOD) {
        return name_constant(preparer, node->parent->as.declarator.name->as.name.symbol);
    }
    return constant(preparer, text_of("_anonymous_"));
}

static bool needs_only_arguments(const Node *node) {
    const FunctionScope *scope = node->as.function.scope;
    if (node->as.function.rest || scope->scope->has_hoisted) return false;
    for (const Variable *each = scope->scope->variables; each; each = each->next) {
        if (each->slot < scope->parameter_count && each->is_captured) return false;
    }
    const Variable *alias = scope->class_alias;
    return !alias || (alias->reads == 0 && !alias->is_captured);
}

static bool replaces_parameters(const FunctionScope *scope) {
    for (const Variable *each = scope->scope->variables; each; each = each->next) {
        if (each->slot >= scope->parameter_count) continue;
        /* Being declared counts as one write, for `self` too. */
        if (each->writes > 1 || each->is_captured) return true;
    }
    return false;
}

static Function *function_of(Preparer *preparer, Node *node) {
    const FunctionScope *scope = node->as.function.scope;
    Function *function = allocate(preparer, sizeof *function);
    if (!function) return NULL;
    *function = (Function){
        .body = node->as.function.body,
        .parameter_count = scope->parameter_count,
        .frame_size = scope->frame_size,
        .outer_slot_count = scope->scope->slot_count,
        .capture_count = scope->capture_count,
        .is_simple = needs_only_arguments(node),
        .replaces_parameters = replaces_parameters(scope),
        .is_method = scope->parameter_count > node->as.function.parameters.count,
        .enter = enter_function,
        .unit = preparer->unit,
        .name = function_name(preparer, node),
        .node = node,
    };
    return function;
}

static bool is_function_node(const Node *node) {
    return node->kind == NODE_CHUNK || node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA;
}

/* A function, a loop and an `except` put variables of their own into their body's scope. */
static Scope *scope_to_open(const Node *block) {
    NodeKind parent = block->parent->kind;
    bool is_parents = is_function_node(block->parent) || parent == NODE_WHILE ||
                      parent == NODE_FOR || parent == NODE_EXCEPT;
    return is_parents || block->as.block.scope->slot_count == 0 ? NULL : block->as.block.scope;
}

static void *link_of(Preparer *preparer, Node *node) {
    if (is_function_node(node)) return function_of(preparer, node);
    switch (node->kind) {
    case NODE_STRING:
        return node->parent->kind == NODE_FSTRING ? NULL : constant(preparer, node->as.string);
    case NODE_MEMBER: return name_constant(preparer, node->as.member.name);
    case NODE_FSTRING: return fstring_template(preparer, node->as.fstring.parts);
    case NODE_BLOCK: return scope_to_open(node);
    case NODE_NAME: {
        const Binding *binding = &node->as.name.binding;
        if (binding->kind == BINDING_GLOBAL) return preparer->globals[binding->variable->slot];
        if (binding->kind == BINDING_BUILTIN) return &preparer->builtins[binding->variable->slot];
        return NULL;
    }
    default: return NULL;
    }
}

static bool continues_chain(const Node *node) {
    return node_is_chain_link(node) && node_is_chain_link(node->parent) &&
           node->parent->as.binary.left == node;
}

static bool starts_long_chain(const Node *node) {
    int length = 0;
    for (; node_is_chain_link(node) && length <= LONGEST_SHORT_CHAIN; length++) {
        node = node->as.binary.left;
    }
    return length > LONGEST_SHORT_CHAIN;
}

static bool is_in_long_chain(const Node *node) {
    if (node->parent && continues_chain(node)) return node->parent->cache.is_in_long_chain;
    return starts_long_chain(node);
}

/* How many handlers of the node's own function are on the C stack when it runs. */
static uint16_t depth_of(const Preparer *preparer, const Node *node) {
    if (!node->parent || is_function_node(node->parent)) return 0;
    bool is_looped_over = continues_chain(node) && node->cache.is_in_long_chain;
    uint16_t above = preparer->depths[node->parent->id];
    return is_looped_over || above == UNGUARDED_DEPTH ? above : above + 1;
}

static bool enter(Node *node, void *context) {
    Preparer *preparer = context;
    if (preparer->has_failed) return false;
    node->cache.pointer = link_of(preparer, node);
    node->cache.is_in_long_chain = is_in_long_chain(node);
    preparer->depths[node->id] = depth_of(preparer, node);
    node->cache.is_deep = preparer->depths[node->id] == UNGUARDED_DEPTH;
    if (node->kind == NODE_OPEN_RANGE) node->op = OP_CONNECT; /* `finish_binary` does its work */

    node->run = plain_handler(node->kind);
    if (node->run && node->cache.is_deep) node->run = run_guarded;
    if (node->run && vm_nodes_are_observed(preparer->vm)) node->run = run_observed;
    return true;
}

/* Children come first, so that a node can be specialised by the shapes of its operands. */
static void leave(Node *node, void *context) {
    Preparer *preparer = context;
    if (!preparer->specializes || preparer->has_failed) return;
    specialize(&preparer->specializer, node);
    preparer->has_failed = preparer->tree->arena.failed;
}

static bool link_outer_names(Preparer *preparer, const Analysis *analysis) {
    Vm *vm = preparer->vm;
    preparer->symbols = allocate(preparer, preparer->tree->symbol_count * sizeof(void *));
    preparer->depths = allocate(preparer, preparer->tree->node_count * sizeof(uint16_t));
    preparer->globals = allocate(preparer, analysis->global_count * sizeof(void *));
    preparer->builtins = allocate(preparer, analysis->builtin_count * sizeof(Value));
    if (preparer->has_failed) return false;

    for (const Variable *each = analysis->builtins; each; each = each->next) {
        preparer->builtins[each->slot] = *map_peek(vm, vm->builtins, each->name->text);
    }
    for (const Variable *each = analysis->globals; each; each = each->next) {
        preparer->globals[each->slot] = global_declare(vm, each->name->text);
        if (!preparer->globals[each->slot]) return false;
    }
    return true;
}

const Function *prepare(Vm *vm, Unit *unit, const Analysis *analysis, const char *name) {
    Preparer preparer = {
        .vm = vm,
        .unit = unit,
        .tree = unit->tree,
        .chunk_name = name,
        .specializer = {.vm = vm, .arena = &unit->tree->arena},
        .specializes = vm->options.specialize && !vm_nodes_are_observed(vm),
    };
    Visitor visitor = {enter, leave, &preparer};
    if (link_outer_names(&preparer, analysis) && ast_walk(unit->tree->root, &visitor) &&
        !preparer.has_failed) {
        return unit->tree->root->cache.pointer;
    }
    raise_out_of_memory(vm);
    return NULL;
}
