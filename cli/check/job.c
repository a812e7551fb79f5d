#include "cli/check/job.h"

#include <errno.h>
#include <stdlib.h>

#include "common/escape.h"

static PRINTF_LIKE(2, 0) void say(Job *job, const char *format, va_list arguments) {
    const char *message = arena_vprintf(&job->arena, format, arguments);
    if (!message) return;
    Buffer line = buffer_new(job->allocator);
    buffer_add_string(&line, CHECK_PROGRAM ": ");
    escape_terminal(&line, text_of(message));
    buffer_add_char(&line, '\n');
    job_write(job, job->errors, &line);
    buffer_free(&line);
}

void job_note(Job *job, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(job, format, arguments);
    va_end(arguments);
}

void job_error(Job *job, const char *format, ...) {
    job->had_error = true;
    va_list arguments;
    va_start(arguments, format);
    say(job, format, arguments);
    va_end(arguments);
}

void job_write(Job *job, FILE *stream, Buffer *buffer) {
    /* Keeps the order when both streams go to one log. */
    if (stream != job->out) fflush(job->out);
    if (job_require_memory(job, !buffer->failed) && buffer->length > 0)
        fwrite(buffer->bytes, 1, buffer->length, stream);
    buffer->length = 0;
}

Text job_keep(Job *job, Buffer *buffer) {
    Text text = buffer_text(buffer);
    text.bytes = job_require_memory(job, !buffer->failed) ? arena_copy(&job->arena, text) : NULL;
    buffer_free(buffer);
    return text.bytes ? text : text_of("");
}

SourceStatus job_read_file(Job *job, const char *path, Text *bytes) {
    Buffer buffer = buffer_new(job->allocator);
    SourceStatus status = source_read_bytes(path, &buffer);
    int cause = errno;
    if (status != SOURCE_OK) buffer.length = 0;
    *bytes = job_keep(job, &buffer);
    errno = cause;
    return job_is_out_of_memory(job) ? SOURCE_OUT_OF_MEMORY : status;
}

Source *job_read_text_file(Job *job, const char *kind, const char *path) {
    Source *source;
    SourceStatus status = source_from_file(job->allocator, path, &source);
    if (status != SOURCE_OK)
        job_error(job, "cannot read %s '%s': %s", kind, path, source_status_text(status));
    return source;
}

bool items_add(Job *job, Items *items, const void *item) {
    if (!item) return false;
    if (items->count == items->capacity) {
        void **larger = arena_grow_array(&job->arena, items->at, sizeof *larger, &items->capacity);
        if (!larger) return false;
        items->at = larger;
    }
    items->at[items->count++] = (void *)item;
    return true;
}

void items_sort(Items *items, int (*compare)(const void *, const void *)) {
    if (items->count > 1) qsort(items->at, items->count, sizeof *items->at, compare);
}

int compare_c_strings(const void *left, const void *right) {
    return strcmp(*(char *const *)left, *(char *const *)right);
}
