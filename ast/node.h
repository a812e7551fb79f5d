/* node.h: the nodes of the syntax tree.
 *
 * The tree says what the source said: `for`, `elif`, `+=`, lambdas and f-strings are nodes of
 * their own. The grammar fills in the syntax, the analyzer the fields marked "analyzer", and the
 * evaluator `run` and `cache`. Their types are only named here, so this folder needs neither. */
#ifndef AST_NODE_H
#define AST_NODE_H

#include <stdint.h>

#include "ast/node_kinds.h"
#include "common/operator.h"
#include "common/source.h"

typedef struct Node Node;

typedef struct NodeList {
    Node **items;
    uint32_t count, capacity;
} NodeList;

/* A name. One tree has one symbol for each spelling, so equal names are equal pointers. */
typedef struct Symbol {
    Text text; /* followed by a NUL */
    uint32_t hash;
    uint32_t id; /* 0, 1, 2... within the tree, to index tables by */
} Symbol;

typedef enum BindingKind {
    BINDING_UNDECLARED,
    BINDING_LOCAL,
    BINDING_UPVALUE,
    BINDING_GLOBAL,
    BINDING_BUILTIN,
} BindingKind;

/* What one occurrence of a name refers to. */
typedef struct Binding {
    struct Variable *variable; /* NULL if undeclared */
    uint32_t upvalue;          /* for BINDING_UPVALUE: which of the function's captures */
    uint8_t kind;              /* a BindingKind */
    bool declares;             /* this occurrence makes the variable */
} Binding;

typedef enum NodeFlag {
    NODE_PARENTHESIZED = 1 << 0, /* written in brackets, which `span` leaves out */
    NODE_IS_STATIC = 1 << 1,     /* `static def`, `static class` */
} NodeFlag;

struct Frame;
struct Value;
typedef struct Value (*Handler)(Node *node, struct Frame *frame);

/* What the evaluator remembers at a node; eval/prepare.h says what, for each kind. */
typedef struct NodeCache {
    uint32_t slot, index;
    union {
        uint64_t layout;
        int64_t integer;
        void *address;
    };
    void *pointer;
    union {
        Node *next;
        void *found;
    };
    uint32_t target;
    uint8_t role, shape;
    bool is_in_long_chain, is_deep;
} NodeCache;

/* A child that may be absent is marked `?` and is NULL then. */
typedef union NodeFields {
    bool boolean;
    int64_t integer;
    double real;
    Text string; /* escapes decoded, adjacent literals joined */
    struct {
        const Symbol *symbol;
        Binding binding; /* analyzer */
    } name;
    struct {
        Node *format;   /* the NAME `format`, which the source implies; it spans the `f` */
        NodeList parts; /* STRING and FSTRING_FIELD */
    } fstring;
    struct {
        Node *value;
        Text label; /* `x=` for `{x=}`; else empty */
        Text spec;  /* `5d` for `{x:5d}` and `{x:%5d}`; else empty */
    } fstring_field;
    struct {
        NodeList items;
    } list; /* LIST; MAP, of PAIR; VAR and STATIC_VAR, of DECLARATOR; IMPORT, of IMPORT_ITEM;
               INSTANCE_VAR, of NAME */
    struct {
        Node *key, *value;
    } pair;
    struct {
        Node *operand;
    } unary; /* UNARY; OPEN_RANGE, which is `operand ..`; EXPRESSION, as a statement */
    struct {
        Node *left, *right;
    } binary; /* BINARY, LOGICAL */
    struct {
        Node *condition, *if_true, *if_false;
    } conditional;
    struct {
        Node *callee;
        NodeList arguments;
    } call;
    struct {
        Node *object;
        const Symbol *name;
    } member;
    struct {
        Node *object, *key;
    } index; /* INDEX; DYNAMIC_MEMBER, which is `object.(key)` */
    struct {
        Node *target, *value;
    } assign; /* ASSIGN, COMPOUND_ASSIGN, WALRUS */
    struct {
        NodeList parameters;         /* NAME; a method's `self` is not among them */
        Node *rest;                  /* ? the NAME after `*` */
        Node *body;                  /* a BLOCK; for LAMBDA, an expression */
        struct FunctionScope *scope; /* analyzer */
    } function;                      /* CHUNK, FUNCTION, LAMBDA */
    struct {
        NodeList statements;
        struct Scope *scope; /* analyzer */
    } block;
    struct {
        Node *name, *value; /* ? value */
    } declarator;           /* DECLARATOR; DEF and METHOD, whose value is a FUNCTION */
    struct {
        NodeList arms;   /* ARM: the `if`, then each `elif` */
        Node *otherwise; /* ? */
    } branch;            /* IF */
    struct {
        Node *condition, *body;
    } guarded; /* ARM, WHILE */
    struct {
        Node *variable, *iterable, *body;
        struct Scope *scope; /* analyzer: for names that `:=` makes in `iterable` */
    } loop;                  /* FOR */
    struct {
        Node *body;
    } scoped; /* DO */
    struct {
        Node *value, *message; /* ? both; RETURN has no message, RAISE always a value */
    } leave;
    struct {
        Node *name, *base;   /* ? base */
        NodeList members;    /* INSTANCE_VAR, STATIC_VAR, METHOD, CLASS */
        struct Scope *scope; /* analyzer: `_class` and the names of nested classes */
    } class;
    struct {
        Node *module; /* a STRING, also where the source has a bare name */
        Node *name;   /* the variable */
    } import_item;
    struct {
        Node *body;
        NodeList handlers; /* EXCEPT */
    } attempt;             /* TRY */
    struct {
        NodeList candidates; /* empty for `except ..` */
        Node *value_name;    /* ? */
        Node *message_name;  /* ? */
        Node *body;
    } except;
} NodeFields;

struct Node {
    /* What the evaluator reads comes first, to share a cache line. */
    Handler run;
    NodeCache cache;
    NodeFields as;

    Node *parent; /* NULL for the CHUNK */
    Span span;
    /* The part of `span` that stands for the node itself: its operator, member name, brackets
     * or keyword. */
    uint32_t mark_offset, mark_length;
    uint8_t kind;  /* a NodeKind */
    uint8_t op;    /* an Operator, for UNARY, BINARY, LOGICAL and COMPOUND_ASSIGN */
    uint8_t flags; /* NodeFlag bits */
    uint32_t id;   /* 0, 1, 2... within the tree, to index tables by */
};

static inline Span node_mark(const Node *node) {
    return (Span){node->span.source, node->mark_offset, node->mark_length};
}

/* `a + b + c + ...` nests to the left without limit, so a pass must loop over such a chain: down
 * by `left` while this holds, then back up by `parent`. */
static inline bool node_is_chain_link(const Node *node) {
    return node->kind == NODE_BINARY || node->kind == NODE_LOGICAL;
}

#endif
