#include "stdlib/stream.h"

#include <errno.h>

#include "stdlib/native.h"

enum { LINE_CHUNK = 256, SMALLEST_READ = 4096 };

Value raise_io_failure(Vm *vm, const char *action) {
    return raise_error(vm, "io_error", "%s failed: %s", action, strerror(errno));
}

/* Clearing the stream's marks lets a later read see what has been added since. */
static bool finish_reading(Vm *vm, FILE *stream, const Buffer *out) {
    bool has_failed = ferror(stream);
    clearerr(stream);
    if (!has_failed) return buffer_is_whole(vm, out);
    /* Ctrl-C breaks off a read, and is to be reported as itself. */
    int cause = errno;
    if (cause == EINTR && !safe_point(vm)) return false;
    errno = cause;
    raise_io_failure(vm, "read");
    return false;
}

/* Not fgets, which cannot tell a NUL in the line from its end. */
bool stream_read_line(Vm *vm, FILE *stream, Buffer *out) {
    int byte = 0;
    flockfile(stream);
    while (byte != '\n' && byte != EOF && !out->failed) {
        char chunk[LINE_CHUNK];
        size_t count = 0;
        while (count < sizeof chunk && byte != '\n' && (byte = getc_unlocked(stream)) != EOF)
            chunk[count++] = (char)byte;
        buffer_add(out, chunk, count);
    }
    funlockfile(stream);
    return finish_reading(vm, stream, out);
}

/* The limit may be far more than there is, so room is made step by step. */
bool stream_read(Vm *vm, FILE *stream, size_t limit, Buffer *out) {
    while (limit > 0) {
        size_t wanted = out->length < SMALLEST_READ ? SMALLEST_READ : out->length;
        if (wanted > limit) wanted = limit;
        char *place = buffer_extend(out, wanted);
        if (!place) break;
        size_t count = fread(place, 1, wanted, stream);
        out->length -= wanted - count;
        limit = count < wanted ? 0 : limit - count;
    }
    return finish_reading(vm, stream, out);
}
