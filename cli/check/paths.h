/* paths.h: file names, and the patterns that settings match them with.
 *
 * Results live in the job's arena. When memory runs out they are empty, never NULL. */
#ifndef CLI_CHECK_PATHS_H
#define CLI_CHECK_PATHS_H

#include "cli/check/job.h"

/* `name` if it is absolute or `folder` is ".". */
const char *path_join(Job *job, const char *folder, const char *name);

/* "." for a bare name, and "/" for "/". */
const char *path_folder(Job *job, const char *path);

/* Absolute, with every link followed; or the path itself if it leads nowhere. */
const char *path_resolve(Job *job, const char *path);

/* Resolves only the folder, so the file may be a link or not exist yet. */
const char *path_absolute(Job *job, const char *path);

/* The part of `path` below `folder`, or NULL if it is not in there. Both are absolute. */
const char *path_below(const char *folder, const char *path);

/* The way from `folder` to `path`, with ".." as needed. Both are absolute. */
const char *path_relative(Job *job, const char *folder, const char *path);

/* Whether the relative `path`, or a folder that leads to it, fits `pattern`. As in .gitignore,
 * `*` stays within one name, `**` stands for any number of folders, and a pattern without an
 * inner or leading slash fits at any depth. */
bool path_matches(const char *pattern, const char *path);

#endif
