#include "common/excerpt.h"

#include "common/escape.h"
#include "common/width.h"

#define CUT "..."

/* A line of up to WHOLE_WIDTH columns is shown whole; of a longer one, CUT_WIDTH columns. */
enum { WHOLE_WIDTH = 160, CUT_WIDTH = 100, CHARACTERS_BEFORE = 30, TAB_WIDTH = 4 };

/* Shows the character at `*at`, unless `out` is NULL, and steps past it. Returns its width. */
static size_t show_character(Buffer *out, const Source *source, uint32_t *at, size_t column) {
    Character character = utf8_decode(source_text(source), *at);
    *at += character.length;
    if (character.code == '\t') {
        size_t width = TAB_WIDTH - column % TAB_WIDTH;
        if (out) buffer_add_repeated(out, ' ', width);
        return width;
    }
    char escape[ESCAPE_SIZE];
    size_t escape_length = escape_character(escape, character);
    if (escape_length > 0) {
        if (out) buffer_add(out, escape, escape_length);
        return escape_length;
    }
    if (out) utf8_add(out, character.code);
    return character_width(character.code);
}

/* The offset that is `width` columns after `from`, or `end` if that comes first. An accent counts
 * as a column here, so that a run of them is not endless. */
static uint32_t advance(const Source *source, uint32_t from, uint32_t end, size_t width) {
    for (size_t column = 0; from < end && column < width;) {
        size_t step = show_character(NULL, source, &from, column);
        column += step > 0 ? step : 1;
    }
    return from;
}

Excerpt excerpt_around(Source *source, uint32_t offset) {
    Excerpt excerpt = {.source = source, .line = source_position(source, offset).line};
    Text line = source_line(source, excerpt.line);
    uint32_t start = (uint32_t)(line.bytes - source->text), end = start + (uint32_t)line.length;
    excerpt.from = start;
    excerpt.to = advance(source, start, end, WHOLE_WIDTH);
    if (excerpt.to == end) return excerpt;

    uint32_t place = offset < end ? offset : end;
    excerpt.from = place;
    for (int i = 0; i < CHARACTERS_BEFORE && excerpt.from > start; i++)
        excerpt.from = (uint32_t)utf8_character_start(source_text(source), excerpt.from - 1);
    excerpt.to = advance(source, place, end, CUT_WIDTH - CHARACTERS_BEFORE);
    excerpt.cut_before = excerpt.from > start;
    excerpt.cut_after = excerpt.to < end;
    return excerpt;
}

void excerpt_trim(Excerpt *excerpt, uint32_t kept) {
    const char *text = excerpt->source->text;
    while (excerpt->from < kept && excerpt->from < excerpt->to &&
           (text[excerpt->from] == ' ' || text[excerpt->from] == '\t'))
        excerpt->from++;
}

static size_t show_until(Buffer *out, const Excerpt *excerpt, uint32_t offset) {
    size_t column = excerpt->cut_before ? strlen(CUT) : 0;
    for (uint32_t at = excerpt->from; at < offset && at < excerpt->to;)
        column += show_character(out, excerpt->source, &at, column);
    return column;
}

void excerpt_write(Buffer *out, const Excerpt *excerpt) {
    if (excerpt->cut_before) buffer_add_string(out, CUT);
    show_until(out, excerpt, excerpt->to);
    if (excerpt->cut_after) buffer_add_string(out, CUT);
}

size_t excerpt_column(const Excerpt *excerpt, uint32_t offset) {
    return show_until(NULL, excerpt, offset);
}
