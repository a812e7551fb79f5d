#include "common/render.h"
#include "tests/unit/rationed_allocator.h"

static Diagnostics list;
static Buffer out;
static Source *sources[4];
static size_t source_count;

static void set_up(void) {
    diagnostics_init(&list, &system_allocator);
    out = buffer_new(&system_allocator);
}

static void tear_down(void) {
    diagnostics_free(&list);
    buffer_free(&out);
    while (source_count > 0) source_free(sources[--source_count]);
}

static Source *source_of(const char *name, const char *text) {
    source_from_text(&system_allocator, name, text_of(text), &sources[source_count]);
    return sources[source_count++];
}

static Span find(Source *source, const char *part) {
    return (Span){source, (uint32_t)(strstr(source->text, part) - source->text),
                  (uint32_t)strlen(part)};
}

static Diagnostic *error_at(Span span) {
    return diagnostics_add(&list, SEVERITY_ERROR, "a-rule", span, "wrong");
}

static const char *rendered(const Diagnostic *diagnostic) {
    out.length = 0;
    render_diagnostic(&out, diagnostic, (RenderOptions){0});
    return buffer_c_string(&out);
}

START_TEST(shows_labels_from_top_to_bottom_then_help) {
    Source *source = source_of("a.be", "if one\r\n\r\n  two three\r\nfour");
    Diagnostic *error = error_at(find(source, "three"));
    diagnostic_label(&list, error, find(source_of("b.be", "\nfar"), "far"), "elsewhere");
    diagnostic_label(&list, error, find(source, "four"), "below");
    diagnostic_label(&list, error, error->span, "here");
    diagnostic_label(&list, error, find(source, "two"), "beside");
    diagnostic_label(&list, error, find(source, "if"), "above");
    diagnostic_help(&list, error, "mend it");
    ck_assert_str_eq(rendered(error), "a.be:3:7: error: wrong\n"
                                      "    1 | if one\n"
                                      "      | -- above\n"
                                      "  ...\n"
                                      "    3 |   two three\n"
                                      "      |   --- beside\n"
                                      "      |       ^^^^^ here\n"
                                      "    4 | four\n"
                                      "      | ---- below\n"
                                      "     --> b.be:2:1\n"
                                      "    2 | far\n"
                                      "      | --- elsewhere\n"
                                      "      = help: mend it\n");
}
END_TEST

START_TEST(carets_line_up_under_tabs_accents_and_wide_characters) {
    Source *source = source_of("a.be", "\ta\té e\xCC\x81 日本 😀!");
    ck_assert_str_eq(rendered(error_at(find(source, "日本 😀"))),
                     "a.be:1:9: error: wrong\n"
                     "    1 |     a   é e\xCC\x81 日本 😀!\n"
                     "      |             ^^^^^^^\n");
}
END_TEST

START_TEST(nothing_reaches_the_terminal_as_a_control) {
    /* NOLINTNEXTLINE(misc-misleading-bidirectional) */
    Source *source = source_of("a\n.be", "\033[2J \xFF \xE2\x80\xAE x");
    Diagnostic *error = diagnostics_add(&list, SEVERITY_WARNING, "r", find(source, "x"), "\a");
    diagnostic_help(&list, error, "\r");
    ck_assert_str_eq(rendered(error), "a\\n.be:1:10: warning: \\x07\n"
                                      "    1 | \\x1b[2J \\xff \\u202e x\n"
                                      "      |                     ^\n"
                                      "      = help: \\r\n");
}
END_TEST

START_TEST(marks_empty_spans_and_those_of_several_lines) {
    Source *source = source_of("a.be", "a bc\nd\n");
    ck_assert_str_eq(rendered(error_at(find(source, "bc\nd"))),
                     "a.be:1:3: error: wrong\n    1 | a bc\n      |   ^^\n");
    ck_assert_str_eq(rendered(error_at((Span){source, 4, 0})),
                     "a.be:1:5: error: wrong\n    1 | a bc\n      |     ^\n");
    ck_assert_str_eq(rendered(error_at((Span){source, 7, 0})),
                     "a.be:3:1: error: wrong\n    3 |\n      | ^\n");
}
END_TEST

START_TEST(cuts_a_long_line_around_the_span) {
    buffer_add_repeated(&out, 'a', 100000);
    buffer_add_string(&out, " here ");
    buffer_add_repeated(&out, 'b', 100000);
    Source *source = source_of("a.be", buffer_c_string(&out));
    ck_assert_str_eq(rendered(error_at(find(source, "here"))),
                     "a.be:1:100002: error: wrong\n"
                     "    1 | ...aaaaaaaaaaaaaaaaaaaaaaaaaaaaa here "
                     "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb...\n"
                     "      |                                  ^^^^\n");
    ck_assert_uint_lt(strlen(rendered(error_at((Span){source, 0, source->length}))), 250);
}
END_TEST

START_TEST(colours_and_names_the_rule_on_request) {
    Diagnostic *error = error_at(find(source_of("a.be", "x"), "x"));
    render_headline(&out, error, (RenderOptions){.color = true, .show_rule = true});
    ck_assert_str_eq(
        buffer_c_string(&out),
        "\033[1ma.be:1:1\033[0m: \033[1;31merror\033[0m: \033[1mwrong\033[0m [a-rule]\n");
}
END_TEST

START_TEST(marks_an_operator_within_its_expression) {
    Source *source = source_of("a.be", "\t  return one + two # sum\nf(a,\n  b).c");
    render_marked_line(&out, find(source, "one + two"), find(source, "+"), 4, false);
    render_marked_line(&out, find(source, "f(a,\n  b).c"), find(source, "c"), 2, false);
    ck_assert_str_eq(buffer_c_string(&out), "    return one + two # sum\n"
                                            "           ~~~~^~~~~\n"
                                            "  b).c\n"
                                            "  ~~~^\n");
}
END_TEST

START_TEST(a_source_without_text_still_has_places) {
    Source *source = sources[source_count++] =
        source_new_stripped(&system_allocator, text_of("a.be"), 2);
    source->line_starts[0] = 0;
    source->line_starts[1] = 10;
    Diagnostic *error = error_at((Span){source, 14, 3});
    diagnostic_label(&list, error, (Span){source, 2, 1}, "first");
    render_marked_line(&out, error->span, error->span, 4, false);
    ck_assert_uint_eq(out.length + span_text(error->span).length + source_line(source, 1).length,
                      0);
    ck_assert_str_eq(rendered(error), "a.be:2:5: error: wrong\n      = note: a.be:1:3: first\n");
}
END_TEST

START_TEST(sorts_by_file_then_place_and_keeps_ties_in_order) {
    Source *b = source_of("b.be", "12"), *a = source_of("a.be", "12");
    Diagnostic *last = error_at(find(b, "1")), *second = error_at(find(a, "2"));
    Diagnostic *third = error_at(find(a, "2")), *first = error_at(find(a, "1"));
    diagnostics_sort(&list);
    ck_assert_mem_eq(list.items, ((Diagnostic *[]){first, second, third, last}), 4 * sizeof first);
}
END_TEST

static bool report_many(const Allocator *allocator) {
    Diagnostics many;
    diagnostics_init(&many, allocator);
    Span span = {sources[0], 0, 1};
    for (int i = 0; i < 60; i++) {
        Diagnostic *error = diagnostics_add(&many, SEVERITY_ERROR, "r", span, "number %d", i);
        diagnostic_label(&many, error, span, "label");
        diagnostic_help(&many, error, "help");
        diagnostic_catchable(&many, error, "text");
        diagnostic_edit(&many, error, span, "one", false);
        diagnostic_edit(&many, error, span, "two", true);
        ck_assert(!error || !error->fix || (error->fix->next && !error->fix_is_safe));
    }
    bool succeeded = !many.arena.failed;
    ck_assert(!succeeded || many.count == 60);
    diagnostics_free(&many);
    return succeeded;
}

START_TEST(reporting_survives_any_refusal_and_leaves_no_half_fix) {
    source_of("a.be", "x");
    refuse_each_request(report_many);
}
END_TEST

Suite *render_suite(void) {
    Suite *suite = suite_create("render");
    TCase *tests = tcase_create("render");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, shows_labels_from_top_to_bottom_then_help);
    tcase_add_test(tests, carets_line_up_under_tabs_accents_and_wide_characters);
    tcase_add_test(tests, nothing_reaches_the_terminal_as_a_control);
    tcase_add_test(tests, marks_empty_spans_and_those_of_several_lines);
    tcase_add_test(tests, cuts_a_long_line_around_the_span);
    tcase_add_test(tests, colours_and_names_the_rule_on_request);
    tcase_add_test(tests, marks_an_operator_within_its_expression);
    tcase_add_test(tests, a_source_without_text_still_has_places);
    tcase_add_test(tests, sorts_by_file_then_place_and_keeps_ties_in_order);
    tcase_add_test(tests, reporting_survives_any_refusal_and_leaves_no_half_fix);
    suite_add_tcase(suite, tests);
    return suite;
}
