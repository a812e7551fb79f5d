#include "tests/unit/sample_programs.h"

/* The caller frees both `errors` and the tree. */
static Tree *find_errors(const char *program, bool strict, Diagnostics *errors) {
    Tree *tree = parse_text(program);
    AnalyzeOptions options = sample_options();
    options.strict = strict;
    diagnostics_init(errors, &system_allocator);
    Analysis analysis;
    ck_assert_msg(analyze(tree, &options, errors, &analysis) == ANALYZE_FAILED, "%.200s", program);
    return tree;
}

START_TEST(a_script_catches_the_words_of_the_reference) {
    static const char *const cases[][3] = {
        {"x += 1", RULE_UNDECLARED_NAME, "'x' undeclared (first use in this function)"},
        {"def f(a, a) end", RULE_SYNTAX_ERROR, "redefinition of 'a'"},
        {"class A def f(self) end end", RULE_SYNTAX_ERROR, "redefinition of 'self'"},
        {"class A var a, a end", RULE_SYNTAX_ERROR, "redefinition of the attribute 'a'"},
        {"break", RULE_SYNTAX_ERROR, "break not loop"},
        {"1 = 2", RULE_SYNTAX_ERROR, "try to assign constant expressions."},
        {"-'s'", RULE_SYNTAX_ERROR, "wrong type argument to unary 'negative'"},
        {"~1.5", RULE_SYNTAX_ERROR, "wrong type argument to unary 'bit-flip'"},
        {"do x = 1 end", RULE_STRICT_MODE, "strict: no global 'x', did you mean 'var x'?"},
        {"var list", RULE_STRICT_MODE, "strict: redefinition of builtin 'list'"},
        {"do var a do var a end end", RULE_STRICT_MODE,
         "strict: redefinition of 'a' from outer scope"},
        {"1", RULE_STRICT_MODE, "strict: expression without side effect detected"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Diagnostics errors;
        Tree *tree = find_errors(cases[i][0], strcmp(cases[i][1], RULE_STRICT_MODE) == 0, &errors);
        const Diagnostic *error = errors.items[0];
        ck_assert_uint_eq(errors.count, 1);
        ck_assert_str_eq(error->rule, cases[i][1]);
        ck_assert_str_eq(error->catchable_text ? error->catchable_text : error->message,
                         cases[i][2]);
        diagnostics_free(&errors);
        tree_free(tree);
    }
}
END_TEST

START_TEST(a_hint_that_is_one_edit_suggests_it) {
    Diagnostics errors;
    Tree *tree = find_errors("class A var n def f() return [n, None] end end", false, &errors);
    const Edit *insertion = errors.items[0]->fix, *replacement = errors.items[1]->fix;
    ck_assert(insertion->span.offset == 30 && insertion->span.length == 0);
    ck_assert_str_eq(insertion->replacement, "self.");
    ck_assert(text_is(span_text(replacement->span), "None"));
    ck_assert_str_eq(replacement->replacement, "nil");
    diagnostics_free(&errors);
    tree_free(tree);
}
END_TEST

START_TEST(hints_run_out_but_errors_do_not) {
    enum { COUNT = 5000 };
    Buffer text = buffer_new(&system_allocator);
    for (int i = 0; i < COUNT; i++) buffer_printf(&text, "var a_global_name%d ", i);
    for (int i = 0; i < COUNT; i++) buffer_add_string(&text, "pritn() ");
    Diagnostics errors;
    Tree *tree = find_errors(buffer_c_string(&text), false, &errors);
    ck_assert_uint_eq(errors.count, COUNT);
    ck_assert_str_eq(errors.items[0]->help, "did you mean 'print'?");
    ck_assert_ptr_null(errors.items[COUNT - 1]->help);
    diagnostics_free(&errors);
    tree_free(tree);
    buffer_free(&text);
}
END_TEST

Suite *errors_suite(void) {
    Suite *suite = suite_create("errors");
    TCase *tests = tcase_create("errors");
    tcase_add_test(tests, a_script_catches_the_words_of_the_reference);
    tcase_add_test(tests, a_hint_that_is_one_edit_suggests_it);
    tcase_add_test(tests, hints_run_out_but_errors_do_not);
    suite_add_tcase(suite, tests);
    return suite;
}
