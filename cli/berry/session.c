#include "cli/berry/session.h"

#include <stdlib.h>

#include "cli/berry/prompt/prompt.h"
#include "cli/berry/save_image.h"
#include "cli/berry/signals.h"
#include "cli/berry/views/dump.h"
#include "cli/berry/views/views.h"
#include "cli/support/options.h"
#include "cli/support/output.h"
#include "cli/support/own_stack.h"
#include "cli/support/version.h"
#include "embed/interpreter.h"
#include "eval/compile.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/list.h"
#include "stdlib/stdlib.h"

enum {
    MEGABYTE = 1024 * 1024,
    /* Ample for a call that sits several blocks deep, or that passes through natives. */
    STACK_PER_CALL = UNDER_SANITIZER ? 16384 : 4096,
    LEAST_STACK_PER_CALL = 128,
    /* For deep source and deep data, which recurse without calls. */
    BASE_STACK = (UNDER_SANITIZER ? 64 : 16) * MEGABYTE,
    /* Runaway recursion touches all of it, so no --max-depth gets more. */
    LARGEST_STACK = 512 * MEGABYTE,
};

static bool is_switched_on(const char *variable) {
    const char *value = getenv(variable);
    return value && value[0] != '\0' && strcmp(value, "0") != 0;
}

/* Making the interpreter */

static bool set_arguments(Vm *vm, char *const *words) {
    List *list = list_new(vm, 0);
    bool succeeded = list != NULL;
    for (; succeeded && *words; words++) {
        succeeded = list_push_owned(vm, list, c_string_value(vm, *words));
    }
    succeeded = succeeded && global_set(vm, text_of("_argv"), object_value(list));
    object_release(vm, list);
    return succeeded;
}

static bool set_module_path(Vm *vm, const char *paths) {
    List *list = vm->module_path;
    while (list->count > 0) release(vm, list->items[--list->count]);
    while (*paths) {
        Text folder = {paths, strcspn(paths, ":")};
        if (folder.length > 0 && !list_push_owned(vm, list, text_value(vm, folder))) return false;
        paths += folder.length > 0 ? folder.length : 1;
    }
    return true;
}

static bool apply_settings(Vm *vm, const Settings *settings) {
    vm->options.strict = settings->strict;
    vm->options.named_globals = settings->named_globals;
    vm->options.specialize = settings->specialize;
    if (is_switched_on("BERRY_GC_STRESS")) {
        vm->heap.collect_always = true;
        heap_update_checkpoint(&vm->heap);
    }
    return set_arguments(vm, settings->arguments) &&
           (!settings->module_path || set_module_path(vm, settings->module_path));
}

static Berry *make_interpreter(const Settings *settings, Host host, size_t stack_size) {
    /* A depth that the C stack cannot reach would only reserve a value stack to match. */
    size_t reachable = stack_size / LEAST_STACK_PER_CALL;
    Vm *vm = vm_new(&(VmConfig){
        .max_memory = settings->max_memory,
        .max_depth = settings->max_depth < reachable ? settings->max_depth : (uint32_t)reachable,
        .host = host,
    });
    if (!vm) return NULL;
    vm_set_stack_budget(vm, stack_size);
    bool is_ready = stdlib_install(vm, STDLIB_EVERYTHING) && apply_settings(vm, settings);
    Berry *berry = is_ready ? interpreter_around(vm) : NULL;
    if (!berry) vm_free(vm);
    return berry;
}

/* Running */

int session_settle(Session *session) {
    Vm *vm = session->vm;
    ExceptionKind kind = vm->exception.kind;
    if (kind != EXCEPTION_EXIT) {
        exception_report(vm);
        return kind == EXCEPTION_INTERRUPT ? EXIT_INTERRUPTED : EXIT_FAILURE;
    }
    int status = (int)vm->exception.value.as.integer;
    session->has_exited = true;
    exception_clear(vm);
    return status;
}

/* Takes over `chunk`, which may be `raised()`. Says whether it ran to its end. */
static bool run_chunk(Session *session, Value chunk) {
    Vm *vm = session->vm;
    Value result = is_raised(chunk) ? chunk : call_value(vm, chunk, NO_ARGS);
    if (!is_raised(result)) release(vm, result);
    /* An exit or an interrupt may have come after the chunk's last safe point. */
    bool has_ended = !is_raised(result) && safe_point(vm);
    if (!has_ended) session->status = session_settle(session);
    if (!is_raised(chunk)) release(vm, chunk);
    return has_ended;
}

bool session_refuse_script(Session *session, const char *cause) {
    if (!safe_point(session->vm))
        return run_chunk(session, raised()); /* Ctrl-C broke off the read */
    const char *path = settings_script_path(session->settings);
    if (path) {
        console_complain(&session->console, "berry: cannot read '%s': %s\n", path, cause);
    } else {
        console_complain(&session->console, "berry: cannot read standard input: %s\n", cause);
    }
    session->status = EXIT_USAGE;
    return false;
}

static bool run_script(Session *session) {
    Vm *vm = session->vm;
    const char *path = settings_script_path(session->settings);
    unsigned flags = session->settings->top_level_is_local ? CHUNK_LOCAL : 0;
    Refusal refusal;
    Value chunk = compile_or_refuse(vm, path, flags, &refusal);
    if (refusal.cause) return session_refuse_script(session, refusal.cause);
    if (session->settings->writes_image && !is_raised(chunk)) return save_image(session, chunk);
    return run_chunk(session, chunk);
}

static void run_programs(Session *session) {
    const Settings *settings = session->settings;
    if (settings->wants_prompt) prompt_greet(session);
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < settings->snippet_count; i++) {
        Text code = text_of(settings->snippets[i]);
        goes_on = run_chunk(session, compile_text(session->vm, "string", code, 0));
    }
    if (goes_on && settings->script) run_script(session);
    /* After an error the prompt is most useful, to look at what the script left. */
    if (settings->wants_prompt && !session->has_exited && session->status != EXIT_USAGE)
        prompt_run(session);
}

/* Ending */

/* Runs each `deinit` that is left. One of them may still call `os.exit`. */
static void finish_program(Session *session) {
    Vm *vm = session->vm;
    vm_finish(vm);
    if (vm->exit_is_due && session->status == EXIT_SUCCESS) session->status = vm->exit_status;
    if (vm->is_interrupted) session->status = EXIT_INTERRUPTED;
}

static void free_interpreter(Session *session) {
    signals_release();
    session->console.vm = NULL;
    size_t leaked = interpreter_free(session->berry);
    if (leaked > 0 && is_switched_on("BERRY_CHECK_LEAKS")) {
        console_complain(&session->console, "berry: %zu blocks were never freed\n", leaked);
        session->status = EXIT_LEAK;
    }
}

static void run_and_watch(Session *session) {
    Views *views = NULL;
    if (!views_start(session, &system_allocator, &views)) return;
    run_programs(session);
    finish_program(session);
    views_finish(views);
}

static void run_on_stack(void *context, size_t stack_size) {
    Session *session = context;
    const Settings *settings = session->settings;
    Host host = console_open(&session->console, color_wanted(settings->color, stderr));
    session->berry = make_interpreter(settings, host, stack_size);
    if (session->berry) {
        session->vm = session->console.vm = session->berry->vm;
        signals_catch(session->vm);
        (settings->dump ? dump_program : run_and_watch)(session);
        free_interpreter(session);
    } else {
        console_complain(&session->console, "memory_error: not enough memory to start%s\n",
                         settings->max_memory ? "; raise --max-memory" : "");
        session->status = EXIT_FAILURE;
    }
    bool has_arrived = console_close(&session->console);
    if (!has_arrived && session->status == EXIT_SUCCESS) session->status = EXIT_FAILURE;
}

int session_run(const Settings *settings) {
    if (settings->shows_version) printf("berry %s (Berry %s)\n", project_version, LANGUAGE_VERSION);
    if (settings->shows_language) printf("Berry %s\n", LANGUAGE_VERSION);
    if (settings->shows_usage) settings_print_usage(stdout);
    if (!settings->script && settings->snippet_count == 0 && !settings->wants_prompt)
        return finish_output("berry") ? EXIT_SUCCESS : EXIT_FAILURE;

    Session session = {.settings = settings};
    uint64_t wanted = BASE_STACK + (uint64_t)settings->max_depth * STACK_PER_CALL;
    run_on_own_stack(wanted < LARGEST_STACK ? (size_t)wanted : LARGEST_STACK, run_on_stack,
                     &session);
    return session.status;
}
