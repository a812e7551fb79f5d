#include "ast/dump.h"
#include "tests/unit/sample_programs.h"

/* Dumps the first statement alone. */
static void check_dump(const char *program, DumpFormat format, const char *expected) {
    Tree *tree = parse_text(program);
    Buffer out = buffer_new(&system_allocator);
    ast_dump(&out, tree->root->as.function.body->as.block.statements.items[0], format);
    ck_assert_str_eq(buffer_c_string(&out), expected);
    buffer_free(&out);
    tree_free(tree);
}

START_TEST(as_text) {
    check_dump("x += [true, 0.1, 'é\\n',\n f'{-y=:d}']", DUMP_TEXT,
               "compound_assign +  @1:1-2:13\n"
               "  target: name x  @1:1-1:2\n"
               "  value: list  @1:6-2:13\n"
               "    bool true  @1:7-1:11\n"
               "    real 0.1  @1:13-1:16\n"
               "    string \"é\\n\"  @1:18-1:23\n"
               "    fstring  @2:2-2:12\n"
               "      format: name format  @2:2-2:3\n"
               "      parts: fstring_field label=\"-y=\" spec=\"d\"  @2:4-2:11\n"
               "        value: unary -  @2:5-2:7\n"
               "          operand: name y  @2:6-2:7\n");
}
END_TEST

#define SPAN(offset, length, column, end_column)                                           \
    "{\"offset\": " #offset ", \"length\": " #length ", \"line\": 1, \"column\": " #column \
    ", \"end_line\": 1, \"end_column\": " #end_column "}"

START_TEST(as_json) {
    /* clang-format off */
    check_dump("raise [(1e999)]", DUMP_JSON,
        "{\"version\": 1, \"file\": \"a.be\", \"root\": 2, \"nodes\": [\n"
        "  {\"id\": 2, \"kind\": \"raise\", \"parent\": null, \"span\": " SPAN(0, 15, 1, 16)
        ", \"mark\": " SPAN(0, 5, 1, 6)
        ", \"attributes\": {}, \"children\": {\"value\": 1, \"message\": null}},\n"
        "  {\"id\": 1, \"kind\": \"list\", \"parent\": 2, \"span\": " SPAN(6, 9, 7, 16)
        ", \"mark\": " SPAN(6, 1, 7, 8) ", \"attributes\": {}, \"children\": {\"items\": [0]}},\n"
        "  {\"id\": 0, \"kind\": \"real\", \"parent\": 1, \"span\": " SPAN(8, 5, 9, 14)
        ", \"mark\": " SPAN(8, 5, 9, 14)
        ", \"attributes\": {\"value\": \"inf\", \"parenthesized\": true}, \"children\": {}}\n"
        "]}\n");
    /* clang-format on */
}
END_TEST

START_TEST(as_dot) {
    check_dump("return '\"'", DUMP_DOT,
               "digraph tree {\n"
               "  ordering=out;\n"
               "  node [shape=box, style=rounded];\n"
               "  edge [fontsize=10];\n"
               "  n1 [label=\"return\"];\n"
               "  n0 [label=\"string \\\"\\\\\\\"\\\"\"];\n"
               "  n1 -> n0 [label=\"value\"];\n"
               "}\n");
}
END_TEST

START_TEST(long_sums_and_strings_stay_in_proportion) {
    Buffer text = buffer_new(&system_allocator), out = text;
    buffer_printf(&text, "'%020000d'", 0);
    for (int i = 0; i < 2000; i++) buffer_add_string(&text, "+1");
    Tree *tree = parse_text(buffer_c_string(&text));
    ast_dump(&out, tree->root, DUMP_DOT);
    ck_assert_ptr_nonnull(strstr(buffer_c_string(&out), "000...\"];"));
    out.length = 0;
    ast_dump(&out, tree->root, DUMP_TEXT);
    ck_assert_ptr_nonnull(strstr(buffer_c_string(&out), " [2003] right: int 1"));
    ck_assert_uint_lt(out.length, 150 * (size_t)tree->node_count);
    tree_free(tree);
    buffer_free(&text);
    buffer_free(&out);
}
END_TEST

Suite *dump_suite(void) {
    Suite *suite = suite_create("dump");
    TCase *tests = tcase_create("dump");
    tcase_add_test(tests, as_text);
    tcase_add_test(tests, as_json);
    tcase_add_test(tests, as_dot);
    tcase_add_test(tests, long_sums_and_strings_stay_in_proportion);
    suite_add_tcase(suite, tests);
    return suite;
}
