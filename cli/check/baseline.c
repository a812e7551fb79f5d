#include "cli/check/baseline.h"

#include <ctype.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "cli/check/paths.h"
#include "cli/support/replace_file.h"
#include "common/utf8.h"

#define HEADER "berry-check baseline "
#define VERSION 1

enum {
    FIELD_COUNT = 5,
    CONTEXT_DIGITS = 8,
    REACH = 120, /* how many bytes of a long line count on each side of a finding */
    BLANK_LINES_SKIPPED = 8,
};

typedef struct BaselineEntry {
    Text line;
    /* Equal entries lie together, and the first of each run counts those that are still free. */
    uint32_t free_with_context, free_in_any_context;
} BaselineEntry;

/* ---- A finding as a line. Every detail here is part of the stored format. ---- */

/* `%XX` for what is not printable UTF-8, so that an entry stays one line of text. */
static void add_field(Buffer *out, Text text, bool drops_blanks) {
    for (size_t at = 0; at < text.length;) {
        Character next = utf8_decode(text, at);
        bool is_dropped = drops_blanks && (next.code == ' ' || next.code == '\t');
        if (!is_dropped && next.is_valid && next.code >= ' ' && next.code != '%' &&
            next.code != 0x7F)
            buffer_add(out, text.bytes + at, next.length);
        else if (!is_dropped)
            buffer_printf(out, "%%%02X", next.code);
        at += next.length;
    }
    buffer_add_char(out, '\t');
}

static Text quoted_name(const char *message) {
    const char *opening = strchr(message, '\'');
    const char *closing = opening ? strchr(opening + 1, '\'') : NULL;
    return closing ? (Text){opening + 1, (size_t)(closing - opening) - 1} : text_of("");
}

static Text code_around(Span span, Text line) {
    if (line.length == 0) return line;
    size_t at = (size_t)(span.source->text + span.offset - line.bytes);
    if (at > line.length) at = line.length;
    size_t from = at > REACH ? utf8_character_start(line, at - REACH) : 0;
    size_t to = at + REACH < line.length ? utf8_character_start(line, at + REACH) : line.length;
    return (Text){line.bytes + from, to - from};
}

/* FNV-1a over the nearest line above that is not blank. */
static uint32_t context_hash(Source *source, uint32_t line) {
    const uint32_t of_nothing = 2166136261U;
    uint32_t hash = of_nothing;
    for (uint32_t up = 1; up < line && up <= BLANK_LINES_SKIPPED && hash == of_nothing; up++) {
        Text above = source_line(source, line - up);
        for (size_t i = above.length > REACH ? above.length - REACH : 0; i < above.length; i++)
            if (!isblank((unsigned char)above.bytes[i]))
                hash = (hash ^ (unsigned char)above.bytes[i]) * 16777619U;
    }
    return hash;
}

static Text entry_line(Job *job, const char *path, const Diagnostic *finding) {
    Span span = finding->span;
    uint32_t line = source_position(span.source, span.offset).line;
    Buffer out = buffer_new(job->allocator);
    add_field(&out, text_of(path), false);
    add_field(&out, text_of(finding->rule), false);
    add_field(&out, quoted_name(finding->message), true);
    add_field(&out, code_around(span, source_line(span.source, line)), true);
    buffer_printf(&out, "%0*x", CONTEXT_DIGITS, context_hash(span.source, line));
    return job_keep(job, &out);
}

static const char *entry_path(Job *job, const char *folder, const Input *input) {
    return input->is_stdin ? "-" : path_relative(job, folder, input->absolute);
}

/* ---- Writing ---- */

/* Guards against `--write-baseline *.be`, which would take a source file as its value. */
static bool would_destroy_other_file(Job *job, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0) return false;
    Source *source = job_read_text_file(job, "baseline", path);
    if (!source) return true;
    bool is_baseline = strstr(source->text, HEADER) != NULL;
    source_free(source);
    if (!is_baseline) job_error(job, "will not overwrite '%s', which is not a baseline", path);
    return !is_baseline;
}

size_t baseline_write(Job *job, const char *path, const Items *inputs) {
    if (would_destroy_other_file(job, path)) return 0;
    const char *folder = path_resolve(job, path_folder(job, path));
    Items lines = {0};
    for (size_t i = 0; i < inputs->count; i++) {
        const Input *input = inputs->at[i];
        const char *stored_path = entry_path(job, folder, input);
        for (size_t j = 0; j < input->findings.count; j++)
            items_add(job, &lines, entry_line(job, stored_path, input->findings.items[j]).bytes);
    }
    items_sort(&lines, compare_c_strings);

    Buffer out = buffer_new(job->allocator);
    buffer_printf(&out, HEADER "%d\n", VERSION);
    for (size_t i = 0; i < lines.count; i++) buffer_printf(&out, "%s\n", (const char *)lines.at[i]);
    Text content = job_keep(job, &out);
    int cause = job_is_out_of_memory(job) ? 0 : replace_file(path, content);
    if (cause) job_error(job, "cannot write baseline '%s': %s", path, strerror(cause));
    return lines.count;
}

/* ---- Reading ---- */

static bool check_header(Job *job, Source *source) {
    Text line = source_line(source, 1);
    char *end = NULL;
    long version =
        text_starts_with(line, HEADER) ? strtol(line.bytes + strlen(HEADER), &end, 10) : 0;
    if (version > VERSION)
        job_error(job,
                  "baseline '%s' has version %ld, but this release reads only version %d; "
                  "use a newer " CHECK_PROGRAM,
                  source->name, version, VERSION);
    else if (version < 1 || end > line.bytes + line.length)
        job_error(job,
                  "'%s' is not a baseline, or is damaged: it does not start with '" HEADER "%d'",
                  source->name, VERSION);
    else
        return true;
    return false;
}

static bool is_entry(Text line) {
    size_t fields = 1, last_length = 0;
    bool last_is_hex = true;
    for (size_t i = 0; i < line.length; i++) {
        bool is_tab = line.bytes[i] == '\t';
        if (line.bytes[i] == '\0') return false;
        fields += is_tab;
        last_length = is_tab ? 0 : last_length + 1;
        last_is_hex = is_tab || (last_is_hex && isxdigit((unsigned char)line.bytes[i]));
    }
    return fields == FIELD_COUNT && last_length == CONTEXT_DIGITS && last_is_hex;
}

static bool read_entries(Job *job, Source *source, Items *entries) {
    uint32_t line_count = source_position(source, source->length).line;
    for (uint32_t number = 2; number <= line_count; number++) {
        Text line = source_line(source, number);
        while (line.length > 0 && isblank((unsigned char)line.bytes[line.length - 1]))
            line.length--;
        if (line.length == 0) continue;
        if (!is_entry(line)) {
            job_error(job,
                      "%s:%u: the baseline is damaged; restore it, or make a new one with "
                      "--write-baseline",
                      source->name, number);
            return false;
        }
        BaselineEntry *entry = arena_alloc(&job->arena, sizeof *entry);
        line.bytes = arena_copy(&job->arena, line);
        if (!line.bytes || !items_add(job, entries, entry)) return false;
        entry->line = line;
    }
    return true;
}

static int compare_entries(const void *left, const void *right) {
    return strcmp((*(BaselineEntry *const *)left)->line.bytes,
                  (*(BaselineEntry *const *)right)->line.bytes);
}

bool baseline_read(Job *job, const char *path, Baseline *baseline) {
    Source *source = job_read_text_file(job, "baseline", path);
    if (!source) return false;
    baseline->folder = path_resolve(job, path_folder(job, path));
    bool is_read = check_header(job, source) && read_entries(job, source, &baseline->entries);
    source_free(source);
    items_sort(&baseline->entries, compare_entries);
    return is_read;
}

/* ---- Matching ---- */

static Text without_context(Text line) {
    return (Text){line.bytes, line.length - CONTEXT_DIGITS};
}

/* The first entry that starts with `prefix`, or NULL. */
static BaselineEntry *find_first(const Items *entries, Text prefix) {
    size_t low = 0;
    for (size_t high = entries->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        const BaselineEntry *entry = entries->at[middle];
        if (strncmp(entry->line.bytes, prefix.bytes, prefix.length) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    BaselineEntry *entry = low < entries->count ? entries->at[low] : NULL;
    return entry && strncmp(entry->line.bytes, prefix.bytes, prefix.length) == 0 ? entry : NULL;
}

static void free_all_entries(const Items *entries) {
    for (size_t i = entries->count; i-- > 0;) {
        BaselineEntry *entry = entries->at[i];
        entry->free_with_context = entry->free_in_any_context = 1;
        if (i + 1 == entries->count) continue;
        const BaselineEntry *next = entries->at[i + 1];
        if (text_equal(entry->line, next->line))
            entry->free_with_context += next->free_with_context;
        if (text_equal(without_context(entry->line), without_context(next->line)))
            entry->free_in_any_context += next->free_in_any_context;
    }
}

static bool take_entry(const Items *entries, Text line, bool needs_context) {
    BaselineEntry *loose = find_first(entries, without_context(line));
    if (!loose || loose->free_in_any_context == 0) return false;
    if (needs_context) {
        BaselineEntry *exact = find_first(entries, line);
        if (!exact || exact->free_with_context == 0) return false;
        exact->free_with_context--;
    }
    loose->free_in_any_context--;
    return true;
}

static void drop_recorded(Job *job, const Baseline *baseline, Input *input, bool needs_context) {
    Diagnostics *findings = &input->findings;
    const char *path = entry_path(job, baseline->folder, input);
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++) {
        Text line = entry_line(job, path, findings->items[i]);
        if (line.length == 0 || !take_entry(&baseline->entries, line, needs_context))
            findings->items[kept++] = findings->items[i];
    }
    findings->count = kept;
}

size_t baseline_filter(Job *job, const Baseline *baseline, const Items *inputs) {
    if (baseline->entries.count == 0) return 0;
    free_all_entries(&baseline->entries);
    size_t dropped = 0;
    for (size_t i = 0; i < inputs->count; i++) {
        Input *input = inputs->at[i];
        size_t count = input->findings.count;
        drop_recorded(job, baseline, input, true);
        drop_recorded(job, baseline, input, false);
        dropped += count - input->findings.count;
    }
    return dropped;
}
