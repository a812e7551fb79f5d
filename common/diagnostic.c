#include "common/diagnostic.h"

#include <stdlib.h>

void diagnostics_init(Diagnostics *list, const Allocator *allocator) {
    *list = (Diagnostics){0};
    arena_init(&list->arena, allocator);
}

void diagnostics_free(Diagnostics *list) {
    arena_free(&list->arena);
    diagnostics_init(list, list->arena.allocator);
}

static bool make_room(Diagnostics *list) {
    if (list->count < list->capacity) return true;
    uint32_t capacity = (uint32_t)list->capacity;
    Diagnostic **items = arena_grow_array(&list->arena, list->items, sizeof *items, &capacity);
    if (!items) return false;
    list->items = items;
    list->capacity = capacity;
    return true;
}

Diagnostic *diagnostics_vadd(Diagnostics *list, Severity severity, const char *rule, Span span,
                             const char *format, va_list arguments) {
    Diagnostic *diagnostic = arena_alloc(&list->arena, sizeof *diagnostic);
    const char *message = arena_vprintf(&list->arena, format, arguments);
    if (!diagnostic || !message || !make_room(list)) return NULL;
    *diagnostic =
        (Diagnostic){.severity = severity, .rule = rule, .span = span, .message = message};
    list->items[list->count++] = diagnostic;
    return diagnostic;
}

Diagnostic *diagnostics_add(Diagnostics *list, Severity severity, const char *rule, Span span,
                            const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = diagnostics_vadd(list, severity, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void diagnostic_label(Diagnostics *list, Diagnostic *diagnostic, Span span, const char *format,
                      ...) {
    if (!diagnostic) return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(&list->arena, format, arguments);
    va_end(arguments);
    Label *label = arena_alloc(&list->arena, sizeof *label);
    if (!text || !label) return;
    *label = (Label){span, text, NULL};
    Label **last = &diagnostic->labels;
    while (*last) last = &(*last)->next;
    *last = label;
}

void diagnostic_help(Diagnostics *list, Diagnostic *diagnostic, const char *format, ...) {
    if (!diagnostic) return;
    va_list arguments;
    va_start(arguments, format);
    diagnostic->help = arena_vprintf(&list->arena, format, arguments);
    va_end(arguments);
}

void diagnostic_catchable(Diagnostics *list, Diagnostic *diagnostic, const char *format, ...) {
    if (!diagnostic) return;
    va_list arguments;
    va_start(arguments, format);
    diagnostic->catchable_text = arena_vprintf(&list->arena, format, arguments);
    va_end(arguments);
}

void diagnostic_edit(Diagnostics *list, Diagnostic *diagnostic, Span span, const char *replacement,
                     bool is_safe) {
    if (!diagnostic) return;
    Edit *edit = arena_alloc(&list->arena, sizeof *edit);
    const char *copy = arena_copy(&list->arena, text_of(replacement));
    /* Half a fix is worse than none, so after any loss no fix is offered. */
    if (list->arena.failed) {
        diagnostic->fix = NULL;
        return;
    }
    *edit = (Edit){span, copy, NULL};
    diagnostic->fix_is_safe = is_safe && (!diagnostic->fix || diagnostic->fix_is_safe);
    Edit **last = &diagnostic->fix;
    while (*last) last = &(*last)->next;
    *last = edit;
}

static int compare_sizes(size_t a, size_t b) {
    return (a > b) - (a < b);
}

static int compare_places(const void *left, const void *right) {
    const Diagnostic *a = *(Diagnostic *const *)left, *b = *(Diagnostic *const *)right;
    int order = 0;
    if (a->span.source != b->span.source)
        order = strcmp(a->span.source->name, b->span.source->name);
    if (order == 0) order = compare_sizes(a->span.offset, b->span.offset);
    return order != 0 ? order : compare_sizes(a->order, b->order);
}

void diagnostics_sort_from(Diagnostics *list, size_t first) {
    if (first + 1 >= list->count) return;
    /* qsort is not stable by itself. */
    for (size_t i = first; i < list->count; i++) list->items[i]->order = i;
    qsort(list->items + first, list->count - first, sizeof *list->items, compare_places);
}

void diagnostics_sort(Diagnostics *list) {
    diagnostics_sort_from(list, 0);
}
