/* infer.h: the type of an expression, where it is sure.
 *
 * Types are worked out on demand and remembered for each node. A variable or member has the type
 * that all its writes agree on, unless a read surely sees one write (variables.h). Parameters and
 * the contents of lists and maps are never known. A cycle, or a question that leads through too
 * many others, ends in `&unknown_type`. */
#ifndef ANALYZER_LINT_INFER_H
#define ANALYZER_LINT_INFER_H

#include "analyzer/lint/project.h"

/* Also takes a statement that writes a variable, and gives the type of what it stores. */
const Type *type_of(ProjectFile *file, const Node *node);

/* What a call of the function returns. */
const Type *signature_result(Signature *signature);

/* The function that a call runs: for a class, its `init`. NULL if that is not sure. */
Signature *signature_of_call(ProjectFile *file, const Node *call);

/* The class of the method that holds `node`, or NULL. */
Shape *enclosing_class(ProjectFile *file, const Node *node);

/* The two halves of the inference, which call each other through `type_of`. */
const Type *infer_name(ProjectFile *file, const Node *name);
const Type *infer_member(ProjectFile *file, const Node *node);
const Type *member_type(const Project *project, Member *member);

#endif
