#include "common/escape.h"

#include <stdio.h>

static bool is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

/* These have no shape, and some of them reorder the text around them. */
static bool is_invisible(uint32_t code) {
    return code == 0xAD || code == 0x61C || code == 0x180E || (code >= 0x200B && code <= 0x200F) ||
           (code >= 0x2028 && code <= 0x202E) || (code >= 0x2060 && code <= 0x206F) ||
           code == 0xFEFF || (code >= 0xFFF9 && code <= 0xFFFB) || code == 0xFFFE ||
           code == 0xFFFF || (code >= 0xE0000 && code <= 0xE007F);
}

/* The letter after the backslash, for the controls that JSON and Berry both name; else 0. */
static char escape_letter(uint32_t code) {
    switch (code) {
    case '\n': return 'n';
    case '\r': return 'r';
    case '\t': return 't';
    default: return '\0';
    }
}

size_t escape_character(char out[ESCAPE_SIZE], Character character) {
    uint32_t code = character.code;
    if (character.is_valid && !is_control(code) && !is_invisible(code)) return 0;
    if (escape_letter(code)) return (size_t)snprintf(out, ESCAPE_SIZE, "\\%c", escape_letter(code));
    if (character.length == 1) return (size_t)snprintf(out, ESCAPE_SIZE, "\\x%02x", code);
    return (size_t)snprintf(out, ESCAPE_SIZE, "\\u%04x", code);
}

typedef void CharacterWriter(Buffer *out, Character character);

/* `quote` is NUL for a notation without quotes. */
static void write_each(Buffer *out, Text text, char quote, CharacterWriter *write) {
    if (quote) buffer_add_char(out, quote);
    for (size_t at = 0; at < text.length;) {
        Character character = utf8_decode(text, at);
        if (quote && (character.code == (uint32_t)quote || character.code == '\\'))
            buffer_add_char(out, '\\');
        write(out, character);
        at += character.length;
    }
    if (quote) buffer_add_char(out, quote);
}

static void write_for_terminal(Buffer *out, Character character) {
    char escape[ESCAPE_SIZE];
    size_t length = escape_character(escape, character);
    if (length > 0)
        buffer_add(out, escape, length);
    else
        utf8_add(out, character.code);
}

static void write_for_json(Buffer *out, Character character) {
    uint32_t code = character.code;
    if (escape_letter(code))
        buffer_printf(out, "\\%c", escape_letter(code));
    else if (is_control(code) || code == '<' || code == 0x2028 || code == 0x2029)
        buffer_printf(out, "\\u%04x", code);
    else
        utf8_add(out, code);
}

/* Graphviz reads backslashes and HTML entities even between quotes. */
static void write_for_dot(Buffer *out, Character character) {
    char escape[ESCAPE_SIZE];
    if (character.code == '\n')
        buffer_add_string(out, "\\n");
    else if (character.code == '&')
        buffer_add_string(out, "&amp;");
    else if (escape_character(escape, character) > 0)
        buffer_printf(out, "\\%s", escape);
    else
        utf8_add(out, character.code);
}

static void write_for_html(Buffer *out, Character character) {
    switch (character.code) {
    case '&': buffer_add_string(out, "&amp;"); break;
    case '<': buffer_add_string(out, "&lt;"); break;
    case '>': buffer_add_string(out, "&gt;"); break;
    case '"': buffer_add_string(out, "&quot;"); break;
    case '\'': buffer_add_string(out, "&#39;"); break;
    case '\n':
    case '\r':
    case '\t': buffer_add_char(out, (char)character.code); break;
    default: write_for_terminal(out, character); break;
    }
}

void escape_json(Buffer *out, Text text) {
    write_each(out, text, '"', write_for_json);
}

void escape_dot(Buffer *out, Text text) {
    write_each(out, text, '"', write_for_dot);
}

void escape_html(Buffer *out, Text text) {
    write_each(out, text, '\0', write_for_html);
}

void escape_terminal(Buffer *out, Text text) {
    write_each(out, text, '\0', write_for_terminal);
}

void escape_quoted(Buffer *out, Text text, char quote) {
    write_each(out, text, quote, write_for_terminal);
}
