#include "cli/support/output.h"

#include <errno.h>
#include <poll.h>
#include <string.h>

bool reader_has_gone(FILE *stream) {
    struct pollfd watched = {.fd = fileno(stream), .events = POLLOUT};
    return poll(&watched, 1, 0) == 1 && (watched.revents & (POLLERR | POLLHUP)) != 0;
}

bool finish_output(const char *program) {
    int error = fflush(stdout) == 0 ? 0 : errno;
    if (!ferror(stdout) || reader_has_gone(stdout)) return true;

    /* Of a write that failed earlier the stream remembers the fact, but not the cause. */
    fprintf(stderr, "%s: cannot write to standard output%s%s\n", program, error ? ": " : "",
            error ? strerror(error) : "");
    return false;
}
