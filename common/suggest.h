/* suggest.h: finds the name that a misspelt one was meant to be.
 *
 *     Suggestion suggestion = suggest_for(misspelt);
 *     for each name that exists: suggest_consider(&suggestion, name);
 *     if (suggestion.best.bytes) ...
 *
 * Adding, dropping or changing a letter, or swapping two, is one edit; a change of case is half
 * of one. About a third of a name may differ. Very long names are never matched, so each
 * candidate costs a bounded time. */
#ifndef COMMON_SUGGEST_H
#define COMMON_SUGGEST_H

#include "common/text.h"

typedef struct Suggestion {
    Text wanted;
    Text best; /* borrowed from the candidate; `bytes` is NULL while none is near enough */
    size_t best_cost;
} Suggestion;

Suggestion suggest_for(Text wanted);

/* True if `candidate` became the best. Of equally near names the first stays. */
bool suggest_consider(Suggestion *suggestion, Text candidate);

#endif
