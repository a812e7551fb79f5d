/* Runs each script that it is given again and again, and refuses one allocation further on each
 * time. A run must give the full answer or end in memory_error, and must free all that it took. */
#include <stdio.h>
#include <stdlib.h>

#include "eval/eval.h"
#include "runtime/error.h"
#include "runtime/string.h"
#include "stdlib/stdlib.h"

enum {
    MAX_DEPTH = 60,
    STACK_BUDGET = 2 * 1024 * 1024,
    /* The interpreter makes do with a value stack of this size, which is quicker to get. */
    LARGEST_BLOCK = 128 * 1024,
};

typedef struct Famine {
    const char *name;
    bool specializes;
    bool is_lasting; /* the host refuses from that request on; else the heap refuses just one */
} Famine;

static const Famine famines[] = {
    {"one refusal", true, false},
    {"one refusal, plain handlers", false, false},
    {"lasting refusal", true, true},
};

typedef struct Run {
    uint64_t requests, first_refused; /* of the host */
    size_t bytes_held;
    bool was_refused, saw_memory_error;
    Buffer answer; /* what was printed, and the name of each error that nothing caught */
} Run;

static void *resize(void *context, void *block, size_t old_size, size_t new_size) {
    Run *run = context;
    if (new_size > LARGEST_BLOCK) return NULL;
    if (new_size > 0 && run->first_refused && ++run->requests >= run->first_refused) {
        run->was_refused = true;
        return NULL;
    }
    run->bytes_held += new_size - old_size;
    return allocator_resize(&system_allocator, block, old_size, new_size);
}

static int write_output(void *context, Text text) {
    buffer_add_text(&((Run *)context)->answer, text);
    return 0;
}

/* A traceback may lose detail when memory is short, so it is made but not compared. */
static void report(void *context, Vm *vm, const Exception *exception) {
    Run *run = context;
    Buffer traceback = buffer_new(&system_allocator);
    exception_write_report(vm, exception, false, &traceback);
    buffer_free(&traceback);
    Text name =
        is_string(exception->value) ? string_text(exception->value.as.string) : text_of("?");
    run->saw_memory_error |= text_is(name, "memory_error");
    buffer_add_text(&run->answer, name);
}

static void run_file(Vm *vm, const char *path) {
    Value chunk = compile_file(vm, path, 0);
    Value result = is_raised(chunk) ? chunk : call_value(vm, chunk, NO_ARGS);
    if (is_raised(result)) {
        exception_report(vm);
    } else {
        release(vm, result);
    }
    if (!is_raised(chunk)) release(vm, chunk);
    vm_finish(vm);
}

/* `nth` is 0 to refuse nothing. False if memory leaked. */
static bool run_starved(Run *run, const char *path, const Famine *famine, uint64_t nth) {
    *run = (Run){.answer = buffer_new(&system_allocator)};
    Vm *vm = vm_new(&(VmConfig){.allocator = &(Allocator){resize, run},
                                .max_depth = MAX_DEPTH,
                                .host = {.write = write_output, .report = report, .context = run}});
    if (!vm || !stdlib_install(vm, STDLIB_EVERYTHING)) abort();
    vm_set_stack_budget(vm, STACK_BUDGET);
    vm->options.specialize = famine->specializes;
    if (famine->is_lasting) {
        run->first_refused = nth;
    } else if (nth > 0) {
        vm->heap.fail_at = vm->heap.allocations + vm->heap.resizes + nth;
        heap_update_checkpoint(&vm->heap);
    }
    run_file(vm, path);
    run->was_refused |= !famine->is_lasting && nth > 0 && vm->heap.fail_at == 0;
    return vm_free(vm) == 0 && run->bytes_held == 0;
}

static const char *fault_of(const Run *run, const Run *full, bool is_tidy) {
    if (!is_tidy) return "memory leaked";
    bool is_right = text_equal(buffer_text(&run->answer), buffer_text(&full->answer));
    return is_right || run->saw_memory_error ? NULL : "the answer changed without a memory_error";
}

static bool survives(const char *path, const Famine *famine) {
    Run full, run = {.was_refused = true};
    const char *fault = run_starved(&full, path, famine, 0) ? NULL : "memory leaked";
    if (full.saw_memory_error || full.answer.length == 0) fault = "the script gives no answer";
    uint64_t nth = 0;
    while (!fault && run.was_refused) {
        buffer_free(&run.answer);
        bool is_tidy = run_starved(&run, path, famine, ++nth);
        fault = fault_of(&run, &full, is_tidy);
    }
    if (!fault && nth < 2) fault = "nothing was refused";
    printf("%s, %s, run %llu: %s\n", path, famine->name, (unsigned long long)nth,
           fault ? fault : "all were sound");
    if (fault && nth > 0) printf("%s\n", buffer_c_string(&run.answer));
    buffer_free(&run.answer);
    buffer_free(&full.answer);
    return !fault;
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    bool all_survived = argc > 1;
    for (int i = 1; i < argc; i++) {
        for (size_t j = 0; j < COUNT_OF(famines); j++)
            all_survived &= survives(argv[i], &famines[j]);
    }
    return all_survived ? EXIT_SUCCESS : EXIT_FAILURE;
}
