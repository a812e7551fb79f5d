#include "common/dump.h"

#include "common/escape.h"

enum { DEEPEST_INDENT = 40, LONGEST_LABEL = 200 };

void dump_json_start(Buffer *out, const Source *source) {
    buffer_printf(out, "{\"version\": %d, \"file\": ", DUMP_VERSION);
    escape_json(out, text_of(source->name));
}

void dump_span_json(Buffer *out, Span span) {
    Position start = source_position(span.source, span.offset);
    Position end = source_position(span.source, span_end(span));
    buffer_printf(out,
                  "{\"offset\": %u, \"length\": %u, \"line\": %u, \"column\": %u, "
                  "\"end_line\": %u, \"end_column\": %u}",
                  span.offset, span.length, start.line, start.column, end.line, end.column);
}

void dump_span_text(Buffer *out, Span span) {
    Position start = source_position(span.source, span.offset);
    Position end = source_position(span.source, span_end(span));
    buffer_printf(out, "%u:%u-%u:%u", start.line, start.column, end.line, end.column);
}

void dump_indent(Buffer *out, size_t depth) {
    buffer_add_repeated(out, ' ', 2 * (depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT));
    if (depth > DEEPEST_INDENT) buffer_printf(out, "[%zu] ", depth);
}

void dump_dot_node(Buffer *out, char id_letter, uint32_t id, Buffer *label,
                   const char *attributes) {
    /* Graphviz refuses a string of some thousand characters. */
    if (label->length > LONGEST_LABEL) {
        label->length = utf8_character_start(buffer_text(label), LONGEST_LABEL);
        buffer_add_string(label, "...");
    }
    buffer_printf(out, "  %c%u [label=", id_letter, id);
    escape_dot(out, buffer_text(label));
    buffer_printf(out, "%s%s];\n", *attributes ? ", " : "", attributes);
    out->failed |= label->failed;
    label->length = 0;
}
