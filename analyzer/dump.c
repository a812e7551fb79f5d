#include "analyzer/dump.h"

#include "ast/fields.h"
#include "ast/walk.h"
#include "common/escape.h"

/* Both bound what one line may repeat, so that the output stays linear. */
enum { LONGEST_CHAIN = 8, LONGEST_FUNCTION_NAME = 64 };

typedef struct Dumper {
    Buffer *out;
    const Tree *tree;
    const Analysis *analysis;
    const Scope *first_scope;
    const FunctionScope *function; /* the one that the walk is in */
    void (*write_name)(struct Dumper *dumper, const Node *name);
    size_t count; /* of the items in the current JSON array */
    Buffer label;
} Dumper;

/* ---- Words ---- */

static const char *const binding_words[] = {
    [BINDING_UNDECLARED] = "undeclared", [BINDING_LOCAL] = "local",
    [BINDING_UPVALUE] = "upvalue",       [BINDING_GLOBAL] = "global",
    [BINDING_BUILTIN] = "builtin",
};

static const char *const origin_words[] = {
    [ORIGIN_OUTSIDE] = "outside",
    [ORIGIN_VAR] = "var",
    [ORIGIN_ASSIGNMENT] = "assignment",
    [ORIGIN_WALRUS] = "walrus",
    [ORIGIN_PARAMETER] = "parameter",
    [ORIGIN_SELF] = "implicit",
    [ORIGIN_CLASS_ALIAS] = "implicit",
    [ORIGIN_DEF] = "def",
    [ORIGIN_CLASS] = "class",
    [ORIGIN_IMPORT] = "import",
    [ORIGIN_FOR] = "for",
    [ORIGIN_EXCEPT] = "except",
};

static Text function_name(const FunctionScope *function) {
    const Node *node = function->node;
    if (node->kind == NODE_CHUNK) return text_of("<module>");
    if (node->kind == NODE_LAMBDA) return text_of("<lambda>");
    if (node->parent->kind != NODE_DEF && node->parent->kind != NODE_METHOD)
        return text_of("<anonymous>");
    Text name = node->parent->as.declarator.name->as.name.symbol->text;
    if (name.length > LONGEST_FUNCTION_NAME) name.length = LONGEST_FUNCTION_NAME;
    return name;
}

static bool is_function_scope(const Scope *scope) {
    return scope == scope->function->scope;
}

static const char *scope_kind(const Scope *scope) {
    if (is_function_scope(scope)) return "function";
    return scope->node->kind == NODE_FOR ? "for" : node_kind_name(scope->node->kind);
}

static Span scope_span(const Scope *scope) {
    return is_function_scope(scope) ? scope->function->node->span : scope->node->span;
}

/* What this occurrence does to its variable; NULL for the name of a member, which has none. */
static const char *access_of(const Node *name) {
    const Node *parent = name->parent;
    const char *field = field_holding(name)->name;
    bool is_named = strcmp(field, "name") == 0, is_target = strcmp(field, "target") == 0;
    if (parent->kind == NODE_INSTANCE_VAR || parent->kind == NODE_METHOD ||
        (is_named && parent->parent->kind == NODE_STATIC_VAR))
        return NULL;
    if (name->as.name.binding.declares) return "declare";
    if (is_target && parent->kind == NODE_COMPOUND_ASSIGN) return "update";
    return is_named || is_target ? "write" : "read";
}

/* Such as `slot 0: n (var, captured)`. */
static void describe_variable(Buffer *out, const Variable *variable) {
    if (variable->kind == BINDING_LOCAL)
        buffer_printf(out, "slot %u: ", variable->slot);
    else
        buffer_printf(out, "%s ", binding_words[variable->kind]);
    buffer_add_text(out, variable->name->text);
    if (variable->kind == BINDING_BUILTIN) return;
    buffer_printf(out, " (%s%s%s)", origin_words[variable->origin],
                  variable->is_captured ? ", captured" : "",
                  variable->is_hoisted ? ", hoisted" : "");
}

/* Such as `function f, 2 slots`. */
static void describe_scope(Buffer *out, const Scope *scope) {
    buffer_add_string(out, scope_kind(scope));
    if (is_function_scope(scope)) {
        uint32_t size = scope->function->frame_size;
        buffer_printf(out, " %.*s, %u slot%s", TEXT_ARGS(function_name(scope->function)), size,
                      size == 1 ? "" : "s");
    } else if (scope->node->kind == NODE_CLASS) {
        buffer_printf(out, " %s", scope->node->as.class.name->as.name.symbol->text.bytes);
    }
}

/* Such as `local, slot 0`. */
static void describe_binding(Buffer *out, Binding binding) {
    buffer_add_string(out, binding_words[binding.kind]);
    if (binding.kind == BINDING_LOCAL) buffer_printf(out, ", slot %u", binding.variable->slot);
    if (binding.kind == BINDING_UPVALUE) buffer_printf(out, " %u", binding.upvalue);
}

/* ---- Going through everything ---- */

static bool is_function(const Node *node) {
    return node->kind == NODE_CHUNK || node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA;
}

static bool enter(Node *node, void *context) {
    Dumper *dumper = context;
    if (is_function(node)) dumper->function = node->as.function.scope;
    if (node->kind == NODE_NAME && access_of(node)) dumper->write_name(dumper, node);
    return true;
}

static void leave(Node *node, void *context) {
    Dumper *dumper = context;
    if (is_function(node)) dumper->function = dumper->function->parent;
}

static void each_name(Dumper *dumper, void (*write)(Dumper *, const Node *)) {
    dumper->write_name = write;
    if (!ast_walk(dumper->tree->root, &(Visitor){enter, leave, dumper})) dumper->out->failed = true;
}

typedef void VariableWriter(Dumper *dumper, const Variable *variable);

static void each_variable(Dumper *dumper, const Variable *variable, VariableWriter *write) {
    for (; variable; variable = variable->next) write(dumper, variable);
}

static void each_global_and_builtin(Dumper *dumper, VariableWriter *write) {
    each_variable(dumper, dumper->analysis->globals, write);
    each_variable(dumper, dumper->analysis->builtins, write);
}

/* Nearly every `for` has an empty scope for its header, which would only be clutter. */
static bool is_shown(const Scope *scope) {
    return scope->node->kind != NODE_FOR || scope->variables;
}

static const Scope *shown_parent(const Scope *scope) {
    return !scope->parent || is_shown(scope->parent) ? scope->parent : scope->parent->parent;
}

/* ---- Text ---- */

static void end_line_at(Buffer *out, const Span *span) {
    if (span) {
        Position position = source_position(span->source, span->offset);
        buffer_printf(out, "  @%u:%u", position.line, position.column);
    }
    buffer_add_char(out, '\n');
}

static void write_variable_line(Dumper *dumper, const Variable *variable) {
    describe_variable(dumper->out, variable);
    end_line_at(dumper->out, variable->declaration ? &variable->declaration->span : NULL);
}

static void write_capture_line(Buffer *out, const FunctionScope *function, uint32_t index) {
    const Variable *variable = function->captures[index].variable;
    buffer_printf(out, "upvalue %u: %s", index, variable->name->text.bytes);
    for (int links = 0; !function->captures[index].is_parent_local; links++) {
        if (links == LONGEST_CHAIN) {
            buffer_add_string(out, " <- ...");
            break;
        }
        index = function->captures[index].index;
        function = function->parent;
        buffer_printf(out, " <- upvalue %u of %.*s", index, TEXT_ARGS(function_name(function)));
    }
    buffer_printf(out, " <- slot %u of %.*s\n", variable->slot,
                  TEXT_ARGS(function_name(variable->scope->function)));
}

static void write_scope_lines(Dumper *dumper, const Scope *scope, size_t depth) {
    Buffer *out = dumper->out;
    Span span = scope_span(scope);
    dump_indent(out, depth);
    describe_scope(out, scope);
    end_line_at(out, &span);
    for (uint32_t i = 0; is_function_scope(scope) && i < scope->function->capture_count; i++) {
        dump_indent(out, depth + 1);
        write_capture_line(out, scope->function, i);
    }
    for (const Variable *variable = scope->variables; variable; variable = variable->next) {
        dump_indent(out, depth + 1);
        write_variable_line(dumper, variable);
    }
}

static void write_name_line(Dumper *dumper, const Node *name) {
    Position position = source_position(name->span.source, name->span.offset);
    buffer_printf(dumper->out, "%4u:%-3u %-7s %-12s ", position.line, position.column,
                  access_of(name), name->as.name.symbol->text.bytes);
    describe_binding(dumper->out, name->as.name.binding);
    buffer_add_char(dumper->out, '\n');
}

static void dump_as_text(Dumper *dumper) {
    each_global_and_builtin(dumper, write_variable_line);
    if (dumper->analysis->globals || dumper->analysis->builtins) buffer_add_char(dumper->out, '\n');
    const Scope *open = NULL;
    size_t depth = 0;
    for (const Scope *scope = dumper->first_scope; scope; scope = scope->next) {
        if (!is_shown(scope)) continue;
        for (; open && open != shown_parent(scope); open = shown_parent(open)) depth--;
        write_scope_lines(dumper, scope, depth++);
        open = scope;
    }
    buffer_add_char(dumper->out, '\n');
    each_name(dumper, write_name_line);
}

/* ---- JSON ---- */

static void start_array(Dumper *dumper, const char *key) {
    buffer_printf(dumper->out, ",\n\"%s\": [", key);
    dumper->count = 0;
}

static void start_item(Dumper *dumper, const char *first_key, uint32_t id) {
    buffer_printf(dumper->out, "%s\n  {\"%s\": %u", dumper->count++ > 0 ? "," : "", first_key, id);
}

/* A missing `number` is null. */
static void add_number(Buffer *out, const char *key, const uint32_t *number) {
    if (number)
        buffer_printf(out, ", \"%s\": %u", key, *number);
    else
        buffer_printf(out, ", \"%s\": null", key);
}

static void add_text(Buffer *out, const char *key, Text text) {
    buffer_printf(out, ", \"%s\": ", key);
    escape_json(out, text);
}

static void end_item_with_span(Buffer *out, Span span) {
    buffer_add_string(out, ", \"span\": ");
    dump_span_json(out, span);
    buffer_add_char(out, '}');
}

static void write_function_json(Dumper *dumper, const FunctionScope *function) {
    Buffer *out = dumper->out;
    start_item(dumper, "node", function->node->id);
    add_text(out, "name", function_name(function));
    add_number(out, "parent", function->parent ? &function->parent->node->id : NULL);
    add_number(out, "scope", &function->scope->id);
    add_number(out, "parameter_count", &function->parameter_count);
    add_number(out, "frame_size", &function->frame_size);
    buffer_add_string(out, ", \"captures\": [");
    for (uint32_t i = 0; i < function->capture_count; i++) {
        const Capture *capture = &function->captures[i];
        buffer_printf(out, "%s{\"variable\": %u, \"from\": \"%s\", \"index\": %u}", i ? ", " : "",
                      capture->variable->id, capture->is_parent_local ? "slot" : "upvalue",
                      capture->is_parent_local ? capture->variable->slot : capture->index);
    }
    buffer_add_string(out, "]}");
}

static void write_scope_json(Dumper *dumper, const Scope *scope) {
    Buffer *out = dumper->out;
    start_item(dumper, "id", scope->id);
    add_number(out, "node", &scope->node->id);
    add_text(out, "kind", text_of(scope_kind(scope)));
    add_number(out, "parent", scope->parent ? &scope->parent->id : NULL);
    add_number(out, "function", &scope->function->node->id);
    add_number(out, "first_slot", &scope->first_slot);
    add_number(out, "slot_count", &scope->slot_count);
    end_item_with_span(out, scope_span(scope));
}

static void write_variable_json(Dumper *dumper, const Variable *variable) {
    Buffer *out = dumper->out;
    start_item(dumper, "id", variable->id);
    add_text(out, "name", variable->name->text);
    add_text(out, "kind", text_of(binding_words[variable->kind]));
    add_text(out, "origin", text_of(origin_words[variable->origin]));
    add_number(out, "scope", variable->scope ? &variable->scope->id : NULL);
    add_number(out, "slot", variable->scope ? &variable->slot : NULL);
    add_number(out, "declaration", variable->declaration ? &variable->declaration->id : NULL);
    buffer_printf(out, ", \"captured\": %s, \"hoisted\": %s}",
                  variable->is_captured ? "true" : "false",
                  variable->is_hoisted ? "true" : "false");
}

static void write_name_json(Dumper *dumper, const Node *name) {
    Buffer *out = dumper->out;
    const Binding *binding = &name->as.name.binding;
    start_item(dumper, "node", name->id);
    add_text(out, "name", name->as.name.symbol->text);
    add_text(out, "access", text_of(access_of(name)));
    add_text(out, "resolution", text_of(binding_words[binding->kind]));
    add_number(out, "variable", binding->variable ? &binding->variable->id : NULL);
    add_number(out, "upvalue", binding->kind == BINDING_UPVALUE ? &binding->upvalue : NULL);
    end_item_with_span(out, name->span);
}

static void dump_as_json(Dumper *dumper) {
    Buffer *out = dumper->out;
    dump_json_start(out, dumper->tree->source);
    start_array(dumper, "functions");
    for (const Scope *scope = dumper->first_scope; scope; scope = scope->next) {
        if (is_function_scope(scope)) write_function_json(dumper, scope->function);
    }
    buffer_add_string(out, "\n]");
    start_array(dumper, "scopes");
    for (const Scope *scope = dumper->first_scope; scope; scope = scope->next)
        write_scope_json(dumper, scope);
    buffer_add_string(out, "\n]");
    start_array(dumper, "variables");
    each_global_and_builtin(dumper, write_variable_json);
    for (const Scope *scope = dumper->first_scope; scope; scope = scope->next)
        each_variable(dumper, scope->variables, write_variable_json);
    buffer_add_string(out, "\n]");
    start_array(dumper, "names");
    each_name(dumper, write_name_json);
    buffer_add_string(out, "\n]}\n");
}

/* ---- DOT: scopes are boxes, variables ovals, and uses bare text ---- */

static void write_variable_dot(Dumper *dumper, const Variable *variable) {
    describe_variable(&dumper->label, variable);
    dump_dot_node(dumper->out, 'v', variable->id, &dumper->label, "shape=oval");
    if (variable->scope)
        buffer_printf(dumper->out, "  s%u -> v%u;\n", variable->scope->id, variable->id);
}

static void write_captures_dot(Dumper *dumper, const FunctionScope *function) {
    Buffer *out = dumper->out;
    uint32_t scope = function->scope->id;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        const Capture *capture = &function->captures[i];
        buffer_printf(out, "  c%u_%u [label=\"upvalue %u\", shape=oval, style=dashed];\n", scope, i,
                      i);
        buffer_printf(out, "  s%u -> c%u_%u;\n  ", scope, scope, i);
        if (capture->is_parent_local)
            buffer_printf(out, "v%u", capture->variable->id);
        else
            buffer_printf(out, "c%u_%u", function->parent->scope->id, capture->index);
        buffer_printf(out, " -> c%u_%u [dir=back, style=dashed];\n", scope, i);
    }
}

static void write_name_dot(Dumper *dumper, const Node *name) {
    Buffer *out = dumper->out;
    const Binding *binding = &name->as.name.binding;
    if (binding->declares) return;
    Position position = source_position(name->span.source, name->span.offset);
    buffer_printf(&dumper->label, "%s %s @%u:%u\n", access_of(name),
                  name->as.name.symbol->text.bytes, position.line, position.column);
    describe_binding(&dumper->label, *binding);
    dump_dot_node(out, 'n', name->id, &dumper->label, "shape=plaintext, fontsize=10");
    if (!binding->variable) return;
    if (binding->kind == BINDING_UPVALUE)
        buffer_printf(out, "  c%u_%u", dumper->function->scope->id, binding->upvalue);
    else
        buffer_printf(out, "  v%u", binding->variable->id);
    buffer_printf(out, " -> n%u [dir=back, style=dotted];\n", name->id);
}

static void dump_as_dot(Dumper *dumper) {
    Buffer *out = dumper->out;
    buffer_add_string(out, "digraph scopes {\n  rankdir=LR;\n");
    each_global_and_builtin(dumper, write_variable_dot);
    for (const Scope *scope = dumper->first_scope; scope; scope = scope->next) {
        if (!is_shown(scope)) continue;
        describe_scope(&dumper->label, scope);
        dump_dot_node(out, 's', scope->id, &dumper->label, "shape=box");
        if (scope->parent)
            buffer_printf(out, "  s%u -> s%u [style=bold];\n", shown_parent(scope)->id, scope->id);
        each_variable(dumper, scope->variables, write_variable_dot);
        if (is_function_scope(scope)) write_captures_dot(dumper, scope->function);
    }
    each_name(dumper, write_name_dot);
    buffer_add_string(out, "}\n");
}

void scopes_dump(Buffer *out, const Tree *tree, const Analysis *analysis, DumpFormat format) {
    Dumper dumper = {.out = out,
                     .tree = tree,
                     .analysis = analysis,
                     .first_scope = tree->root->as.function.scope->scope,
                     .label = buffer_new(out->allocator)};
    switch (format) {
    case DUMP_TEXT: dump_as_text(&dumper); break;
    case DUMP_JSON: dump_as_json(&dumper); break;
    case DUMP_DOT: dump_as_dot(&dumper); break;
    }
    buffer_free(&dumper.label);
}
