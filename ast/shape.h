/* shape.h: whether a node is one that the grammar could have made.
 *
 * Later stages rely on the grammar without looking: the body of a loop is a BLOCK, a map holds
 * pairs, an `if` has an arm. A tree from anywhere else must pass this first. */
#ifndef AST_SHAPE_H
#define AST_SHAPE_H

#include "ast/node.h"

/* Looks at `node` and at the kinds and flags of its children, but no deeper. */
bool shape_is_valid(const Node *node);

/* An identifier, or an operator that a class can define. */
bool shape_is_name(Text text);

#endif
