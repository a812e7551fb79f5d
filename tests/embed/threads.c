/* Two interpreters work at once, and a third thread interrupts one. tests/embed/threads.sh runs
 * this under ThreadSanitizer. */
#include <berry.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>

/* It touches the parser, the collector, tracebacks and each module that could keep state. */
static const char work[] =
    "import json import math import string import time import gc import solidify\n"
    "class Node var next def deinit() self.next = nil end end\n"
    "var total = 0\n"
    "for i : 1 .. 300\n"
    "    var node = Node() node.next = [node, math.rand(), time.dump(i), bytes(i)]\n"
    "    total += json.load(json.dump({'n': compile(f'return {i}')()}))['n']\n"
    "    try compile('1 +') except 'syntax_error' total += size(format('%.1f', 0.5)) end\n"
    "end\n"
    "gc.collect() solidify.dump(Node)\n"
    "return total";

enum { TOTAL = 300 * 301 / 2 + 300 * 3 };

typedef struct Worker {
    Berry *berry;
    pthread_t thread;
    atomic_bool is_looping;
    bool has_succeeded;
} Worker;

static int discard(void *context, const char *bytes, size_t length) {
    (void)context, (void)bytes, (void)length;
    return 0;
}

static void *run_worker(void *context) {
    Worker *worker = context;
    Berry *berry = worker->berry;
    int64_t total = 0;
    if (!berry_as_int(berry, berry_run(berry, work), &total))
        fputs(berry_error_report(berry), stderr);
    worker->is_looping = true;
    worker->has_succeeded = total == TOTAL && !berry_ok(berry_run(berry, "while true end")) &&
                            berry_error_kind(berry) == BERRY_INTERRUPTED &&
                            berry_error_report(berry)[0] != '\0';
    return NULL;
}

int main(void) {
    Worker workers[2] = {0};
    for (int i = 0; i < 2; i++) {
        workers[i].berry = berry_new(&(BerryOptions){.write = discard});
        if (!workers[i].berry) return 1;
        if (pthread_create(&workers[i].thread, NULL, run_worker, &workers[i]) != 0) return 1;
    }
    for (int i = 0; i < 2; i++) {
        while (!workers[i].is_looping) sched_yield();
        berry_interrupt(workers[i].berry);
        pthread_join(workers[i].thread, NULL);
        berry_free(workers[i].berry);
    }
    return workers[0].has_succeeded && workers[1].has_succeeded ? 0 : 1;
}
