/* Which trees the grammar builds, and which texts it refuses. */
#include "ast/walk.h"
#include "tests/unit/grammar/attempt.h"
#include "tests/unit/sample_programs.h"

static bool is_plain_leaf(const Node *node) {
    return node->kind >= NODE_NIL && node->kind <= NODE_NAME && node->kind != NODE_FSTRING &&
           node->kind != NODE_FSTRING_FIELD;
}

static bool is_shown(const Node *node) {
    return node->kind != NODE_CHUNK && node->kind != NODE_EXPRESSION &&
           node->parent->kind != NODE_CHUNK;
}

/* A node is shown by the source text of its mark, so the marks are tested along with the shape. */
static bool open_node(Node *node, void *context) {
    Buffer *out = context;
    if (!is_shown(node)) return true;
    if (out->length > 0) buffer_add_char(out, ' ');
    if (!is_plain_leaf(node)) buffer_add_char(out, '<');
    bool is_long = node->kind == NODE_BLOCK || node->kind == NODE_IMPORT_ITEM;
    buffer_add_text(out,
                    is_long ? text_of(node_kind_name(node->kind)) : span_text(node_mark(node)));
    return true;
}

static void close_node(Node *node, void *context) {
    if (is_shown(node) && !is_plain_leaf(node)) buffer_add_char(context, '>');
}

static const struct {
    const char *source, *shape;
} shapes[] = {
    /* Precedence, from the loosest to the tightest and back. */
    {"a || b && c == d < e .. f | g ^ h & i << j + k * -l.m",
     "<|| a <&& b <== c << d <.. e <| f <^ g <& h <<< i <+ j <* k <- <m l>>>>>>>>>>>>>"},
    {"!a % b - c >> d & e ^ f | g .. h >= i != j && k || l",
     "<|| <&& <!= <>= <.. <| <^ <& <>> <- <% <! a> b> c> d> e> f> g> h> i> j> k> l>"},
    {"a - b - c", "<- <- a b> c>"},
    {"a .. b .. c", "<.. <.. a b> c>"},
    {"a ? b : c ? d : e", "<? a b <? c d e>>"},
    {"a ? b := c : d := e", "<? a <:= b c> <:= d e>>"},
    {"a = b := c := d", "<= a <:= b <:= c d>>>"},
    {"(a + b) * ~c", "<* <+ a b> <~ c>>"},
    {"1 + / a b -> a ? b : c", "<+ 1 </ a b <? a b c>>>"},
    {"f(/a, *b -> 1, /-> 2)", "<(/a, *b -> 1, /-> 2) f </ a b 1> </ 2>>"},
    {"{a ? 1 : 2 : 3,} {}", "<{ <: <? a 1 2> 3>> <{>"},
    /* Where a statement ends. */
    {"a = 1 b <<= 2.5;; nil", "<= a 1> <<<= b 2.5> nil"},
    {"a\n-b\n[c]\n.d", "<- a <d <[c] b c>>>"},
    {"a; [b,] !c", "a <[ b> <! c>"},
    {"f (a) f(a) f.(a)", "f a <(a) f a> <.(a) f a>"},
    {"return\nf(a)", "<return <(a) f a>>"},
    {"return; a return var b", "<return> a <return> <var <b b>>"},
    {"x = 1..\ny", "<= x <.. 1 y>>"},
    {"a[1..] == 2.. == b", "<== <== <[1..] a <.. 1>> <.. 2>> b>"},
    {"x = def(a) end(1)", "<= x <(1) <def a <block>> 1>>"},
    {"do end(a)", "<do <block>> a"},
    /* Statements. */
    {"if a b elif c else d end", "<if <if a <block b>> <elif c <block>> <block d>>"},
    {"while a break end for i : b continue end",
     "<while a <block <break>>> <for i b <block <continue>>>"},
    {"var a = true, b raise a, b raise false", "<var <a a true> <b b>> <raise a b> <raise false>"},
    {"def f (a, *b) end", "<def f <def a b <block>>>"},
    {"try except a, b as c, d except .. as e except 1 as .. f end",
     "<try <block> <except a b c d <block>> <except e <block>> <except 1 <block f>>>"},
    {"import a, b import 'c' as d import e as f",
     "<import <import_item a a> <import_item b b>> <import <import_item 'c' d>> "
     "<import <import_item e f>>"},
    {"class A : B var a, b; static c = 1 static var d static class C end end",
     "<class A B <var a b> <static <c c 1>> <static <d d>> <class C>>"},
    {"class A def - *() end def ()(*a) end static def ..(b) end end",
     "<class A <def - * <def <block>>> <def () <def a <block>>> <def .. <def b <block>>>>"},
    {"f'a{b + 1=:d}'[0]", "<[0] <f f a <{ <+ b 1>>> 0>"},
};

START_TEST(trees_have_their_shape) {
    Tree *tree = parse_text(shapes[_i].source);
    Buffer out = buffer_new(&system_allocator);
    ast_walk(tree->root, &(Visitor){open_node, close_node, &out});
    ck_assert_str_eq(buffer_c_string(&out), shapes[_i].shape);
    buffer_free(&out);
    tree_free(tree);
}
END_TEST

static const char *const refused[] = {
    "a = b = 1",
    "f(a,)",
    "[,]",
    "1 .. + 2",
    "+1",
    "a.end",
    "def () end",
    "def f(a b) end",
    "/a b, c -> 1",
    "def f(*a, b) end",
    "raise;",
    "return def g() end",
    "try end",
    "import a, b as c",
    "import 'a';",
    "static a",
    "class A def !() end end",
    "f('a' f'b')",
    "'a' ('b', 'c')",
};

START_TEST(other_texts_are_refused) {
    Attempt attempt = attempt_to_parse(refused[_i]);
    ck_assert_msg(attempt.status == PARSE_FAILED && !attempt.tree->root, "%s", refused[_i]);
    ck_assert_msg(attempt.errors.count == 1, "%s", refused[_i]);
    attempt_free(&attempt);
}
END_TEST

START_TEST(details_reach_the_tree) {
    Tree *tree = parse_text("class A #- one -#\n static def - *() ('a' # two\n 'b') end end");
    const Node *method =
        tree->root->as.function.body->as.block.statements.items[0]->as.class.members.items[0];
    ck_assert(method->flags & NODE_IS_STATIC);
    ck_assert(text_is(span_text(method->span), "static def - *() ('a' # two\n 'b') end"));
    ck_assert(text_is(method->as.declarator.name->as.name.symbol->text, "-*"));

    const Node *body = method->as.declarator.value->as.function.body;
    const Node *string = body->as.block.statements.items[0]->as.unary.operand;
    ck_assert(text_is(span_text(body->span), "('a' # two\n 'b')"));
    ck_assert(text_is(span_text(string->span), "'a' # two\n 'b'"));
    ck_assert(string->flags & NODE_PARENTHESIZED);

    ck_assert_uint_eq(tree->comment_count, 2);
    ck_assert(text_is(span_text(tree->comments[0]), "#- one -#"));
    ck_assert(text_is(span_text(tree->comments[1]), "# two"));
    tree_free(tree);
}
END_TEST

static bool lies_within(Span inner, Span outer) {
    return inner.offset >= outer.offset && span_end(inner) <= span_end(outer);
}

static bool check_node(Node *node, void *context) {
    ++*(uint32_t *)context;
    bool is_placed = lies_within(node_mark(node), node->span) &&
                     (node->kind == NODE_CHUNK || lies_within(node->span, node->parent->span));
    if (!is_placed) ck_abort_msg("%s: offset %u", node->span.source->name, node->span.offset);
    return true;
}

static void check_spans(Tree *tree) {
    uint32_t count = 0;
    ast_walk(tree->root, &(Visitor){.enter = check_node, .context = &count});
    ck_assert_uint_eq(count, tree->node_count);
}

START_TEST(every_node_lies_within_its_parent) {
    each_sample_program(check_spans);
}
END_TEST

Suite *shapes_suite(void) {
    TCase *tests = tcase_create("shapes");
    tcase_add_loop_test(tests, trees_have_their_shape, 0, COUNT_OF(shapes));
    tcase_add_loop_test(tests, other_texts_are_refused, 0, COUNT_OF(refused));
    tcase_add_test(tests, details_reach_the_tree);
    tcase_add_test(tests, every_node_lies_within_its_parent);
    Suite *suite = suite_create("shapes");
    suite_add_tcase(suite, tests);
    return suite;
}
