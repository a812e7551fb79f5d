#include "ast/fields.h"

#include "ast/walk.h"

typedef struct KindInfo {
    const char *name;
    NodeField fields[NODE_MOST_FIELDS + 1];
} KindInfo;

/* What the words in node_kinds.h stand for. */
/* NOLINTBEGIN(bugprone-macro-parentheses): member names cannot be bracketed. */
#define FIELD(name, type, path) {name, type, offsetof(Node, path)},
#define CHILD(group, name) FIELD(#name, FIELD_CHILD, as.group.name)
#define OPTIONAL(group, name) FIELD(#name, FIELD_OPTIONAL, as.group.name)
#define CHILDREN(group, name) FIELD(#name, FIELD_CHILDREN, as.group.name)
#define SYMBOL(group, name) FIELD(#name, FIELD_SYMBOL, as.group.name)
#define TEXT(group, name) FIELD(#name, FIELD_TEXT, as.group.name)
#define OPERATOR FIELD("operator", FIELD_OPERATOR, op)
#define BOOLEAN(name) FIELD("value", FIELD_BOOLEAN, as.name)
#define INTEGER(name) FIELD("value", FIELD_INTEGER, as.name)
#define REAL(name) FIELD("value", FIELD_REAL, as.name)
#define STRING(name) FIELD("value", FIELD_STRING, as.name)
#define AS_INFO(kind, name, fields) {name, {fields{NULL, FIELD_END, 0}}},
/* NOLINTEND(bugprone-macro-parentheses) */

static const KindInfo kinds[] = {NODE_KINDS(AS_INFO)};

const NodeField *node_fields(NodeKind kind) {
    return kinds[kind].fields;
}

/* No kind has two lists, so a child that no other field holds is in the list. */
const NodeField *field_holding(const Node *node) {
    if (!node->parent) return NULL;
    const NodeField *list = NULL;
    for (const NodeField *field = node_fields(node->parent->kind); field->type != FIELD_END;
         field++) {
        if (field->type == FIELD_CHILDREN)
            list = field;
        else if (field_holds_nodes(field) && *(Node **)field_place(node->parent, field) == node)
            return field;
    }
    return list;
}

const char *node_kind_name(NodeKind kind) {
    return kinds[kind].name;
}
