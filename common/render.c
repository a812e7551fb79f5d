#include "common/render.h"

#include "common/escape.h"
#include "common/excerpt.h"
#include "common/number.h"

enum { MOST_LABELS = 16, NARROWEST_MARGIN = 5 };

void style_begin(Buffer *out, Style style, bool color) {
    static const char *const codes[] = {
        [STYLE_STRONG] = "\033[1m",    [STYLE_ERROR] = "\033[1;31m", [STYLE_WARNING] = "\033[1;35m",
        [STYLE_MARGIN] = "\033[1;34m", [STYLE_HELP] = "\033[1;36m",
    };
    if (color) buffer_add_string(out, codes[style]);
}

void style_end(Buffer *out, bool color) {
    if (color) buffer_add_string(out, "\033[0m");
}

const char *severity_name(Severity severity) {
    return severity == SEVERITY_ERROR ? "error" : "warning";
}

static Style severity_style(Severity severity) {
    return severity == SEVERITY_ERROR ? STYLE_ERROR : STYLE_WARNING;
}

static void add_styled(Buffer *out, const char *text, Style style, bool color) {
    style_begin(out, style, color);
    escape_terminal(out, text_of(text));
    style_end(out, color);
}

void render_place(Buffer *out, Span span) {
    Position position = source_position(span.source, span.offset);
    escape_terminal(out, text_of(span.source->name));
    buffer_printf(out, ":%u:%u", position.line, position.column);
}

void render_headline(Buffer *out, const Diagnostic *diagnostic, RenderOptions options) {
    style_begin(out, STYLE_STRONG, options.color);
    render_place(out, diagnostic->span);
    style_end(out, options.color);
    buffer_add_string(out, ": ");
    add_styled(out, severity_name(diagnostic->severity), severity_style(diagnostic->severity),
               options.color);
    buffer_add_string(out, ": ");
    add_styled(out, diagnostic->message, STYLE_STRONG, options.color);
    if (options.show_rule) buffer_printf(out, " [%s]", diagnostic->rule);
    buffer_add_char(out, '\n');
}

/* The columns under a span; at least one, so that an empty span can be seen. */
typedef struct Columns {
    size_t first, end;
} Columns;

static Columns columns_of(const Excerpt *excerpt, Span span) {
    size_t first = excerpt_column(excerpt, span.offset);
    size_t end = excerpt_column(excerpt, span_end(span));
    return (Columns){first, end > first ? end : first + 1};
}

void render_marked_line(Buffer *out, Span span, Span mark, size_t indent, bool color) {
    if (mark.source->is_stripped) return;
    Excerpt excerpt = excerpt_around(mark.source, mark.offset);
    excerpt_trim(&excerpt, mark.offset);
    buffer_add_repeated(out, ' ', indent);
    excerpt_write(out, &excerpt);
    buffer_add_char(out, '\n');

    Columns marked = columns_of(&excerpt, mark), whole = columns_of(&excerpt, span);
    if (whole.first > marked.first) whole.first = marked.first;
    buffer_add_repeated(out, ' ', indent + whole.first);
    style_begin(out, STYLE_ERROR, color);
    buffer_add_repeated(out, '~', marked.first - whole.first);
    buffer_add_repeated(out, '^', marked.end - marked.first);
    if (whole.end > marked.end) buffer_add_repeated(out, '~', whole.end - marked.end);
    style_end(out, color);
    buffer_add_char(out, '\n');
}

/* One diagnostic on its way out. */
typedef struct Report {
    Buffer *out;
    const Diagnostic *diagnostic;
    bool color;
    Label labels[MOST_LABELS]; /* in the order in which they are shown */
    size_t label_count;
    size_t margin; /* the width of the line numbers */
    Excerpt shown; /* the latest source line */
} Report;

static bool is_primary(const Report *report, Span span) {
    Span primary = report->diagnostic->span;
    return span.source == primary.source && span.offset == primary.offset &&
           span.length == primary.length;
}

/* Labels in the report's own file go from top to bottom; those in other files follow. */
static bool goes_before(const Report *report, Span a, Span b) {
    const Source *own = report->diagnostic->span.source;
    return a.source == own && (b.source != own || a.offset < b.offset);
}

static void insert_label(Report *report, Label label) {
    if (report->label_count == MOST_LABELS) return;
    size_t at = report->label_count++;
    for (; at > 0 && goes_before(report, label.span, report->labels[at - 1].span); at--)
        report->labels[at] = report->labels[at - 1];
    report->labels[at] = label;

    char digits[NUMBER_TEXT_SIZE];
    size_t width =
        number_write_int(digits, source_position(label.span.source, label.span.offset).line);
    if (width > report->margin) report->margin = width;
}

static void collect_labels(Report *report) {
    const Label *labels = report->diagnostic->labels, *primary = labels;
    while (primary && !is_primary(report, primary->span)) primary = primary->next;
    insert_label(report, primary ? *primary : (Label){report->diagnostic->span, "", NULL});
    for (const Label *label = labels; label; label = label->next) {
        if (label != primary) insert_label(report, *label);
    }
}

static void write_margin(const Report *report, const char *number, const char *rule) {
    style_begin(report->out, STYLE_MARGIN, report->color);
    buffer_printf(report->out, "%*s%s", (int)report->margin, number, rule);
    style_end(report->out, report->color);
}

static void write_source_line(Report *report, Span span) {
    Buffer *out = report->out;
    Excerpt before = report->shown;
    bool is_shown = before.source == span.source && span.offset >= before.from &&
                    (span.offset < before.to || (span.offset == before.to && !before.cut_after));
    if (is_shown) return;

    report->shown = excerpt_around(span.source, span.offset);
    if (span.source != report->diagnostic->span.source) {
        write_margin(report, "", "--> ");
        render_place(out, span);
        buffer_add_char(out, '\n');
    } else if (before.source && report->shown.line > before.line + 1) {
        write_margin(report, "...", "");
        buffer_add_char(out, '\n');
    }
    char number[NUMBER_TEXT_SIZE];
    number_write_int(number, report->shown.line);
    write_margin(report, number, report->shown.to > report->shown.from ? " | " : " |");
    excerpt_write(out, &report->shown);
    buffer_add_char(out, '\n');
}

static void write_label(Report *report, const Label *label) {
    Buffer *out = report->out;
    write_source_line(report, label->span);
    bool primary = is_primary(report, label->span);
    Columns columns = columns_of(&report->shown, label->span);

    write_margin(report, "", " | ");
    buffer_add_repeated(out, ' ', columns.first);
    style_begin(out, primary ? severity_style(report->diagnostic->severity) : STYLE_MARGIN,
                report->color);
    buffer_add_repeated(out, primary ? '^' : '-', columns.end - columns.first);
    if (label->text[0]) buffer_add_char(out, ' ');
    escape_terminal(out, text_of(label->text));
    style_end(out, report->color);
    buffer_add_char(out, '\n');
}

/* `place` may be NULL. */
static void write_footnote(const Report *report, const char *kind, const Span *place,
                           const char *text) {
    write_margin(report, "", " = ");
    add_styled(report->out, kind, STYLE_HELP, report->color);
    buffer_add_string(report->out, ": ");
    if (place) {
        render_place(report->out, *place);
        buffer_add_string(report->out, ": ");
    }
    escape_terminal(report->out, text_of(text));
    buffer_add_char(report->out, '\n');
}

void render_diagnostic(Buffer *out, const Diagnostic *diagnostic, RenderOptions options) {
    render_headline(out, diagnostic, options);
    Report report = {
        .out = out, .diagnostic = diagnostic, .color = options.color, .margin = NARROWEST_MARGIN};
    collect_labels(&report);
    for (size_t i = 0; i < report.label_count; i++) {
        const Label *label = &report.labels[i];
        if (!label->span.source->is_stripped)
            write_label(&report, label);
        else if (label->text[0])
            write_footnote(&report, "note", &label->span, label->text);
    }
    if (diagnostic->help) write_footnote(&report, "help", NULL, diagnostic->help);
}
