/* choose.h: what each file of handlers offers to specialize.c and to the others.
 *
 * A `specialize_` function gives an expression its handler. A `link_` function does so for a
 * statement or a condition, whose successors are known, and returns where to start. */
#ifndef EVAL_SPECIALIZE_CHOOSE_H
#define EVAL_SPECIALIZE_CHOOSE_H

#include "analyzer/scopes.h"
#include "eval/specialize/flow.h"

/* leaves.c */
void specialize_literal(Specializer *specializer, Node *node, Value value);
void specialize_name(Specializer *specializer, Node *node);
void specialize_member(Specializer *specializer, Node *node);

/* operators.c, index.c. The handler for a role, or NULL if the node cannot take it. */
void specialize_unary(Specializer *specializer, Node *node);
Handler binary_handler(Node *node, Role role);
Handler index_handler(Node *node, Role role);

/* calls.c, builtin_calls.c */
void specialize_call(Specializer *specializer, Node *node);
Handler builtin_call_handler(const Node *node);

/* A CALL of a member of `object`, or of a native with one argument. Both take the value over. */
Value call_method_instead(Node *node, Frame *frame, Value object);
Value call_builtin_with(Node *node, Frame *frame, Value argument);

/* conditions.c */
void specialize_choice(Specializer *specializer, Node *node);
Link link_condition(Specializer *specializer, Node *condition, Link if_true, Link if_false);

/* assignments.c, elements.c, updates.c, appends.c */
void specialize_walrus(Node *node);
Link link_assignment(Specializer *specializer, Node *node, Link next);
Link link_element_assignment(Specializer *specializer, Node *node, Link next);
Link link_update(Specializer *specializer, Node *node, Link next);
Link link_append(Specializer *specializer, Node *node, Link otherwise, Link next);

/* loops.c */
Link link_while(Specializer *specializer, Node *node, Link next);
Link link_for(Specializer *specializer, Node *node, Link next);

/* statements.c */
void specialize_function(Specializer *specializer, Node *node);
Link link_statements(Specializer *specializer, Node *block, Link next, bool is_tail);

/* Lets a block whose parent keeps its plain handler run specialised statements. */
void specialize_block(Specializer *specializer, Node *block);

/* Moves the value that is in a captured variable's slot into a new cell. */
Link link_capture(Specializer *specializer, const Variable *variable, Link next);

/* A node that prepare.c has marked keeps its plain handler. */
static inline bool is_specializable(const Node *node) {
    return !node->cache.is_deep && !node->cache.is_in_long_chain;
}

/* `a .. b` or `a ..`, whose operands a parent may evaluate itself. */
static inline bool is_range_literal(const Node *node) {
    bool is_connect = node->kind == NODE_BINARY && node->op == OP_CONNECT;
    return is_specializable(node) && (is_connect || node->kind == NODE_OPEN_RANGE);
}

/* The handler with which an expression can take a role itself, or NULL. */
Handler handler_for_role(Node *node, Role role);

#endif
