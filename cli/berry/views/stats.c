#include "cli/berry/views/stats.h"

#include <inttypes.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void turn_to(Stats *stats, Activity activity) {
    double time = now();
    stats->seconds[stats->activity] += time - stats->since;
    stats->since = time;
    stats->activity = activity;
}

void stats_init(Stats *stats, const Vm *vm) {
    *stats = (Stats){
        .vm = vm,
        .since = now(),
        .activity = ACTIVITY_PARSE, /* the program is read first */
        .counters_at_start = vm->counters,
        .allocations_at_start = vm->heap.allocations,
        .bytes_at_start = vm->heap.bytes,
    };
}

void stats_note_compile(Stats *stats, CompileStage stage, const Tree *tree) {
    if (stage == COMPILE_ANALYZE) stats->nodes += tree->node_count;
    turn_to(stats, (Activity)stage);
}

void stats_note_collection(Stats *stats, CollectionPhase phase) {
    if (phase == COLLECTION_BEGUN) {
        stats->interrupted = stats->activity;
        turn_to(stats, ACTIVITY_COLLECT);
    } else if (phase == COLLECTION_FREED) {
        turn_to(stats, stats->interrupted);
    }
}

static void write_count(Buffer *out, const char *name, uint64_t count) {
    buffer_printf(out, "  %-24s %12" PRIu64 "\n", name, count);
}

static void write_times(const Stats *stats, Buffer *out) {
    static const char *const names[ACTIVITY_COUNT] = {"lex and parse", "analyze", "prepare", "run",
                                                      "collect cycles"};
    double total = 0;
    buffer_add_string(out, "time (ms)\n");
    for (int i = 0; i < ACTIVITY_COUNT; i++) {
        buffer_printf(out, "  %-24s %12.3f\n", names[i], stats->seconds[i] * 1000);
        total += stats->seconds[i];
    }
    buffer_printf(out, "  %-24s %12.3f\n", "total", total * 1000);
}

void stats_write(Stats *stats, Buffer *out) {
    turn_to(stats, ACTIVITY_RUN);
    const Heap *heap = &stats->vm->heap;
    const Counters *end = &stats->vm->counters, *start = &stats->counters_at_start;
    uint64_t collected = end->objects_collected - start->objects_collected;
    uint64_t misses = end->cache_misses - start->cache_misses;
    uint64_t lookups = end->cache_lookups - start->cache_lookups;

    write_times(stats, out);
    buffer_add_string(out, "program\n");
    write_count(out, "nodes", stats->nodes);
    write_count(out, "exceptions raised", end->raises - start->raises);
    write_count(out, "cache hits", lookups > misses ? lookups - misses : 0);
    write_count(out, "cache misses", misses);
    buffer_add_string(out, "objects\n");
    write_count(out, "made", end->objects_made - start->objects_made);
    write_count(out, "freed by count", end->objects_freed - start->objects_freed - collected);
    write_count(out, "freed by the collector", collected);
    write_count(out, "collections", end->collections - start->collections);
    buffer_add_string(out, "memory\n");
    write_count(out, "allocations", heap->allocations - stats->allocations_at_start);
    write_count(out, "heap at start (bytes)", stats->bytes_at_start);
    write_count(out, "peak heap (bytes)", heap->peak);
    write_count(out, "heap at end (bytes)", heap->bytes);
}
