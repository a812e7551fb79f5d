#include "cli/support/replace_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40 };

typedef struct Path {
    char text[PATH_MAX];
} Path;

/* Puts `name` in place of the path's last part, or of the whole path if `name` is absolute. */
static int set_last_part(Path *path, const char *name) {
    const char *slash = strrchr(path->text, '/');
    size_t kept = name[0] == '/' || !slash ? 0 : (size_t)(slash - path->text) + 1;
    size_t size = strlen(name) + 1;
    if (kept + size > sizeof path->text) return ENAMETOOLONG;
    memcpy(path->text + kept, name, size);
    return 0;
}

/* Unlike realpath, this also follows a link whose target does not exist yet. */
static int follow_links(Path *path) {
    for (int followed = 0; followed < MAX_LINKS; followed++) {
        Path target;
        ssize_t length = readlink(path->text, target.text, sizeof target.text - 1);
        if (length < 0) return 0;
        target.text[length] = '\0';
        int error = set_last_part(path, target.text);
        if (error) return error;
    }
    return ELOOP;
}

static int write_all(int file, Text content) {
    for (size_t done = 0; done < content.length;) {
        ssize_t count = write(file, content.bytes + done, content.length - done);
        if (count < 0 && errno != EINTR) return errno;
        if (count > 0) done += (size_t)count;
    }
    return 0;
}

/* Keeps the first error: a network file system may report a full disk only on close. */
static int close_after(int file, int error) {
    return close(file) != 0 && !error ? errno : error;
}

static int write_in_place(const char *path, Text content) {
    int file = open(path, O_WRONLY | O_CLOEXEC);
    return file < 0 ? errno : close_after(file, write_all(file, content));
}

static bool is_behind(FILE *stream, const struct stat *file) {
    struct stat opened;
    return fstat(fileno(stream), &opened) == 0 && opened.st_dev == file->st_dev &&
           opened.st_ino == file->st_ino;
}

static int write_to_stream(FILE *stream, Text content) {
    return fflush(stream) != 0 ? errno : write_all(fileno(stream), content);
}

static mode_t new_file_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Only root may give a file away, and some file systems have no permissions: neither is a reason
 * to lose the content. */
static void copy_permissions(int file, const struct stat *old) {
    bool same_owner = old && fchown(file, old->st_uid, old->st_gid) == 0;
    fchmod(file, old ? old->st_mode & (same_owner ? 07777 : 0777) : new_file_mode());
}

/* `old` is NULL if there is no such file yet. */
static int write_and_rename(const char *name, const struct stat *old, Text content) {
    Path path = {""};
    int error = set_last_part(&path, name);
    if (!error) error = follow_links(&path);
    Path temporary = path;
    if (!error) error = set_last_part(&temporary, ".berry-XXXXXX");
    if (error) return error;

    int file = mkstemp(temporary.text);
    if (file < 0) return errno;
    copy_permissions(file, old);
    error = write_all(file, content);
    if (!error && fsync(file) != 0 && errno != EINVAL) error = errno;
    error = close_after(file, error);
    if (!error && rename(temporary.text, path.text) != 0) error = errno;
    if (error) unlink(temporary.text);
    return error;
}

int replace_file(const char *path, Text content) {
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT ? write_and_rename(path, NULL, content) : errno;
    if (is_behind(stdout, &old)) return write_to_stream(stdout, content);
    if (is_behind(stderr, &old)) return write_to_stream(stderr, content);
    if (!S_ISREG(old.st_mode)) return write_in_place(path, content);
    if (access(path, W_OK) != 0) return errno;
    return write_and_rename(path, &old, content);
}
