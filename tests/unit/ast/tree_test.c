#include <stdio.h>

#include "ast/build.h"
#include "ast/fields.h"
#include "ast/walk.h"
#include "tests/unit/rationed_allocator.h"
#include "tests/unit/sample_programs.h"

START_TEST(equal_spellings_are_one_symbol) {
    Tree *tree = parse_text("");
    ck_assert_ptr_null(tree_find_symbol(tree, text_of("n0")));
    for (int round = 0; round < 2; round++) {
        for (uint32_t i = 0; i < 1000; i++) {
            char name[16];
            snprintf(name, sizeof name, "n%u", i);
            ck_assert_uint_eq(tree_symbol(tree, text_of(name))->id, i);
        }
    }
    ck_assert_str_eq(tree_find_symbol(tree, text_of("n7"))->text.bytes, "n7");
    ck_assert_ptr_null(tree_find_symbol(tree, text_of("n")));
    tree_free(tree);
}
END_TEST

static bool note_entry(Node *node, void *context) {
    buffer_printf(context, "(%s", node_kind_name(node->kind));
    return node->kind != NODE_LIST;
}

static void note_exit(Node *node, void *context) {
    (void)node;
    buffer_add_char(context, ')');
}

START_TEST(walks_in_source_order_and_skips_on_request) {
    Tree *tree = parse_text("return f(1, [2], 'a')");
    Buffer notes = buffer_new(&system_allocator);
    ck_assert(ast_walk(tree->root, &(Visitor){note_entry, note_exit, &notes}));
    ck_assert_str_eq(buffer_c_string(&notes),
                     "(chunk(block(return(call(name)(int)(list(string)))))");
    buffer_free(&notes);
    tree_free(tree);
}
END_TEST

static bool note_kind(Node *node, void *context) {
    ((bool *)context)[node->kind] = true;
    return true;
}

/* field_holding relies on the second fact. */
START_TEST(the_sample_has_every_kind_and_no_kind_has_two_lists) {
    bool seen[NODE_KIND_COUNT] = {0};
    Tree *tree = parse_file(&system_allocator, EVERY_KIND);
    ast_walk(tree->root, &(Visitor){note_kind, NULL, seen});
    for (int kind = 0; kind < NODE_KIND_COUNT; kind++) {
        ck_assert_msg(seen[kind] || kind > NODE_METHOD, "no %s", node_kind_name(kind));
        int lists = 0;
        for (const NodeField *field = node_fields(kind); field->type != FIELD_END; field++)
            lists += field->type == FIELD_CHILDREN;
        ck_assert_int_le(lists, 1);
    }
    tree_free(tree);
}
END_TEST

/* `1 + 1 + ...`, or `1 + (1 + ...)`. */
static Node *build_sum(Tree *tree, int terms, bool nests_right) {
    Span span = {tree->source, 0, 0};
    Node *sum = ast_int(tree, span, 1);
    for (int i = 1; i < terms; i++) {
        Node *term = ast_int(tree, span, 1);
        sum = ast_binary(tree, span, span, OP_ADD, nests_right ? term : sum,
                         nests_right ? sum : term);
    }
    return sum;
}

START_TEST(a_chain_is_not_nesting) {
    Tree *tree = parse_text("");
    ck_assert_ptr_null(tree_set_root(tree, build_sum(tree, 20000, false)));
    ck_assert_uint_eq(tree->depth, 2);
    ck_assert_ptr_null(tree_set_root(tree, build_sum(tree, TREE_MAX_DEPTH, true)));
    ck_assert_uint_eq(tree->depth, TREE_MAX_DEPTH);
    ck_assert_ptr_nonnull(tree_set_root(tree, build_sum(tree, TREE_MAX_DEPTH + 1, true)));
    tree_free(tree);
}
END_TEST

static bool build_a_tree(const Allocator *allocator) {
    Source *source;
    if (source_from_text(allocator, "a.be", text_of(""), &source) != SOURCE_OK) return false;
    Tree *tree = tree_new(source);
    if (!tree) return false;
    Span span = {source, 0, 0};
    NodeList items = ast_append(tree, NO_NODES, build_sum(tree, 200, false));
    for (int i = 0; i < 200; i++) {
        Node *name = ast_name(tree, span, tree_symbol(tree, (Text){(char *)&i, sizeof i}));
        items = ast_append(tree, items, ast_flag(name, NODE_PARENTHESIZED));
        tree_add_comment(tree, span);
    }
    tree_set_root(tree, ast_list(tree, NODE_LIST, span, span, items));
    bool succeeded = !tree->arena.failed;
    ck_assert(!succeeded || (items.count == 201 && tree->comment_count == 200 && tree->depth == 3));
    tree_free(tree);
    return succeeded;
}

START_TEST(building_survives_any_refusal) {
    refuse_each_request(build_a_tree);
}
END_TEST

Suite *tree_suite(void) {
    Suite *suite = suite_create("tree");
    TCase *tests = tcase_create("tree");
    tcase_add_test(tests, equal_spellings_are_one_symbol);
    tcase_add_test(tests, walks_in_source_order_and_skips_on_request);
    tcase_add_test(tests, the_sample_has_every_kind_and_no_kind_has_two_lists);
    tcase_add_test(tests, a_chain_is_not_nesting);
    tcase_add_test(tests, building_survives_any_refusal);
    suite_add_tcase(suite, tests);
    return suite;
}
