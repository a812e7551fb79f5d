/* actions.h: the actions of berry.y that take more than one constructor of ast/build.h.
 *
 * Like those constructors, they accept and give NULL once memory has run out. */
#ifndef GRAMMAR_ACTIONS_H
#define GRAMMAR_ACTIONS_H

#include "ast/build.h"
#include "grammar/parser.h"

/* A list of one node. */
#define ONE(node) ast_append(tree, NO_NODES, node)

typedef struct Parameters {
    NodeList names;
    Node *rest;
} Parameters;

/* The names in `except .. as value, message`. */
typedef struct CaughtNames {
    Node *value, *message;
} CaughtNames;

void build_chunk(Parser *parser, Node *body);
Node *build_block(Tree *tree, Span span, NodeList statements);
Node *build_if(Tree *tree, Span span, NodeList arms, Node *otherwise);
Node *build_module(Tree *tree, Span span, const Symbol *name);
Node *build_import(Tree *tree, Span span, const Symbol *name);
Node *build_static(Span span, Node *member);
Node *build_name(Tree *tree, Span span, Text text);
Node *build_fstring(Tree *tree, Span span, NodeList parts);

/* FUNCTION and LAMBDA. */
Node *build_function(Tree *tree, NodeKind kind, Span span, Span mark, Parameters parameters,
                     Node *body);
/* DEF and METHOD. */
Node *build_def(Tree *tree, NodeKind kind, Span span, Span mark, Node *name, Parameters parameters,
                Node *body);

#endif
