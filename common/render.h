/* render.h: diagnostics and source lines as text for a terminal.
 *
 *     sum.be:3:7: error: undeclared name 'totl'
 *         3 | print(totl)
 *           |       ^^^^
 *           = help: did you mean 'total'?
 *
 * Whatever a file holds, the marks line up and the terminal receives no control characters: tabs
 * become spaces, other controls and invalid UTF-8 are escaped, and a long line is cut around what
 * is marked. The cost of one report does not depend on the length of its line. */
#ifndef COMMON_RENDER_H
#define COMMON_RENDER_H

#include "common/buffer.h"
#include "common/diagnostic.h"

typedef struct RenderOptions {
    bool color;
    bool show_rule; /* ends the first line with " [rule]" */
} RenderOptions;

/* The whole report. Every line ends in a newline, the last too. */
void render_diagnostic(Buffer *out, const Diagnostic *diagnostic, RenderOptions options);

/* Only its first line: "file:line:column: severity: message". */
void render_headline(Buffer *out, const Diagnostic *diagnostic, RenderOptions options);

/* "file:line:column" */
void render_place(Buffer *out, Span span);

/* For a traceback: the line that `mark` starts on, with `indent` spaces for its own indentation,
 * and below it `^` under `mark` and `~` under the rest of `span`. Adds nothing if the source has
 * no text. */
void render_marked_line(Buffer *out, Span span, Span mark, size_t indent, bool color);

typedef enum Style { STYLE_STRONG, STYLE_ERROR, STYLE_WARNING, STYLE_MARGIN, STYLE_HELP } Style;

/* What is added between these two has the style. Without `color` they add nothing. */
void style_begin(Buffer *out, Style style, bool color);
void style_end(Buffer *out, bool color);

const char *severity_name(Severity severity);

#endif
