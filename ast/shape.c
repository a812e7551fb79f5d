#include "ast/shape.h"

#include "ast/fields.h"
#include "common/compiler.h"

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

static bool is_operator_name(Text text) {
    for (int op = OP_ADD; op <= OP_CONNECT; op++) {
        if (text_is(text, operator_spelling(op))) return true;
    }
    return text_is(text, "~") || text_is(text, "-*") || text_is(text, "()");
}

bool shape_is_name(Text text) {
    if (text.length == 0 || !is_letter(text.bytes[0])) return is_operator_name(text);
    for (size_t i = 1; i < text.length; i++) {
        if (!is_letter(text.bytes[i]) && (text.bytes[i] < '0' || text.bytes[i] > '9')) return false;
    }
    return true;
}

/* The symbol is known to be a name of one sort or the other. */
static bool is_identifier(const Symbol *symbol) {
    return is_letter(symbol->text.bytes[0]);
}

typedef enum Role { ROLE_EXPRESSION, ROLE_STATEMENT, ROLE_PART } Role;

static Role role_of(NodeKind kind) {
    switch (kind) {
    case NODE_CHUNK:
    case NODE_BLOCK:
    case NODE_FSTRING_FIELD:
    case NODE_PAIR:
    case NODE_DECLARATOR:
    case NODE_ARM:
    case NODE_EXCEPT:
    case NODE_IMPORT_ITEM:
    case NODE_INSTANCE_VAR:
    case NODE_STATIC_VAR:
    case NODE_METHOD: return ROLE_PART;
    default: return kind >= NODE_NIL && kind <= NODE_LAMBDA ? ROLE_EXPRESSION : ROLE_STATEMENT;
    }
}

/* A field that holds one kind only. A list of them may not be empty, unless that is said. */
typedef struct FixedField {
    NodeKind parent; /* ANY_KIND for every field of this name */
    const char *field;
    NodeKind child;
    bool may_be_empty;
} FixedField;

#define ANY_KIND NODE_KIND_COUNT

static const FixedField fixed_fields[] = {
    {NODE_MAP, "items", NODE_PAIR, true},
    {NODE_VAR, "items", NODE_DECLARATOR, false},
    {NODE_STATIC_VAR, "items", NODE_DECLARATOR, false},
    {NODE_INSTANCE_VAR, "items", NODE_NAME, false},
    {NODE_IMPORT, "items", NODE_IMPORT_ITEM, false},
    {NODE_IMPORT_ITEM, "module", NODE_STRING, false},
    {NODE_FSTRING, "format", NODE_NAME, false},
    {NODE_DEF, "value", NODE_FUNCTION, false},
    {NODE_METHOD, "value", NODE_FUNCTION, false},
    {NODE_IF, "arms", NODE_ARM, false},
    {NODE_IF, "otherwise", NODE_BLOCK, true},
    {NODE_FOR, "variable", NODE_NAME, false},
    {NODE_TRY, "handlers", NODE_EXCEPT, false},
    {NODE_EXCEPT, "value_name", NODE_NAME, true},
    {NODE_EXCEPT, "message_name", NODE_NAME, true},
    {ANY_KIND, "parameters", NODE_NAME, true},
    {ANY_KIND, "rest", NODE_NAME, true},
    {ANY_KIND, "name", NODE_NAME, false},
    {ANY_KIND, "body", NODE_BLOCK, false},
};

static const FixedField *find_fixed(const Node *node, const NodeField *field) {
    if (node->kind == NODE_LAMBDA && strcmp(field->name, "body") == 0) return NULL;
    for (size_t i = 0; i < COUNT_OF(fixed_fields); i++) {
        const FixedField *fixed = &fixed_fields[i];
        bool applies = fixed->parent == node->kind || fixed->parent == ANY_KIND;
        if (applies && strcmp(fixed->field, field->name) == 0) return fixed;
    }
    return NULL;
}

static bool is_member(const Node *child) {
    switch (child->kind) {
    case NODE_INSTANCE_VAR:
    case NODE_STATIC_VAR: return child->flags == 0;
    case NODE_METHOD: return (child->flags & ~NODE_IS_STATIC) == 0;
    default: return child->kind == NODE_CLASS && child->flags == NODE_IS_STATIC;
    }
}

static bool fits(const Node *node, const NodeField *field, const FixedField *fixed,
                 const Node *child) {
    if (child->kind == NODE_NAME && node->kind != NODE_METHOD &&
        !is_identifier(child->as.name.symbol))
        return false;
    if (fixed) return child->kind == fixed->child && child->flags == 0;
    if (node->kind == NODE_CLASS && field->type == FIELD_CHILDREN) return is_member(child);
    if (node->kind == NODE_BLOCK)
        return role_of(child->kind) == ROLE_STATEMENT && child->flags == 0;
    if (node->kind == NODE_FSTRING)
        return (child->kind == NODE_STRING || child->kind == NODE_FSTRING_FIELD) &&
               child->flags == 0;
    return role_of(child->kind) == ROLE_EXPRESSION && (child->flags & ~NODE_PARENTHESIZED) == 0;
}

static bool children_fit(const Node *node, const NodeField *field) {
    NodeList children = field_children(node, field);
    const FixedField *fixed = find_fixed(node, field);
    if (fixed && !fixed->may_be_empty && children.count == 0) return false;
    for (uint32_t i = 0; i < children.count; i++) {
        if (!fits(node, field, fixed, children.items[i])) return false;
    }
    return true;
}

bool shape_is_valid(const Node *node) {
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++) {
        if (field_holds_nodes(field) && !children_fit(node, field)) return false;
    }
    switch (node->kind) {
    case NODE_UNARY: return node->op == OP_NEGATE || node->op == OP_FLIP || node->op == OP_NOT;
    case NODE_BINARY: return node->op <= OP_CONNECT;
    case NODE_LOGICAL: return node->op == OP_AND || node->op == OP_OR;
    case NODE_COMPOUND_ASSIGN: return node->op <= OP_SHIFT_RIGHT;
    case NODE_MEMBER: return is_identifier(node->as.member.name);
    case NODE_FSTRING: return text_is(node->as.fstring.format->as.name.symbol->text, "format");
    case NODE_EXCEPT: return node->as.except.value_name || !node->as.except.message_name;
    default: return true;
    }
}
