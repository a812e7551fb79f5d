#include "grammar/recovery/search.h"

bool propose_repair(Search *search, Repair repair) {
    Draft *draft = search->draft;
    if (search->reach == draft->count || !draft_spend(draft, 1)) return false;
    if (repair.first.at + repair.first.removed >= draft->count) return false; /* keep the end */
    int reach = draft_try(draft, repair);
    if (reach <= search->reach) return false;

    repair.first.text = arena_copy(&draft->arena, text_of(repair.first.text));
    *search = (Search){draft, reach, repair, complain_of_stuck_word(draft), .excused = NO_WORD};
    return true;
}

void blame(Search *search, MessageId id, int first, int last) {
    Extent place = extent_of(search->draft, first, last);
    search->complaint = (Complaint){id, place, .words = {quote(search->draft, place)}};
}
