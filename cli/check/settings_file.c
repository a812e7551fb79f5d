/* settings_file.c: reads berry-check.ini through inih.
 *
 * inih is built with fixed limits, 200 bytes to a line and 50 to a section's name, and silently
 * cuts what is longer. So it gets its lines from a reader of ours, which keeps section names and
 * the tails of long lines aside. The reader also copes with any line end and encoding. */
#include <ctype.h>
#include <ini.h>

#include "cli/check/paths.h"
#include "cli/check/settings.h"

#define TOP_SECTION "berry-check"
#define PATH_SECTION "path"

typedef struct IniReader {
    Job *job;
    Source *source;
    SettingsFile *file;
    Settings *section; /* where keys go now; NULL in a section that was refused */
    uint32_t line, line_count;
    Text tail; /* what inih did not get of the current line */
} IniReader;

static bool is_blank(char byte) {
    return isblank((unsigned char)byte);
}

static Text trimmed(Text text) {
    while (text.length > 0 && is_blank(text.bytes[0])) text = text_from(text, 1);
    while (text.length > 0 && is_blank(text.bytes[text.length - 1])) text.length--;
    return text;
}

static Text without_comment(Text line) {
    for (size_t i = 0; i < line.length; i++)
        if ((line.bytes[i] == '#' || line.bytes[i] == ';') &&
            (i == 0 || is_blank(line.bytes[i - 1])))
            return (Text){line.bytes, i};
    return line;
}

static const char *place_of(IniReader *reader, uint32_t line) {
    const char *place = arena_printf(&reader->job->arena, "%s:%u", reader->source->name, line);
    return place ? place : "";
}

static void open_path_section(IniReader *reader, Text patterns) {
    Job *job = reader->job;
    Settings *section = arena_alloc(&job->arena, sizeof *section);
    const char *list = arena_copy(&job->arena, patterns);
    if (!list || !items_add(job, &reader->file->sections, section)) return;
    settings_add_patterns(job, &section->patterns, list);
    reader->section = section;
}

static void open_section(IniReader *reader, Text name) {
    static const char *const names[] = {TOP_SECTION, NULL};
    reader->section = NULL;
    if (text_is(name, TOP_SECTION))
        reader->section = &reader->file->top;
    else if (text_starts_with(name, PATH_SECTION " ") || text_starts_with(name, PATH_SECTION ":"))
        open_path_section(reader, text_from(name, strlen(PATH_SECTION " ")));
    else if (nearest_word(name, names))
        job_error(reader->job, "%s: unknown section '%.*s'; did you mean '" TOP_SECTION "'?",
                  place_of(reader, reader->line), TEXT_ARGS(name));
    else
        job_error(reader->job,
                  "%s: unknown section '%.*s'; write [" TOP_SECTION "] for all files, or "
                  "[" PATH_SECTION " PATTERN] for some",
                  place_of(reader, reader->line), TEXT_ARGS(name));
}

/* An indented line continues the value above, unless it plainly sets a key of its own. */
static bool is_continuation(Text line) {
    return line.length > 0 && is_blank(line.bytes[0]) && !memchr(line.bytes, '=', line.length);
}

static char *read_line(char *out, int size, void *context) {
    IniReader *reader = context;
    if (reader->line == reader->line_count) return NULL;
    Text whole = without_comment(source_line(reader->source, ++reader->line));
    Text line = trimmed(whole);
    bool is_indented = is_continuation(whole);
    if (text_starts_with(line, "[") && line.bytes[line.length - 1] == ']') {
        open_section(reader, trimmed((Text){line.bytes + 1, line.length - 2}));
        line = text_of("[]");
        is_indented = false;
    } else if (text_starts_with(line, "[") && !is_indented) {
        line = text_of("["); /* inih would overlook what follows the `]` */
    }
    size_t room = (size_t)size - sizeof " \n";
    Text head = trimmed((Text){line.bytes, line.length < room ? line.length : room});
    reader->tail = text_from(line, head.length);
    snprintf(out, (size_t)size, "%s%.*s\n", is_indented ? " " : "", TEXT_ARGS(head));
    return out;
}

static int set_key(void *context, const char *section, const char *key, const char *head) {
    (void)section;
    IniReader *reader = context;
    Job *job = reader->job;
    SettingPlace place = {place_of(reader, reader->line), path_folder(job, reader->source->name)};
    const char *value = arena_printf(&job->arena, "%s%.*s", head, TEXT_ARGS(reader->tail));
    if (!value || !reader->section) return true;
    if (reader->section != &reader->file->top && strcmp(key, "exclude") == 0)
        job_error(job, "%s: 'exclude' belongs in [" TOP_SECTION "]", place.name);
    else
        settings_set(job, reader->section, place, key, value);
    return true;
}

SettingsFile *settings_file_read(Job *job, const char *path) {
    SettingsFile *file = arena_alloc(&job->arena, sizeof *file);
    Source *source = file ? job_read_text_file(job, "settings", path) : NULL;
    if (!source) return NULL;
    file->folder = path_resolve(job, path_folder(job, path));
    file->working_folder = path_resolve(job, ".");

    IniReader reader = {.job = job, .source = source, .file = file, .section = &file->top};
    reader.line_count = source_position(source, source->length).line;
    int bad_line = ini_parse_stream(read_line, &reader, set_key, &reader);
    job_require_memory(job, bad_line >= 0);
    if (bad_line > 0)
        job_error(job, "%s: expected 'key = value' or '[section]', not '%.*s'",
                  place_of(&reader, (uint32_t)bad_line),
                  TEXT_ARGS(trimmed(source_line(source, (uint32_t)bad_line))));
    source_free(source);
    return file;
}
