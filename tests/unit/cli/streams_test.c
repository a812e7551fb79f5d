/* Colour and the end of output. Check runs each test in a process of its own, so a test may
 * change the environment and the standard streams. */
#include <check.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/support/color.h"
#include "cli/support/output.h"

START_TEST(a_file_gets_color_only_on_request) {
    FILE *file = tmpfile();
    setenv("NO_COLOR", "1", 1);
    ck_assert(color_wanted(COLOR_ALWAYS, file));
    unsetenv("NO_COLOR");
    setenv("TERM", "xterm", 1);
    ck_assert(!color_wanted(COLOR_AUTO, file));
    fclose(file);
}
END_TEST

START_TEST(a_terminal_gets_color_unless_refused) {
    FILE *terminal = fdopen(posix_openpt(O_RDWR | O_NOCTTY), "w");
    ck_assert_ptr_nonnull(terminal);
    setenv("TERM", "xterm", 1);
    setenv("NO_COLOR", "", 1);
    ck_assert(color_wanted(COLOR_AUTO, terminal));
    ck_assert(!color_wanted(COLOR_NEVER, terminal));
    setenv("NO_COLOR", "1", 1);
    ck_assert(!color_wanted(COLOR_AUTO, terminal));
    unsetenv("NO_COLOR");
    setenv("TERM", "dumb", 1);
    ck_assert(!color_wanted(COLOR_AUTO, terminal));
    fclose(terminal);
}
END_TEST

/* Prints to `file` as standard output, and checks what finishing then says. */
static void check_finish(int file, const char *complaint) {
    FILE *errors = tmpfile();
    fflush(stdout);
    dup2(file, STDOUT_FILENO);
    int saved_errors = dup(STDERR_FILENO);
    dup2(fileno(errors), STDERR_FILENO);
    fputs("text", stdout);
    bool finished = finish_output("p");
    dup2(saved_errors, STDERR_FILENO);

    char said[100] = "";
    ck_assert_int_ge(pread(fileno(errors), said, sizeof said - 1, 0), 0);
    ck_assert_str_eq(said, complaint);
    ck_assert_int_eq(finished, complaint[0] == '\0');
    fclose(errors);
}

START_TEST(output_that_arrives_is_fine) {
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    check_finish(ends[1], "");
    char arrived[8] = "";
    ck_assert_int_eq(read(ends[0], arrived, sizeof arrived - 1), 4);
    ck_assert(!reader_has_gone(stdout));
}
END_TEST

START_TEST(a_full_disk_is_an_error) {
    check_finish(open("/dev/full", O_WRONLY),
                 "p: cannot write to standard output: No space left on device\n");
}
END_TEST

START_TEST(a_closed_pipe_is_quiet) {
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    close(ends[0]);
    signal(SIGPIPE, SIG_IGN);
    check_finish(ends[1], "");
    ck_assert(reader_has_gone(stdout));
}
END_TEST

Suite *streams_suite(void) {
    Suite *suite = suite_create("streams");
    TCase *tests = tcase_create("streams");
    tcase_add_test(tests, a_file_gets_color_only_on_request);
    tcase_add_test(tests, a_terminal_gets_color_unless_refused);
    tcase_add_test(tests, output_that_arrives_is_fine);
    if (access("/dev/full", W_OK) == 0) tcase_add_test(tests, a_full_disk_is_an_error);
    tcase_add_test(tests, a_closed_pipe_is_quiet);
    suite_add_tcase(suite, tests);
    return suite;
}
