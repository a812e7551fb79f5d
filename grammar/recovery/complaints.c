/* complaints.c: what to say of a flawed token, and of a stuck word when no repair says more. */
#include "grammar/recovery/search.h"

#include "common/utf8.h"

enum { NO_BREAK_SPACE = 0xA0, CURLY_QUOTE_LENGTH = 3 };

/* Scripts compare the catchable texts, so those are the reference interpreter's. */
static const struct {
    MessageId id;
    const char *catchable_text;
} flaws[] = {
    [FLAW_STRAY_CHARACTER] = {MESSAGE_STRAY_CHARACTER, NULL},
    [FLAW_ODD_SPACE] = {MESSAGE_ODD_SPACE, NULL},
    [FLAW_CURLY_QUOTE] = {MESSAGE_CURLY_QUOTE, NULL},
    [FLAW_BACKTICKS] = {MESSAGE_BACKTICKS, NULL},
    [FLAW_NON_ASCII_NAME] = {MESSAGE_NON_ASCII_NAME, NULL},
    [FLAW_UNCLOSED_COMMENT] = {MESSAGE_UNCLOSED_COMMENT, NULL},
    [FLAW_UNCLOSED_STRING] = {MESSAGE_UNCLOSED_STRING, "unfinished string"},
    [FLAW_MALFORMED_NUMBER] = {MESSAGE_MALFORMED_NUMBER, "malformed number"},
    [FLAW_NO_HEX_DIGITS] = {MESSAGE_NO_HEX_DIGITS, "invalid hexadecimal number"},
    [FLAW_UNKNOWN_ESCAPE] = {MESSAGE_UNKNOWN_ESCAPE, NULL},
    [FLAW_HEX_ESCAPE] = {MESSAGE_HEX_ESCAPE, "invalid hexadecimal number"},
    [FLAW_OCTAL_ESCAPE] = {MESSAGE_OCTAL_ESCAPE, "invalid octal number"},
    [FLAW_UNICODE_ESCAPE] = {MESSAGE_UNICODE_ESCAPE, "incorrect '\\u' encoding"},
    [FLAW_UNCLOSED_FIELD] = {MESSAGE_UNCLOSED_FIELD, NULL},
    [FLAW_EMPTY_FIELD] = {MESSAGE_EMPTY_FIELD, NULL},
    [FLAW_EQUALS_IN_FIELD] = {MESSAGE_EQUALS_IN_FIELD, NULL},
    [FLAW_STRING_CUT_BY_FIELD] = {MESSAGE_STRING_CUT_BY_FIELD, NULL},
    [FLAW_FSTRING_TOO_DEEP] = {MESSAGE_FSTRING_TOO_DEEP, NULL},
};

/* A character that cannot be seen, or told from a plain one, is given by its number. */
static const char *name_character(Draft *draft, Extent place, Flaw flaw) {
    Arena *arena = &draft->arena;
    Character character = utf8_decode(span_text(span_at(draft->source, place)), 0);
    unsigned code = character.code;
    if (code == NO_BREAK_SPACE) return "a no-break space (U+00A0)";
    if (!character.is_valid) return arena_printf(arena, "the byte 0x%02X", code);
    if (flaw == FLAW_ODD_SPACE || code < ' ' || (code > '~' && code < NO_BREAK_SPACE)) {
        return arena_printf(arena, "the invisible character U+%04X", code);
    }
    const char *quoted = quote(draft, place);
    return code <= '~' || !quoted ? quoted : arena_printf(arena, "%s (U+%04X)", quoted, code);
}

/* In `"on”`, the string was meant to be closed. */
static void look_for_curly_closer(Draft *draft, Complaint *complaint, bool is_double) {
    const char *curly = is_double ? "\xE2\x80\x9D" : "\xE2\x80\x99";
    for (uint32_t at = complaint->place.start; at < complaint->place.end; at++) {
        if (strncmp(draft->source->text + at, curly, CURLY_QUOTE_LENGTH) != 0) continue;
        complaint->id = MESSAGE_CURLY_QUOTE;
        complaint->place = (Extent){at, at + CURLY_QUOTE_LENGTH};
        complaint->words[0] = quote(draft, complaint->place);
    }
}

Complaint complain_of_flaw(Draft *draft, int at) {
    Flaw flaw = draft->words[at].flaw;
    Complaint complaint = {flaws[flaw].id, draft->words[at].faulty,
                           .catchable_text = flaws[flaw].catchable_text};
    Extent *place = &complaint.place;
    const char *text = draft->source->text + place->start;
    if (flaw == FLAW_UNCLOSED_COMMENT) place->end = place->start + strlen("#-");
    if (flaw == FLAW_CURLY_QUOTE) {
        place->start += text[0] == 'f';
        if (place->end - place->start > CURLY_QUOTE_LENGTH) {
            place->end = place->start + CURLY_QUOTE_LENGTH;
        }
    }
    if (flaw == FLAW_UNCLOSED_STRING) {
        bool is_double = text[text[0] == 'f'] == '"';
        complaint.words[0] = is_double ? "\"" : "'";
        look_for_curly_closer(draft, &complaint, is_double);
    } else if (flaw == FLAW_STRAY_CHARACTER || flaw == FLAW_ODD_SPACE) {
        complaint.words[0] = name_character(draft, *place, flaw);
        if (flaw == FLAW_STRAY_CHARACTER && text[0] == '\\') complaint.id = MESSAGE_STRAY_BACKSLASH;
    } else {
        complaint.words[0] = quote(draft, *place);
    }
    return complaint;
}

/* What the automaton could take, in a few words. The first row that fits is used, so a row may
 * count on those above it having failed. */
static const char *expectation(Draft *draft) {
    static const struct {
        const char *sample, *description;
    } rows[] = {
        {"nil", "a value"},
        {"x ->", "a parameter or '->'"},
        {"x", "a name"},
        {"as x", "'as' and a name"},
        {"-> nil", "',' or '->'"},
        {": nil", "':'"},
        {", x )", "',' or ')'"},
        {")", "')'"},
        {", ]", "',' or ']'"},
        {"]", "']'"},
        {"}", "',' or '}'"},
        {"+ nil", "the end of the field"},
        {"(", "'('"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (draft_allows(draft, draft->stuck, rows[i].sample)) return rows[i].description;
    }
    return "something else";
}

static Complaint complain_between_statements(Draft *draft) {
    int stuck = draft->stuck;
    Complaint complaint = {MESSAGE_UNEXPECTED, draft->words[stuck].extent,
                           .words = {describe(draft, stuck)}};
    TokenKind kind = kind_at(draft, stuck);
    bool in_if = kind_at(draft, draft->words[stuck].enclosing) == TOKEN_IF;
    if (continues_block(kind)) {
        bool is_except = kind == TOKEN_EXCEPT;
        complaint.id = in_if && !is_except ? MESSAGE_BRANCH_AFTER_ELSE : MESSAGE_STRAY_BRANCH;
        complaint.words[1] = is_except ? "'try'" : "'if'";
    }
    if (kind == TOKEN_END_OF_FILE) {
        int open = draft->words[stuck].enclosing;
        return (Complaint){MESSAGE_MISSING_END, draft->words[open].extent,
                           .words = {describe(draft, open)}};
    }
    if (kind == TOKEN_END) complaint.id = MESSAGE_EXTRA_END;
    if (kind == TOKEN_STATIC) complaint.id = MESSAGE_STATIC_OUTSIDE;
    return complaint;
}

static Complaint complain_between_members(Draft *draft) {
    const Word *stuck = &draft->words[draft->stuck];
    return (Complaint){stuck->kind == TOKEN_CLASS ? MESSAGE_NESTED_CLASS : MESSAGE_NOT_A_MEMBER,
                       stuck->extent, draft->words[stuck->enclosing].extent,
                       .words = {describe(draft, draft->stuck)}};
}

static Complaint complain_within_construct(Draft *draft) {
    int stuck = draft->stuck;
    const char *expected = expectation(draft);
    /* A line that stops short is at fault, not the one that follows it. */
    if (stuck > 0 && starts_line(draft, stuck)) {
        bool is_last = kind_at(draft, stuck) == TOKEN_END_OF_FILE;
        return (Complaint){is_last ? MESSAGE_EXPECTED_AFTER : MESSAGE_LINE_STOPS_SHORT,
                           draft->words[stuck - 1].extent, draft->words[stuck].extent,
                           .words = {expected, describe(draft, stuck - 1)}};
    }
    return (Complaint){MESSAGE_EXPECTED, draft->words[stuck].extent,
                       .words = {expected, describe(draft, stuck)}};
}

Complaint complain_of_stuck_word(Draft *draft) {
    int stuck = draft->stuck;
    Complaint complaint = draft_allows(draft, stuck, "break") ? complain_between_statements(draft)
                          : draft_allows(draft, stuck, "static") ? complain_between_members(draft)
                                                                 : complain_within_construct(draft);
    const char *spelling = token_spelling(kind_at(draft, stuck));
    if (spelling && draft_allows(draft, stuck, "nil")) {
        complaint.catchable_text =
            arena_printf(&draft->arena, "unexpected symbol near '%s'", spelling);
    }
    return complaint;
}
