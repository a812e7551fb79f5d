/* folding.c: chooses which frames are shown, so that a stack overflow fits on a screen.
 *
 * Recursion, direct or mutual, regular or not, is a return to a call that is already on the stack.
 * So each call is shown the first time that it appears, and runs of later ones become one line. */
#include "eval/traceback/frames.h"

#include "ast/node.h"
#include "common/escape.h"

enum {
    SHORTEST_FOLD = 4, /* fewer frames are as quickly read as a line about them */
    MOST_FOLDED_NAMES = 4,
    /* Up to this depth every different call is shown; beyond it, only those near either end. */
    SHALLOW = 64,
    DEEP_HEAD = 8,
    DEEP_TAIL = 4,
};

/* Positions count from the outermost frame. */
typedef struct Folding {
    const Report *report;
    const Trace *trace;
    uint32_t count;
    const TraceEntry *shown[SHALLOW];
    uint32_t shown_count;
} Folding;

static const TraceEntry *entry_at(const Folding *folding, uint32_t position) {
    return &folding->trace->entries[folding->count - 1 - position];
}

static bool is_same_call(const TraceEntry *a, const TraceEntry *b) {
    return a->node == b->node && a->native == b->native;
}

static bool has_same_name(const TraceEntry *a, const TraceEntry *b) {
    if (!a->function || !b->function) return a->native == b->native;
    return a->function->name == b->function->name && a->function->owner == b->function->owner;
}

/* `l[9]` runs the native `list.item`, but to its reader it is no call. */
static bool ends_in_operator(const Trace *trace, uint32_t count) {
    if (count < 2 || !trace->entries[0].native || !trace->entries[1].function) return false;
    NodeKind kind = trace->entries[1].node->kind;
    return kind != NODE_CALL && kind != NODE_FSTRING && kind != NODE_IMPORT_ITEM;
}

static bool is_worth_showing(const Folding *folding, uint32_t position) {
    uint32_t inner_count = folding->count - 1 - position;
    bool is_at_fault = inner_count == 0 || (inner_count == 1 && folding->trace->entries[0].native);
    if (is_at_fault) return true;
    if (folding->count > SHALLOW && folding->shown_count >= DEEP_HEAD && inner_count >= DEEP_TAIL)
        return false;

    uint32_t times = 0;
    for (uint32_t i = 0; i < folding->shown_count; i++) {
        times += is_same_call(folding->shown[i], entry_at(folding, position));
    }
    /* A function that calls itself is shown twice, so that its arguments are seen to change. */
    return times == 0 || (times == 1 && is_same_call(entry_at(folding, position - 1),
                                                     entry_at(folding, position)));
}

static void write_fold(const Folding *folding, uint32_t from, uint32_t to) {
    Buffer *out = folding->report->out;
    buffer_printf(out, "  [%u more calls of ", to - from);
    const TraceEntry *named[MOST_FOLDED_NAMES];
    size_t named_count = 0;
    for (uint32_t position = from; position < to; position++) {
        const TraceEntry *entry = entry_at(folding, position);
        size_t i = 0;
        while (i < named_count && !has_same_name(named[i], entry)) i++;
        if (i < named_count) continue;
        if (named_count == MOST_FOLDED_NAMES) {
            buffer_add_string(out, " and others");
            break;
        }
        if (named_count > 0) buffer_add_string(out, ", ");
        write_function_name(folding->report, entry);
        named[named_count++] = entry;
    }
    buffer_add_string(out, "]\n");
}

/* An import is native code too, though it has no frame of its own. */
static void show(Folding *folding, uint32_t position, bool has_inner_frames) {
    const TraceEntry *entry = entry_at(folding, position);
    Buffer *out = folding->report->out;
    write_frame(folding->report, folding->trace, entry);
    if (folding->shown_count < SHALLOW) folding->shown[folding->shown_count++] = entry;
    if (!entry->function || entry->node->kind != NODE_IMPORT_ITEM || !has_inner_frames) return;
    buffer_add_string(out, "  [native] in import ");
    escape_terminal(out, entry->node->as.import_item.module->as.string);
    buffer_add_char(out, '\n');
}

void write_frames(const Report *report, const Trace *trace, uint32_t count, bool if_importing) {
    Folding folding = {.report = report, .trace = trace, .count = count};
    uint32_t end = count - ends_in_operator(trace, count);
    for (uint32_t position = 0; position < end;) {
        uint32_t next = position;
        while (next < end && !is_worth_showing(&folding, next)) next++;
        if (next - position >= SHORTEST_FOLD) {
            write_fold(&folding, position, next);
            position = next;
        }
        for (; position <= next && position < end; position++) {
            show(&folding, position, position + 1 < end || if_importing);
        }
    }
}
