#include <check.h>

#include "cli/berry/prompt/completion.h"
#include "eval/eval.h"
#include "stdlib/stdlib.h"

static const char scene[] = "import os, global\n"
                            "class Base var level, _secret def dim() end def +(x) end end\n"
                            "class Lamp : Base\n"
                            "  static var list = []\n"
                            "  var light def dim() end\n"
                            "  def member(name) os.exit(1) end\n"
                            "end\n"
                            "lamp = Lamp() lamp.level = {} lamp.light = lamp\n"
                            "lamp_gone = 1 global.undef('lamp_gone')";

/* What is typed, what Tab adds, and the choices. */
static const char *const cases[][3] = {
    {"la", "mp", "lamp "},
    {"x = 1 + La", "mp", "Lamp "},
    {"whi", "le", "while "},
    {"is", "", "isinstance issubclass "},
    {"lamp.", "", "dim level light list member "},
    {"lamp.l", "", "level light list "},
    {"lamp._", "secret", "_secret "},
    {"Lamp.l", "ist", "list "},
    {"lamp.light.light.level.k", "eys", "keys "},
    {"print(Lamp.list.re", "", "remove resize reverse "},
    {"os.path.spli", "t", "split splitext "},
    {"import js", "on", "json "},
    {"0..la", "mp", "lamp "},
    {"lamp.virtual.", "", ""},
    {"Lamp().l", "", ""},
    {"nowhere.", "", ""},
    {".", "", ""},
    {"1.", "", ""},
    {"zzz", "", ""},
};

START_TEST(names_are_completed_without_running_code) {
    Vm *vm = vm_new(&(VmConfig){0});
    ck_assert(vm && stdlib_install(vm, STDLIB_EVERYTHING));
    Value chunk = compile_text(vm, "test", text_of(scene), 0);
    ck_assert(!is_raised(chunk) && is_nil(call_value(vm, chunk, NO_ARGS)));
    release(vm, chunk);

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Completions found = complete(vm, text_of(cases[i][0]));
        Buffer names = buffer_new(&system_allocator);
        for (size_t n = 0; n < found.count; n++)
            buffer_printf(&names, "%.*s ", TEXT_ARGS(found.names[n]));
        ck_assert_str_eq(buffer_c_string(&names), cases[i][2]);
        ck_assert_msg(text_is(found.addition, cases[i][1]), "%s", cases[i][0]);
        buffer_free(&names);
        completions_free(&found);
    }
    ck_assert_uint_eq(vm->counters.raises, 0);
    ck_assert_uint_eq(vm_free(vm), 0);
}
END_TEST

Suite *completion_suite(void) {
    Suite *suite = suite_create("completion");
    TCase *all = tcase_create("all");
    tcase_add_test(all, names_are_completed_without_running_code);
    suite_add_tcase(suite, all);
    return suite;
}
