#include "cli/check/paths.h"

#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>

static const char *or_empty(const char *path) {
    return path ? path : "";
}

const char *path_join(Job *job, const char *folder, const char *name) {
    if (name[0] == '/' || strcmp(folder, ".") == 0)
        return or_empty(arena_copy(&job->arena, text_of(name)));
    const char *slash = strcmp(folder, "/") == 0 ? "" : "/";
    return or_empty(arena_printf(&job->arena, "%s%s%s", folder, slash, name));
}

const char *path_folder(Job *job, const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash) return ".";
    if (slash == path) return "/";
    return or_empty(arena_copy(&job->arena, (Text){path, (size_t)(slash - path)}));
}

const char *path_resolve(Job *job, const char *path) {
    char resolved[PATH_MAX];
    return realpath(path, resolved) ? or_empty(arena_copy(&job->arena, text_of(resolved))) : path;
}

const char *path_absolute(Job *job, const char *path) {
    const char *slash = strrchr(path, '/');
    return path_join(job, path_resolve(job, path_folder(job, path)), slash ? slash + 1 : path);
}

const char *path_below(const char *folder, const char *path) {
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(folder, path, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

const char *path_relative(Job *job, const char *folder, const char *path) {
    Buffer way = buffer_new(job->allocator);
    while (folder[0] == '/' && folder[1] != '\0' && !path_below(folder, path)) {
        if (strcmp(folder, path) == 0) break;
        buffer_add_string(&way, "../");
        folder = path_folder(job, folder);
    }
    const char *rest = path_below(folder, path);
    if (strcmp(folder, path) != 0)
        buffer_add_string(&way, rest ? rest : path);
    else if (way.length > 0)
        way.length--; /* the slash of the last "../" */
    else
        buffer_add_char(&way, '.');
    return job_keep(job, &way).bytes;
}

static const char *after_first_name(const char *path) {
    path += strcspn(path, "/");
    return path + strspn(path, "/");
}

static bool copy_first_name(char name[PATH_MAX], const char *path) {
    size_t length = strcspn(path, "/");
    if (length >= PATH_MAX) return false;
    memcpy(name, path, length);
    name[length] = '\0';
    return true;
}

static bool first_names_match(const char *pattern, const char *path) {
    char wanted[PATH_MAX], name[PATH_MAX];
    return copy_first_name(wanted, pattern) && copy_first_name(name, path) &&
           fnmatch(wanted, name, 0) == 0;
}

bool path_matches(const char *pattern, const char *path) {
    /* After a mismatch only the latest `**` needs to take one more folder, so nothing recurses. */
    bool is_anchored = *after_first_name(pattern) != '\0';
    const char *retry_pattern = is_anchored ? NULL : pattern, *retry_path = path;
    if (pattern[0] == '/' || strncmp(pattern, "./", 2) == 0) pattern = after_first_name(pattern);
    while (*pattern) {
        if (strcspn(pattern, "/") == 2 && strncmp(pattern, "**", 2) == 0) {
            retry_pattern = pattern = after_first_name(pattern);
            retry_path = path;
        } else if (*path && first_names_match(pattern, path)) {
            pattern = after_first_name(pattern);
            path = after_first_name(path);
        } else if (retry_pattern && *retry_path) {
            pattern = retry_pattern;
            path = retry_path = after_first_name(retry_path);
        } else {
            return false;
        }
    }
    return true;
}
