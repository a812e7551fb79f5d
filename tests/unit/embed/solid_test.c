#include "ast/image_format.h"
#include "common/source.h"
#include "eval/eval.h"
#include "tests/unit/embed/harness.h"

#define FIXTURES PROJECT_DIR "/tests/image/version1/"

static Buffer read_fixture(const char *path) {
    Buffer bytes = buffer_new(&system_allocator);
    ck_assert_int_eq(source_read_bytes(path, &bytes), SOURCE_OK);
    return bytes;
}

static BerrySolid solid_in(const Buffer *bytes) {
    return (BerrySolid){"it", (const unsigned char *)bytes->bytes, bytes->length};
}

static bool write_solid(Berry *berry, BerryValue value, Buffer *out) {
    ck_assert(berry_ok(value) && api_enter(berry));
    Value held = api_use(berry, value);
    return api_leave(berry, !is_raised(held) && solid_write(berry->vm, held, text_of("it"), out));
}

typedef struct Crossing {
    const char *maker; /* returns what is solidified */
    const char *host;  /* runs in another interpreter, which then registers that as `it` */
    const char *use;   /* an expression there */
    const char *expected;
} Crossing;

static const Crossing crossings[] = {
    {"def fib(n) return n < 2 ? n : fib(n - 1) + fib(n - 2) end return fib", "",
     "[it(10), introspect.name(it), introspect.ismethod(it), fib == it]",
     "[55, 'fib', false, true]"},
    {"do def down(n) return n ? down(n - 1) : 'end' end return down end", "", "it(3)", "end"},
    {"rate = 1 return / x, *rest -> rate * x + size(rest)", "rate = 10", "it(2, 0)", "21"},
    {"return def () x = 1 return x end", "x = 'of the host'", "[it(), x]", "[1, 'of the host']"},
    {"do import math as m import strict return /-> [m.sqrt(4), strict] end", "", "it()",
     "[2, nil]"},
    {"return compile('made = 7 return made')", "", "[it(), global.made]", "[7, 7]"},
    {"return compile('var own = 7 return own', 'string', true)", "", "[it(), global.own]",
     "[7, nil]"},
    {"class A var x def get() return self.x end end return A.get",
     "class B var x end b = B() b.x = 4", "[it(b), introspect.ismethod(it)]", "[4, true]"},
    {"class A static def me() return _class end end return A.me", "class A end", "it() == A",
     "true"},
    {"class A static def one() return 1 end end return A.one", "", "it()", "1"},
    {"do class A static k = 3 def f() return _class.k end end return A.f end", "", "it()", "3"},
    {"class A static k = [1, 2.5, 'a', {nil == nil: 1 .. 2}, bytes('01')] static j = A.k end\n"
     "A.k.push(A) return A",
     "", "[it.k, it.k[-1] == it, it.j.pop(), size(it.k)][1 ..]", "[true, <class: A>, 5]"},
    {"class A def who() return 'old' end end class B : A def who() return super(self).who() end "
     "end\n"
     "class C : B end return B",
     "class A def who() return 'new' end end", "[it().who(), classname(it)]", "['new', 'B']"},
    {"do class A def f() return 1 end end class B : A static class N static k = 2 end\n"
     "def g() return [A().f(), N.k, B] end end return B end",
     "", "it().g()", "[1, 2, <class: B>]"},
    {"class L : list def first() return self[0] end end return L", "", "it(8).first()", "8"},
    {"m = module('m') class A end class B : A end m.B = B m.A = A m.is = /-> issubclass(m.B, A)\n"
     "import json m.json = json m.fixed = bytes(-2) m.init = def (m) m.ready = true return m end\n"
     "return m",
     "", "[it.is(), it.json.dump([]), it.ready, it.fixed]", "[true, '[]', true, bytes('0000')]"},
    {"do var m = module() m.drop = def () m = nil end m.get = /-> m return m end", "",
     "[it.get() != nil, it.drop(), it.get()]", "[true, nil, nil]"},
    {"import introspect var m = module() class A end m.A = A introspect.setmodule('lib', m)\n"
     "class B : A end return B",
     "var m = module() class Z end m.A = Z introspect.setmodule('lib', m)", "super(it)",
     "<class: Z>"},
};

static void cross(const Crossing *crossing, Buffer *solid) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    ASSERT_RUNS(berry, "import introspect import global");
    ASSERT_RUNS(berry, crossing->host);
    BerrySolid stored = solid_in(solid);
    BerryValue value = berry_register_solid(berry, &stored);
    ck_assert_msg(berry_ok(value), "%s", berry_error_report(berry));
    if (berry_type(berry, value) == BERRY_MODULE) ASSERT_RUNS(berry, "import it");

    Buffer use = buffer_new(&system_allocator);
    buffer_printf(&use, "return %s", crossing->use);
    ASSERT_RETURNS(berry, buffer_c_string(&use), crossing->expected);
    buffer_free(&use);
    harness_close(&harness);
}

START_TEST(code_and_constants_reach_another_interpreter) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    Buffer solid = buffer_new(&system_allocator);
    ck_assert_msg(write_solid(berry, berry_run(berry, crossings[_i].maker), &solid), "%s",
                  berry_error_report(berry));
    harness_close(&harness);
    cross(&crossings[_i], &solid);
    buffer_free(&solid);
}
END_TEST

static const char *const lacks[][2] = {
    {"a = 1 b = 2 def f() return [f, a, b] end return f", "global 'a'"},
    {"class a end class B : a end return B", "global 'a'"},
    {"do import os return /-> os end", "module 'os'"},
};

START_TEST(what_is_missing_is_named_and_nothing_is_left_behind) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){.features = BERRY_OS});
    Buffer solid = buffer_new(&system_allocator);
    ck_assert(write_solid(berry, berry_run(berry, lacks[_i][0]), &solid));
    harness_close(&harness);

    berry = harness_open(&harness, (BerryOptions){0});
    BerrySolid stored = solid_in(&solid);
    ck_assert(!berry_ok(berry_register_solid(berry, &stored)));
    ck_assert_str_eq(berry_error_name(berry), "import_error");
    ck_assert_ptr_nonnull(strstr(berry_error_message(berry), lacks[_i][1]));
    ASSERT_RETURNS(berry, "import global as g return g()", "['g']");
    harness_close(&harness);
    buffer_free(&solid);
}
END_TEST

START_TEST(the_first_format_still_loads) {
    Buffer solid = read_fixture(FIXTURES "shapes.solid"),
           image = read_fixture(FIXTURES "program.bec");
    cross(&(Crossing){.host = "",
                      .use = "[it.unit().area(), it.Shape.count(), it.Shape.Corner.angle(4), "
                             "it.Path(1), it.limits]",
                      .expected = "[314, 1, 90, [1], {'sides': [3, 4.5, nil, true], "
                                  "'span': (1..9), 'tag': bytes('C0DE')}]"},
          &solid);

    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    ASSERT_FAILS(berry, berry_ok(berry_run_image(berry, image.bytes, image.length)), "index_error",
                 "list index out of range");
    ck_assert_ptr_nonnull(strstr(berry_error_report(berry), "program.be:27:7"));
    ck_assert_str_eq(buffer_c_string(&harness.printed),
                     "1 square of area 1.0\n2 square of area 9.0\n"
                     "value_error NO {'k': [true, -7, 2.5]} é\n");
    ASSERT_FAILS(berry, berry_ok(berry_run_image(berry, "print(1)", 8)), "io_error",
                 "cannot compile 'image': it is not a tree image");
    harness_close(&harness);
    buffer_free(&solid);
    buffer_free(&image);
}
END_TEST

START_TEST(a_solid_that_is_cut_short_is_refused_even_with_a_right_checksum) {
    Buffer whole = read_fixture(FIXTURES "shapes.solid");
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    for (size_t length = IMAGE_HEADER_SIZE; length < whole.length - IMAGE_CHECKSUM_SIZE;
         length += 3) {
        Buffer cut = buffer_new(&system_allocator);
        buffer_add(&cut, whole.bytes, length);
        uint32_t checksum = image_checksum(buffer_text(&cut));
        for (int i = 0; i < IMAGE_CHECKSUM_SIZE; i++)
            buffer_add_char(&cut, (char)(checksum >> 8 * i));
        BerrySolid stored = solid_in(&cut);
        ASSERT_FAILS(berry, berry_ok(berry_load_solid(berry, &stored)), "io_error",
                     "cannot compile 'it': it is a damaged tree image (no valid program); compile "
                     "its source again");
        buffer_free(&cut);
    }
    harness_close(&harness);
    buffer_free(&whole);
}
END_TEST

START_TEST(any_allocation_may_fail) {
    Buffer solid = read_fixture(FIXTURES "shapes.solid");
    BerrySolid stored = solid_in(&solid);
    bool was_refused = true;
    for (uint64_t turn = 1; was_refused; turn++) {
        Harness harness;
        Berry *berry = harness_open(&harness, (BerryOptions){.max_depth = 10});
        Heap *heap = &berry->vm->heap;
        BerryValue dump = berry_get_member(berry, berry_import(berry, "solidify"), "dump");
        heap->is_watched = true;
        heap->fail_at = heap->allocations + heap->resizes + turn;
        heap_update_checkpoint(heap);
        BerryValue module = berry_load_solid(berry, &stored);
        was_refused = !berry_ok(berry_call(berry, dump, &module, 1));
        ck_assert_str_eq(berry_error_name(berry), was_refused ? "memory_error" : "");
        ck_assert(was_refused || turn > 1);
        was_refused = heap->fail_at == 0;
        harness_close(&harness);
    }
    buffer_free(&solid);
}
END_TEST

Suite *solid_suite(void) {
    Suite *suite = suite_create("solid");
    TCase *tests = tcase_create("solid");
    tcase_add_loop_test(tests, code_and_constants_reach_another_interpreter, 0,
                        COUNT_OF(crossings));
    tcase_add_loop_test(tests, what_is_missing_is_named_and_nothing_is_left_behind, 0,
                        COUNT_OF(lacks));
    tcase_add_test(tests, the_first_format_still_loads);
    tcase_add_test(tests, a_solid_that_is_cut_short_is_refused_even_with_a_right_checksum);
    tcase_add_test(tests, any_allocation_may_fail);
    suite_add_tcase(suite, tests);
    return suite;
}
