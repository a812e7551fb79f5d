#include <check.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/support/replace_file.h"

static char folder[] = "/tmp/replace_file_XXXXXX";

static void enter_new_folder(void) {
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(chdir(folder), 0);
}

/* The folder can only be removed if no temporary file was left in it. */
static void remove_folder(void) {
    remove("file");
    remove("sub/link");
    remove("sub");
    ck_assert_int_eq(rmdir(folder), 0);
}

static void check_content(int file, const char *expected) {
    char content[32] = "";
    ck_assert_int_ge(read(file, content, sizeof content - 1), 0);
    close(file);
    ck_assert_str_eq(content, expected);
}

static mode_t mode_of(const char *path) {
    struct stat status;
    ck_assert_int_eq(lstat(path, &status), 0);
    return status.st_mode;
}

START_TEST(a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode) {
    umask(027);
    ck_assert_int_eq(replace_file("file", text_of("the first")), 0);
    ck_assert_uint_eq(mode_of("file") & 0777, 0640);
    chmod("file", 0755);
    ck_assert_int_eq(replace_file("file", text_of("second")), 0);
    ck_assert_uint_eq(mode_of("file") & 0777, 0755);
    check_content(open("file", O_RDONLY), "second");
}
END_TEST

START_TEST(a_link_stays_a_link) {
    mkdir("sub", 0700);
    ck_assert_int_eq(symlink("../file", "sub/link"), 0);
    ck_assert_int_eq(replace_file("sub/link", text_of("made")), 0);
    ck_assert_int_eq(replace_file("sub/link", text_of("changed")), 0);
    ck_assert(S_ISLNK(mode_of("sub/link")));
    check_content(open("file", O_RDONLY), "changed");
}
END_TEST

START_TEST(a_failed_write_leaves_the_old_content) {
    enum { MOST = 1 << 20 };
    static const char too_much[MOST + 1];
    ck_assert_int_eq(replace_file("file", text_of("old")), 0);
    struct rlimit limit = {MOST, MOST};
    setrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    ck_assert_int_eq(replace_file("file", (Text){too_much, sizeof too_much}), EFBIG);
    check_content(open("file", O_RDONLY), "old");
}
END_TEST

START_TEST(a_bad_path_gives_its_cause) {
    ck_assert_int_eq(replace_file("missing/file", text_of("x")), ENOENT);
    ck_assert_int_eq(replace_file("", text_of("x")), ENOENT);
    ck_assert_int_eq(replace_file(".", text_of("x")), EISDIR);
    ck_assert_int_eq(symlink("file", "file"), 0);
    ck_assert_int_eq(replace_file("file", text_of("x")), ELOOP);
}
END_TEST

START_TEST(a_pipe_is_written_to) {
    ck_assert_int_eq(mkfifo("file", 0600), 0);
    int reader = open("file", O_RDONLY | O_NONBLOCK);
    ck_assert_int_eq(replace_file("file", text_of("piped")), 0);
    check_content(reader, "piped");
}
END_TEST

START_TEST(redirected_standard_output_is_added_to) {
    ck_assert_ptr_nonnull(freopen("file", "w", stdout));
    fputs("one ", stdout);
    ck_assert_int_eq(replace_file("/dev/fd/1", text_of("two ")), 0);
    fputs("three", stdout);
    fflush(stdout);
    check_content(open("file", O_RDONLY), "one two three");
}
END_TEST

Suite *replace_file_suite(void) {
    Suite *suite = suite_create("replace_file");
    TCase *tests = tcase_create("replace_file");
    tcase_add_checked_fixture(tests, enter_new_folder, remove_folder);
    tcase_add_test(tests, a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode);
    tcase_add_test(tests, a_link_stays_a_link);
    tcase_add_test(tests, a_failed_write_leaves_the_old_content);
    tcase_add_test(tests, a_bad_path_gives_its_cause);
    tcase_add_test(tests, a_pipe_is_written_to);
    tcase_add_test(tests, redirected_standard_output_is_added_to);
    suite_add_tcase(suite, tests);
    return suite;
}
