#include "analyzer/lint/syntax.h"

#include "ast/fields.h"

/* True nesting is limited by the parser. Only a chain of operators can be longer than this. */
enum { CHAIN_LIMIT = 128, SEARCH_LIMIT = 256, EXCERPT_LIMIT = 40 };

bool is_assigned(const Node *node) {
    const Node *parent = node->parent;
    bool assigns = parent->kind == NODE_ASSIGN || parent->kind == NODE_COMPOUND_ASSIGN ||
                   parent->kind == NODE_WALRUS;
    return assigns && parent->as.assign.target == node;
}

bool is_condition(const Node *node) {
    const Node *parent = node->parent;
    switch (parent->kind) {
    case NODE_ARM:
    case NODE_WHILE: return parent->as.guarded.condition == node;
    case NODE_CONDITIONAL: return parent->as.conditional.condition == node;
    case NODE_LOGICAL: return true;
    case NODE_UNARY: return parent->op == OP_NOT;
    default: return false;
    }
}

bool integer_literal(const Node *node, int64_t *value) {
    bool is_negative = node->kind == NODE_UNARY && node->op == OP_NEGATE;
    if (is_negative) node = node->as.unary.operand;
    if (node->kind != NODE_INT) return false;
    *value = is_negative ? (int64_t)(0 - (uint64_t)node->as.integer) : node->as.integer;
    return true;
}

/* The parent of `node`, or NULL once the search has crossed too many links of chains. */
static Node *step_up(const Node *node, unsigned *links) {
    if (node_is_chain_link(node) && ++*links > CHAIN_LIMIT) return NULL;
    return node->parent;
}

Node *enclosing(const Node *node, NodeKind kind) {
    unsigned links = 0;
    Node *outer = node->parent;
    while (outer && outer->kind != kind) outer = is_function(outer) ? NULL : step_up(outer, &links);
    return outer;
}

Node *enclosing_function(const Node *node) {
    unsigned links = 0;
    Node *outer = node->parent;
    while (outer && !is_function(outer) && outer->kind != NODE_CHUNK)
        outer = step_up(outer, &links);
    return outer;
}

Node *enclosing_method(const Node *node) {
    unsigned links = 0;
    Node *outer = node->parent;
    while (outer && outer->kind != NODE_METHOD) outer = step_up(outer, &links);
    return outer;
}

bool same_place(const Node *a, const Node *b) {
    while (a->kind == NODE_MEMBER && b->kind == NODE_MEMBER) {
        if (a->as.member.name != b->as.member.name) return false;
        a = a->as.member.object;
        b = b->as.member.object;
    }
    return a->kind == NODE_NAME && b->kind == NODE_NAME && a->as.name.symbol == b->as.name.symbol &&
           variable_of(a) == variable_of(b);
}

/* `steps_left` bounds the recursion too. */
static Node *search(const Node *node, NodeTest *test, const void *context, int *steps_left) {
    if (--*steps_left < 0) return NULL;
    if (test(node, context)) return (Node *)node;
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++) {
        NodeList children = field_children(node, field);
        for (uint32_t i = 0; i < children.count && *steps_left >= 0; i++) {
            Node *found = search(children.items[i], test, context, steps_left);
            if (found) return found;
        }
    }
    return NULL;
}

bool may_contain(const Node *root, NodeTest *test, const void *context) {
    int steps_left = SEARCH_LIMIT;
    return search(root, test, context, &steps_left) || steps_left < 0;
}

Node *find_node(const Node *root, NodeTest *test, const void *context) {
    int steps_left = SEARCH_LIMIT;
    return search(root, test, context, &steps_left);
}

static bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

bool has_line_break(const Source *source, uint32_t from, uint32_t to) {
    while (from < to && !is_line_end(source->text[from])) from++;
    return from < to;
}

bool starts_line(const Source *source, uint32_t offset, uint32_t *indent) {
    uint32_t start = offset;
    while (start > 0 && (source->text[start - 1] == ' ' || source->text[start - 1] == '\t'))
        start--;
    *indent = offset - start;
    return start == 0 || is_line_end(source->text[start - 1]);
}

Text printable(Text text) {
    size_t length = 0;
    while (length < text.length && length < EXCERPT_LIMIT && (uint8_t)text.bytes[length] >= ' ')
        length++;
    while (length > 0 && length < text.length && (text.bytes[length] & 0xC0) == 0x80)
        length--; /* back to a whole character */
    return (Text){text.bytes, length};
}

Span node_head(const Node *node) {
    Span head = node->span;
    const char *text = span_text(head).bytes;
    for (head.length = 0; head.length < node->span.length; head.length++)
        if (is_line_end(text[head.length])) break;
    return head;
}

Text excerpt(const Node *node) {
    return printable(span_text(node->span));
}

Text subject(const Node *node) {
    if (node->kind == NODE_CALL) node = node->as.call.callee;
    if (node->kind == NODE_NAME) return name_text(node);
    return node->kind == NODE_MEMBER ? member_text(node) : excerpt(node);
}
