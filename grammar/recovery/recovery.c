#include "grammar/recovery/recovery.h"

#include "grammar/recovery/search.h"

typedef struct Recovery {
    Draft draft;
    Complaint *complaints; /* in source order */
    int count;
    int quiet_line; /* a further vague error up to this line is an echo of the last one */
    bool may_go_on;
} Recovery;

static void add_complaint(Recovery *recovery, Complaint complaint) {
    int at = recovery->count++;
    for (; at > 0 && recovery->complaints[at - 1].place.start > complaint.place.start; at--) {
        recovery->complaints[at] = recovery->complaints[at - 1];
    }
    recovery->complaints[at] = complaint;
}

/* The word on the stuck line whose flaw explains why it is stuck, or NO_WORD. */
static int flaw_to_blame(const Draft *draft) {
    int found = NO_WORD, end = next_line(draft, draft->stuck);
    for (int at = line_start(draft, draft->stuck); at < end; at++) {
        Flaw flaw = draft->words[at].flaw;
        if (flaw == FLAW_UNCLOSED_STRING) return at;
        if (flaw && found == NO_WORD && at <= draft->stuck) found = at;
    }
    return draft->words[draft->stuck].kind == TOKEN_INVALID ? draft->stuck : found;
}

/* Holds the contest. True if the winner names a known mistake, which is worth reporting even on a
 * line that has an error already. */
static bool find_repair(Search *search) {
    propose_missing_end(search);
    propose_spellings(search);
    propose_habits(search);
    propose_constructs(search);
    const char *known_repair = search->repair.first.text;
    /* Habits come in crowds. A guess must do better than to get a word further into the next. */
    if (known_repair && search->reach < search->draft->count - 1) {
        search->reach = next_line(search->draft, search->reach) - 1;
    }
    propose_quotes(search);
    propose_misplaced_end(search);
    propose_missing_closer(search);
    propose_missing_comma(search);
    propose_missing_opener(search);
    propose_slips(search);
    if (known_repair && search->repair.first.text == known_repair) return true;
    propose_stand_ins(search);
    return false;
}

/* Without its `]`, `items[0].name` has a malformed number too, but it is one mistake. */
static void excuse_numbers(Draft *draft, int opener) {
    for (int at = opener, end = next_line(draft, opener); at < end; at++) {
        if (draft->words[at].flaw == FLAW_MALFORMED_NUMBER) draft->words[at].flaw = FLAW_NONE;
    }
}

/* Such a word is an earlier repair's, and has no text. The writer is not to blame for it. */
static bool blames_added_word(const Complaint *complaint) {
    MessageId id = complaint->id;
    return complaint->place.start == complaint->place.end &&
           (id == MESSAGE_EXPECTED_AFTER || id == MESSAGE_LINE_STOPS_SHORT ||
            id == MESSAGE_UNOPENED_BRACKET);
}

/* Explains and mends the error at which the draft is stuck. False if there is no going on. */
static bool recover(Recovery *recovery) {
    Draft *draft = &recovery->draft;
    const Word stuck = draft->words[draft->stuck];
    if (stuck.flaw == FLAW_UNCLOSED_COMMENT) return false; /* it may hide any number of `end`s */

    Search search = {draft, draft->stuck, .complaint = complain_of_stuck_word(draft),
                     .excused = NO_WORD};
    bool is_known = find_repair(&search);
    if (search.complaint.id == MESSAGE_UNCLOSED_BRACKET) excuse_numbers(draft, stuck.enclosing);
    int flawed = flaw_to_blame(draft);
    if (!is_known && flawed != NO_WORD) {
        if (search.complaint.id != MESSAGE_STRING_OVER_LINES) {
            search.complaint = complain_of_flaw(draft, flawed);
        }
        draft->words[flawed].flaw = FLAW_NONE;
    }
    bool at_end = stuck.kind == TOKEN_END_OF_FILE;
    bool is_echo = (!is_known && !at_end && stuck.line <= recovery->quiet_line) ||
                   blames_added_word(&search.complaint);
    search.complaint.at_end_of_file = at_end;
    if (!search.is_silent && !is_echo) add_complaint(recovery, search.complaint);
    recovery->quiet_line = stuck.line;

    if (!search.repair.first.text) {
        if (at_end) return false;
        search.repair.first = (Splice){draft->stuck, 1, ""};
        recovery->quiet_line++;
    }
    if (search.excused != NO_WORD) draft->words[search.excused].is_excused = true;
    draft_apply(draft, search.repair);
    return true;
}

/* Adds what is wrong without stopping the automaton, once for each line. */
static void add_passable_faults(Recovery *recovery) {
    Draft *draft = &recovery->draft;
    int last_line = -1;
    for (int at = 0; at < draft->count && recovery->count < MAX_SYNTAX_ERRORS; at++) {
        const Word *word = &draft->words[at];
        Complaint complaint;
        if (word->line == last_line) continue;
        if (word->flaw) {
            complaint = complain_of_flaw(draft, at);
        } else if (!find_foreign_keyword(draft, at, &complaint)) {
            continue;
        }
        add_complaint(recovery, complaint);
        last_line = word->line;
    }
}

static void find_errors(Recovery *recovery) {
    Draft *draft = &recovery->draft;
    while (!draft->arena.failed && !draft_advance(draft)) {
        bool is_at_end = kind_at(draft, draft->stuck) == TOKEN_END_OF_FILE;
        if (is_at_end && recovery->may_go_on && recovery->count > 0) break;
        bool is_worn_out = recovery->count == MAX_SYNTAX_ERRORS || !draft_spend(draft, 1);
        if (is_worn_out && recovery->count > 0) {
            Extent place = draft->words[draft->stuck].extent;
            recovery->complaints[recovery->count++] = (Complaint){MESSAGE_TOO_MANY, .place = place};
            return;
        }
        if (!recover(recovery)) break;
    }
    if (!draft->arena.failed) add_passable_faults(recovery);
}

bool report_syntax_errors(Source *source, bool may_go_on, Diagnostics *diagnostics) {
    Recovery recovery = {.quiet_line = -1, .may_go_on = may_go_on};
    Arena *arena = &recovery.draft.arena;
    draft_init(&recovery.draft, source);
    recovery.complaints = arena_alloc(arena, (MAX_SYNTAX_ERRORS + 1) * sizeof(Complaint));
    if (recovery.complaints) find_errors(&recovery);

    bool had_memory = !arena->failed;
    for (int i = 0; had_memory && i < recovery.count; i++) {
        complaint_report(&recovery.complaints[i], source, diagnostics);
    }
    draft_free(&recovery.draft);
    return had_memory;
}
