#include <check.h>

#include "cli/check/paths.h"

static const struct {
    const char *pattern, *path;
    bool matches;
} patterns[] = {
    {"a.be", "a.be", true},
    {"a.be", "src/deep/a.be", true},
    {"a.be", "aa.be", false},
    {"/a.be", "a.be", true},
    {"/a.be", "src/a.be", false},
    {"./a.be", "src/a.be", false},
    {"build", "src/build/a.be", true},
    {"build/", "src/build/a.be", true},
    {"src/build", "src/build/a.be", true},
    {"src/build", "old/src/build/a.be", false},
    {"src/build", "src", false},
    {"src/*.be", "src/a.be", true},
    {"src/*.be", "src/deep/a.be", false},
    {"src/**/a.be", "src/a.be", true},
    {"src/**/x/a.be", "src/x/x/y/x/a.be", true},
    {"src/**/a.be", "lib/a.be", false},
    {"src/**", "src/x/a.be", true},
    {"**/old/*", "a/old/b.be", true},
    {"**", "a.be", true},
    {"test_[0-9]?.be", "x/test_1a.be", true},
    {"**/a/**/a/**/a/**/a/**/a/**/b", "a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a", false},
};

START_TEST(matches_patterns) {
    ck_assert_int_eq(path_matches(patterns[_i].pattern, patterns[_i].path), patterns[_i].matches);
}

static const struct {
    const char *folder, *path, *way;
} ways[] = {
    {"/a", "/a/b/c", "b/c"}, {"/a/b", "/a/c", "../c"},  {"/a/b", "/a/bc/d", "../bc/d"},
    {"/", "/a", "a"},        {"/a/b", "/c", "../../c"}, {"/a", "/a", "."},
    {"/a/b", "/a", ".."},    {"/a/b", "/", "../.."},
};

START_TEST(finds_the_way_between_folders) {
    Job job = {.allocator = &system_allocator};
    arena_init(&job.arena, job.allocator);
    ck_assert_str_eq(path_relative(&job, ways[_i].folder, ways[_i].path), ways[_i].way);
    arena_free(&job.arena);
}

Suite *check_paths_suite(void) {
    TCase *tests = tcase_create("paths");
    tcase_add_loop_test(tests, matches_patterns, 0, COUNT_OF(patterns));
    tcase_add_loop_test(tests, finds_the_way_between_folders, 0, COUNT_OF(ways));
    Suite *suite = suite_create("check paths");
    suite_add_tcase(suite, tests);
    return suite;
}
