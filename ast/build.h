/* build.h: makes nodes, so that each action of the grammar is one line.
 *
 * A constructor numbers its node and becomes the parent of the children. `mark` is the part of
 * `span` that stands for the node itself. When memory runs out, `tree->arena.failed` is set and a
 * constructor gives NULL. They all accept NULL, so the parser checks once, at the end. */
#ifndef AST_BUILD_H
#define AST_BUILD_H

#include "ast/tree.h"

#define NO_NODES ((NodeList){0})

/* `list` with `node` added at its end; NULL is not added. The old list must not be used again. */
NodeList ast_append(Tree *tree, NodeList list, Node *node);

/* Sets a NodeFlag, and returns `node`. */
Node *ast_flag(Node *node, NodeFlag flag);

/* A node of any kind, with empty fields. */
Node *ast_node(Tree *tree, NodeKind kind, Span span, Span mark);

/* Leaves, whose mark is their span. ast_leaf makes NIL, BREAK, CONTINUE and ERROR. */
Node *ast_leaf(Tree *tree, NodeKind kind, Span span);
Node *ast_bool(Tree *tree, Span span, bool value);
Node *ast_int(Tree *tree, Span span, int64_t value);
Node *ast_real(Tree *tree, Span span, double value);
/* No Text is copied: its bytes must be in the tree's arena or in its source. */
Node *ast_string(Tree *tree, Span span, Text value);
Node *ast_name(Tree *tree, Span span, const Symbol *symbol);

/* Expressions. */
Node *ast_fstring(Tree *tree, Span span, Span mark, Node *format, NodeList parts);
Node *ast_fstring_field(Tree *tree, Span span, Span mark, Node *value, Text label, Text spec);
/* LIST, MAP, VAR, IMPORT, INSTANCE_VAR and STATIC_VAR. */
Node *ast_list(Tree *tree, NodeKind kind, Span span, Span mark, NodeList items);
Node *ast_pair(Tree *tree, Span span, Span mark, Node *key, Node *value);
Node *ast_unary(Tree *tree, Span span, Span mark, Operator op, Node *operand);
/* LOGICAL for `&&` and `||`, else BINARY. */
Node *ast_binary(Tree *tree, Span span, Span mark, Operator op, Node *left, Node *right);
Node *ast_open_range(Tree *tree, Span span, Span mark, Node *operand);
Node *ast_conditional(Tree *tree, Span span, Span mark, Node *condition, Node *if_true,
                      Node *if_false);
Node *ast_call(Tree *tree, Span span, Span mark, Node *callee, NodeList arguments);
Node *ast_member(Tree *tree, Span span, Span mark, Node *object, const Symbol *name);
/* INDEX and DYNAMIC_MEMBER. */
Node *ast_index(Tree *tree, NodeKind kind, Span span, Span mark, Node *object, Node *key);
/* FUNCTION and LAMBDA. */
Node *ast_function(Tree *tree, NodeKind kind, Span span, Span mark, NodeList parameters, Node *rest,
                   Node *body);
/* ASSIGN and WALRUS. */
Node *ast_assign(Tree *tree, NodeKind kind, Span span, Span mark, Node *target, Node *value);

/* Statements. */
Node *ast_chunk(Tree *tree, Span span, Node *body);
Node *ast_block(Tree *tree, Span span, NodeList statements);
Node *ast_expression(Tree *tree, Span span, Node *operand);
Node *ast_compound_assign(Tree *tree, Span span, Span mark, Operator op, Node *target, Node *value);
/* DECLARATOR, DEF and METHOD. */
Node *ast_declarator(Tree *tree, NodeKind kind, Span span, Span mark, Node *name, Node *value);
Node *ast_if(Tree *tree, Span span, Span mark, NodeList arms, Node *otherwise);
/* ARM and WHILE. */
Node *ast_guarded(Tree *tree, NodeKind kind, Span span, Span mark, Node *condition, Node *body);
Node *ast_for(Tree *tree, Span span, Span mark, Node *variable, Node *iterable, Node *body);
Node *ast_do(Tree *tree, Span span, Span mark, Node *body);
/* RETURN and RAISE. */
Node *ast_leave(Tree *tree, NodeKind kind, Span span, Span mark, Node *value, Node *message);
Node *ast_try(Tree *tree, Span span, Span mark, Node *body, NodeList handlers);
Node *ast_except(Tree *tree, Span span, Span mark, NodeList candidates, Node *value_name,
                 Node *message_name, Node *body);
Node *ast_import_item(Tree *tree, Span span, Node *module, Node *name);
Node *ast_class(Tree *tree, Span span, Span mark, Node *name, Node *base, NodeList members);

#endif
