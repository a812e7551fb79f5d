/* syntax.h: small questions about nodes, which the inference and many rules ask.
 *
 * A search up or down the tree gives up after a fixed number of steps, so that asking about
 * every node still takes linear time. */
#ifndef ANALYZER_LINT_SYNTAX_H
#define ANALYZER_LINT_SYNTAX_H

#include "analyzer/scopes.h"

static inline Text name_text(const Node *name) {
    return name->as.name.symbol->text;
}

static inline Text member_text(const Node *member) {
    return member->as.member.name->text;
}

static inline bool is_name(const Node *node, const char *name) {
    return node->kind == NODE_NAME && text_is(name_text(node), name);
}

static inline bool is_member(const Node *node, const char *name) {
    return node->kind == NODE_MEMBER && text_is(member_text(node), name);
}

static inline bool is_function(const Node *node) {
    return node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA;
}

static inline bool is_binary(const Node *node, Operator op) {
    return node->kind == NODE_BINARY && node->op == op;
}

static inline bool is_equality(const Node *node) {
    return is_binary(node, OP_EQUAL) || is_binary(node, OP_NOT_EQUAL);
}

static inline bool is_comparison(const Node *node) {
    return node->kind == NODE_BINARY && node->op >= OP_LESS && node->op <= OP_NOT_EQUAL;
}

static inline bool is_literal(const Node *node) {
    return node->kind >= NODE_NIL && node->kind <= NODE_STRING;
}

static inline bool is_callee(const Node *node) {
    return node->parent->kind == NODE_CALL && node->parent->as.call.callee == node;
}

/* The variable that `node` names, or NULL. */
static inline Variable *variable_of(const Node *node) {
    return node->kind == NODE_NAME ? node->as.name.binding.variable : NULL;
}

static inline bool is_self(const Node *node) {
    const Variable *variable = variable_of(node);
    return variable && variable->origin == ORIGIN_SELF;
}

static inline bool is_builtin(const Node *node, const char *name) {
    return is_name(node, name) && node->as.name.binding.kind == BINDING_BUILTIN;
}

static inline bool is_call_of_builtin(const Node *node, const char *name) {
    return node->kind == NODE_CALL && is_builtin(node->as.call.callee, name);
}

/* NULL if the call has too few. */
static inline Node *call_argument(const Node *call, uint32_t index) {
    return index < call->as.call.arguments.count ? call->as.call.arguments.items[index] : NULL;
}

static inline bool span_holds(Span span, uint32_t offset) {
    return offset >= span.offset && offset < span_end(span);
}

/* Whether `node` is the target of `=`, `op=` or `:=`. */
bool is_assigned(const Node *node);

/* Whether only the truth of `node` matters, as in a condition or after `!`. */
bool is_condition(const Node *node);

/* Whether `node` is an integer literal, with or without a minus sign. */
bool integer_literal(const Node *node, int64_t *value);

/* The nearest node of `kind` around `node` in the same function, or NULL. */
Node *enclosing(const Node *node, NodeKind kind);

/* The nearest FUNCTION, LAMBDA or CHUNK around `node`. NULL if the search gave up. */
Node *enclosing_function(const Node *node);

/* The nearest METHOD around `node`, through any closures, or NULL. */
Node *enclosing_method(const Node *node);

/* Whether two names, or two chains of members such as `self.a.b`, are the same. */
bool same_place(const Node *a, const Node *b);

/* Whether a search under `root`, itself included, finds a node that passes `test`, or gives up. */
typedef bool NodeTest(const Node *node, const void *context);
bool may_contain(const Node *root, NodeTest *test, const void *context);

/* The first such node. NULL if there is none or the search gave up. */
Node *find_node(const Node *root, NodeTest *test, const void *context);

/* Whether a line ends between the two offsets. */
bool has_line_break(const Source *source, uint32_t from, uint32_t to);

/* Whether only blanks stand before `offset` on its line; `*indent` is how many. */
bool starts_line(const Source *source, uint32_t offset, uint32_t *indent);

/* The start of `text`, up to a length that suits a message or to its first control character. */
Text printable(Text text);

/* The first line of `node`, to point at a statement however long it is. */
Span node_head(const Node *node);

/* The source of `node` for a message, cut short if it is long or spans lines. */
Text excerpt(const Node *node);

/* What a message calls `node`: a member's name, a called function's name, or its excerpt. */
Text subject(const Node *node);

#endif
