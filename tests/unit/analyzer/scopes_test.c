#include "analyzer/dump.h"
#include "ast/walk.h"
#include "tests/unit/rationed_allocator.h"
#include "tests/unit/sample_programs.h"

/* Writes each bound name as NAME=G (global), B (builtin), L and a slot, or U and an upvalue.
 * `!` marks the declaration, with `c` if the variable is captured and `h` if it is hoisted. */
static bool note_binding(Node *node, void *context) {
    if (node->kind != NODE_NAME || !node->as.name.binding.variable) return true;
    Binding binding = node->as.name.binding;
    Buffer *out = context;
    buffer_printf(out, "%s%s=%c", out->length ? " " : "", node->as.name.symbol->text.bytes,
                  "?LUGB"[binding.kind]);
    if (binding.kind == BINDING_LOCAL) buffer_printf(out, "%u", binding.variable->slot);
    if (binding.kind == BINDING_UPVALUE) buffer_printf(out, "%u", binding.upvalue);
    if (binding.declares)
        buffer_printf(out, "!%s%s", binding.variable->is_captured ? "c" : "",
                      binding.variable->is_hoisted ? "h" : "");
    return true;
}

START_TEST(resolves_each_name) {
    static const char *const cases[][2] = {
        {"var a a = 1 var a print(host)", "a=G! a=G a=G print=B host=G"},
        {"def f() g = 1 end var g def h() g = 2 end", "f=G! g=L0! g=G! h=G! g=G"},
        {"var x do var x = x x = 1 end x", "x=G! x=L0! x=G x=L0 x=G"},
        {"size size = size size", "size=B size=G! size=B size=G"},
        {"do str = 1 end str", "str=L0! str=B"},
        {"do def f() f end end", "f=L0!c f=U0"},
        {"import json as j do import j end", "j=G! j=L0!"},
        /* Inner scopes come after all of the outer one, and siblings share slots. */
        {"do var a do var b end do var c, d end var e end", "a=L0! b=L2! c=L2! d=L3! e=L1!"},
        {"def f(a, *r) var b end", "f=G! a=L0! r=L1! b=L2!"},
        {"def f(a, b) return / -> [b, / -> a + b] end", "f=G! a=L0!c b=L1!c b=U0 a=U0 b=U1"},
        {"def f(a, b) return [/ -> a, / -> b + a] end", "f=G! a=L0!c b=L1!c a=U0 b=U0 a=U1"},
        {"def f() if (a := 1) var b end a end", "f=G! a=L0!h b=L1! a=L0"},
        {"while (a := 1) var b end", "a=L0!h b=L1!"},
        {"for i : (r := 1) var b end", "i=L1! r=L0!h b=L2!"},
        {"var i for i : i end", "i=G! i=L0! i=G"},
        {"return / -> a := 1", "a=L0!h"},
        {"try var a except .. as e, m var b end", "a=L0! e=L0! m=L1! b=L2!"},
        {"def f(format) f'{1}' end", "f=G! format=L0! format=L0"},
        {"class A var x static y = A def m(a) self end end", "A=G! A=G a=L1! self=L0"},
        {"class A static s = _class def m() _class end end", "A=G! _class=L0 _class=U0"},
        {"class A static def m(a, *r) _class var b end end", "A=G! a=L0! r=L1! _class=L2 b=L3!"},
        {"class A static class B static s = _class end def m() B end end",
         "A=G! B=L1!ch _class=L0 B=U0"},
        {"class A static class B static class C end end static s = C end",
         "A=G! B=L1!h C=L2!h C=L2"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Tree *tree = parse_text(cases[i][0]);
        Analysis analysis;
        ck_assert_msg(analyze_sample(tree, &analysis) == ANALYZE_OK, "%s", cases[i][0]);
        Buffer seen = buffer_new(&system_allocator);
        ast_walk(tree->root, &(Visitor){note_binding, NULL, &seen});
        ck_assert_str_eq(buffer_c_string(&seen), cases[i][1]);
        buffer_free(&seen);
        tree_free(tree);
    }
}
END_TEST

START_TEST(describes_variables_of_an_imported_file) {
    Tree *tree = parse_text("var size, n = 1 n += n n := 2 do var host end print(n)");
    AnalyzeOptions options = sample_options();
    options.top_level_is_local = true;
    Diagnostics errors;
    diagnostics_init(&errors, &system_allocator);
    Analysis analysis;
    ck_assert_int_eq(analyze(tree, &options, &errors, &analysis), ANALYZE_OK);

    const FunctionScope *chunk = tree->root->as.function.scope;
    const Variable *size = chunk->scope->variables, *n = size->next;
    ck_assert_uint_eq(chunk->frame_size, 3);
    ck_assert_int_eq(size->hides->kind, BINDING_BUILTIN);
    ck_assert(n->reads == 3 && n->writes == 3 && n->is_walrus_target && !n->is_hoisted);
    /* What is only hidden is not listed. */
    ck_assert(analysis.global_count == 0 && analysis.builtin_count == 1);
    ck_assert_str_eq(analysis.builtins->name->text.bytes, "print");
    tree_free(tree);
}
END_TEST

/* Follows an upvalue as the evaluator would. It must end at the name's own variable. */
static bool check_reach(Node *node, void *context) {
    (void)context;
    if (node->kind != NODE_NAME) return true;
    Binding binding = node->as.name.binding;
    if (binding.kind != BINDING_LOCAL && binding.kind != BINDING_UPVALUE) return true;

    const Node *owner = node;
    while (owner->kind != NODE_CHUNK && owner->kind != NODE_FUNCTION && owner->kind != NODE_LAMBDA)
        owner = owner->parent;
    const FunctionScope *function = owner->as.function.scope;
    bool is_sound = binding.kind == BINDING_LOCAL || binding.variable->is_captured;
    uint32_t index = binding.upvalue;
    for (bool is_local = binding.kind == BINDING_LOCAL; !is_local; function = function->parent) {
        Capture capture = function->captures[index];
        is_sound &= index < function->capture_count && capture.variable == binding.variable;
        is_local = capture.is_parent_local;
        index = capture.index;
    }
    const Scope *scope = binding.variable->scope;
    is_sound &= scope->function == function && binding.variable->slot < function->frame_size;
    for (const Scope *outer = scope->parent; outer && outer->function == function;
         outer = outer->parent)
        is_sound &= outer->first_slot + outer->slot_count <= binding.variable->slot;
    if (!is_sound)
        ck_abort_msg("%s: %s", node->span.source->name, node->as.name.symbol->text.bytes);
    return true;
}

static void check_slots(Tree *tree) {
    Analysis analysis;
    analyze_sample(tree, &analysis);
    ck_assert(ast_walk(tree->root, &(Visitor){check_reach, NULL, NULL}));
}

START_TEST(in_every_script_each_name_reaches_a_slot_of_its_own) {
    each_sample_program(check_slots);
}
END_TEST

START_TEST(long_flat_code_has_no_limit) {
    enum { COUNT = 20000 };
    Buffer text = buffer_new(&system_allocator);
    buffer_add_string(&text, "def f()");
    for (int i = 0; i < COUNT; i++) buffer_printf(&text, " var v%d", i);
    buffer_add_string(&text, " if 0");
    for (int i = 0; i < COUNT; i++) buffer_printf(&text, " elif v%d", i);
    buffer_add_string(&text, " end return / -> 0");
    for (int i = 0; i < COUNT; i++) buffer_printf(&text, " + v%d", i);
    buffer_add_string(&text, " end");
    Tree *tree = parse_text(buffer_c_string(&text));
    Analysis analysis;
    ck_assert_int_eq(analyze_sample(tree, &analysis), ANALYZE_OK);
    const Scope *scope = tree->root->as.function.scope->scope->next;
    ck_assert_uint_eq(scope->function->frame_size, COUNT);
    while (scope->next) scope = scope->next;
    ck_assert_uint_eq(scope->function->capture_count, COUNT);
    tree_free(tree);
    buffer_free(&text);
}
END_TEST

static bool analyze_and_dump(const Allocator *allocator) {
    Buffer text = buffer_new(&system_allocator), out = buffer_new(allocator);
    source_read_bytes(EVERY_KIND, &text);
    /* Enough scopes and errors that a refusal meets each kind of allocation. */
    for (int i = 0; i < 40; i++)
        buffer_printf(&text,
                      "def f%d(a) for i : a while late%d try pritn(/ -> a) except .. as e "
                      "class A var b, b static def m() end end end end end end\n",
                      i, i);
    Source *source;
    source_from_text(allocator, "a.be", buffer_text(&text), &source);
    buffer_free(&text);
    Tree *tree = parse_source(source);
    Analysis analysis;
    AnalyzeStatus status = tree ? analyze_sample(tree, &analysis) : ANALYZE_OUT_OF_MEMORY;
    ck_assert_int_ne(status, ANALYZE_OK);
    if (status == ANALYZE_FAILED) scopes_dump(&out, tree, &analysis, DUMP_DOT);
    bool succeeded = status == ANALYZE_FAILED && !out.failed;
    buffer_free(&out);
    tree_free(tree);
    return succeeded;
}

START_TEST(analysis_survives_any_refusal) {
    refuse_each_request(analyze_and_dump);
}
END_TEST

/* An arena asks seldom, so the test above meets few of the places that can fail. This one leaves
 * the tree's arena room for each number of bytes in turn, and no more. */
START_TEST(analysis_survives_a_full_arena_at_any_point) {
    AnalyzeStatus status = ANALYZE_OUT_OF_MEMORY;
    for (size_t room = 0; status != ANALYZE_OK; room += 24) {
        Tree *tree = parse_file(&system_allocator, EVERY_KIND);
        tree->arena.next = arena_alloc(&tree->arena, room + 1);
        tree->arena.end = tree->arena.next + room;
        /* The first request is for the analyzer's own table of names. */
        Ration ration = {.refused_request = 2, .refuses_later_ones = true};
        Allocator rationed = {rationed_resize, &ration};
        tree->arena.allocator = &rationed;
        Analysis analysis;
        status = analyze_sample(tree, &analysis);
        ck_assert(status != ANALYZE_FAILED && room < 100000);
        tree->arena.allocator = &system_allocator;
        tree_free(tree);
    }
}
END_TEST

Suite *scopes_suite(void) {
    Suite *suite = suite_create("scopes");
    TCase *tests = tcase_create("scopes");
    tcase_add_test(tests, resolves_each_name);
    tcase_add_test(tests, describes_variables_of_an_imported_file);
    tcase_add_test(tests, in_every_script_each_name_reaches_a_slot_of_its_own);
    tcase_add_test(tests, long_flat_code_has_no_limit);
    tcase_add_test(tests, analysis_survives_any_refusal);
    tcase_add_test(tests, analysis_survives_a_full_arena_at_any_point);
    suite_add_tcase(suite, tests);
    return suite;
}
