/* diagnostic.h: what a stage has to say about the source, as data.
 *
 * The lexer, the grammar, the analyzer and the lint rules all report here; render.h turns a
 * report into text. Reporting never fails: when memory runs out the list says so, and the
 * functions that add to a diagnostic accept NULL. */
#ifndef COMMON_DIAGNOSTIC_H
#define COMMON_DIAGNOSTIC_H

#include "common/arena.h"
#include "common/source.h"

typedef enum Severity { SEVERITY_ERROR, SEVERITY_WARNING } Severity;

/* The two rules that stop a program from compiling. */
#define RULE_SYNTAX_ERROR "syntax-error"
#define RULE_UNDECLARED_NAME "undeclared-name"

typedef struct Label {
    Span span;
    const char *text;
    struct Label *next;
} Label;

/* One replacement in the source. A fix is a list of them. */
typedef struct Edit {
    Span span;
    const char *replacement;
    struct Edit *next;
} Edit;

typedef struct Diagnostic {
    Severity severity;
    const char *rule;
    Span span;
    const char *message; /* the first thing in single quotes is the name that it is about */
    Label *labels;       /* a label on `span` itself is the primary one */
    const char *help;    /* what to write instead, or NULL */
    /* What a script that catches the error sees after "FILE:LINE: ", where the reference
     * interpreter fixes the wording. NULL if that is `message`. */
    const char *catchable_text;
    Edit *fix;
    bool fix_is_safe; /* it cannot change what a working program does */
    size_t order;     /* for diagnostics_sort alone */
} Diagnostic;

typedef struct Diagnostics {
    Arena arena; /* owns every diagnostic and its texts; `arena.failed` if any was lost */
    Diagnostic **items;
    size_t count, capacity;
} Diagnostics;

void diagnostics_init(Diagnostics *list, const Allocator *allocator);
void diagnostics_free(Diagnostics *list);

/* `rule` is not copied. The result belongs to `list`. */
Diagnostic *diagnostics_add(Diagnostics *list, Severity severity, const char *rule, Span span,
                            const char *format, ...) PRINTF_LIKE(5, 6);
Diagnostic *diagnostics_vadd(Diagnostics *list, Severity severity, const char *rule, Span span,
                             const char *format, va_list arguments) PRINTF_LIKE(5, 0);

void diagnostic_label(Diagnostics *list, Diagnostic *diagnostic, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);
void diagnostic_help(Diagnostics *list, Diagnostic *diagnostic, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostic_catchable(Diagnostics *list, Diagnostic *diagnostic, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostic_edit(Diagnostics *list, Diagnostic *diagnostic, Span span, const char *replacement,
                     bool is_safe);

/* By file name, then place; reports on one place keep their order. */
void diagnostics_sort(Diagnostics *list);

/* The same, leaving the reports before `first` where they are. */
void diagnostics_sort_from(Diagnostics *list, size_t first);

#endif
