#include <check.h>
#include <stdlib.h>

#include "cli/berry/settings.h"

#define WORDS(...) ((char *[]){"berry", __VA_ARGS__, NULL})

/* `complaint` is a part of what must be reported, or NULL if the words are right. */
static Settings read_words(char **words, const char *complaint) {
    int count = 0;
    while (words[count]) count++;
    char said[512] = "";
    FILE *errors = fmemopen(said, sizeof said, "w");
    Settings settings;
    bool is_right = settings_read(&settings, count, words, errors);
    fclose(errors);
    ck_assert_msg(complaint ? !is_right && strstr(said, complaint) : is_right && !said[0], "%s",
                  said);
    settings_free(&settings);
    return settings;
}

START_TEST(sizes_have_units) {
    ck_assert_uint_eq(read_words(WORDS("--max-memory=500000", "a"), NULL).max_memory, 500000);
    ck_assert_uint_eq(read_words(WORDS("--max-memory", "64M", "a"), NULL).max_memory, 64 << 20);
    ck_assert_uint_eq(read_words(WORDS("--max-memory=1g", "a"), NULL).max_memory, 1 << 30);
    ck_assert_uint_eq(read_words(WORDS("--max-memory=99999999999T", "a"), NULL).max_memory,
                      SIZE_MAX / 2);
}
END_TEST

START_TEST(bad_numbers_are_refused) {
    static char *const sizes[] = {"", "0", "-1", "M", "1.5G", "2X", "3MM", " 4"};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        read_words(WORDS("--max-memory", sizes[i]), "takes a size");
        read_words(WORDS("--max-depth", sizes[i]), "takes a whole number");
    }
}
END_TEST

START_TEST(the_script_ends_the_options) {
    char **words = WORDS("-s", "a.be", "-l");
    Settings settings = read_words(words, NULL);
    ck_assert(settings.strict && !settings.top_level_is_local);
    ck_assert_ptr_eq(settings.arguments, words + 2);
}
END_TEST

START_TEST(an_image_is_asked_for_in_any_order) {
    Settings settings = read_words(WORDS("-o", "b", "-c", "a"), NULL);
    ck_assert(settings.writes_image);
    ck_assert_str_eq(settings.script, "a");
    ck_assert_str_eq(settings.image_path, "b");
    ck_assert(read_words(WORDS("-o", "b", "a"), NULL).writes_image);
}
END_TEST

START_TEST(options_that_cannot_go_together_are_refused) {
    read_words(WORDS("-c", "a", "b"), "'b' is a second");
    read_words(WORDS("-o", "b"), "needs a script");
    read_words(WORDS("-c", "a", "--trace"), "without running");
    read_words(WORDS("--format=json", "a"), "needs '--dump'");
    read_words(WORDS("--dump=ast", "-i"), "runs nothing");
    read_words(WORDS("--color=red"), "auto, always or never");
}
END_TEST

START_TEST(help_runs_nothing) {
    Settings settings = read_words(WORDS("-e", "1", "--help", "a.be"), NULL);
    ck_assert(settings.shows_usage && !settings.script && settings.snippet_count == 0);
}
END_TEST

Suite *berry_settings_suite(void) {
    Suite *suite = suite_create("berry_settings");
    TCase *all = tcase_create("all");
    tcase_add_test(all, sizes_have_units);
    tcase_add_test(all, bad_numbers_are_refused);
    tcase_add_test(all, the_script_ends_the_options);
    tcase_add_test(all, an_image_is_asked_for_in_any_order);
    tcase_add_test(all, options_that_cannot_go_together_are_refused);
    tcase_add_test(all, help_runs_nothing);
    suite_add_tcase(suite, all);
    return suite;
}
