/* Compares whole outputs with the cases in the .txt files beside this one. A case is
 *
 *     === title           which may end in (strict), (text), (json) or (dot)
 *     program
 *     ---
 *     its errors, or the dump of its scopes in that format
 *
 * With BERRY_REFRESH set, the test rewrites the files instead. */
#include <stdio.h>
#include <stdlib.h>

#include "analyzer/dump.h"
#include "common/render.h"
#include "tests/unit/sample_programs.h"

static void run_case(Buffer *out, const char *title, const char *program) {
    Tree *tree = parse_text(program);
    AnalyzeOptions options = sample_options();
    options.strict = strstr(title, "(strict)") != NULL;
    Diagnostics errors;
    diagnostics_init(&errors, &system_allocator);
    Analysis analysis;
    analyze(tree, &options, &errors, &analysis);

    if (strstr(title, "(text)")) scopes_dump(out, tree, &analysis, DUMP_TEXT);
    if (strstr(title, "(json)")) scopes_dump(out, tree, &analysis, DUMP_JSON);
    if (strstr(title, "(dot)")) scopes_dump(out, tree, &analysis, DUMP_DOT);
    for (size_t i = 0; i < errors.count; i++)
        render_diagnostic(out, errors.items[i], (RenderOptions){0});
    diagnostics_free(&errors);
    tree_free(tree);
}

/* Ends the string at the newline that starts `separator`. Returns what follows it, or NULL. */
static char *cut_at(char *text, const char *separator) {
    char *place = strstr(text, separator);
    if (!place) return NULL;
    *place = '\0';
    return place + strlen(separator);
}

static void check_file(const char *path) {
    Buffer file = buffer_new(&system_allocator), fresh = file;
    ck_assert_int_eq(source_read_bytes(path, &file), SOURCE_OK);
    buffer_c_string(&file);
    bool refreshes = getenv("BERRY_REFRESH") != NULL;
    for (char *title = file.bytes + strlen("=== "), *next; title; title = next) {
        next = cut_at(title, "\n=== ");
        char *expected = cut_at(title, "\n---\n"), *program = cut_at(title, "\n");
        ck_assert_msg(program && expected, "%s: the case '%s' is incomplete", path, title);
        buffer_printf(&fresh, "%s=== %s\n%s\n---\n", fresh.length ? "\n" : "", title, program);
        size_t start = fresh.length;
        run_case(&fresh, title, program);
        if (!refreshes) ck_assert_str_eq(buffer_c_string(&fresh) + start, expected);
    }
    if (refreshes) {
        FILE *out = fopen(path, "w");
        ck_assert(out && fputs(buffer_c_string(&fresh), out) >= 0 && fclose(out) == 0);
    }
    buffer_free(&file);
    buffer_free(&fresh);
}

START_TEST(undeclared_names) {
    check_file(PROJECT_DIR "/tests/unit/analyzer/undeclared.txt");
}
END_TEST

START_TEST(other_errors) {
    check_file(PROJECT_DIR "/tests/unit/analyzer/checks.txt");
}
END_TEST

START_TEST(dumps) {
    check_file(PROJECT_DIR "/tests/unit/analyzer/dumps.txt");
}
END_TEST

Suite *snapshots_suite(void) {
    Suite *suite = suite_create("snapshots");
    TCase *tests = tcase_create("snapshots");
    tcase_add_test(tests, undeclared_names);
    tcase_add_test(tests, other_errors);
    tcase_add_test(tests, dumps);
    suite_add_tcase(suite, tests);
    return suite;
}
