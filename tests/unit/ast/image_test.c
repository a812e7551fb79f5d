#include "analyzer/dump.h"
#include "ast/build.h"
#include "ast/dump.h"
#include "ast/image.h"
#include "ast/image_format.h"
#include "ast/walk.h"
#include "tests/unit/rationed_allocator.h"
#include "tests/unit/sample_programs.h"
#include "tests/unit/seeded_random.h"

static Buffer image_of(Node *node) {
    Buffer image = buffer_new(&system_allocator);
    image_write(&image, node);
    return image;
}

static Tree *load(Buffer *image) {
    Tree *tree;
    ck_assert_int_eq(image_load(&system_allocator, buffer_text(image), &tree), IMAGE_OK);
    return tree;
}

static ImageStatus status_of(Text bytes) {
    Tree *tree;
    ImageStatus status = image_load(&system_allocator, bytes, &tree);
    tree_free(tree);
    return status;
}

static bool describe_mark(Node *node, void *context) {
    dump_span_text(context, node_mark(node));
    buffer_printf(context, " %d\n", node->flags);
    return true;
}

static Buffer describe(Node *node) {
    Buffer text = buffer_new(&system_allocator);
    ast_dump(&text, node, DUMP_TEXT);
    ast_walk(node, &(Visitor){describe_mark, NULL, &text});
    return text;
}

static void check_equal(Buffer a, Buffer b, const char *name) {
    ck_assert_msg(text_equal(buffer_text(&a), buffer_text(&b)), "%s differs", name);
    buffer_free(&a);
    buffer_free(&b);
}

static void check_round_trip(Tree *tree) {
    Buffer image = image_of(tree->root);
    Tree *loaded = load(&image);
    ck_assert_str_eq(loaded->source->name, tree->source->name);
    ck_assert_uint_eq(loaded->depth, tree->depth);
    check_equal(describe(loaded->root), describe(tree->root), tree->source->name);
    check_equal(image_of(loaded->root), image, tree->source->name);
    tree_free(loaded);
}

START_TEST(every_script_comes_back_with_its_places) {
    each_sample_program(check_round_trip);
}
END_TEST

START_TEST(the_first_format_still_loads) {
    Buffer image = buffer_new(&system_allocator);
    source_read_bytes(PROJECT_DIR "/tests/unit/ast/every_kind.v1.bec", &image);
    Tree *old = load(&image), *tree = parse_file(&system_allocator, EVERY_KIND);
    check_equal(describe(old->root), describe(tree->root), "every_kind");
    ck_assert_uint_eq(image_checksum(text_of("123456789")), 0xCBF43926U);
    buffer_free(&image);
    tree_free(old);
    tree_free(tree);
}
END_TEST

typedef struct Search {
    NodeKind kind;
    Node *last;
} Search;

static bool note_match(Node *node, void *context) {
    Search *search = context;
    if (node->kind == search->kind) search->last = node;
    return true;
}

static Node *last_of_kind(Tree *tree, NodeKind kind) {
    Search search = {kind, NULL};
    ast_walk(tree->root, &(Visitor){note_match, NULL, &search});
    return search.last;
}

static bool outline(Node *node, void *context) {
    Position place = source_position(node->span.source, node->span.offset);
    if (node->kind == NODE_NAME)
        buffer_printf(context, "%s@%u:%u ", node->as.name.symbol->text.bytes, place.line,
                      place.column);
    else
        buffer_printf(context, "%s ", node_kind_name(node->kind));
    return true;
}

START_TEST(a_function_or_method_is_wrapped_in_a_chunk) {
    static const struct {
        const char *program;
        NodeKind kind;
        const char *outline;
    } cases[] = {
        {"1\n\n def f(a)\n  f end", NODE_FUNCTION,
         "chunk block return function outer@3:2 block return function a@3:8 block expression "
         "f@4:3 "},
        {"\n'é' + / x -> x", NODE_LAMBDA,
         "chunk block return function outer@2:7 block return lambda x@2:9 x@2:14 "},
        {"class A\ndef m(a) end end", NODE_METHOD,
         "chunk block return function outer@2:1 block class _class@2:1 method m@2:5 function "
         "a@2:7 block "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Tree *tree = parse_text(cases[i].program);
        Buffer image = buffer_new(&system_allocator);
        const Symbol *outer = tree_symbol(tree, text_of("outer"));
        image_write_part(&image, last_of_kind(tree, cases[i].kind), &outer, 1);
        Buffer seen = buffer_new(&system_allocator);
        Tree *loaded = load(&image);
        ast_walk(loaded->root, &(Visitor){outline, NULL, &seen});
        ck_assert_str_eq(buffer_c_string(&seen), cases[i].outline);
        check_equal(image_of(loaded->root), image, cases[i].program);
        buffer_free(&seen);
        tree_free(loaded);
        tree_free(tree);
    }
}
END_TEST

START_TEST(any_cut_or_changed_byte_is_noticed) {
    Tree *tree = parse_text("def f(x) return [x, 'text', 1.5] end");
    Buffer image = image_of(tree->root);
    for (size_t at = 0; at < image.length; at++) {
        ImageStatus expected = at < sizeof IMAGE_MAGIC ? IMAGE_NOT_AN_IMAGE : IMAGE_DAMAGED;
        ck_assert_int_eq(status_of((Text){image.bytes, at}), expected);
        image.bytes[at] ^= 2;
        ck_assert_int_eq(status_of(buffer_text(&image)),
                         at == sizeof IMAGE_MAGIC ? IMAGE_TOO_NEW : expected);
        image.bytes[at] ^= 2;
    }
    ck_assert_str_eq(image_status_text(IMAGE_TOO_NEW),
                     "it is a tree image of a newer version; compile its source again");
    ck_assert_str_eq(image_status_text(IMAGE_DAMAGED),
                     "it is a damaged tree image (wrong checksum); compile its source again");
    buffer_free(&image);
    tree_free(tree);
}
END_TEST

/* Writes what is asked, however wrong, and frees the tree. */
static ImageStatus status_of_tree(Tree *tree) {
    Buffer image = image_of(tree->root);
    ImageStatus status = status_of(buffer_text(&image));
    buffer_free(&image);
    tree_free(tree);
    return status;
}

/* In `program`, applies `change` to the last node of a kind, which it knows as `node`. */
#define CHECK_REFUSED(program, node_kind, change)              \
    do {                                                       \
        Tree *tree = parse_text(program);                      \
        Node *node = last_of_kind(tree, node_kind);            \
        change; /* NOLINT(bugprone-macro-parentheses) */       \
        ck_assert_int_eq(status_of_tree(tree), IMAGE_INVALID); \
    } while (0)

START_TEST(trees_that_the_grammar_cannot_make_are_refused) {
    CHECK_REFUSED("f(nil)", NODE_NIL, node->kind = NODE_BREAK);
    CHECK_REFUSED("break", NODE_BREAK, node->kind = NODE_NIL);
    CHECK_REFUSED("do end", NODE_BLOCK, node->kind = NODE_LIST);
    CHECK_REFUSED("[1]", NODE_LIST, node->kind = NODE_MAP);
    CHECK_REFUSED("def f() end", NODE_DEF, node->kind = NODE_METHOD);
    CHECK_REFUSED("class A def f() end end", NODE_METHOD, node->kind = NODE_DEF);
    CHECK_REFUSED("class A end", NODE_CLASS, node->flags = NODE_IS_STATIC);
    CHECK_REFUSED("class A static class B end end", NODE_CLASS, node->flags = 0);
    CHECK_REFUSED("if 1 end", NODE_IF, node->as.branch.arms.count = 0);
    CHECK_REFUSED("raise 1", NODE_RAISE, node->as.leave.value = NULL);
    CHECK_REFUSED("try except .. as e, m end", NODE_EXCEPT, node->as.except.value_name = NULL);
    CHECK_REFUSED("-a", NODE_UNARY, node->op = OP_ADD);
    CHECK_REFUSED("a + b", NODE_BINARY, node->op = OP_AND);
    CHECK_REFUSED("a && b", NODE_LOGICAL, node->op = OP_ADD);
    CHECK_REFUSED("a += b", NODE_COMPOUND_ASSIGN, node->op = OP_LESS);
    CHECK_REFUSED("a", NODE_NAME, node->as.name.symbol = tree_symbol(tree, text_of("a b")));
    CHECK_REFUSED("a", NODE_NAME, node->as.name.symbol = tree_symbol(tree, text_of("")));
    CHECK_REFUSED("a", NODE_NAME, node->as.name.symbol = tree_symbol(tree, text_of("+")));
    CHECK_REFUSED("a.b", NODE_MEMBER, node->as.member.name = tree_symbol(tree, text_of("+")));
    CHECK_REFUSED("f'a'", NODE_NAME, node->as.name.symbol = tree_symbol(tree, text_of("f")));
}
END_TEST

START_TEST(the_nesting_limit_holds) {
    Tree *tree = parse_text("return 1");
    Node *leave = last_of_kind(tree, NODE_RETURN);
    for (int i = 0; i < TREE_MAX_DEPTH; i++)
        leave->as.leave.value =
            ast_unary(tree, leave->span, leave->span, OP_NOT, leave->as.leave.value);
    ck_assert_int_eq(status_of_tree(tree), IMAGE_TOO_DEEP);
}
END_TEST

static void use_in_every_way(Tree *tree) {
    Analysis analysis;
    ck_assert_int_ne(analyze_sample(tree, &analysis), ANALYZE_OUT_OF_MEMORY);
    Buffer out = image_of(tree->root);
    ast_dump(&out, tree->root, DUMP_TEXT);
    scopes_dump(&out, tree, &analysis, DUMP_TEXT);
    ck_assert(!out.failed);
    buffer_free(&out);
}

START_TEST(a_forged_image_is_refused_or_safe_to_use) {
    Tree *original = parse_file(&system_allocator, EVERY_KIND);
    Buffer image = image_of(original->root), forged = buffer_new(&system_allocator);
    size_t length = image.length - IMAGE_CHECKSUM_SIZE, accepted = 0;
    /* Counted from the end, because the length of the path in the image varies. */
    size_t changeable = length - IMAGE_HEADER_SIZE - strlen(EVERY_KIND) - 2;
    uint64_t seed = 5;
    enum { ROUNDS = 2000 };
    for (int round = 0; round < ROUNDS; round++) {
        forged.length = 0;
        buffer_add(&forged, image.bytes, length);
        for (int changes = round % 3; changes >= 0; changes--)
            forged.bytes[length - 1 - random_below(&seed, changeable)] = (char)random_bits(&seed);
        uint32_t checksum = image_checksum(buffer_text(&forged));
        for (int shift = 0; shift < 32; shift += 8)
            buffer_add_char(&forged, (char)(checksum >> shift));

        Tree *tree;
        ImageStatus status = image_load(&system_allocator, buffer_text(&forged), &tree);
        ck_assert(status == IMAGE_OK || status == IMAGE_INVALID);
        if (tree) use_in_every_way(tree);
        accepted += status == IMAGE_OK;
        tree_free(tree);
    }
    ck_assert(accepted > 0 && accepted < ROUNDS);
    buffer_free(&forged);
    buffer_free(&image);
    tree_free(original);
}
END_TEST

static bool write_and_load(const Allocator *allocator) {
    Tree *tree = parse_file(allocator, EVERY_KIND), *loaded = NULL;
    if (!tree) return false;
    Buffer method = buffer_new(allocator), image = buffer_new(allocator);
    image_write_part(&method, last_of_kind(tree, NODE_METHOD), NULL, 0);
    image_write(&image, tree->root);
    ImageStatus status =
        image.failed ? IMAGE_OUT_OF_MEMORY : image_load(allocator, buffer_text(&image), &loaded);
    ck_assert(status == IMAGE_OK || status == IMAGE_OUT_OF_MEMORY);
    ck_assert(method.failed || status_of(buffer_text(&method)) == IMAGE_OK);
    if (loaded) check_equal(describe(loaded->root), describe(tree->root), "every_kind");
    buffer_free(&method);
    buffer_free(&image);
    tree_free(loaded);
    tree_free(tree);
    return status == IMAGE_OK;
}

START_TEST(writing_and_loading_survive_any_refusal) {
    refuse_each_request(write_and_load);
}
END_TEST

Suite *image_suite(void) {
    Suite *suite = suite_create("image");
    TCase *tests = tcase_create("image");
    tcase_add_test(tests, every_script_comes_back_with_its_places);
    tcase_add_test(tests, the_first_format_still_loads);
    tcase_add_test(tests, a_function_or_method_is_wrapped_in_a_chunk);
    tcase_add_test(tests, any_cut_or_changed_byte_is_noticed);
    tcase_add_test(tests, trees_that_the_grammar_cannot_make_are_refused);
    tcase_add_test(tests, the_nesting_limit_holds);
    tcase_add_test(tests, a_forged_image_is_refused_or_safe_to_use);
    tcase_add_test(tests, writing_and_loading_survive_any_refusal);
    suite_add_tcase(suite, tests);
    return suite;
}
