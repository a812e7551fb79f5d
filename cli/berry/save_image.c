#include "cli/berry/save_image.h"

#include <sys/stat.h>

#include "cli/support/options.h"
#include "cli/support/replace_file.h"
#include "eval/eval.h"

static bool is_same_file(const char *first, const char *second) {
    struct stat a, b;
    return first && stat(first, &a) == 0 && stat(second, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool refuse(Session *session, const char *path, const char *cause) {
    console_complain(&session->console, "berry: cannot write '%s': %s\n", path, cause);
    session->status = EXIT_USAGE;
    return false;
}

static bool write_file(Session *session, Text image) {
    const Settings *settings = session->settings;
    const char *path = settings->image_path ? settings->image_path : "a.out";
    if (is_same_file(settings_script_path(settings), path))
        return refuse(session, path, "it is the script itself, whose source would be lost");
    int error = replace_file(path, image);
    return !error || refuse(session, path, strerror(error));
}

bool save_image(Session *session, Value chunk) {
    Vm *vm = session->vm;
    Buffer image = vm_buffer(vm);
    bool is_made = function_write_image(vm, chunk.as.closure, &image);
    if (!is_made) session->status = session_settle(session);
    bool is_saved = is_made && write_file(session, buffer_text(&image));
    buffer_free(&image);
    release(vm, chunk);
    return is_saved;
}
