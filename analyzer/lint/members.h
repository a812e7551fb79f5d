/* members.h: finds a member of a class, instance or module, and knows when one is surely missing.
 *
 * Code that the linter cannot see can supply members in many ways: a base class that is unknown
 * or only a placeholder, a `member` method, a subclass, another file that adds to a module. */
#ifndef ANALYZER_LINT_MEMBERS_H
#define ANALYZER_LINT_MEMBERS_H

#include "analyzer/lint/project.h"

/* The base class, or NULL if there is none or it is unknown. */
Shape *shape_base(Shape *shape);

/* The nearest member of that name in `shape` and its known bases, or NULL. */
Member *shape_find(Shape *shape, Text name);

/* Whether `shape` is, or derives from, `ancestor`. */
bool shape_derives_from(Shape *shape, const Shape *ancestor);

/* Whether a class only stands in for one that is defined elsewhere, perhaps in C. */
bool shape_is_placeholder(const Shape *shape);

/* Whether the class or one of its bases is a placeholder, or derives from something unknown. */
bool shape_has_unknown_ancestor(Shape *shape);

/* Whether a `member` or `setmember` method, or the host, may answer for `name` in the chain. */
bool shape_is_open(Shape *shape, Text name);

/* Whether a value of `type`, which has a shape, cannot have a member called `name`. */
bool member_is_missing(const Project *project, const Type *type, Text name);

/* Whether, for a value of `type`, a subclass may give `name` another meaning. */
bool member_may_be_overridden(const Project *project, const Type *type, Text name);

#endif
