#include "cli/berry/views/trace.h"

#include <inttypes.h>

#include "ast/walk.h"
#include "cli/berry/views/describe.h"
#include "common/dump.h"
#include "eval/plain/variables.h"

enum { LONGEST_SOURCE = 60, LONGEST_FILE_NAME = 40, PLACE_WIDTH = 8, WORTH_WRITING = 32 * 1024 };

/* One step, and where its lines go. */
typedef struct Lines {
    Buffer *out;
    Steps *steps;
    const Step *step;
} Lines;

void tracer_init(Tracer *tracer, const Allocator *allocator, FILE *stream) {
    *tracer = (Tracer){.stream = stream, .lines = buffer_new(allocator)};
}

void tracer_free(Tracer *tracer) {
    buffer_free(&tracer->lines);
}

void tracer_flush(Tracer *tracer) {
    Text text = buffer_text(&tracer->lines);
    if (text.length > 0 && fwrite(text.bytes, 1, text.length, tracer->stream) < text.length)
        tracer->has_failed = true;
    tracer->lines.length = 0;
}

/* A line about the step itself is `mark`ed; the rest are indented a little further. */
static void start_line(const Lines *lines, char mark) {
    Buffer *out = lines->out;
    size_t depth = steps_depth(lines->steps);
    dump_indent(out, depth > 0 ? depth - 1 : 0);
    if (lines->step->node) {
        Span span = lines->step->node->span;
        const char *slash = strrchr(span.source->name, '/');
        describe_text(out, text_of(slash ? slash + 1 : span.source->name), LONGEST_FILE_NAME);
        Position position = source_position(span.source, span.offset);
        size_t end = out->length + PLACE_WIDTH;
        buffer_printf(out, ":%u:%u ", position.line, position.column);
        if (out->length < end) buffer_add_repeated(out, ' ', end - out->length);
    }
    buffer_add(out, (char[]){mark, ' '}, 2);
}

static void write_source(Buffer *out, const Node *node) {
    Text text = span_text(node->span);
    if (text.length > 0) {
        describe_text(out, text, LONGEST_SOURCE);
    } else {
        buffer_printf(out, "(%s)", node_kind_name(node->kind));
    }
}

static void write_changes(const Lines *lines) {
    const Census *census = &lines->steps->census;
    for (size_t i = 0; i < census_change_count(census); i++) {
        Change change = census_change(census, i);
        if (!change.resident->number) continue;
        bool is_birth = change.event == OBJECT_MADE;
        start_line(lines, is_birth ? '+' : '-');
        buffer_add_string(lines->out, is_birth ? "made " : "freed ");
        describe_resident(lines->out, change.resident);
        if (!is_birth && change.resident->was_collected)
            buffer_add_string(lines->out, " by the collector");
        buffer_add_char(lines->out, '\n');
    }
}

/* What one phase has done to the counts of the program's containers. */
static void write_counts(const Lines *lines) {
    enum { MOST_SHOWN = 20 };
    const Census *census = &lines->steps->census;
    const Resident *each = census->first;
    for (int seen = 0; each && seen < MOST_SHOWN; each = each->next, seen++) {
        if (each->tag < TAG_LIST) continue;
        start_line(lines, ' ');
        buffer_add_string(lines->out, "  ");
        describe_resident(lines->out, each);
        buffer_printf(lines->out, ": count %" PRIu32 "%s\n", each->object->refs,
                      each->object->flags & OBJECT_UNREACHED ? ", garbage" : "");
    }
    if (!each) return;
    start_line(lines, ' ');
    buffer_printf(lines->out, "  and %zu more objects\n", census->count - MOST_SHOWN);
}

/* No node gives the result of `n += 1`, so it is read from the variable. */
static void write_update(const Lines *lines) {
    const Node *node = lines->step->node;
    if (node->kind != NODE_COMPOUND_ASSIGN) return;
    const Node *name = node->as.assign.target;
    if (name->kind != NODE_NAME || name->as.name.binding.kind == BINDING_BUILTIN) return;
    Frame *frame = steps_activation(lines->steps, steps_depth(lines->steps))->frame;
    start_line(lines, ' ');
    describe_text(lines->out, name->as.name.symbol->text, LONGEST_SOURCE);
    buffer_add_string(lines->out, " = ");
    describe_value(lines->out, &lines->steps->census, *variable_place(name, frame));
    buffer_add_char(lines->out, '\n');
}

static void write_step(const Lines *lines) {
    /* The source comes between the first two texts, and then what the step is about. */
    static const struct {
        const char *before, *after; /* `after` is NULL if the source is left out */
        char mark;
    } forms[] = {
        [STEP_STATEMENT] = {"", "", '>'},
        [STEP_VALUE] = {"", " => ", ' '},
        [STEP_PASS] = {"", " = ", ' '},
        [STEP_CALL] = {"call ", NULL, '>'},
        [STEP_RETURN] = {"return ", NULL, '<'},
        [STEP_RAISE] = {"", " raises ", '!'},
        [STEP_UNWIND] = {"unwind ", " with ", '!'},
        [STEP_ABANDON] = {"unwind the call with ", NULL, '!'},
        [STEP_CATCH] = {"catch ", NULL, '!'},
        [STEP_COLLECT] = {"collection: ", NULL, '*'},
    };
    StepKind kind = lines->step->kind;
    start_line(lines, forms[kind].mark);
    buffer_add_string(lines->out, forms[kind].before);
    if (forms[kind].after) {
        write_source(lines->out, lines->step->node);
        buffer_add_string(lines->out, forms[kind].after);
    }
    step_describe(lines->out, lines->steps, lines->step);
    buffer_add_char(lines->out, '\n');
}

bool tracer_add_step(Tracer *tracer, Steps *steps, const Step *step) {
    Lines lines = {&tracer->lines, steps, step};
    write_changes(&lines);
    if (step->kind == STEP_DONE) write_update(&lines);
    if (step->kind != STEP_DONE && step->kind != STEP_END) write_step(&lines);
    if (step->kind == STEP_COLLECT && step->phase != COLLECTION_FREED) write_counts(&lines);

    /* A native may wait for input, or start a program that writes to the terminal. */
    bool calls_native =
        step->kind == STEP_CALL && !steps_activation(steps, steps_depth(steps))->frame->closure;
    if (calls_native || tracer->lines.length >= WORTH_WRITING) tracer_flush(tracer);
    return !tracer->has_failed && !tracer->lines.failed;
}
