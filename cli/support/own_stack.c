#include "cli/support/own_stack.h"

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/resource.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    /* The thread library keeps its own data and a guard page inside the stack. */
    THREAD_OVERHEAD = 128 * 1024,
    SMALLEST_STACK = 128 * 1024,
    USUAL_MAIN_STACK = 8 * 1024 * 1024,
    /* A multiple of every page size in use: some systems insist on whole pages. */
    STACK_GRANULE = 64 * 1024,
};

typedef struct Task {
    StackFunction *function;
    void *context;
    size_t stack_size;
    sigset_t signal_mask;
} Task;

static size_t at_most(size_t size, size_t most) {
    return size < most ? size : most;
}

static size_t resource_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur >= SIZE_MAX) return SIZE_MAX;
    return (size_t)limit.rlim_cur;
}

/* A stack counts against `ulimit -v` and `ulimit -d` untouched, so leave most to the heap. */
static size_t largest_fair_stack(void) {
    return at_most(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA)) / 4;
}

static void *run_task(void *argument) {
    const Task *task = argument;
    pthread_sigmask(SIG_SETMASK, &task->signal_mask, NULL);
    task->function(task->context, task->stack_size);
    return NULL;
}

static bool run_in_thread(Task *task) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return false;
    size_t size = (task->stack_size / STACK_GRANULE + 1) * STACK_GRANULE + THREAD_OVERHEAD;
    pthread_t thread;
    bool started = pthread_attr_setstacksize(&attributes, size) == 0 &&
                   pthread_create(&thread, &attributes, run_task, task) == 0;
    pthread_attr_destroy(&attributes);
    if (started) pthread_join(thread, NULL);
    return started;
}

void run_on_own_stack(size_t wanted_size, StackFunction *function, void *context) {
#ifdef __GLIBC__
    /* A second malloc arena would reserve 64 MB of address space, and grows more slowly. */
    mallopt(M_ARENA_MAX, 1);
#endif
    Task task = {.function = function,
                 .context = context,
                 .stack_size = at_most(wanted_size, largest_fair_stack())};

    /* A signal goes to any thread that has not blocked it, so the waiting one blocks them all. */
    sigset_t all_signals;
    sigfillset(&all_signals);
    pthread_sigmask(SIG_SETMASK, &all_signals, &task.signal_mask);
    bool ran = run_in_thread(&task);
    while (!ran && task.stack_size / 2 >= SMALLEST_STACK) {
        task.stack_size /= 2;
        ran = run_in_thread(&task);
    }
    pthread_sigmask(SIG_SETMASK, &task.signal_mask, NULL);

    /* Arguments, the environment and our callers have used some of the main stack. */
    if (!ran) function(context, at_most(resource_limit(RLIMIT_STACK), USUAL_MAIN_STACK) / 2);
}
