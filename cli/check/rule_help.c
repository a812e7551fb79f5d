#include "cli/check/rule_help.h"

#include "common/escape.h"
#include "common/render.h"

enum { PAGE_WIDTH = 80 };

static const struct {
    const char *word, *sentence;
} defaults[] = {
    [RULE_ON] = {"on", "On by default"},
    [RULE_OFF] = {"off", "Off unless selected"},
    [RULE_IF_STRICT] = {"strict", "On where the host compiles in strict mode, as Tasmota does"},
    [RULE_IF_32_BIT] = {"32-bit", "On where the host's integers have 32 bits, as Tasmota's do"},
};

static void list_as_json(Buffer *out) {
    for (size_t i = 0; i < rule_count(); i++) {
        const Rule *rule = rule_at(i);
        buffer_printf(out, "%s\n  {\"rule\": \"%s\", \"severity\": \"%s\", \"default\": \"%s\", ",
                      i == 0 ? "[" : ",", rule->name, severity_name(rule->severity),
                      defaults[rule->by_default].word);
        buffer_add_string(out, "\"summary\": ");
        escape_json(out, text_of(rule->summary));
        buffer_add_char(out, '}');
    }
    buffer_add_string(out, "\n]\n");
}

static void list_as_table(Buffer *out) {
    size_t width = 0;
    for (size_t i = 0; i < rule_count(); i++)
        if (strlen(rule_at(i)->name) > width) width = strlen(rule_at(i)->name);
    for (size_t i = 0; i < rule_count(); i++) {
        const Rule *rule = rule_at(i);
        buffer_printf(out, "%-*s  %-7s  %-6s  %s\n", (int)width, rule->name,
                      severity_name(rule->severity), defaults[rule->by_default].word,
                      rule->summary);
    }
}

void rules_list(Buffer *out, bool as_json) {
    if (as_json)
        list_as_json(out);
    else
        list_as_table(out);
}

static void add_paragraph(Buffer *out, const char *text) {
    for (size_t column = 0; *text; text += strspn(text, " ")) {
        size_t length = strcspn(text, " ");
        bool wraps = column + 1 + length > PAGE_WIDTH;
        if (column > 0) buffer_add_char(out, wraps ? '\n' : ' ');
        column = column == 0 || wraps ? length : column + 1 + length;
        buffer_add(out, text, length);
        text += length;
    }
    buffer_add_char(out, '\n');
}

static void add_example(Buffer *out, const char *title, const char *code) {
    buffer_printf(out, "\n%s:\n\n", title);
    while (*code) {
        size_t length = strcspn(code, "\n");
        buffer_printf(out, "%s%.*s\n", length > 0 ? "    " : "", (int)length, code);
        code += length + (code[length] == '\n');
    }
}

void rules_explain(Buffer *out, const Rule *rule) {
    buffer_printf(out, "%s (%s): %s\n\n", rule->name, severity_name(rule->severity), rule->summary);
    add_paragraph(out, rule->explanation);
    add_example(out, "Wrong", rule->wrong);
    add_example(out, "Right", rule->right);
    buffer_printf(out, "\n%s.\n", defaults[rule->by_default].sentence);
    if (rule->environment) buffer_printf(out, "The examples need --env=%s.\n", rule->environment);
}
