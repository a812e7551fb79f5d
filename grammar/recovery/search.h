/* search.h: the contest between the repairs for one error.
 *
 * Each file of this folder that is named after a kind of mistake proposes repairs for it. The one
 * that lets the parse go furthest wins, and the earlier proposal wins a tie. */
#ifndef GRAMMAR_RECOVERY_SEARCH_H
#define GRAMMAR_RECOVERY_SEARCH_H

#include "grammar/messages.h"
#include "grammar/recovery/words.h"

/* How many words before the stuck one a small slip is looked for. */
enum { NEARBY = 64 };

typedef struct Search {
    Draft *draft;
    int reach; /* where the best repair so far gets stuck */
    /* The best repair and what to say about it. Its `first.text` is NULL until there is one. */
    Repair repair;
    Complaint complaint;
    int excused; /* an opener whose missing `end` is part of this mistake, or NO_WORD */
    bool is_silent;
} Search;

/* Tries a repair. If it is the best so far the result is true, and the caller goes on to set
 * `search->complaint`, unless "expected this, found that" says it all. */
bool propose_repair(Search *search, Repair repair);

static inline bool propose(Search *search, int at, int removed, const char *text) {
    return propose_repair(search, (Repair){.first = {at, removed, text}});
}

/* Sets a complaint about the words from `first` to `last`, which are also its $1. */
void blame(Search *search, MessageId id, int first, int last);

static inline int first_nearby(const Draft *draft) {
    return draft->stuck > NEARBY ? draft->stuck - NEARBY : 0;
}

/* The proposers, in the order of their turns. */
void propose_missing_end(Search *search);    /* blocks.c */
void propose_spellings(Search *search);      /* spellings.c */
void propose_habits(Search *search);         /* habits.c */
void propose_constructs(Search *search);     /* constructs.c */
void propose_quotes(Search *search);         /* quotes.c */
void propose_misplaced_end(Search *search);  /* blocks.c */
void propose_missing_closer(Search *search); /* brackets.c */
void propose_missing_comma(Search *search);  /* slips.c */
void propose_missing_opener(Search *search); /* brackets.c */
void propose_slips(Search *search);          /* slips.c */
void propose_stand_ins(Search *search);      /* slips.c */

/* spellings.c: whether a foreign keyword that parses all the same stands at `at`. */
bool find_foreign_keyword(Draft *draft, int at, Complaint *complaint);

/* complaints.c: what the automaton wanted in place of the stuck word; a token's flaw. */
Complaint complain_of_stuck_word(Draft *draft);
Complaint complain_of_flaw(Draft *draft, int at);

#endif
