/* parse.h: source text to a syntax tree. */
#ifndef GRAMMAR_PARSE_H
#define GRAMMAR_PARSE_H

#include "ast/tree.h"
#include "common/diagnostic.h"

typedef enum ParseStatus {
    PARSE_OK,
    PARSE_FAILED,     /* every independent error is in `diagnostics` */
    PARSE_INCOMPLETE, /* it failed only because the text ended: more lines could complete it */
    PARSE_OUT_OF_MEMORY,
} ParseStatus;

/* Parses `tree->source` and sets `tree->root`. The root is NULL unless the result is PARSE_OK. */
ParseStatus parse(Tree *tree, Diagnostics *diagnostics);

/* The same for text that is still being typed. If it has an error before its end, the blocks and
 * brackets that are open there are not blamed as well. */
ParseStatus parse_entry(Tree *tree, Diagnostics *diagnostics);

#endif
