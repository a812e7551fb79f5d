/* source.c: makes and frees a Source, and finds lines and columns in it. */
#include "common/source.h"

#include "common/utf8.h"

#define UTF8_BOM "\xEF\xBB\xBF"

/* `character_counts[i]` is the number of characters before byte `i * COUNT_STEP`. */
enum { COUNT_STEP = 256 };

static char *copy_text(const Allocator *allocator, Text text) {
    char *copy = allocator_get(allocator, text.length + 1);
    if (!copy) return NULL;
    if (text.length > 0) memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    return copy;
}

static Source *new_source(const Allocator *allocator, Text name, Text text) {
    Source *source = allocator_get(allocator, sizeof *source);
    if (!source) return NULL;
    *source = (Source){.allocator = allocator, .length = (uint32_t)text.length};
    source->name = copy_text(allocator, (Text){name.bytes, strnlen(name.bytes, name.length)});
    source->text = copy_text(allocator, text);
    if (source->name && source->text) return source;
    source_free(source);
    return NULL;
}

SourceStatus source_from_text(const Allocator *allocator, const char *name, Text text,
                              Source **source) {
    *source = NULL;
    if (text.length > SOURCE_MAX_SIZE) return SOURCE_TOO_LARGE;
    bool has_bom = text_starts_with(text, UTF8_BOM);
    if (has_bom) text = text_from(text, strlen(UTF8_BOM));
    *source = new_source(allocator, text_of(name), text);
    if (!*source) return SOURCE_OUT_OF_MEMORY;
    if (has_bom) (*source)->encoding = ENCODING_UTF8_BOM;
    return SOURCE_OK;
}

Source *source_new_stripped(const Allocator *allocator, Text name, uint32_t line_count) {
    Source *source = new_source(allocator, name, text_of(""));
    if (!source) return NULL;
    source->is_stripped = true;
    source->line_count = line_count;
    source->line_starts = allocator_get(allocator, line_count * sizeof(uint32_t));
    if (source->line_starts) return source;
    source_free(source);
    return NULL;
}

static size_t count_step_count(const Source *source) {
    return source->length / COUNT_STEP + 1;
}

void source_free(Source *source) {
    if (!source) return;
    const Allocator *allocator = source->allocator;
    if (source->name) allocator_free(allocator, source->name, strlen(source->name) + 1);
    allocator_free(allocator, source->text, (size_t)source->length + 1);
    allocator_free(allocator, source->line_starts, source->line_count * sizeof(uint32_t));
    allocator_free(allocator, source->character_counts,
                   count_step_count(source) * sizeof(uint32_t));
    allocator_free(allocator, source, sizeof *source);
}

static bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

static uint32_t end_of_line(const Source *source, uint32_t at) {
    while (at < source->length && !is_line_end(source->text[at])) at++;
    return at;
}

/* Moves `*start` to the next line, if there is one. CR LF and LF CR each end one line. */
static bool next_line(const Source *source, uint32_t *start) {
    uint32_t end = end_of_line(source, *start);
    if (end == source->length) return false;
    char second = source->text[end + 1];
    *start = end + (is_line_end(second) && second != source->text[end] ? 2 : 1);
    return true;
}

/* Without memory for this table or the next, answers are slower but still right. */
static bool index_lines(Source *source) {
    if (source->line_starts) return true;
    uint32_t count = 1;
    for (uint32_t start = 0; next_line(source, &start);) count++;
    source->line_starts = allocator_get(source->allocator, count * sizeof(uint32_t));
    if (!source->line_starts) return false;
    source->line_count = count;
    for (uint32_t line = 0, start = 0; line < count; line++, next_line(source, &start))
        source->line_starts[line] = start;
    return true;
}

static bool index_characters(Source *source) {
    if (source->character_counts) return true;
    uint32_t *counts = allocator_get(source->allocator, count_step_count(source) * sizeof *counts);
    if (!counts) return false;
    counts[0] = 0;
    for (size_t i = 1; i < count_step_count(source); i++) {
        size_t in_step = utf8_count(source_text(source), (i - 1) * COUNT_STEP, i * COUNT_STEP);
        counts[i] = counts[i - 1] + (uint32_t)in_step;
    }
    source->character_counts = counts;
    return true;
}

static uint32_t characters_before(const Source *source, uint32_t offset) {
    uint32_t step = offset / COUNT_STEP;
    const uint32_t *counts = source->character_counts + step;
    bool is_all_single_bytes =
        step + 1 < count_step_count(source) && counts[1] - counts[0] == COUNT_STEP;
    if (is_all_single_bytes) return counts[0] + offset % COUNT_STEP;
    return counts[0] + (uint32_t)utf8_count(source_text(source), step * COUNT_STEP, offset);
}

static uint32_t characters_between(Source *source, uint32_t from, uint32_t to) {
    if (source->is_stripped) return to - from;
    if (to - from > COUNT_STEP && index_characters(source))
        return characters_before(source, to) - characters_before(source, from);
    return (uint32_t)utf8_count(source_text(source), from, to);
}

uint32_t source_character_index(Source *source, uint32_t offset) {
    return characters_between(source, 0, offset);
}

/* The line, from 0, that holds `offset`. */
static uint32_t find_line(Source *source, uint32_t offset, uint32_t *start) {
    uint32_t low = 0;
    if (!index_lines(source)) {
        *start = 0;
        for (uint32_t next = 0; next_line(source, &next) && next <= offset; low++) *start = next;
        return low;
    }
    for (uint32_t high = source->line_count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        if (source->line_starts[middle] <= offset)
            low = middle;
        else
            high = middle;
    }
    *start = source->line_starts[low];
    return low;
}

Position source_position(Source *source, uint32_t offset) {
    if (!source->is_stripped && offset > source->length) offset = source->length;
    uint32_t start, line = find_line(source, offset, &start);
    return (Position){source->lines_before + line + 1,
                      characters_between(source, start, offset) + 1};
}

Text source_line(Source *source, uint32_t line) {
    if (source->is_stripped || line == 0) return text_of("");
    uint32_t start = 0;
    if (!index_lines(source)) {
        while (--line > 0) {
            if (!next_line(source, &start)) return text_of("");
        }
        return (Text){source->text + start, end_of_line(source, start) - start};
    }
    if (line > source->line_count) return text_of("");
    start = source->line_starts[line - 1];
    uint32_t end = line < source->line_count ? source->line_starts[line] : source->length;
    while (end > start && is_line_end(source->text[end - 1])) end--;
    return (Text){source->text + start, end - start};
}
