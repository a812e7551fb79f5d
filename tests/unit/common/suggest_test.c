#include <check.h>

#include "common/compiler.h"
#include "common/suggest.h"

#define LONG "a_name_of_more_than_sixty_four_letters_is_never_compared_with_others_"

START_TEST(picks_the_nearest_name) {
    static const struct {
        const char *wanted, *candidates[3], *best;
    } cases[] = {
        {"totl", {"tot_all", "total", "title"}, "total"},
        {"pritn", {"point", "print"}, "print"},
        {"host", {"most", "HOST"}, "HOST"},
        {"temp", {"tmp", "Temp"}, "Temp"},
        {"cat", {"car", "cap"}, "car"},
        {"lenght", {"length"}, "length"},
        {"x", {"y", "x", ""}, ""},
        {"count", {"print", "c"}, ""},
        {LONG "1", {LONG "2"}, ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Suggestion suggestion = suggest_for(text_of(cases[i].wanted));
        for (size_t j = 0; j < 3 && cases[i].candidates[j]; j++)
            suggest_consider(&suggestion, text_of(cases[i].candidates[j]));
        ck_assert_str_eq(suggestion.best.bytes ? suggestion.best.bytes : "", cases[i].best);
    }
}
END_TEST

Suite *suggest_suite(void) {
    Suite *suite = suite_create("suggest");
    TCase *tests = tcase_create("suggest");
    tcase_add_test(tests, picks_the_nearest_name);
    suite_add_tcase(suite, tests);
    return suite;
}
