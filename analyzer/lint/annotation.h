/* annotation.h: reads the `#:` comments of a stub, which give what Berry has no syntax for.
 *
 *     annotation = { trait } [ types { "," types } ] [ "->" name ]
 *     types      = name { "|" name } [ "?" ] */
#ifndef ANALYZER_LINT_ANNOTATION_H
#define ANALYZER_LINT_ANNOTATION_H

#include "analyzer/lint/environment.h"

typedef struct Annotation {
    Span rest; /* what has not been read yet */
    unsigned traits;
    Environment *environment;
    Diagnostics *diagnostics;
} Annotation;

/* The annotation on the line where `node` starts, with its traits read. It is empty if the line
 * has none. */
Annotation annotation_of(Environment *environment, const Tree *stub, const Node *node,
                         Diagnostics *diagnostics);

/* Reads the type of a variable, which is unknown if none is given. */
const Type *annotation_type(Annotation *annotation);

/* Reads the parameters and the result of a function into `signature`. */
void annotation_signature(Annotation *annotation, Signature *signature);

/* Reports whatever is left. */
void annotation_finish(Annotation *annotation);

/* Applies each `#: host ...` comment of the stub to the environment. */
void annotation_read_host(Environment *environment, const Tree *stub, Diagnostics *diagnostics);

#endif
