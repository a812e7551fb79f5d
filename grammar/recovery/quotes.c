/* quotes.c: a string that lacks a quote.
 *
 * One missing quote turns the rest of its line inside out, brackets and keywords included. So the
 * line is scanned again with a quote put in each place in turn. */
#include "grammar/recovery/search.h"

enum { MAX_COLUMNS = 1000, MAX_STRING_LINES = 40 };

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

static void propose_quote_at(Search *search, int first, uint32_t end, uint32_t at) {
    propose_rewriting(search, first, end, (Extent){at, at}, "\"");
    propose_rewriting(search, first, end, (Extent){at, at}, "'");
}

/* Goes from the left, so that of two equal repairs the one that leaves more code wins. */
static bool propose_missing_quote(Search *search, int first, uint32_t end) {
    Draft *draft = search->draft;
    int reach_before = search->reach;
    const char *text = draft->source->text;
    uint32_t start = end;
    while (start > draft->words[first].extent.start && !is_line_end(text[start - 1])) start--;
    for (uint32_t at = start; at < end && at - start < MAX_COLUMNS; at++) {
        bool splits_word = at > start && is_word_byte(text[at - 1]) && is_word_byte(text[at]);
        if (!splits_word && search->reach < draft->count) propose_quote_at(search, first, end, at);
    }
    propose_quote_at(search, first, end, end);
    return search->reach > reach_before;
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

/* Without its opening quote, the `#` in `f(Wifi#Connected")` starts a comment. */
static void propose_quote_before_hash(Search *search, int on_line) {
    Draft *draft = search->draft;
    if (on_line < 0) return;
    const char *text = draft->source->text;
    uint32_t hash = after_last_word(draft, on_line);
    if (text[hash] != '#' || !is_word_byte(text[hash + 1])) return;
    uint32_t mark = hash + (uint32_t)strcspn(text + hash, "\"' \r\n");
    if (text[mark] != '"' && text[mark] != '\'') return;

    if (!propose_missing_quote(search, line_start(draft, on_line), end_of_line(text, mark))) return;
    search->complaint =
        (Complaint){MESSAGE_UNOPENED_STRING, .place = {mark, mark + 1}, .other = {hash, hash + 1}};
}

void propose_quotes(Search *search) {
    Draft *draft = search->draft;
    int last = next_line(draft, draft->stuck) - 1;
    if (last >= draft->stuck && draft->words[last].flaw == FLAW_UNCLOSED_STRING) {
        int first = line_start(draft, draft->stuck);
        if (propose_missing_quote(search, first, draft->words[last].extent.end)) {
            search->complaint = complain_of_flaw(draft, last);
        }
        if (last == draft->stuck) propose_string_over_lines(search, last);
        return;
    }
    propose_quote_before_hash(search, line_start(draft, draft->stuck) - 1);
    propose_quote_before_hash(search, draft->words[draft->stuck].enclosing);
}
