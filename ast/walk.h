/* walk.h: visits every node of a tree, from the table of node kinds.
 *
 * The walk keeps its place without C recursion, so no tree is too deep for it. */
#ifndef AST_WALK_H
#define AST_WALK_H

#include "ast/node.h"

typedef struct Visitor {
    /* Either may be NULL. If `enter` gives false, the children and `leave` are skipped. */
    bool (*enter)(Node *node, void *context);
    void (*leave)(Node *node, void *context);
    void *context;
} Visitor;

/* Visits `root` and everything under it in source order. False if out of memory. */
bool ast_walk(Node *root, const Visitor *visitor);

const char *node_kind_name(NodeKind kind);

#endif
