#include <check.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <sys/resource.h>
#include <unistd.h>

#include "cli/support/own_stack.h"
#include "common/compiler.h"

#define MEGABYTES(count) ((size_t)(count) << 20)

static NOINLINE void descend_to(uintptr_t floor) {
    volatile char filler[1024];
    filler[0] = 0;
    if ((uintptr_t)__builtin_frame_address(0) > floor) descend_to(floor);
    filler[1] = filler[0];
}

static void note_size(void *context, size_t stack_size) {
    *(size_t *)context = stack_size;
}

static void use_whole_stack(void *context, size_t stack_size) {
    descend_to((uintptr_t)__builtin_frame_address(0) - stack_size);
    note_size(context, stack_size);
}

static void set_limit(int resource, size_t size) {
    struct rlimit limit = {size, size};
    ck_assert_int_eq(setrlimit(resource, &limit), 0);
}

START_TEST(the_stack_is_as_large_as_stated_whatever_the_limit) {
    set_limit(RLIMIT_STACK, MEGABYTES(1));
    size_t size = 0;
    run_on_own_stack(MEGABYTES(24) + 1, use_whole_stack, &size);
    ck_assert_uint_eq(size, MEGABYTES(24) + 1);
}
END_TEST

START_TEST(a_refused_size_is_halved) {
    size_t size = 0;
    run_on_own_stack(SIZE_MAX, note_size, &size);
    ck_assert_uint_ge(size, MEGABYTES(64));
    ck_assert_uint_lt(size, SIZE_MAX / 4);
}
END_TEST

START_TEST(most_of_a_capped_address_space_is_left_to_the_heap) {
    set_limit(RLIMIT_AS, MEGABYTES(1000));
    size_t size = 0;
    run_on_own_stack(MEGABYTES(900), note_size, &size);
    ck_assert_uint_eq(size, MEGABYTES(250));
}
END_TEST

static _Thread_local volatile sig_atomic_t signals_seen;

static void count_signal(int number) {
    (void)number;
    signals_seen++;
}

static void signal_the_process(void *context, size_t stack_size) {
    (void)stack_size;
    kill(getpid(), SIGUSR1);
    *(int *)context = signals_seen;
}

START_TEST(signals_reach_the_function_and_then_the_caller_again) {
    struct sigaction action = {.sa_handler = count_signal};
    sigaction(SIGUSR1, &action, NULL);
    int seen_by_function = 0;
    run_on_own_stack(MEGABYTES(1), signal_the_process, &seen_by_function);
    ck_assert_int_eq(seen_by_function, 1);
    ck_assert_int_eq(signals_seen, 0);
    kill(getpid(), SIGUSR1);
    ck_assert_int_eq(signals_seen, 1);
}
END_TEST

Suite *own_stack_suite(void) {
    Suite *suite = suite_create("own_stack");
    TCase *tests = tcase_create("own_stack");
    tcase_add_test(tests, the_stack_is_as_large_as_stated_whatever_the_limit);
    tcase_add_test(tests, signals_reach_the_function_and_then_the_caller_again);
    /* A sanitizer reserves terabytes of address space, and shadows the whole of each stack. */
    if (!UNDER_SANITIZER) {
        tcase_add_test(tests, a_refused_size_is_halved);
        tcase_add_test(tests, most_of_a_capped_address_space_is_left_to_the_heap);
    }
    suite_add_tcase(suite, tests);
    return suite;
}
