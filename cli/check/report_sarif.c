/* report_sarif.c: SARIF 2.1.0, the format that code-scanning services read. */
#include <ctype.h>

#include "cli/check/report.h"
#include "cli/support/version.h"
#include "common/escape.h"
#include "common/render.h"

#define SCHEMA \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

static void add_message(Buffer *out, const char *key, Text text) {
    buffer_printf(out, "\"%s\": {\"text\": ", key);
    escape_json(out, text);
    buffer_add_char(out, '}');
}

static void add_rule(Buffer *out, const Rule *rule) {
    buffer_printf(out, "\n    {\"id\": \"%s\", ", rule->name);
    add_message(out, "shortDescription", text_of(rule->summary));
    buffer_add_string(out, ", ");
    add_message(out, "fullDescription", text_of(rule->explanation));
    buffer_add_string(out, ", ");
    add_message(out, "help", text_of(rule->explanation));
    buffer_printf(out, ", \"defaultConfiguration\": {\"level\": \"%s\"}}",
                  severity_name(rule->severity));
}

void sarif_begin(Buffer *out) {
    buffer_add_string(out, "{\"$schema\": \"" SCHEMA "\", \"version\": \"2.1.0\", \"runs\": [{\n");
    buffer_printf(out,
                  "  \"tool\": {\"driver\": {\"name\": \"%s\", \"version\": \"%s\", \"rules\": [",
                  CHECK_PROGRAM, project_version);
    for (size_t i = 0; i < rule_count(); i++) {
        if (i > 0) buffer_add_char(out, ',');
        add_rule(out, rule_at(i));
    }
    buffer_add_string(out, "\n  ]}},\n  \"columnKind\": \"unicodeCodePoints\",\n  \"results\": [");
}

static void add_artifact(Buffer *out, const char *path) {
    buffer_printf(out, "\"artifactLocation\": {\"uri\": \"%s", path[0] == '/' ? "file://" : "");
    for (const char *at = path; *at; at++) {
        if (isalnum((unsigned char)*at) || strchr("/-._~", *at))
            buffer_add_char(out, *at);
        else
            buffer_printf(out, "%%%02X", (unsigned char)*at);
    }
    buffer_add_string(out, "\"}");
}

static void add_region(Buffer *out, const char *key, Span span) {
    Position start = source_position(span.source, span.offset);
    Position end = source_position(span.source, span_end(span));
    buffer_printf(out,
                  "\"%s\": {\"startLine\": %u, \"startColumn\": %u, \"endLine\": %u, "
                  "\"endColumn\": %u}",
                  key, start.line, start.column, end.line, end.column);
}

static void add_fix(Buffer *out, const Finding *finding) {
    buffer_add_string(out, ", \"fixes\": [{");
    add_message(out, "description",
                text_of(finding->diagnostic->fix_is_safe
                            ? "A safe fix, which --fix applies"
                            : "A suggestion, which may change what the program does"));
    buffer_add_string(out, ", \"artifactChanges\": [{");
    add_artifact(out, finding->path);
    buffer_add_string(out, ", \"replacements\": [");
    for (const Edit *edit = finding->diagnostic->fix; edit; edit = edit->next) {
        buffer_add_char(out, '{');
        add_region(out, "deletedRegion", edit->span);
        buffer_add_string(out, ", ");
        add_message(out, "insertedContent", text_of(edit->replacement));
        buffer_add_string(out, edit->next ? "}, " : "}");
    }
    buffer_add_string(out, "]}]}]");
}

void sarif_add_finding(Buffer *out, const Finding *finding) {
    const Diagnostic *diagnostic = finding->diagnostic;
    buffer_printf(out, "%s\n    {\"ruleId\": \"%s\", \"ruleIndex\": %d, \"level\": \"%s\", ",
                  finding->is_first ? "" : ",", diagnostic->rule,
                  rule_find(text_of(diagnostic->rule)), severity_name(diagnostic->severity));
    add_message(out, "message", finding->message);
    buffer_add_string(out, ", \"locations\": [{\"physicalLocation\": {");
    add_artifact(out, finding->path);
    buffer_add_string(out, ", ");
    add_region(out, "region", diagnostic->span);
    buffer_add_string(out, "}}]");
    if (diagnostic->fix) add_fix(out, finding);
    buffer_add_char(out, '}');
}

void sarif_end(Buffer *out, bool is_complete) {
    buffer_printf(out, "\n  ],\n  \"invocations\": [{\"executionSuccessful\": %s}]\n}]}\n",
                  is_complete ? "true" : "false");
}
