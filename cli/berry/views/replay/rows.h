/* rows.h: what a frame or an object holds, as the rows of its box on the page.
 *
 *     "rows": [{"name", "text", "place", "object", "to"}]
 *     "object", "to"      the number of the value; and of both key and value, if they are objects
 *     "more", "more_to"   how many rows are left out, and the objects that they refer to
 *     "is_partial"        there were too many even to look at
 *
 * Every number in "to" and "more_to" stands for one counted reference, except in a frame's
 * upvalues, which only show what its closure holds. */
#ifndef CLI_BERRY_VIEWS_REPLAY_ROWS_H
#define CLI_BERRY_VIEWS_REPLAY_ROWS_H

#include "cli/berry/views/replay/snapshot.h"

/* Each adds members to the open JSON object in `snapshot->part`. */
void write_frame_rows(Snapshot *snapshot, const Activation *activation);
void write_global_rows(Snapshot *snapshot);
void write_object_rows(Snapshot *snapshot, Value object);

/* Adds `text` to `out` as a JSON string, and empties it. */
void move_as_json(Buffer *out, Buffer *text);

#endif
