/* snapshot.h: the state of the program at one step, as what has changed since the step before.
 *
 *     "text", "object"   what the step is about, and its number if that is an object
 *     "depth"            how many calls are under way
 *     "frame", "caller"  the innermost call, and the one that has just made it: {"name", "rows"}
 *     "globals"          {"rows"}
 *     "objects"          [{"number", "label", "kind", "count", "is_garbage", "rows"}]
 *     "freed"            [{"number", "label", "by"}], by "count" or "collector"
 *     "undrawn"          how many more objects there are than the page draws
 *
 * rows.h describes the rows. Frames further out are suspended, so their slots cannot change. */
#ifndef CLI_BERRY_VIEWS_REPLAY_SNAPSHOT_H
#define CLI_BERRY_VIEWS_REPLAY_SNAPSHOT_H

#include "cli/berry/views/steps.h"

typedef struct Snapshot {
    Steps *steps;
    Buffer part, text;               /* scratch space */
    Buffer last_frame, last_globals; /* as they were last written */
    uint32_t first_global;           /* those before it are the host's, and are left out */
    uint64_t items_read;             /* a measure of all the work so far */
} Snapshot;

void snapshot_init(Snapshot *snapshot, Steps *steps, const Allocator *allocator);
void snapshot_free(Snapshot *snapshot);

/* Adds members to an open JSON object, and says whether anything had changed. */
bool snapshot_write(Snapshot *snapshot, const Step *step, Buffer *out);

#endif
