/* stats.h: `--stats`: where the time went, and what happened to memory.
 *
 * The totals are the interpreter's own counters. Only the clock is kept here: it is read when a
 * stage of compiling or a collection begins or ends, and all other time counts as running. */
#ifndef CLI_BERRY_VIEWS_STATS_H
#define CLI_BERRY_VIEWS_STATS_H

#include "ast/tree.h"
#include "runtime/observer.h"

typedef enum Activity {
    ACTIVITY_PARSE = COMPILE_PARSE,
    ACTIVITY_ANALYZE = COMPILE_ANALYZE,
    ACTIVITY_PREPARE = COMPILE_PREPARE,
    ACTIVITY_RUN = COMPILE_DONE,
    ACTIVITY_COLLECT,
    ACTIVITY_COUNT,
} Activity;

typedef struct Stats {
    const Vm *vm;
    double seconds[ACTIVITY_COUNT];
    double since;
    Activity activity, interrupted; /* the second is what a collection broke into */
    uint64_t nodes;
    /* Setting up the library is not the program's doing. */
    Counters counters_at_start;
    uint64_t allocations_at_start;
    size_t bytes_at_start;
} Stats;

void stats_init(Stats *stats, const Vm *vm);
void stats_note_compile(Stats *stats, CompileStage stage, const Tree *tree);
void stats_note_collection(Stats *stats, CollectionPhase phase);
void stats_write(Stats *stats, Buffer *out);

#endif
