/* Whole runs in which each allocation in turn is refused. A run must either say that memory ran
 * out or give the full answer, and must free all that it took. */
#include <check.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/check/check.h"
#include "common/compiler.h"
#include "tests/unit/rationed_allocator.h"

typedef struct Outcome {
    CheckStatus status;
    size_t requests;
    char *printed;
} Outcome;

static Outcome run_refusing(char *const *words, size_t refused_request) {
    Ration ration = {.refused_request = refused_request};
    Allocator allocator = {rationed_resize, &ration};
    int count = 0;
    while (words[count]) count++;
    Outcome outcome;
    size_t length;
    FILE *stream = open_memstream(&outcome.printed, &length);
    outcome.status = check_run(&allocator, count, words, stream, stream);
    fclose(stream);
    ck_assert_msg(ration.live_bytes == 0, "request %zu: a leak", refused_request);
    outcome.requests = ration.requests;
    return outcome;
}

static char *const commands[][5] = {
    {"berry-check", "project"},
    {"berry-check", "--format=sarif", "project/src/main.be"},
    {"berry-check", "--diff", "project"},
    {"berry-check", "--format=json", "--baseline=baseline_1/known", "baseline_1"},
    {"berry-check", "--write-baseline=/dev/null", "baseline_1"},
};

START_TEST(survives_any_refusal) {
    ck_assert_int_eq(chdir(PROJECT_DIR "/tests/check/fixtures"), 0);
    Outcome full = run_refusing(commands[_i], 0);
    ck_assert_msg(full.status != CHECK_TROUBLE, "%s", full.printed);
    for (size_t request = 1; request <= full.requests; request++) {
        Outcome starved = run_refusing(commands[_i], request);
        bool is_right =
            starved.status == CHECK_TROUBLE
                ? strstr(starved.printed, "out of memory") != NULL
                : starved.status == full.status && !strcmp(starved.printed, full.printed);
        ck_assert_msg(is_right, "request %zu: %.2000s", request, starved.printed);
        free(starved.printed);
    }
    free(full.printed);
}

Suite *check_memory_suite(void) {
    TCase *tests = tcase_create("memory");
    tcase_add_loop_test(tests, survives_any_refusal, 0, COUNT_OF(commands));
    Suite *suite = suite_create("check memory");
    suite_add_tcase(suite, tests);
    return suite;
}
