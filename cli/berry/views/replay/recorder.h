/* recorder.h: `--replay`: records a run as JSON, for the page to play.
 *
 *     {"version", "step_limit", "stopped_by", "status", "output", "output_is_cut",
 *      "units":  [{"name", "text", "tokens", "tree", "scopes"}],     one for each compilation
 *      "errors": [{"step", "output", "is_fatal", "text"}],
 *      "steps":  [{"kind", "text", "unit", "node", "start", "end", "output", ...}]}
 *
 * "tree" and "scopes" are the JSON dumps. The rest of a step is in snapshot.h. Places in the source
 * and the output count bytes, so those two texts have one character for each byte. */
#ifndef CLI_BERRY_VIEWS_REPLAY_RECORDER_H
#define CLI_BERRY_VIEWS_REPLAY_RECORDER_H

#include "cli/berry/views/replay/snapshot.h"

typedef struct Recorder {
    Buffer units, steps, errors; /* the items of three JSON arrays */
    Buffer output;
    bool output_is_cut;
    AddressMap unit_numbers; /* from a Source to 1 + its place among the units */
    size_t unit_count, step_count;
    CompileStage stage;
    const char *stopped_by; /* "steps" or "size"; NULL while recording goes on */
    Snapshot snapshot;
} Recorder;

void recorder_init(Recorder *recorder, Steps *steps, const Allocator *allocator);
void recorder_free(Recorder *recorder);

/* Neither may be called once `stopped_by` is set. */
void recorder_note_compile(Recorder *recorder, CompileStage stage, const Tree *tree,
                           const Analysis *analysis);
void recorder_add_step(Recorder *recorder, const Step *step);

/* These go on to the end of the run. */
void recorder_add_output(Recorder *recorder, Text text);
void recorder_add_error(Recorder *recorder, Vm *vm, const Exception *exception);

/* `status` is the run's exit status. If memory ever ran out, this sets `out->failed`. */
void recorder_write_json(const Recorder *recorder, int status, Buffer *out);

#endif
