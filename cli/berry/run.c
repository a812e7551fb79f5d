#include "cli/berry/run.h"

#include <errno.h>
#include <stdlib.h>

#include "cli/support/output.h"
#include "cli/support/own_stack.h"
#include "eval/eval.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/list.h"
#include "stdlib/stdlib.h"

enum { STACK_PER_CALL = UNDER_SANITIZER ? 16384 : 4096, EXIT_LEAK = 70 };

typedef struct Run {
    char **words;
    int status;
} Run;

static int write_output(void *context, Text text) {
    (void)context;
    return fwrite(text.bytes, 1, text.length, stdout) == text.length ? 0 : errno;
}

static int flush_output(void *context) {
    (void)context;
    return fflush(stdout) == 0 ? 0 : errno;
}

static void report(void *context, Vm *vm, const Exception *exception) {
    flush_output(context);
    Buffer text = buffer_new(&system_allocator);
    exception_write_report(vm, exception, false, &text);
    fputs(buffer_c_string(&text), stderr);
    buffer_free(&text);
}

static Value compile_arguments(Vm *vm, char **words) {
    const char *code = NULL;
    unsigned flags = 0;
    for (; *words && **words == '-'; words++) {
        if (strcmp(*words, "--no-specialize") == 0) vm->options.specialize = false;
        if (strcmp(*words, "-s") == 0) vm->options.strict = true;
        if (strcmp(*words, "-g") == 0) vm->options.named_globals = true;
        if (strcmp(*words, "-l") == 0) flags = CHUNK_LOCAL;
        if (strcmp(*words, "-e") == 0 && words[1]) code = *++words;
    }
    List *arguments = list_new(vm, 0);
    for (char **word = words; arguments && *word; word++) {
        list_push_owned(vm, arguments, c_string_value(vm, *word));
    }
    if (arguments) global_set(vm, text_of("_argv"), object_value(arguments));
    object_release(vm, arguments);
    return code ? compile_text(vm, "string", text_of(code), 0) : compile_file(vm, *words, flags);
}

static void run_on_stack(void *context, size_t stack_size) {
    Run *run = context;
    Vm *vm = vm_new(&(VmConfig){.host = {write_output, flush_output, report, NULL}});
    if (!vm) return;
    vm_set_stack_budget(vm, stack_size);
    Value chunk =
        stdlib_install(vm, STDLIB_EVERYTHING) ? compile_arguments(vm, run->words) : raised();
    Value result = is_raised(chunk) ? chunk : call_value(vm, chunk, NO_ARGS);
    if (vm->exception.kind == EXCEPTION_EXIT) {
        run->status = (int)vm->exception.value.as.integer;
    } else if (is_raised(result)) {
        exception_report(vm);
    } else {
        release(vm, result);
        run->status = EXIT_SUCCESS;
    }
    exception_clear(vm);
    if (!is_raised(chunk)) release(vm, chunk);

    size_t leaked = vm_free(vm);
    if (leaked > 0 && getenv("BERRY_CHECK_LEAKS")) {
        fprintf(stderr, "berry: %zu blocks were never freed\n", leaked);
        run->status = EXIT_LEAK;
    }
}

int run_command_line(int argc, char **argv) {
    Run run = {argc > 0 ? argv + 1 : argv, EXIT_FAILURE};
    run_on_own_stack((size_t)DEFAULT_MAX_DEPTH * STACK_PER_CALL, run_on_stack, &run);
    return finish_output("berry") ? run.status : EXIT_FAILURE;
}
