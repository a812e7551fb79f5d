#include "cli/berry/views/replay/snapshot.h"

#include <inttypes.h>

#include "cli/berry/views/describe.h"
#include "cli/berry/views/replay/rows.h"
#include "common/escape.h"
#include "runtime/map.h"

enum { MOST_OBJECTS = 100 };

void snapshot_init(Snapshot *snapshot, Steps *steps, const Allocator *allocator) {
    Buffer empty = buffer_new(allocator);
    *snapshot = (Snapshot){steps, empty, empty, empty, empty, steps->vm->globals->count, 0};
}

void snapshot_free(Snapshot *snapshot) {
    buffer_free(&snapshot->part);
    buffer_free(&snapshot->text);
    buffer_free(&snapshot->last_frame);
    buffer_free(&snapshot->last_globals);
}

/* Adds `lead` and the part that has been built, unless `last` holds the same. Empties the part. */
static bool write_if_changed(Snapshot *snapshot, Buffer *last, const char *lead, Buffer *out) {
    Text part = buffer_text(&snapshot->part);
    bool has_changed = !text_equal(part, buffer_text(last));
    if (has_changed) {
        buffer_add_string(out, lead);
        buffer_add_text(out, part);
        last->length = 0;
        buffer_add_text(last, part);
    }
    snapshot->part.length = 0;
    return has_changed;
}

static void write_subject(Snapshot *snapshot, const Step *step, Buffer *out) {
    step_describe(&snapshot->text, snapshot->steps, step);
    buffer_add_string(out, ", \"text\": ");
    move_as_json(out, &snapshot->text);
    const Resident *resident = census_find(&snapshot->steps->census, step->value);
    if (resident) buffer_printf(out, ", \"object\": %" PRIu64, resident->number);
}

/* ---- Variables ---- */

static bool write_frame(Snapshot *snapshot, size_t depth, const char *lead, Buffer *out) {
    const Activation *activation = steps_activation(snapshot->steps, depth);
    Buffer *part = &snapshot->part;
    buffer_printf(part, "{\"depth\": %zu, \"is_native\": %s, \"name\": ", depth,
                  activation->frame->closure ? "false" : "true");
    describe_callee(&snapshot->text, activation->frame);
    move_as_json(part, &snapshot->text);
    write_frame_rows(snapshot, activation);
    buffer_add_char(part, '}');
    return write_if_changed(snapshot, &snapshot->last_frame, lead, out);
}

static bool write_variables(Snapshot *snapshot, const Step *step, Buffer *out) {
    size_t depth = steps_depth(snapshot->steps);
    buffer_printf(out, ", \"depth\": %zu", depth);
    /* The caller may have gone on since its last step, as when closing a scope runs a `deinit`. */
    if (step->kind == STEP_CALL && depth > 1)
        write_frame(snapshot, depth - 1, ", \"caller\": ", out);
    if (step->kind == STEP_CALL) snapshot->last_frame.length = 0;
    bool has_changed = depth > 0 && write_frame(snapshot, depth, ", \"frame\": ", out);

    buffer_add_string(&snapshot->part, "{\"name\": \"globals\"");
    write_global_rows(snapshot);
    buffer_add_char(&snapshot->part, '}');
    has_changed |= write_if_changed(snapshot, &snapshot->last_globals, ", \"globals\": ", out);
    return has_changed;
}

/* ---- Objects ---- */

static void start_object(Buffer *out, const Resident *resident) {
    buffer_printf(out, "{\"number\": %" PRIu64 ", \"label\": ", resident->number);
    escape_json(out, text_of(resident->label));
}

static void build_object(Snapshot *snapshot, const Resident *resident) {
    Buffer *part = &snapshot->part;
    const Object *object = resident->object;
    start_object(part, resident);
    buffer_printf(part, ", \"kind\": \"%s\", \"count\": %" PRIu32, kind_name(resident->tag),
                  object->refs);
    if (object->flags & OBJECT_UNREACHED) buffer_add_string(part, ", \"is_garbage\": true");
    write_object_rows(snapshot, object_value(resident->object));
    buffer_add_char(part, '}');
}

/* The oldest are drawn, so an object that has appeared stays until it is freed. */
static bool write_objects(Snapshot *snapshot, Buffer *out) {
    const Census *census = &snapshot->steps->census;
    bool has_changed = false;
    size_t drawn = 0;
    for (Resident *each = census->first; each && drawn < MOST_OBJECTS; each = each->next, drawn++) {
        build_object(snapshot, each);
        const char *lead = has_changed ? ", " : ", \"objects\": [";
        has_changed |= write_if_changed(snapshot, &each->last_drawn, lead, out);
    }
    if (has_changed) buffer_add_char(out, ']');
    if (census->count > drawn) buffer_printf(out, ", \"undrawn\": %zu", census->count - drawn);
    return has_changed;
}

/* Of the objects that were never drawn, a few are enough to show what happened. */
static bool write_freed(const Census *census, Buffer *out) {
    size_t count = 0;
    for (size_t i = 0; i < census_change_count(census); i++) {
        Change change = census_change(census, i);
        const Resident *resident = change.resident;
        if (change.event != OBJECT_FREED || !resident->number) continue;
        if (count++ >= MOST_OBJECTS && resident->last_drawn.length == 0) continue;
        buffer_add_string(out, count > 1 ? ", " : ", \"freed\": [");
        start_object(out, resident);
        buffer_printf(out, ", \"by\": \"%s\"}", resident->was_collected ? "collector" : "count");
    }
    if (count > 0) buffer_printf(out, "], \"freed_count\": %zu", count);
    return count > 0;
}

bool snapshot_write(Snapshot *snapshot, const Step *step, Buffer *out) {
    write_subject(snapshot, step, out);
    bool has_changed = write_variables(snapshot, step, out);
    has_changed |= write_objects(snapshot, out);
    has_changed |= write_freed(&snapshot->steps->census, out);
    out->failed |= snapshot->part.failed;
    return has_changed;
}
