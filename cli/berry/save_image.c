#include "cli/berry/save_image.h"

#include "ast/image.h"
#include "cli/berry/overwrite.h"
#include "cli/support/options.h"
#include "cli/support/replace_file.h"
#include "eval/eval.h"

static bool holds_image(const char *path) {
    Buffer bytes = buffer_new(&system_allocator);
    bool is_image = source_read_bytes(path, &bytes) == SOURCE_OK && image_is(buffer_text(&bytes));
    buffer_free(&bytes);
    return is_image;
}

static bool refuse(Session *session, const char *path, const char *cause) {
    console_complain(&session->console, "berry: cannot write '%s': %s\n", path, cause);
    session->status = EXIT_USAGE;
    return false;
}

static bool write_file(Session *session, Text image) {
    const Settings *settings = session->settings;
    const char *path = settings->image_path ? settings->image_path : "a.out";
    if (is_the_script(settings, path))
        return refuse(session, path, "it is the script itself, whose source would be lost");
    if (would_replace_a_program(settings, path) && !holds_image(path))
        return refuse(session, path, "it would replace a Berry program");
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
