#include "cli/check/diff.h"

enum { CONTEXT_LINES = 3 };

typedef struct DiffLine {
    char mark;                       /* ' ', '-' or '+' */
    Text text;                       /* with its line end */
    uint32_t old_before, new_before; /* how many lines of each side precede it */
} DiffLine;

typedef struct Differ {
    Job *job;
    Items lines;
    uint32_t old_count, new_count;
} Differ;

/* For `patch` only LF ends a line. */
static Text line_at(Text text, size_t start) {
    const char *end = memchr(text.bytes + start, '\n', text.length - start);
    return (Text){text.bytes + start, (end ? (size_t)(end + 1 - text.bytes) : text.length) - start};
}

static void add_lines(Differ *differ, char mark, Text text, size_t from, size_t to) {
    while (from < to) {
        DiffLine *line = arena_alloc(&differ->job->arena, sizeof *line);
        if (!items_add(differ->job, &differ->lines, line)) return;
        *line = (DiffLine){mark, line_at(text, from), differ->old_count, differ->new_count};
        differ->old_count += mark != '+';
        differ->new_count += mark != '-';
        from += line->text.length;
    }
}

static bool was_whole_line(Text before, uint32_t origin, Text line) {
    if (origin == ORIGIN_NEW || (origin > 0 && before.bytes[origin - 1] != '\n')) return false;
    return text_equal(line_at(before, origin), line);
}

static void align_lines(Differ *differ, const Revision *revision) {
    size_t old_done = 0, new_done = 0;
    for (size_t at = 0; at < revision->after.length;) {
        Text line = line_at(revision->after, at);
        uint32_t origin = revision->origins[at];
        if (origin >= old_done && was_whole_line(revision->before, origin, line)) {
            add_lines(differ, '-', revision->before, old_done, origin);
            add_lines(differ, '+', revision->after, new_done, at);
            add_lines(differ, ' ', revision->after, at, at + line.length);
            old_done = origin + line.length;
            new_done = at + line.length;
        }
        at += line.length;
    }
    add_lines(differ, '-', revision->before, old_done, revision->before.length);
    add_lines(differ, '+', revision->after, new_done, revision->after.length);
}

static const DiffLine *diff_line(const Differ *differ, size_t index) {
    return differ->lines.at[index];
}

static bool needs_escape(unsigned char byte) {
    return byte < ' ' || byte == '"' || byte == '\\' || byte == 0x7F;
}

/* As git writes it: in quotes if it has odd bytes, and with a tab to end a name with spaces. */
static void add_file_header(Buffer *out, const char *mark, char side, const char *path) {
    bool is_quoted = false;
    for (const char *at = path; *at; at++) is_quoted |= needs_escape((unsigned char)*at);
    buffer_printf(out, "%s %s%c/", mark, is_quoted ? "\"" : "", side);
    for (const char *at = path; *at; at++) {
        if (needs_escape((unsigned char)*at))
            buffer_printf(out, "\\%03o", (unsigned char)*at);
        else
            buffer_add_char(out, *at);
    }
    buffer_add_string(out, is_quoted ? "\"\n" : strchr(path, ' ') ? "\t\n" : "\n");
}

/* An empty range is numbered by the line before it. */
static void add_range(Buffer *out, char mark, uint32_t before, uint32_t through) {
    buffer_printf(out, " %c%u,%u", mark, before + (through > before), through - before);
}

static void add_hunk(Buffer *out, const Differ *differ, size_t from, size_t to) {
    const DiffLine *first = diff_line(differ, from), *last = diff_line(differ, to - 1);
    buffer_add_string(out, "@@");
    add_range(out, '-', first->old_before, last->old_before + (last->mark != '+'));
    add_range(out, '+', first->new_before, last->new_before + (last->mark != '-'));
    buffer_add_string(out, " @@\n");
    for (size_t i = from; i < to; i++) {
        const DiffLine *line = diff_line(differ, i);
        buffer_add_char(out, line->mark);
        buffer_add_text(out, line->text);
        if (line->text.bytes[line->text.length - 1] != '\n')
            buffer_add_string(out, "\n\\ No newline at end of file\n");
    }
}

/* Changes whose context would touch share a hunk. */
static size_t hunk_end(const Differ *differ, size_t first_change) {
    size_t end = first_change + 1, count = differ->lines.count;
    for (size_t i = end; i < count && i - end <= 2 * CONTEXT_LINES; i++)
        if (diff_line(differ, i)->mark != ' ') end = i + 1;
    return end + CONTEXT_LINES < count ? end + CONTEXT_LINES : count;
}

void diff_add(Job *job, Buffer *out, const char *path, const Revision *revision) {
    if (text_equal(revision->before, revision->after)) return;
    Differ differ = {.job = job};
    align_lines(&differ, revision);
    if (job_is_out_of_memory(job)) return;

    add_file_header(out, "---", 'a', path);
    add_file_header(out, "+++", 'b', path);
    for (size_t i = 0; i < differ.lines.count; i++) {
        if (diff_line(&differ, i)->mark == ' ') continue;
        size_t end = hunk_end(&differ, i);
        add_hunk(out, &differ, i > CONTEXT_LINES ? i - CONTEXT_LINES : 0, end);
        i = end - 1;
    }
}
