#include "cli/check/report.h"

#include "cli/check/fix.h"
#include "common/escape.h"
#include "common/render.h"
#include "common/utf8.h"

const char *const report_formats[] = {"text", "short", "json", "sarif", "github", NULL};

static void add_short(Buffer *out, const Finding *finding) {
    escape_terminal(out, text_of(finding->path));
    buffer_printf(out, ":%u:%u: %s: ", finding->start.line, finding->start.column,
                  severity_name(finding->diagnostic->severity));
    escape_terminal(out, finding->message);
    buffer_printf(out, " [%s]\n", finding->diagnostic->rule);
}

static void add_json(Buffer *out, const Finding *finding) {
    buffer_add_string(out, finding->is_first ? "\n  {\"file\": " : ",\n  {\"file\": ");
    escape_json(out, text_of(finding->path));
    buffer_printf(out, ", \"line\": %u, \"column\": %u, \"end_line\": %u, \"end_column\": %u",
                  finding->start.line, finding->start.column, finding->end.line,
                  finding->end.column);
    buffer_printf(out, ", \"rule\": \"%s\", \"severity\": \"%s\", \"message\": ",
                  finding->diagnostic->rule, severity_name(finding->diagnostic->severity));
    escape_json(out, finding->message);
    buffer_add_char(out, '}');
}

/* GitHub decodes `%XX` only for the characters in `encoded`. */
static void add_github_text(Buffer *out, Text text, const char *encoded) {
    for (size_t at = 0; at < text.length;) {
        Character next = utf8_decode(text, at);
        if (next.code > 0 && next.code < 0x80 && strchr(encoded, (int)next.code))
            buffer_printf(out, "%%%02X", next.code);
        else
            escape_terminal(out, (Text){text.bytes + at, next.length});
        at += next.length;
    }
}

static void add_github(Buffer *out, const Finding *finding) {
    buffer_printf(out, "::%s file=", severity_name(finding->diagnostic->severity));
    add_github_text(out, text_of(finding->path), "%\r\n:,");
    buffer_printf(out, ",line=%u,endLine=%u", finding->start.line, finding->end.line);
    /* GitHub takes columns only within one line. */
    if (finding->start.line == finding->end.line)
        buffer_printf(out, ",col=%u,endColumn=%u", finding->start.column, finding->end.column);
    buffer_printf(out, ",title=" CHECK_PROGRAM " (%s)::", finding->diagnostic->rule);
    add_github_text(out, finding->message, "%\r\n");
    buffer_add_char(out, '\n');
}

static void add_text(Job *job, Buffer *out, const Finding *finding, bool has_color) {
    Diagnostic shown = *finding->diagnostic;
    if (has_safe_fix(&shown))
        shown.help = shown.help ? arena_printf(&job->arena, "%s (fixable with --fix)", shown.help)
                                : "fixable with --fix";
    render_diagnostic(out, &shown, (RenderOptions){.color = has_color, .show_rule = true});
    buffer_add_char(out, '\n');
}

static void add_finding(Job *job, Buffer *out, const Report *report, const Finding *finding) {
    switch (report->format) {
    case REPORT_TEXT: add_text(job, out, finding, report->has_color); break;
    case REPORT_SHORT: add_short(out, finding); break;
    case REPORT_JSON: add_json(out, finding); break;
    case REPORT_SARIF: sarif_add_finding(out, finding); break;
    case REPORT_GITHUB: add_github(out, finding); break;
    }
}

/* The result's message is a view of `message`. */
static Finding describe(const Input *input, const Diagnostic *diagnostic, Buffer *message) {
    message->length = 0;
    buffer_add_string(message, diagnostic->message);
    if (diagnostic->help) buffer_printf(message, "; %s", diagnostic->help);
    Span span = diagnostic->span;
    return (Finding){.diagnostic = diagnostic,
                     .path = input->path,
                     .start = source_position(span.source, span.offset),
                     .end = source_position(span.source, span_end(span)),
                     .message = buffer_text(message)};
}

void report_findings(Job *job, const Report *report, const Items *inputs) {
    Buffer out = buffer_new(job->allocator), message = buffer_new(job->allocator);
    if (report->format == REPORT_JSON) buffer_add_char(&out, '[');
    if (report->format == REPORT_SARIF) sarif_begin(&out);
    size_t count = 0;
    for (size_t i = 0; i < inputs->count; i++) {
        const Input *input = inputs->at[i];
        for (size_t j = 0; j < input->findings.count; j++) {
            Finding finding = describe(input, input->findings.items[j], &message);
            finding.is_first = count++ == 0;
            add_finding(job, &out, report, &finding);
            job_write(job, report->stream, &out);
        }
    }
    if (report->format == REPORT_JSON) buffer_add_string(&out, count > 0 ? "\n]\n" : "]\n");
    if (report->format == REPORT_SARIF) sarif_end(&out, !job->had_error);
    job_write(job, report->stream, &out);
    job_require_memory(job, !message.failed);
    buffer_free(&message);
    buffer_free(&out);
}
