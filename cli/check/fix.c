#include "cli/check/fix.h"

#include "cli/support/replace_file.h"
#include "common/utf8.h"
#include "grammar/parse.h"

/* From the start of the first edit to the end of the last. */
static Span extent_of(const Edit *fix) {
    uint32_t from = fix->span.offset, to = span_end(fix->span);
    for (const Edit *edit = fix->next; edit; edit = edit->next) {
        if (edit->span.offset < from) from = edit->span.offset;
        if (span_end(edit->span) > to) to = span_end(edit->span);
    }
    return (Span){fix->span.source, from, to - from};
}

static int compare_spans(Span a, Span b) {
    if (a.offset != b.offset) return a.offset < b.offset ? -1 : 1;
    return (a.length > b.length) - (a.length < b.length);
}

static int compare_fixes(const void *left, const void *right) {
    return compare_spans(extent_of(*(Edit *const *)left), extent_of(*(Edit *const *)right));
}

static int compare_edits(const void *left, const void *right) {
    return compare_spans((*(Edit *const *)left)->span, (*(Edit *const *)right)->span);
}

/* Fills `edits` in source order, and gives the number of fixes that they make up. */
static size_t choose_edits(Job *job, const Diagnostics *findings, Items *edits) {
    Items fixes = {0};
    for (size_t i = 0; i < findings->count; i++)
        if (has_safe_fix(findings->items[i])) items_add(job, &fixes, findings->items[i]->fix);
    items_sort(&fixes, compare_fixes);

    size_t chosen = 0;
    Span last = {0};
    for (size_t i = 0; i < fixes.count; i++) {
        Span extent = extent_of(fixes.at[i]);
        if (chosen > 0 && (extent.offset < span_end(last) || extent.offset == last.offset))
            continue;
        for (const Edit *edit = fixes.at[i]; edit; edit = edit->next) items_add(job, edits, edit);
        last = extent;
        chosen++;
    }
    items_sort(edits, compare_edits);
    return chosen;
}

/* A revision's texts keep a UTF-8 byte-order mark, because a diff has to show it. */
static Revision first_revision(Job *job, const Input *input, const Source *source) {
    bool is_utf16 = source->encoding == ENCODING_UTF16_LE || source->encoding == ENCODING_UTF16_BE;
    Text text = input->bytes;
    if (is_utf16) text = (Text){arena_copy(&job->arena, source_text(source)), source->length};
    return (Revision){text, text, NULL};
}

static const char *line_end_of(Text text) {
    for (size_t i = 0; i < text.length; i++) {
        if (text.bytes[i] == '\n') break;
        if (text.bytes[i] == '\r')
            return text_starts_with(text_from(text, i), "\r\n") ? "\r\n" : "\r";
    }
    return "\n";
}

typedef struct Reviser {
    const Revision *old;
    Buffer text, origins;
} Reviser;

static void keep_bytes(Reviser *reviser, size_t from, size_t to) {
    for (size_t at = from; at < to; at++) {
        uint32_t origin = reviser->old->origins ? reviser->old->origins[at] : (uint32_t)at;
        buffer_add_char(&reviser->text, reviser->old->after.bytes[at]);
        buffer_add(&reviser->origins, &origin, sizeof origin);
    }
}

static void add_new_byte(Reviser *reviser, char byte) {
    uint32_t origin = ORIGIN_NEW;
    buffer_add_char(&reviser->text, byte);
    buffer_add(&reviser->origins, &origin, sizeof origin);
}

/* A lone LF stands for the file's own line end. */
static void add_replacement(Reviser *reviser, const char *replacement, const char *line_end) {
    for (const char *at = replacement; *at; at++) {
        if (*at != '\n' || (at > replacement && at[-1] == '\r'))
            add_new_byte(reviser, *at);
        else
            for (const char *end = line_end; *end; end++) add_new_byte(reviser, *end);
    }
}

static Revision revise(Job *job, const Revision *old, const Source *source, const Items *edits) {
    Reviser reviser = {old, buffer_new(job->allocator), buffer_new(job->allocator)};
    const char *line_end = line_end_of(old->after);
    size_t mark_length = old->after.length - source->length, done = 0;
    for (size_t i = 0; i < edits->count; i++) {
        const Edit *edit = edits->at[i];
        keep_bytes(&reviser, done, mark_length + edit->span.offset);
        add_replacement(&reviser, edit->replacement, line_end);
        done = mark_length + span_end(edit->span);
    }
    keep_bytes(&reviser, done, old->after.length);
    const void *origins = job_keep(job, &reviser.origins).bytes;
    return (Revision){old->before, job_keep(job, &reviser.text), origins};
}

static void add_utf16_unit(Buffer *out, uint32_t unit, SourceEncoding encoding) {
    char low = (char)(unit & 0xFF), high = (char)(unit >> 8);
    buffer_add(out, encoding == ENCODING_UTF16_LE ? (char[]){low, high} : (char[]){high, low}, 2);
}

static Text encode(Job *job, Text text, SourceEncoding encoding) {
    if (encoding != ENCODING_UTF16_LE && encoding != ENCODING_UTF16_BE) return text;
    Buffer out = buffer_new(job->allocator);
    add_utf16_unit(&out, 0xFEFF, encoding);
    for (size_t at = 0; at < text.length;) {
        Character character = utf8_decode(text, at);
        uint32_t code = character.code;
        if (code > 0xFFFF) add_utf16_unit(&out, 0xD800 + ((code - 0x10000) >> 10), encoding);
        add_utf16_unit(&out, code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code, encoding);
        at += character.length;
    }
    return job_keep(job, &out);
}

static bool parses(Job *job, const char *path, Text bytes) {
    Source *source;
    SourceStatus decoded = source_from_file_bytes(job->allocator, path, bytes, &source);
    job_require_memory(job, decoded != SOURCE_OUT_OF_MEMORY);
    if (decoded != SOURCE_OK) return false;
    Tree *tree = tree_new(source);
    if (!job_require_memory(job, tree != NULL)) return false;
    Diagnostics errors;
    diagnostics_init(&errors, job->allocator);
    ParseStatus status = parse(tree, &errors);
    job_require_memory(job, status != PARSE_OUT_OF_MEMORY);
    diagnostics_free(&errors);
    tree_free(tree);
    return status == PARSE_OK;
}

bool fix_apply(Job *job, Input *input) {
    Items edits = {0};
    size_t fix_count = choose_edits(job, &input->findings, &edits);
    if (edits.count == 0) return false;

    const Source *source = ((const Edit *)edits.at[0])->span.source;
    Revision old = input->fix_count > 0 ? input->revision : first_revision(job, input, source);
    if (job_is_out_of_memory(job)) return false;
    Revision new = revise(job, &old, source, &edits);
    Text bytes = encode(job, new.after, source->encoding);
    if (job_is_out_of_memory(job) || !parses(job, input->path, bytes)) return false;

    input->revision = new;
    input->bytes = bytes;
    input->fix_count += fix_count;
    return true;
}

/* The cause of the failure, or NULL. */
static const char *write_fixed(Job *job, const Input *input) {
    Text on_disk;
    SourceStatus status = job_read_file(job, input->path, &on_disk);
    if (status != SOURCE_OK) return source_status_text(status);
    if (!text_equal(on_disk, input->saved)) return "it changed while it was being checked";
    int cause = replace_file(input->path, input->bytes);
    return cause ? strerror(cause) : NULL;
}

bool fix_save(Job *job, Input *input) {
    const char *cause = write_fixed(job, input);
    if (!cause) return true;
    job_error(job, "cannot fix '%s': %s", input->path, cause);
    input->bytes = input->saved;
    input->fix_count = 0;
    return false;
}
