/* quotes.c: a string that lacks a quote.
 *
 * One missing quote turns the rest of its line inside out, brackets and keywords included. So the
 * line is scanned again with a quote put in each place in turn. */
#include "grammar/recovery/search.h"

enum { MAX_PLACES = 400, MAX_STRING_LINES = 40 };

static bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r' || byte == '\0';
}

static uint32_t end_of_line(const char *text, uint32_t offset) {
    while (!is_line_end(text[offset])) offset++;
    return offset;
}

static bool is_word_byte(char byte) {
    int lower = byte | 0x20;
    return (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9') || byte == '_';
}

/* Proposes, for the words from `first` up to the offset `end`, their source with the bytes of
 * `replaced` changed to `instead`. */
static bool propose_rewriting(Search *search, int first, uint32_t end, Extent replaced,
                              const char *instead) {
    Draft *draft = search->draft;
    const char *text = draft->source->text;
    uint32_t start = draft->words[first].extent.start;
    int after = word_from_offset(draft, end);
    if (after <= first || !draft_spend(draft, (end - start) / 4)) return false;

    Buffer line = buffer_new(draft->arena.allocator);
    buffer_add(&line, text + start, replaced.start - start);
    buffer_add_string(&line, instead);
    buffer_add(&line, text + replaced.end, end - replaced.end);
    bool is_best = propose(search, first, after - first, buffer_c_string(&line));
    if (line.failed) draft->arena.failed = true;
    buffer_free(&line);
    return is_best;
}

/* Tries a quote of each kind in each place of the line that ends at `end`, from the right. */
static bool propose_missing_quote(Search *search, int first, uint32_t end) {
    Draft *draft = search->draft;
    const char *text = draft->source->text;
    uint32_t start = draft->words[first].extent.start;
    bool is_best = false;
    for (uint32_t at = end, places = 0; places < MAX_PLACES; at--) {
        if (at == start || !is_word_byte(text[at - 1]) || !is_word_byte(text[at])) {
            is_best |= propose_rewriting(search, first, end, (Extent){at, at}, "\"");
            is_best |= propose_rewriting(search, first, end, (Extent){at, at}, "'");
            places++;
        }
        if (at == start || is_line_end(text[at - 1]) || search->reach == draft->count) break;
    }
    return is_best;
}

/* The string may have been meant to go on, up to the next quote of its kind. */
static void propose_string_over_lines(Search *search, int unclosed) {
    Draft *draft = search->draft;
    const char *text = draft->source->text;
    Extent string = draft->words[unclosed].extent;
    char mark = text[string.start + (text[string.start] == 'f')];
    uint32_t at = string.end;
    for (int lines = 0; text[at] != mark; at++) {
        if (text[at] == '\\' && text[at + 1]) at++;
        if (!text[at] || (text[at] == '\n' && ++lines > MAX_STRING_LINES)) return;
    }
    if (!draft_spend(draft, (at - string.end) / 4) || is_word_byte(text[at + 1])) return;

    Extent whole = {string.start, at + 1};
    if (propose_rewriting(search, unclosed, end_of_line(text, at), whole, "''")) {
        search->complaint = complain_of_flaw(draft, unclosed);
        search->complaint.id = MESSAGE_STRING_OVER_LINES;
        search->complaint.other = (Extent){at, at + 1};
    }
}

void propose_quotes(Search *search) {
    Draft *draft = search->draft;
    int last = next_line(draft, draft->stuck) - 1;
    if (last < draft->stuck || draft->words[last].flaw != FLAW_UNCLOSED_STRING) return;
    propose_missing_quote(search, line_start(draft, draft->stuck), draft->words[last].extent.end);
    if (last == draft->stuck) propose_string_over_lines(search, last);
}
