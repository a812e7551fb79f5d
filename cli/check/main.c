/* main.c: the berry-check program. Read check.h next. */
#include "cli/check/check.h"
#include "cli/check/heap.h"
#include "cli/check/job.h"
#include "cli/support/output.h"
#include "cli/support/own_stack.h"

/* Passes over a tree recurse as deep as the grammar lets it nest, whatever `ulimit -s` says. */
enum { STACK_SIZE = 256 * 1024 * 1024 };

typedef struct Invocation {
    int argc;
    char **argv;
    CheckStatus status;
} Invocation;

static void run(void *context, size_t stack_size) {
    (void)stack_size;
    Invocation *invocation = context;
    CheckHeap heap = {0};
    /* A sanitizer sees only what malloc hands out. */
    Allocator allocator = UNDER_SANITIZER ? system_allocator : check_heap_allocator(&heap);
    invocation->status = check_run(&allocator, invocation->argc, invocation->argv, stdout, stderr);
    check_heap_free(&heap);
}

int main(int argc, char **argv) {
    Invocation invocation = {argc, argv, CHECK_TROUBLE};
    run_on_own_stack(STACK_SIZE, run, &invocation);
    return finish_output(CHECK_PROGRAM) ? (int)invocation.status : CHECK_TROUBLE;
}
