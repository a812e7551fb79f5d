/* job.h: what every part of one run of berry-check shares: memory, streams, and whether it failed.
 *
 * Nearly everything lives in the job's arena until the run ends. Running out of memory is noted
 * there, so most functions just stop early and the run reports it once. */
#ifndef CLI_CHECK_JOB_H
#define CLI_CHECK_JOB_H

#include <stdint.h>
#include <stdio.h>

#include "common/arena.h"
#include "common/source.h"

#define CHECK_PROGRAM "berry-check"

typedef struct Job {
    const Allocator *allocator;
    Arena arena;
    FILE *out, *errors;
    bool had_error; /* something could not be read or written: the exit status is 2 */
} Job;

/* Both write one line to `job->errors`, with control characters made visible. */
void job_note(Job *job, const char *format, ...) PRINTF_LIKE(2, 3);
void job_error(Job *job, const char *format, ...) PRINTF_LIKE(2, 3);

static inline bool job_is_out_of_memory(const Job *job) {
    return job->arena.failed;
}

/* Notes that memory ran out elsewhere, unless `succeeded`, which it passes on. */
static inline bool job_require_memory(Job *job, bool succeeded) {
    if (!succeeded) job->arena.failed = true;
    return succeeded;
}

/* Writes what `buffer` holds and empties it. */
void job_write(Job *job, FILE *stream, Buffer *buffer);

/* Moves what `buffer` holds into the arena and frees the buffer. Empty if out of memory. */
Text job_keep(Job *job, Buffer *buffer);

/* The bytes of a file, or of standard input if `path` is NULL, in the job's arena. */
SourceStatus job_read_file(Job *job, const char *path, Text *bytes);

/* Reads and decodes a file that is not Berry to check. `kind` names it in the error. */
Source *job_read_text_file(Job *job, const char *kind, const char *path);

/* A growing list of pointers in the job's arena. All zeros is an empty one. */
typedef struct Items {
    void **at;
    uint32_t count, capacity;
} Items;

/* Adds nothing and gives false if `item` is NULL, so an allocation can be passed straight in. */
bool items_add(Job *job, Items *items, const void *item);

/* `compare` receives pointers to the stored pointers, as from qsort. */
void items_sort(Items *items, int (*compare)(const void *, const void *));

/* For an array of strings. */
int compare_c_strings(const void *left, const void *right);

static inline const char *plural_s(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
