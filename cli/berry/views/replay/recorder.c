#include "cli/berry/views/replay/recorder.h"

#include "analyzer/dump.h"
#include "ast/dump.h"
#include "common/escape.h"
#include "eval/eval.h"
#include "lexer/lexer.h"

enum { RECORDING_VERSION = 1, KILOBYTE = 1024 };

/* They keep the page quick to write and to open, whatever the program does. */
enum {
    MOST_STEPS = 10000,
    MOST_BYTES = 24 * KILOBYTE * KILOBYTE,
    MOST_ITEMS_READ = 20 * 1000 * 1000,
    MOST_OUTPUT = 256 * KILOBYTE,
    MOST_ERROR_TEXT = 256 * KILOBYTE,
    LONGEST_SOURCE = 512 * KILOBYTE,          /* the rest is cut off */
    LONGEST_DISSECTED_SOURCE = 32 * KILOBYTE, /* a longer one has no tokens, tree and scopes */
};

void recorder_init(Recorder *recorder, Steps *steps, const Allocator *allocator) {
    Buffer empty = buffer_new(allocator);
    *recorder = (Recorder){.units = empty,
                           .steps = empty,
                           .errors = empty,
                           .output = empty,
                           .unit_numbers = {.allocator = allocator},
                           .stage = COMPILE_DONE};
    snapshot_init(&recorder->snapshot, steps, allocator);
}

void recorder_free(Recorder *recorder) {
    buffer_free(&recorder->units);
    buffer_free(&recorder->steps);
    buffer_free(&recorder->errors);
    buffer_free(&recorder->output);
    address_map_free(&recorder->unit_numbers);
    snapshot_free(&recorder->snapshot);
}

/* A JSON string with one character for each byte. */
static void write_bytes(Buffer *out, Text text) {
    Buffer widened = buffer_new(out->allocator);
    for (size_t i = 0; i < text.length; i++) utf8_add(&widened, (unsigned char)text.bytes[i]);
    escape_json(out, buffer_text(&widened));
    out->failed |= widened.failed;
    buffer_free(&widened);
}

static void stop_if_full(Recorder *recorder) {
    if (recorder->units.length + recorder->steps.length > MOST_BYTES ||
        recorder->snapshot.items_read > MOST_ITEMS_READ) {
        recorder->stopped_by = "size";
    }
}

/* ---- Compiling ---- */

static void write_tokens(Buffer *out, const Source *source) {
    Arena arena;
    arena_init(&arena, out->allocator);
    Lexer lexer;
    lexer_init(&lexer, source_text(source), &arena);
    buffer_add_string(out, ",\n\"tokens\": [");
    Token token;
    const char *comma = "";
    for (lexer_next(&lexer, &token); token.kind != TOKEN_END_OF_FILE; lexer_next(&lexer, &token)) {
        buffer_printf(out, "%s{\"kind\": \"%s\", \"start\": %u, \"end\": %u%s}", comma,
                      token_kind_name(token.kind), token.extent.start, token.extent.end,
                      token_is_keyword(token.kind) ? ", \"is_keyword\": true" : "");
        comma = ",\n";
    }
    buffer_add_char(out, ']');
    out->failed |= arena.failed;
    lexer_free(&lexer);
    arena_free(&arena);
}

static bool is_dissected(const Tree *tree) {
    return !tree->source->is_stripped && tree->source->length <= LONGEST_DISSECTED_SOURCE;
}

/* A unit's object stays open, for the later stages to add to. */
static void begin_unit(Recorder *recorder, const Tree *tree) {
    Buffer *out = &recorder->units;
    const Source *source = tree->source;
    buffer_add_string(out, recorder->unit_count++ > 0 ? "},\n{\"name\": " : "{\"name\": ");
    escape_json(out, text_of(source->name));
    buffer_add_string(out, ", \"text\": ");
    size_t length = source->is_stripped ? 0 : source->length;
    write_bytes(out, (Text){source->text, length < LONGEST_SOURCE ? length : LONGEST_SOURCE});
    if (length > LONGEST_SOURCE) buffer_add_string(out, ", \"is_cut\": true");
    if (source->is_stripped) buffer_add_string(out, ", \"is_image\": true");
    if (is_dissected(tree)) write_tokens(out, source);
    out->failed |= !address_map_set(&recorder->unit_numbers, source, (void *)recorder->unit_count);
}

void recorder_note_compile(Recorder *recorder, CompileStage stage, const Tree *tree,
                           const Analysis *analysis) {
    bool is_image = stage == COMPILE_ANALYZE && recorder->stage != COMPILE_PARSE;
    recorder->stage = stage;
    if (stage == COMPILE_PARSE || is_image) begin_unit(recorder, tree);
    if (stage == COMPILE_ANALYZE && is_dissected(tree)) {
        buffer_add_string(&recorder->units, ",\n\"tree\": ");
        ast_dump(&recorder->units, tree->root, DUMP_JSON);
    }
    if (stage == COMPILE_PREPARE && is_dissected(tree)) {
        buffer_add_string(&recorder->units, ",\n\"scopes\": ");
        scopes_dump(&recorder->units, tree, analysis, DUMP_JSON);
    }
    if (stage == COMPILE_PREPARE && tree_find_symbol(tree, text_of("_argv")))
        recorder->snapshot.first_global = 0;
    if (stage == COMPILE_DONE) stop_if_full(recorder);
}

/* ---- Running ---- */

static void write_place(Recorder *recorder, const Node *node) {
    size_t number = (size_t)address_map_get(&recorder->unit_numbers, node->span.source);
    if (number == 0) return;
    buffer_printf(&recorder->steps, ", \"unit\": %zu, \"node\": %u, \"start\": %u, \"end\": %u",
                  number - 1, node->id, node->span.offset, span_end(node->span));
}

void recorder_add_step(Recorder *recorder, const Step *step) {
    if (recorder->step_count == MOST_STEPS && step->kind != STEP_END) {
        recorder->stopped_by = "steps";
        return;
    }
    Buffer *out = &recorder->steps;
    size_t start = out->length;
    buffer_printf(out, "%s{\"kind\": \"%s\", \"output\": %zu", start > 0 ? ",\n" : "",
                  step_kind_name(step->kind), recorder->output.length);
    if (step->kind == STEP_COLLECT) buffer_printf(out, ", \"phase\": %d", (int)step->phase);
    if (step->node) write_place(recorder, step->node);
    bool has_changed = snapshot_write(&recorder->snapshot, step, out);

    /* The end of a statement is worth a step only if it shows something new. */
    if (step->kind == STEP_DONE && !has_changed) {
        out->length = start;
        return;
    }
    buffer_add_char(out, '}');
    recorder->step_count++;
    if (step->kind != STEP_END) stop_if_full(recorder);
}

void recorder_add_output(Recorder *recorder, Text text) {
    size_t room = MOST_OUTPUT - recorder->output.length;
    recorder->output_is_cut |= text.length > room;
    buffer_add(&recorder->output, text.bytes, text.length < room ? text.length : room);
}

/* An error in a `deinit` does not end the run, so there can be any number of them. */
void recorder_add_error(Recorder *recorder, Vm *vm, const Exception *exception) {
    Buffer *out = &recorder->errors;
    bool is_fatal = vm->frame->depth == 0 && vm->deinit_depth == 0;
    if (out->length > (is_fatal ? 2 : 1) * (size_t)MOST_ERROR_TEXT) return;
    Buffer report = buffer_new(out->allocator);
    exception_write_report(vm, exception, false, &report);
    if (report.length > MOST_ERROR_TEXT) report.length = MOST_ERROR_TEXT;
    buffer_printf(out, "%s{\"step\": %zu, \"output\": %zu, \"is_fatal\": %s, \"text\": ",
                  out->length > 0 ? ",\n" : "", recorder->step_count, recorder->output.length,
                  is_fatal ? "true" : "false");
    escape_json(out, buffer_text(&report));
    buffer_add_char(out, '}');
    out->failed |= report.failed;
    buffer_free(&report);
}

static void write_array(Buffer *out, const char *key, const Buffer *items, const char *closing) {
    buffer_printf(out, ",\n\"%s\": [\n", key);
    buffer_add_text(out, buffer_text(items));
    buffer_printf(out, "%s\n]", closing);
    out->failed |= items->failed;
}

void recorder_write_json(const Recorder *recorder, int status, Buffer *out) {
    buffer_printf(out, "{\"version\": %d, \"step_limit\": %d, \"status\": %d", RECORDING_VERSION,
                  MOST_STEPS, status);
    if (recorder->stopped_by) buffer_printf(out, ", \"stopped_by\": \"%s\"", recorder->stopped_by);
    if (recorder->output_is_cut) buffer_add_string(out, ", \"output_is_cut\": true");
    buffer_add_string(out, ",\n\"output\": ");
    write_bytes(out, buffer_text(&recorder->output));
    out->failed |= recorder->output.failed;
    write_array(out, "units", &recorder->units, recorder->unit_count > 0 ? "}" : "");
    write_array(out, "errors", &recorder->errors, "");
    write_array(out, "steps", &recorder->steps, "");
    buffer_add_string(out, "}\n");
}
