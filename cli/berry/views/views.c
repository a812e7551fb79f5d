#include "cli/berry/views/views.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/berry/overwrite.h"
#include "cli/berry/views/replay/page.h"
#include "cli/berry/views/stats.h"
#include "cli/berry/views/trace.h"
#include "cli/support/options.h"
#include "cli/support/replace_file.h"

struct Views {
    Session *session;
    const Allocator *allocator;
    Observer observer;
    Host host; /* the interpreter's own, which ours stands in front of */
    Steps steps;
    Tracer tracer;
    Recorder recorder;
    Stats stats;
    bool is_tracing;
    Buffer replay_path; /* empty if no replay was asked for */
};

/* ---- Handing each event on ---- */

static bool has_replay(const Views *views) {
    return views->session->settings->replay_path != NULL;
}

static bool is_recording(const Views *views) {
    return has_replay(views) && !views->recorder.stopped_by;
}

static bool wants_steps(const Views *views) {
    return views->is_tracing || is_recording(views);
}

/* Once nobody wants steps, the rest of the run should cost as little as it can. */
static void stop_stepping(Views *views) {
    Observer *observer = &views->observer;
    *observer = (Observer){
        .compile = observer->compile, .collection = observer->collection, .context = views};
    if (views->session->settings->shows_stats) return;
    Heap *heap = &views->session->vm->heap;
    heap->is_watched = false;
    vm_observe(views->session->vm, NULL);
}

static void on_step(void *context, const Step *step) {
    Views *views = context;
    if (views->is_tracing) views->is_tracing = tracer_add_step(&views->tracer, &views->steps, step);
    if (is_recording(views)) recorder_add_step(&views->recorder, step);
    if (!wants_steps(views)) stop_stepping(views);
}

static void on_compile(void *context, CompileStage stage, const Tree *tree,
                       const Analysis *analysis) {
    Views *views = context;
    stats_note_compile(&views->stats, stage, tree);
    if (!wants_steps(views)) return;
    steps_note_compile(&views->steps, stage, tree);
    if (is_recording(views)) recorder_note_compile(&views->recorder, stage, tree, analysis);
}

static void on_collection(void *context, CollectionPhase phase) {
    Views *views = context;
    stats_note_collection(&views->stats, phase);
    if (wants_steps(views)) steps_note_collection(&views->steps, phase);
}

static void on_enter_node(void *views, Frame *frame, const Node *node) {
    steps_enter_node(&((Views *)views)->steps, frame, node);
}

static void on_leave_node(void *views, Frame *frame, const Node *node, Value result) {
    steps_leave_node(&((Views *)views)->steps, frame, node, result);
}

static void on_enter_call(void *views, Frame *frame, Args args) {
    steps_enter_call(&((Views *)views)->steps, frame, args);
}

static void on_leave_call(void *views, Frame *frame, Value result) {
    steps_leave_call(&((Views *)views)->steps, frame, result);
}

static void on_object(void *views, ObjectEvent event, Object *object) {
    census_note(&((Views *)views)->steps.census, event, object);
}

/* ---- Standing between the interpreter and its host ---- */

/* When both streams go to one place, what is printed must appear at its step of the trace. */
static int write_output(void *context, Text text) {
    Views *views = context;
    tracer_flush(&views->tracer);
    if (has_replay(views)) recorder_add_output(&views->recorder, text);
    int error = views->host.write(views->host.context, text);
    return !error && views->is_tracing ? views->host.flush(views->host.context) : error;
}

static int flush_output(void *context) {
    Views *views = context;
    return views->host.flush(views->host.context);
}

static void report(void *context, Vm *vm, const Exception *exception) {
    Views *views = context;
    tracer_flush(&views->tracer);
    if (has_replay(views)) recorder_add_error(&views->recorder, vm, exception);
    views->host.report(views->host.context, vm, exception);
}

/* ---- Starting and finishing ---- */

static void fail(Session *session, int status) {
    if (session->status == EXIT_SUCCESS) session->status = status;
}

static void observe(Views *views) {
    Vm *vm = views->session->vm;
    views->observer =
        (Observer){.compile = on_compile, .collection = on_collection, .context = views};
    if (wants_steps(views)) {
        views->observer.enter_node = on_enter_node;
        views->observer.leave_node = on_leave_node;
        views->observer.enter_call = on_enter_call;
        views->observer.leave_call = on_leave_call;
        views->observer.object = on_object;
        vm->host = (Host){write_output, flush_output, report, views};
    }
    vm_observe(vm, &views->observer);
}

static void complain_of_replay(Session *session, const char *cause, int status) {
    console_complain(&session->console, "berry: cannot write the replay '%s': %s\n",
                     session->settings->replay_path, cause);
    fail(session, status);
}

/* The script may change the working directory, so the path is made absolute before it runs. */
static void add_absolute_path(Buffer *out, const char *path) {
    char directory[PATH_MAX];
    if (path[0] != '/' && getcwd(directory, sizeof directory)) buffer_printf(out, "%s/", directory);
    buffer_add_string(out, path);
}

bool views_start(Session *session, const Allocator *allocator, Views **started) {
    const Settings *settings = session->settings;
    *started = NULL;
    if (!settings->traces && !settings->shows_stats && !settings->replay_path) return true;
    if (settings->replay_path && would_replace_a_program(settings, settings->replay_path)) {
        complain_of_replay(session, "it would replace a Berry program", EXIT_USAGE);
        return false;
    }
    Views *views = allocator_get(allocator, sizeof *views);
    if (!views) {
        console_complain(&session->console, "berry: out of memory\n");
        fail(session, EXIT_FAILURE);
        return false;
    }
    *views = (Views){.session = session,
                     .allocator = allocator,
                     .host = session->vm->host,
                     .is_tracing = settings->traces};
    steps_init(&views->steps, session->vm, allocator, on_step, views);
    tracer_init(&views->tracer, allocator, stderr);
    recorder_init(&views->recorder, &views->steps, allocator);
    views->replay_path = buffer_new(allocator);
    if (settings->replay_path) add_absolute_path(&views->replay_path, settings->replay_path);
    stats_init(&views->stats, session->vm);
    observe(views);
    *started = views;
    return true;
}

static void print_stats(Views *views) {
    Buffer text = buffer_new(views->allocator);
    stats_write(&views->stats, &text);
    console_complain(&views->session->console, "%s", buffer_c_string(&text));
    buffer_free(&text);
}

static void write_replay(Views *views) {
    Session *session = views->session;
    Buffer page = buffer_new(views->allocator);
    page_write(&page, &views->recorder, session->status);
    const char *path = buffer_c_string(&views->replay_path);
    bool is_whole = !page.failed && !views->replay_path.failed;
    int error = is_whole ? replace_file(path, buffer_text(&page)) : ENOMEM;
    if (error) complain_of_replay(session, strerror(error), EXIT_FAILURE);
    buffer_free(&page);
}

void views_finish(Views *views) {
    if (!views) return;
    Session *session = views->session;
    if (wants_steps(views)) steps_end(&views->steps);
    tracer_flush(&views->tracer);
    if (session->settings->shows_stats) print_stats(views);
    if (steps_have_failed(&views->steps)) {
        console_complain(&session->console, "berry: out of memory for watching the run\n");
        fail(session, EXIT_FAILURE);
    } else if (has_replay(views) && views->recorder.unit_count > 0) {
        /* Without a unit the script could not be read, and an earlier replay should stay. */
        write_replay(views);
    }
    vm_observe(session->vm, NULL);
    session->vm->host = views->host;
    tracer_free(&views->tracer);
    recorder_free(&views->recorder);
    buffer_free(&views->replay_path);
    steps_free(&views->steps);
    allocator_free(views->allocator, views, sizeof *views);
}
