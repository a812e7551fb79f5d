#include "ast/tree.h"

#include "ast/walk.h"

enum { FIRST_SYMBOL_CAPACITY = 16 };

Tree *tree_new(Source *source) {
    Tree *tree = allocator_get(source->allocator, sizeof *tree);
    if (!tree) {
        source_free(source);
        return NULL;
    }
    *tree = (Tree){.source = source};
    arena_init(&tree->arena, source->allocator);
    return tree;
}

void tree_free(Tree *tree) {
    if (!tree) return;
    const Allocator *allocator = tree->arena.allocator;
    arena_free(&tree->arena);
    source_free(tree->source);
    allocator_free(allocator, tree, sizeof *tree);
}

/* FNV-1a, started from the tree's address so that no file can be written to collide. */
static uint32_t hash_text(const Tree *tree, Text text) {
    uint64_t hash = 0xCBF29CE484222325U ^ (uintptr_t)tree;
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ (unsigned char)text.bytes[i]) * 0x100000001B3U;
    return (uint32_t)((hash * 0x9E3779B97F4A7C15U) >> 32);
}

/* The place that holds this spelling, or the empty one where it belongs. */
static const Symbol **find_place(const Tree *tree, Text text, uint32_t hash) {
    for (uint32_t i = hash;; i++) {
        const Symbol **place = &tree->symbol_table[i & (tree->symbol_capacity - 1)];
        if (!*place || ((*place)->hash == hash && text_equal((*place)->text, text))) return place;
    }
}

static bool grow_symbol_table(Tree *tree) {
    const Symbol **old = tree->symbol_table;
    uint32_t old_capacity = tree->symbol_capacity;
    uint32_t capacity = old_capacity ? old_capacity * 2 : FIRST_SYMBOL_CAPACITY;
    const Symbol **table = arena_alloc(&tree->arena, capacity * sizeof *table);
    if (!table) return false;
    tree->symbol_table = table;
    tree->symbol_capacity = capacity;
    for (uint32_t i = 0; i < old_capacity; i++) {
        if (old[i]) *find_place(tree, old[i]->text, old[i]->hash) = old[i];
    }
    return true;
}

const Symbol *tree_symbol(Tree *tree, Text text) {
    if (tree->symbol_count >= tree->symbol_capacity / 2 && !grow_symbol_table(tree)) return NULL;
    uint32_t hash = hash_text(tree, text);
    const Symbol **place = find_place(tree, text, hash);
    if (*place) return *place;

    Symbol *symbol = arena_alloc(&tree->arena, sizeof *symbol);
    const char *spelling = arena_copy(&tree->arena, text);
    if (!symbol || !spelling) return NULL;
    *symbol = (Symbol){{spelling, text.length}, hash, tree->symbol_count++};
    *place = symbol;
    return symbol;
}

const Symbol *tree_find_symbol(const Tree *tree, Text text) {
    return tree->symbol_table ? *find_place(tree, text, hash_text(tree, text)) : NULL;
}

void tree_add_comment(Tree *tree, Span span) {
    if (tree->comment_count == tree->comment_capacity) {
        Span *comments =
            arena_grow_array(&tree->arena, tree->comments, sizeof span, &tree->comment_capacity);
        if (!comments) return;
        tree->comments = comments;
    }
    tree->comments[tree->comment_count++] = span;
}

typedef struct DepthGauge {
    uint32_t depth, deepest;
    Node *too_deep;
} DepthGauge;

static bool continues_chain(const Node *node) {
    const Node *parent = node->parent;
    return node_is_chain_link(node) && parent && node_is_chain_link(parent) &&
           parent->as.binary.left == node;
}

static bool go_down(Node *node, void *context) {
    DepthGauge *gauge = context;
    if (gauge->too_deep) return false;
    if (!continues_chain(node)) gauge->depth++;
    if (gauge->depth > gauge->deepest) gauge->deepest = gauge->depth;
    if (gauge->depth > TREE_MAX_DEPTH) gauge->too_deep = node;
    return true;
}

static void go_up(Node *node, void *context) {
    DepthGauge *gauge = context;
    if (!continues_chain(node)) gauge->depth--;
}

Node *tree_set_root(Tree *tree, Node *root) {
    DepthGauge gauge = {0};
    if (!ast_walk(root, &(Visitor){go_down, go_up, &gauge})) tree->arena.failed = true;
    tree->root = root;
    tree->depth = gauge.deepest;
    return gauge.too_deep;
}
