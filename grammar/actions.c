#include "grammar/actions.h"

void build_chunk(Parser *parser, Node *body) {
    Source *source = parser->tree->source;
    parser->tree->root = ast_chunk(parser->tree, (Span){source, 0, source->length}, body);
}

/* The rule starts where the block's head ended; the node starts at its first statement. */
Node *build_block(Tree *tree, Span span, NodeList statements) {
    if (statements.count > 0) span = span_join(statements.items[0]->span, span);
    return ast_block(tree, span, statements);
}

Node *build_if(Tree *tree, Span span, NodeList arms, Node *otherwise) {
    return ast_if(tree, span, (Span){span.source, span.offset, strlen("if")}, arms, otherwise);
}

Node *build_module(Tree *tree, Span span, const Symbol *name) {
    return name ? ast_string(tree, span, name->text) : NULL;
}

/* `import json` names both the module and the variable. */
Node *build_import(Tree *tree, Span span, const Symbol *name) {
    Node *module = build_module(tree, span, name);
    return ast_import_item(tree, span, module, ast_name(tree, span, name));
}

Node *build_static(Span span, Node *member) {
    if (member) member->span = span;
    return ast_flag(member, NODE_IS_STATIC);
}

Node *build_name(Tree *tree, Span span, Text text) {
    return ast_name(tree, span, tree_symbol(tree, text));
}

Node *build_fstring(Tree *tree, Span span, NodeList parts) {
    Span prefix = {span.source, span.offset, strlen("f")};
    return ast_fstring(tree, span, prefix, build_name(tree, prefix, text_of("format")), parts);
}

Node *build_function(Tree *tree, NodeKind kind, Span span, Span mark, Parameters parameters,
                     Node *body) {
    return ast_function(tree, kind, span, mark, parameters.names, parameters.rest, body);
}

Node *build_def(Tree *tree, NodeKind kind, Span span, Span mark, Node *name, Parameters parameters,
                Node *body) {
    Node *function = build_function(tree, NODE_FUNCTION, span, mark, parameters, body);
    return ast_declarator(tree, kind, span, mark, name, function);
}
