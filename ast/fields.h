/* fields.h: the table of node kinds as data, for code that treats every kind alike. */
#ifndef AST_FIELDS_H
#define AST_FIELDS_H

#include "ast/node.h"

typedef enum FieldType {
    FIELD_END,      /* closes the fields of a kind */
    FIELD_CHILD,    /* Node * */
    FIELD_OPTIONAL, /* Node *, or NULL */
    FIELD_CHILDREN, /* NodeList */
    FIELD_OPERATOR, /* uint8_t */
    FIELD_SYMBOL,   /* const Symbol * */
    FIELD_BOOLEAN,  /* bool */
    FIELD_INTEGER,  /* int64_t */
    FIELD_REAL,     /* double */
    FIELD_STRING,   /* Text */
    FIELD_TEXT,     /* Text, empty if the source has none */
} FieldType;

enum { NODE_MOST_FIELDS = 4 };

typedef struct NodeField {
    const char *name;
    FieldType type;
    uint32_t offset; /* within a Node */
} NodeField;

/* The fields of a kind in source order, up to one of type FIELD_END. */
const NodeField *node_fields(NodeKind kind);

/* The field of its parent that holds `node`; NULL for a root. */
const NodeField *field_holding(const Node *node);

/* Where `node` keeps the field. FieldType gives the C type. */
static inline void *field_place(const Node *node, const NodeField *field) {
    return (char *)node + field->offset;
}

static inline bool field_holds_nodes(const NodeField *field) {
    return field->type == FIELD_CHILD || field->type == FIELD_OPTIONAL ||
           field->type == FIELD_CHILDREN;
}

/* The children that one field holds: none, one or many. The list points into `node`. */
static inline NodeList field_children(const Node *node, const NodeField *field) {
    if (field->type == FIELD_CHILDREN) return *(NodeList *)field_place(node, field);
    if (!field_holds_nodes(field)) return (NodeList){0};
    Node **child = field_place(node, field);
    return (NodeList){.items = child, .count = *child != NULL};
}

#endif
