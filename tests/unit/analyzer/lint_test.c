/* The linter's interface: stubs, advice, edits, and running out of memory. The rules themselves
 * are tested in tests/lint/. */
#include "analyzer/lint/lint.h"
#include "tests/unit/rationed_allocator.h"

typedef struct Checked {
    Environment *environment;
    Project *project;
    Diagnostics findings;
} Checked;

static ProjectFile *add_file(Project *project, const Allocator *allocator, const char *name,
                             const char *text) {
    Source *source = NULL;
    if (source_from_text(allocator, name, text_of(text), &source) != SOURCE_OK) return NULL;
    return project_add(project, source);
}

static EnvironmentStatus add_stub(Checked *checked, const Allocator *allocator, const char *text) {
    Source *source = NULL;
    if (source_from_text(allocator, "stub", text_of(text), &source) != SOURCE_OK)
        return ENVIRONMENT_OUT_OF_MEMORY;
    return environment_add_stub(checked->environment, source, &checked->findings);
}

static Checked start(const Allocator *allocator) {
    Checked checked = {.environment = environment_new(allocator)};
    diagnostics_init(&checked.findings, allocator);
    return checked;
}

static bool check_program(Checked *checked, const Allocator *allocator, const char *program) {
    checked->project = project_new(allocator, checked->environment,
                                   environment_shares_globals(checked->environment));
    if (!checked->project) return false;
    ProjectFile *file = add_file(checked->project, allocator, "nowhere/main.be", program);
    if (!file || !add_file(checked->project, allocator, "nowhere/tool.be",
                           "var m = module('tool') m.run = / x -> x return m"))
        return false;
    RuleSet rules = environment_default_rules(checked->environment);
    return project_check(checked->project, file, &rules, &checked->findings);
}

static void finish(Checked *checked) {
    diagnostics_free(&checked->findings);
    project_free(checked->project);
    environment_free(checked->environment);
}

/* The program must give exactly one finding. */
static Checked check_one(const char *program) {
    Checked checked = start(&system_allocator);
    ck_assert(check_program(&checked, &system_allocator, program));
    ck_assert_msg(checked.findings.count == 1, "%zu in: %s", checked.findings.count, program);
    return checked;
}

START_TEST(a_slip_in_a_stub_is_named) {
    static const char *const cases[][2] = {
        {"var x #: Motr", "'Motr' is not a trait, a type or a class of the environment"},
        {"def f(a) end #: int, int", "', int' does not belong in this annotation"},
        {"def f(a) end #: int -> ?", "'?' does not start with the name of a type"},
        {"class A end #: opne", "'opne' does not belong in this annotation"},
        {"#: host 16-bit", "'16-bit' does not belong in this annotation"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Checked checked = start(&system_allocator);
        ck_assert_int_eq(add_stub(&checked, &system_allocator, cases[i][0]), ENVIRONMENT_INVALID);
        ck_assert_uint_eq(checked.findings.count, 1);
        ck_assert_str_eq(checked.findings.items[0]->message, cases[i][1]);
        finish(&checked);
    }
}
END_TEST

START_TEST(the_host_decides_the_default_rules) {
    Checked checked = start(&system_allocator);
    int strict = rule_find(text_of("strict-mode"));
    ck_assert(!environment_default_rules(checked.environment).has[strict]);
    ck_assert_int_eq(environment_add_builtin(checked.environment, text_of("arduino")),
                     ENVIRONMENT_UNKNOWN);
    ck_assert_int_eq(add_stub(&checked, &system_allocator, "#: host strict"), ENVIRONMENT_OK);
    ck_assert(environment_default_rules(checked.environment).has[strict]);
    ck_assert(!environment_shares_globals(checked.environment));
    finish(&checked);
}
END_TEST

START_TEST(only_names_of_tasmota_call_for_its_environment) {
    static const struct {
        const char *program;
        bool is_tasmota;
    } cases[] = {{"tasmota.delay(1)", true}, {"import mqtt mqtt.connected()", true},
                 {"print(True)", false},     {"print(global.x)", false},
                 {"print(nothing)", false},  {"import nothing nothing.run()", false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Checked checked = check_one(cases[i].program);
        ck_assert_pstr_eq(project_missing_environment(checked.project, checked.findings.items[0]),
                          cases[i].is_tasmota ? "tasmota" : NULL);
        finish(&checked);
    }
}
END_TEST

START_TEST(an_import_is_removed_only_where_that_is_safe) {
    /* The program, and what the fix deletes; NULL if there is no safe fix. */
    static const char *const cases[][2] = {
        {"def f()\n  import json\n  return 1\nend", "  import json\n"},
        {"def f()\r\n  import json;\r\nend", "  import json;\r\n"},
        {"def f()\n  import json # for later\nend", "import json "},
        {"def f() import json, os return os end", "json, "},
        {"def f() import os, json return os end", ", json"},
        {"def f() import os, # why\n json return os end", NULL},
        {"def f(a) a = a.b import json [print][0](a) end", NULL},
        {"def f(a) var r = a .. import json print(r) end", NULL},
        {"import json", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Checked checked = start(&system_allocator);
        ck_assert(check_program(&checked, &system_allocator, cases[i][0]));
        const Diagnostic *finding = checked.findings.items[checked.findings.count - 1];
        ck_assert_str_eq(finding->rule, "unused-import");
        ck_assert_msg((finding->fix && finding->fix_is_safe) == (cases[i][1] != NULL), "%s",
                      cases[i][0]);
        if (cases[i][1]) ck_assert(text_is(span_text(finding->fix->span), cases[i][1]));
        finish(&checked);
    }
}
END_TEST

START_TEST(a_long_chain_needs_no_stack) {
    Buffer program = buffer_new(&system_allocator);
    buffer_add_string(&program, "var x = 1 print('a' + 1");
    for (int i = 0; i < 20000; i++) buffer_add_string(&program, " + str(x)");
    buffer_add_string(&program, ")");
    Checked checked = check_one(buffer_c_string(&program));
    ck_assert_str_eq(checked.findings.items[0]->rule, "invalid-operation");
    finish(&checked);
    buffer_free(&program);
}
END_TEST

static bool check_with_rations(const Allocator *allocator) {
    enum { CLASSES = 40, FINDINGS_EACH = 4 };
    Buffer program = buffer_new(&system_allocator);
    buffer_add_string(&program, "import tool ");
    for (int i = 0; i < CLASSES; i++)
        buffer_printf(&program,
                      "class C%d var a def f() self.b = {1: 1, 1: 2} tool.run(1, 2) "
                      "arm.up() return typo end end\n",
                      i);
    Checked checked = start(allocator);
    bool ok = checked.environment &&
              add_stub(&checked, allocator,
                       "class Arm\ndef up(x) end #: int?\nend var arm = Arm()") == ENVIRONMENT_OK &&
              environment_add_global(checked.environment, text_of("extra")) == ENVIRONMENT_OK &&
              check_program(&checked, allocator, buffer_c_string(&program));
    if (ok) ck_assert_uint_eq(checked.findings.count, (size_t)CLASSES * FINDINGS_EACH);
    finish(&checked);
    buffer_free(&program);
    return ok;
}

START_TEST(running_out_of_memory_is_reported_and_leaks_nothing) {
    refuse_each_request(check_with_rations);
}
END_TEST

Suite *lint_suite(void) {
    Suite *suite = suite_create("lint");
    TCase *tests = tcase_create("lint");
    tcase_add_test(tests, a_slip_in_a_stub_is_named);
    tcase_add_test(tests, the_host_decides_the_default_rules);
    tcase_add_test(tests, only_names_of_tasmota_call_for_its_environment);
    tcase_add_test(tests, an_import_is_removed_only_where_that_is_safe);
    tcase_add_test(tests, a_long_chain_needs_no_stack);
    tcase_add_test(tests, running_out_of_memory_is_reported_and_leaks_nothing);
    suite_add_tcase(suite, tests);
    return suite;
}
