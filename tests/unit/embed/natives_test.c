#include <stdalign.h>

#include "tests/unit/embed/harness.h"
#include "tests/unit/rationed_allocator.h"

/* apply(f, x) */
static BerryValue apply(Berry *berry, void *context) {
    (void)context;
    BerryValue argument = berry_argument(berry, 1);
    return berry_call(berry, berry_argument(berry, 0), &argument, 1);
}

/* Calls its argument twice, whatever happens. */
static BerryValue ignore_errors(Berry *berry, void *context) {
    for (int i = 0; i < 2; i++) {
        apply(berry, context);
        berry_error_clear(berry);
    }
    return berry_int(berry, (int64_t)berry_argument_count(berry));
}

static BerryValue raise_arguments(Berry *berry, void *context) {
    (void)context;
    if (berry_argument_count(berry) == 0) return berry_raise(berry, "my_error", "code %d", 7);
    return berry_raise_values(berry, berry_argument(berry, 0), berry_argument(berry, 1));
}

static BerryValue return_context(Berry *berry, void *context) {
    (void)berry;
    return *(BerryValue *)context;
}

static BerryValue interrupt(Berry *berry, void *context) {
    (void)context;
    berry_interrupt(berry);
    return berry_nil(berry);
}

START_TEST(errors_pass_through_native_functions) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    define(berry, "apply", apply, NULL);
    define(berry, "ignore", ignore_errors, NULL);
    define(berry, "throw", raise_arguments, NULL);
    ASSERT_RETURNS(berry, "return apply(/ x -> apply(str, x + 1), 1) + '!'", "2!");
    ASSERT_RETURNS(berry, "return ignore(throw, 1, 2)", "3");
    ASSERT_RETURNS(berry, "try throw() except 'my_error' as _, m return m end", "code 7");
    ASSERT_RAISES(berry, "def inner(x)\n throw([x], 2) end\napply(inner, 1)", "", "");

    const char *report = berry_error_report(berry), *outer = strstr(report, "string:3:1");
    ck_assert_msg(outer && strstr(outer, "string:2:2"), "%s", report);
    BerryValue value, message;
    ck_assert(berry_error_values(berry, &value, &message));
    ASSERT_SHOWS(berry, value, "[1]");
    ASSERT_SHOWS(berry, message, "2");
    harness_close(&harness);
}
END_TEST

START_TEST(a_bad_result_is_an_error_in_the_script) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue result = BERRY_FAILED;
    define(berry, "give", return_context, &result);
    ASSERT_RAISES(berry, "raise 'earlier', ''", "earlier", "");
    ASSERT_RAISES(berry, "give()", "api_error",
                  "BERRY_FAILED was used as a value, and there is no error");
    result = berry_int(berry, 1);
    ASSERT_RETURNS(berry, "return give() + give()", "2");
    berry_release(berry, result);
    ASSERT_RETURNS(berry, "try give() except .. as name return name end", "api_error");
    harness_close(&harness);
}
END_TEST

START_TEST(an_exit_or_interrupt_cannot_be_dropped) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){.features = BERRY_OS});
    define(berry, "ignore", ignore_errors, NULL);
    define(berry, "interrupt", interrupt, NULL);
    ck_assert(
        !berry_ok(berry_run(berry, "import os ignore(def () print(1) os.exit(3) end) print(2)")));
    ck_assert_int_eq(berry_error_kind(berry), BERRY_EXITED);
    BerryValue status;
    ck_assert(berry_error_values(berry, &status, NULL));
    ASSERT_SHOWS(berry, status, "3");

    ck_assert(!berry_ok(berry_run(berry, "while true try ignore(interrupt) except .. end end")));
    ck_assert_int_eq(berry_error_kind(berry), BERRY_INTERRUPTED);
    ASSERT_RUNS(berry, "print(4)");
    ck_assert_str_eq(buffer_c_string(&harness.printed), "1\n4\n");
    harness_close(&harness);
}
END_TEST

typedef struct Sabotage {
    BerryScope scope;
    BerryValue running;
} Sabotage;

static BerryValue sabotage(Berry *berry, void *context) {
    const Sabotage *target = context;
    berry_scope_close(berry, target->scope);
    berry_release(berry, target->running);
    berry_free(berry);
    berry_scope_open(berry);
    return berry_nil(berry);
}

START_TEST(a_callback_cannot_pull_away_what_its_caller_uses) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    Sabotage target = {.scope = berry_scope_open(berry)};
    define(berry, "sabotage", sabotage, &target);
    BerryValue word = berry_string(berry, "still");
    const char source[] = "return def (word) sabotage() return word + ' here' end";
    BerryValue chunk = berry_compile(berry, "doomed.be", source, strlen(source));
    target.running = berry_call(berry, chunk, NULL, 0);
    berry_release(berry, chunk);
    ASSERT_SHOWS(berry, berry_call(berry, target.running, &word, 1), "still here");
    ASSERT_SHOWS(berry, word, "still");
    harness_close(&harness);
}
END_TEST

/* A box keeps one value. */
typedef struct Box {
    Berry *berry;
    BerryValue content;
} Box;

static BerryFunction box_init, box_item;

static void box_finalize(void *payload, void *context) {
    const Box *box = payload;
    ++*(int *)context;
    if (!box->berry) return;
    ck_assert(!berry_ok(berry_run(box->berry, "print('no')")));
    berry_release(box->berry, box->content);
}

static const BerryMethod box_methods[] = {{"init", box_init}, {"item", box_item}, {NULL, NULL}};
static const BerryClass box_class = {"Box", box_methods, sizeof(Box), box_finalize};
static const BerryClass bare_class = {"Bare", NULL, 0, NULL};

static BerryValue box_init(Berry *berry, void *context) {
    (void)context;
    Box *box = berry_payload(berry, berry_argument(berry, 0), &box_class);
    if (!box) return BERRY_FAILED;
    ck_assert_uint_eq((uintptr_t)box % alignof(max_align_t), 0);
    *box = (Box){berry, berry_keep(berry, berry_argument(berry, 1))};
    return box->content;
}

static BerryValue box_item(Berry *berry, void *context) {
    (void)context;
    const Box *box = berry_payload(berry, berry_argument(berry, 0), &box_class);
    return box ? box->content : BERRY_FAILED;
}

START_TEST(a_payload_is_checked_and_finalized_once) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    int finalized = 0;
    ck_assert(berry_set_global(berry, "Box", berry_class(berry, &box_class, &finalized)));
    ck_assert(berry_set_global(berry, "Bare", berry_class(berry, &bare_class, NULL)));
    ASSERT_RETURNS(berry, "return Box(Box('inside'))[0][0]", "inside");
    ck_assert_int_eq(finalized, 2);
    ASSERT_RAISES(berry, "Box.item(Bare())", "type_error", "expected Box, got 'Bare'");
    ASSERT_RAISES(berry, "Box.item(1)", "type_error", "expected Box, got 'int'");
    ASSERT_RETURNS(
        berry,
        "class Crate : Box var me def init() super(self).init(5) self.me = self end end\n"
        "import gc var five = Crate()[0] gc.collect() left = Box(Box()) return five",
        "5");
    ck_assert_int_eq(finalized, 3);
    ck_assert_uint_eq(harness.printed.length, 0);
    harness_close(&harness);
    ck_assert_int_eq(finalized, 5);
}
END_TEST

static const BerryMethod tools[] = {{"apply", apply}, {NULL, NULL}};

START_TEST(a_registered_module_is_imported_and_initialized) {
    Harness harness;
    Berry *berry = harness_open(&harness, (BerryOptions){0});
    BerryValue module = berry_module(berry, "tools", tools, NULL);
    ck_assert(berry_set_member(berry, module, "init",
                               berry_run(berry, "return def (m) print('init') return m end")));
    ASSERT_RUNS(berry, "import math");
    ck_assert(berry_register_module(berry, "math", module));
    ASSERT_RETURNS(berry, "import math import math as again return again.apply(size, 'abc')", "3");
    ck_assert_str_eq(buffer_c_string(&harness.printed), "init\n");
    harness_close(&harness);
}
END_TEST

static bool use_everything(const Allocator *allocator) {
    Berry *berry = berry_new(&(BerryOptions){.features = BERRY_EVERYTHING,
                                             .modules = (const char *[]){"math", NULL},
                                             .max_depth = 50,
                                             .allocate = allocator->resize,
                                             .context = allocator->context});
    if (!berry) return false;
    int finalized = 0;
    const char source[] = "import tools return tools.apply(/ k -> Box(k)[0], [1])";
    bool succeeded =
        berry_set_global(berry, "Box", berry_class(berry, &box_class, &finalized)) &&
        berry_register_module(berry, "tools", berry_module(berry, "tools", tools, NULL)) &&
        berry_push(berry, berry_run(berry, source), berry_keys(berry, berry_map(berry)));
    if (!succeeded) {
        ck_assert_str_eq(berry_error_name(berry), "memory_error");
        ck_assert_ptr_nonnull(strstr(berry_error_report(berry), "memory_error"));
    }
    ck_assert_uint_eq(interpreter_free(berry), 0);
    return succeeded;
}

START_TEST(any_allocation_may_fail) {
    refuse_each_request(use_everything);
}
END_TEST

Suite *natives_suite(void) {
    Suite *suite = suite_create("natives");
    TCase *tests = tcase_create("natives");
    tcase_add_test(tests, errors_pass_through_native_functions);
    tcase_add_test(tests, a_bad_result_is_an_error_in_the_script);
    tcase_add_test(tests, an_exit_or_interrupt_cannot_be_dropped);
    tcase_add_test(tests, a_callback_cannot_pull_away_what_its_caller_uses);
    tcase_add_test(tests, a_payload_is_checked_and_finalized_once);
    tcase_add_test(tests, a_registered_module_is_imported_and_initialized);
    tcase_add_test(tests, any_allocation_may_fail);
    suite_add_tcase(suite, tests);
    return suite;
}
