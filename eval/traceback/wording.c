/* wording.c: the pieces that notes and helps are made of. */
#include "eval/traceback/fault.h"

#include "common/escape.h"
#include "common/render.h"
#include "common/suggest.h"

enum { LONGEST_CODE = 40, MOST_LISTED_NAMES = 6 };

static Buffer new_text(const Fault *fault) {
    return buffer_new(fault->report->out->allocator);
}

static const char *or_nothing(const Fault *fault, const char *text) {
    if (!text) fault->report->out->failed = true;
    return text ? text : "";
}

/* Frees `text`. */
static const char *keep(Fault *fault, Buffer *text) {
    const char *copy = text->failed ? NULL : arena_copy(&fault->phrases, buffer_text(text));
    buffer_free(text);
    return or_nothing(fault, copy);
}

static const char *PRINTF_LIKE(2, 0) vphrase(Fault *fault, const char *format, va_list arguments) {
    return or_nothing(fault, arena_vprintf(&fault->phrases, format, arguments));
}

const char *phrase(Fault *fault, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = vphrase(fault, format, arguments);
    va_end(arguments);
    return text;
}

const char *quoted(Fault *fault, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *code = vphrase(fault, format, arguments);
    va_end(arguments);
    int quote = !strchr(code, '\'') ? '\'' : !strchr(code, '"') ? '"' : '`';
    return phrase(fault, "%c%s%c", quote, code, quote);
}

static void add_line(const Fault *fault, const char *kind, const char *text) {
    Buffer *out = fault->report->out;
    buffer_add_string(out, "    = ");
    style_begin(out, STYLE_HELP, fault->report->color);
    buffer_add_string(out, kind);
    style_end(out, fault->report->color);
    buffer_add_string(out, ": ");
    escape_terminal(out, text_of(text));
    buffer_add_char(out, '\n');
}

void add_note(Fault *fault, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_line(fault, "note", vphrase(fault, format, arguments));
    va_end(arguments);
}

bool add_help(Fault *fault, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_line(fault, "help", vphrase(fault, format, arguments));
    va_end(arguments);
    return true;
}

const char *code_or(Fault *fault, const Node *node, const char *stand_in) {
    Text code = node->kind == NODE_NAME ? node->as.name.symbol->text : span_text(node->span);
    if (code.length == 0 || code.length > LONGEST_CODE) return stand_in;
    for (size_t i = 0; i < code.length; i++) {
        if ((unsigned char)code.bytes[i] < ' ') return stand_in;
    }
    return phrase(fault, "%.*s", TEXT_ARGS(code));
}

const char *place_of(Fault *fault, const Node *node) {
    Source *source = node->span.source;
    uint32_t line = source_position(source, node->span.offset).line;
    if (source == fault->node->span.source) return phrase(fault, "on line %u", line);
    return phrase(fault, "on line %u of %s", line, source->name);
}

const char *as_literal(Fault *fault, const ValueNote *value) {
    Buffer text = new_text(fault);
    write_note(&text, value);
    return keep(fault, &text);
}

const char *in_words(Fault *fault, const ValueNote *value) {
    Buffer text = new_text(fault);
    write_note_in_words(&text, value);
    return keep(fault, &text);
}

const char *clue_names(Fault *fault, size_t total) {
    const Clues *clues = &fault->trace->clues;
    size_t shown = clues->name_count < MOST_LISTED_NAMES ? clues->name_count : MOST_LISTED_NAMES;
    Buffer text = new_text(fault);
    for (size_t i = 0; i < shown; i++) {
        if (i > 0) buffer_add_string(&text, i + 1 == total ? " and " : ", ");
        ValueNote name;
        note_value(fault->report->vm, &name, clues->names[i]);
        write_note(&text, &name);
    }
    if (shown < total) buffer_printf(&text, " and %zu more", total - shown);
    return keep(fault, &text);
}

Text nearest_clue(const Fault *fault, Text wanted) {
    const Clues *clues = &fault->trace->clues;
    Suggestion suggestion = suggest_for(wanted);
    for (uint32_t i = 0; i < clues->name_count; i++) {
        if (is_string(clues->names[i]))
            suggest_consider(&suggestion, string_text(clues->names[i].as.string));
    }
    return suggestion.best;
}
