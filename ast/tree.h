/* tree.h: one parsed program: its source, its nodes, its names and its comments. */
#ifndef AST_TREE_H
#define AST_TREE_H

#include "ast/node.h"
#include "common/arena.h"

/* The limit on `depth`, which bounds the C stack of every pass that recurses. */
enum { TREE_MAX_DEPTH = 5000 };

typedef struct Tree {
    Source *source;         /* owned */
    Arena arena;            /* holds the nodes, and whatever later passes attach to them */
    Node *root;             /* a CHUNK */
    const char *image_path; /* the file that it was loaded from, if that was an image; or NULL */
    uint32_t node_count;
    uint32_t depth; /* the deepest nesting in nodes; a chain (node_is_chain_link) counts once */

    const Symbol **symbol_table; /* open addressing; empty places are NULL */
    uint32_t symbol_count, symbol_capacity;

    Span *comments; /* in source order, with their `#` */
    uint32_t comment_count, comment_capacity;
} Tree;

/* Takes over `source`, even when it fails, and uses its allocator. NULL if out of memory. */
Tree *tree_new(Source *source);
void tree_free(Tree *tree);

/* The tree's one symbol with this spelling. NULL if out of memory. */
const Symbol *tree_symbol(Tree *tree, Text text);

/* Like tree_symbol, but NULL if no such name occurs in the tree. */
const Symbol *tree_find_symbol(const Tree *tree, Text text);

/* Like every failure here, running out of memory sets `tree->arena.failed`. */
void tree_add_comment(Tree *tree, Span span);

/* Sets `root` and measures `depth`. Returns the first node deeper than TREE_MAX_DEPTH, or NULL. */
Node *tree_set_root(Tree *tree, Node *root);

#endif
