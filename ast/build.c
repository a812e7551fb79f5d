#include "ast/build.h"

#include "ast/fields.h"

NodeList ast_append(Tree *tree, NodeList list, Node *node) {
    if (!node) return list;
    if (list.count == list.capacity) {
        Node **items = arena_grow_array(&tree->arena, list.items, sizeof *items, &list.capacity);
        if (!items) return list;
        list.items = items;
    }
    list.items[list.count++] = node;
    return list;
}

Node *ast_flag(Node *node, NodeFlag flag) {
    if (node) node->flags |= flag;
    return node;
}

Node *ast_node(Tree *tree, NodeKind kind, Span span, Span mark) {
    Node *node = arena_alloc(&tree->arena, sizeof *node);
    if (!node) return NULL;
    node->kind = (uint8_t)kind;
    node->span = span;
    node->mark_offset = mark.offset;
    node->mark_length = mark.length;
    node->id = tree->node_count++;
    return node;
}

static Node *make(Tree *tree, NodeKind kind, Span span, Span mark, NodeFields fields) {
    Node *node = ast_node(tree, kind, span, mark);
    if (!node) return NULL;
    node->as = fields;
    for (const NodeField *field = node_fields(kind); field->type != FIELD_END; field++) {
        NodeList children = field_children(node, field);
        for (uint32_t i = 0; i < children.count; i++) children.items[i]->parent = node;
    }
    return node;
}

static Node *with_operator(Operator op, Node *node) {
    if (node) node->op = (uint8_t)op;
    return node;
}

Node *ast_leaf(Tree *tree, NodeKind kind, Span span) {
    return ast_node(tree, kind, span, span);
}

Node *ast_bool(Tree *tree, Span span, bool value) {
    return make(tree, NODE_BOOL, span, span, (NodeFields){.boolean = value});
}

Node *ast_int(Tree *tree, Span span, int64_t value) {
    return make(tree, NODE_INT, span, span, (NodeFields){.integer = value});
}

Node *ast_real(Tree *tree, Span span, double value) {
    return make(tree, NODE_REAL, span, span, (NodeFields){.real = value});
}

Node *ast_string(Tree *tree, Span span, Text value) {
    return make(tree, NODE_STRING, span, span, (NodeFields){.string = value});
}

Node *ast_name(Tree *tree, Span span, const Symbol *symbol) {
    return make(tree, NODE_NAME, span, span, (NodeFields){.name.symbol = symbol});
}

Node *ast_fstring(Tree *tree, Span span, Span mark, Node *format, NodeList parts) {
    return make(tree, NODE_FSTRING, span, mark, (NodeFields){.fstring = {format, parts}});
}

Node *ast_fstring_field(Tree *tree, Span span, Span mark, Node *value, Text label, Text spec) {
    return make(tree, NODE_FSTRING_FIELD, span, mark,
                (NodeFields){.fstring_field = {value, label, spec}});
}

Node *ast_list(Tree *tree, NodeKind kind, Span span, Span mark, NodeList items) {
    return make(tree, kind, span, mark, (NodeFields){.list = {items}});
}

Node *ast_pair(Tree *tree, Span span, Span mark, Node *key, Node *value) {
    return make(tree, NODE_PAIR, span, mark, (NodeFields){.pair = {key, value}});
}

Node *ast_unary(Tree *tree, Span span, Span mark, Operator op, Node *operand) {
    return with_operator(op, make(tree, NODE_UNARY, span, mark, (NodeFields){.unary = {operand}}));
}

Node *ast_binary(Tree *tree, Span span, Span mark, Operator op, Node *left, Node *right) {
    NodeKind kind = op == OP_AND || op == OP_OR ? NODE_LOGICAL : NODE_BINARY;
    return with_operator(op, make(tree, kind, span, mark, (NodeFields){.binary = {left, right}}));
}

Node *ast_open_range(Tree *tree, Span span, Span mark, Node *operand) {
    return make(tree, NODE_OPEN_RANGE, span, mark, (NodeFields){.unary = {operand}});
}

Node *ast_conditional(Tree *tree, Span span, Span mark, Node *condition, Node *if_true,
                      Node *if_false) {
    return make(tree, NODE_CONDITIONAL, span, mark,
                (NodeFields){.conditional = {condition, if_true, if_false}});
}

Node *ast_call(Tree *tree, Span span, Span mark, Node *callee, NodeList arguments) {
    return make(tree, NODE_CALL, span, mark, (NodeFields){.call = {callee, arguments}});
}

Node *ast_member(Tree *tree, Span span, Span mark, Node *object, const Symbol *name) {
    return make(tree, NODE_MEMBER, span, mark, (NodeFields){.member = {object, name}});
}

Node *ast_index(Tree *tree, NodeKind kind, Span span, Span mark, Node *object, Node *key) {
    return make(tree, kind, span, mark, (NodeFields){.index = {object, key}});
}

Node *ast_function(Tree *tree, NodeKind kind, Span span, Span mark, NodeList parameters, Node *rest,
                   Node *body) {
    return make(tree, kind, span, mark, (NodeFields){.function = {parameters, rest, body, NULL}});
}

Node *ast_assign(Tree *tree, NodeKind kind, Span span, Span mark, Node *target, Node *value) {
    return make(tree, kind, span, mark, (NodeFields){.assign = {target, value}});
}

Node *ast_chunk(Tree *tree, Span span, Node *body) {
    return make(tree, NODE_CHUNK, span, span, (NodeFields){.function.body = body});
}

Node *ast_block(Tree *tree, Span span, NodeList statements) {
    return make(tree, NODE_BLOCK, span, span, (NodeFields){.block = {statements, NULL}});
}

Node *ast_expression(Tree *tree, Span span, Node *operand) {
    return make(tree, NODE_EXPRESSION, span, span, (NodeFields){.unary = {operand}});
}

Node *ast_compound_assign(Tree *tree, Span span, Span mark, Operator op, Node *target,
                          Node *value) {
    return with_operator(
        op, make(tree, NODE_COMPOUND_ASSIGN, span, mark, (NodeFields){.assign = {target, value}}));
}

Node *ast_declarator(Tree *tree, NodeKind kind, Span span, Span mark, Node *name, Node *value) {
    return make(tree, kind, span, mark, (NodeFields){.declarator = {name, value}});
}

Node *ast_if(Tree *tree, Span span, Span mark, NodeList arms, Node *otherwise) {
    return make(tree, NODE_IF, span, mark, (NodeFields){.branch = {arms, otherwise}});
}

Node *ast_guarded(Tree *tree, NodeKind kind, Span span, Span mark, Node *condition, Node *body) {
    return make(tree, kind, span, mark, (NodeFields){.guarded = {condition, body}});
}

Node *ast_for(Tree *tree, Span span, Span mark, Node *variable, Node *iterable, Node *body) {
    return make(tree, NODE_FOR, span, mark, (NodeFields){.loop = {variable, iterable, body, NULL}});
}

Node *ast_do(Tree *tree, Span span, Span mark, Node *body) {
    return make(tree, NODE_DO, span, mark, (NodeFields){.scoped = {body}});
}

Node *ast_leave(Tree *tree, NodeKind kind, Span span, Span mark, Node *value, Node *message) {
    return make(tree, kind, span, mark, (NodeFields){.leave = {value, message}});
}

Node *ast_try(Tree *tree, Span span, Span mark, Node *body, NodeList handlers) {
    return make(tree, NODE_TRY, span, mark, (NodeFields){.attempt = {body, handlers}});
}

Node *ast_except(Tree *tree, Span span, Span mark, NodeList candidates, Node *value_name,
                 Node *message_name, Node *body) {
    return make(tree, NODE_EXCEPT, span, mark,
                (NodeFields){.except = {candidates, value_name, message_name, body}});
}

Node *ast_import_item(Tree *tree, Span span, Node *module, Node *name) {
    return make(tree, NODE_IMPORT_ITEM, span, span, (NodeFields){.import_item = {module, name}});
}

Node *ast_class(Tree *tree, Span span, Span mark, Node *name, Node *base, NodeList members) {
    return make(tree, NODE_CLASS, span, mark, (NodeFields){.class = {name, base, members, NULL}});
}
