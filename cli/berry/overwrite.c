#include "cli/berry/overwrite.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool is_regular_file(const char *path, struct stat *status) {
    return path && stat(path, status) == 0 && S_ISREG(status->st_mode);
}

static bool ends_in_be(const char *path) {
    const char *ending = strrchr(path, '.');
    return ending && strcmp(ending, ".be") == 0;
}

bool is_the_script(const Settings *settings, const char *path) {
    struct stat file, script;
    return is_regular_file(path, &file) &&
           is_regular_file(settings_script_path(settings), &script) &&
           file.st_dev == script.st_dev && file.st_ino == script.st_ino;
}

bool would_replace_a_program(const Settings *settings, const char *path) {
    struct stat file;
    char target[PATH_MAX];
    if (!is_regular_file(path, &file)) return false;
    return ends_in_be(path) || (realpath(path, target) && ends_in_be(target)) ||
           is_the_script(settings, path);
}
