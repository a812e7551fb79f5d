/* files.c: help with a module or a file that was not found, and with a write that failed. */
#include "eval/traceback/fault.h"

#include <dirent.h>
#include <errno.h>
#include <unistd.h>

#include "common/suggest.h"
#include "eval/compile.h"
#include "runtime/list.h"

enum { MOST_FILES = 10000, MOST_FOLDERS = 8 };

static const struct {
    const char *name, *help;
    bool needs_files;
} foreign_modules[] = {
    {"random", "random numbers come from 'math.rand'; write 'import math'", false},
    {"datetime", "dates and times are in the module 'time'", false},
    {"io", "files are opened with the built-in 'open'", true},
    {"fs", "files are opened with the built-in 'open'", true},
    {"path", "paths are in 'os.path'; write 'import os'", true},
    {"base64", "'bytes' has the methods 'tob64' and 'fromb64'", false},
};

static void consider_files(Fault *fault, Suggestion *suggestion, const char *folder) {
    DIR *listing = opendir(folder);
    if (!listing) return;
    const struct dirent *file = NULL;
    for (int seen = 0; seen < MOST_FILES && (file = readdir(listing)); seen++) {
        const char *ending = strrchr(file->d_name, '.');
        if (!ending || strcmp(ending, ".be") != 0) continue;
        Text stem = {file->d_name, (size_t)(ending - file->d_name)};
        if (suggest_consider(suggestion, stem))
            suggestion->best.bytes = phrase(fault, "%s", file->d_name);
    }
    closedir(listing);
}

/* Those that an import in `source` searches, in its order. */
static size_t list_folders(Fault *fault, const Source *source, const char *folders[MOST_FOLDERS]) {
    const List *path = fault->report->vm->module_path;
    const char *slash = strrchr(source->name, '/');
    size_t count = 0;
    if (slash)
        folders[count++] = phrase(fault, "%.*s", (int)(slash - source->name + 1), source->name);
    for (uint32_t i = path->count; i-- > 0 && count + 1 < MOST_FOLDERS;) {
        if (is_string(path->items[i])) folders[count++] = path->items[i].as.string->bytes;
    }
    folders[count++] = ".";
    return count;
}

bool help_with_import(Fault *fault) {
    if (fault->node->kind != NODE_IMPORT_ITEM) return false;
    if (text_starts_with(fault->message, "circular"))
        return add_help(fault,
                        "move what the modules share into a third, or import inside a function");
    if (!text_starts_with(fault->message, "module '")) return false;

    Text name = fault->node->as.import_item.module->as.string;
    Vm *vm = fault->report->vm;
    bool has_files = import_may_use_files(vm);
    for (size_t i = 0; i < COUNT_OF(foreign_modules); i++) {
        if (text_is(name, foreign_modules[i].name) &&
            (has_files || !foreign_modules[i].needs_files))
            return add_help(fault, "%s", foreign_modules[i].help);
    }
    Suggestion suggestion = suggest_for(name);
    for (size_t i = 0; i < vm->builtin_module_count; i++) {
        suggest_consider(&suggestion, text_of(vm->builtin_modules[i].name));
    }
    const char *folders[MOST_FOLDERS];
    size_t count = has_files ? list_folders(fault, fault->node->span.source, folders) : 0;
    for (size_t i = 0; i < count; i++) consider_files(fault, &suggestion, folders[i]);
    if (suggestion.best.bytes && !fault->phrases.failed)
        return add_help(fault, "did you mean '%.*s'?", TEXT_ARGS(suggestion.best));
    if (!has_files)
        return add_help(fault, "this host imports no files, only the modules that it provides");
    return add_help(fault,
                    "no '%.*s.be' is beside this script, in a folder of 'sys.path()' or in the "
                    "working directory",
                    TEXT_ARGS(name));
}

/* The exception does not say why, so look now. */
bool help_with_open(Fault *fault) {
    const TraceEntry *native = &fault->trace->entries[0];
    if (!native->native || native->argument_count == 0) return false;
    if (!import_may_use_files(fault->report->vm)) return false;
    if (!text_starts_with(fault->message, "cannot open file '")) return false;
    const char *start = strchr(fault->message.bytes, '\'') + 1;
    const char *end = strrchr(start, '\'');
    if (!end) return false;
    const char *path = phrase(fault, "%.*s", (int)(end - start), start);
    if (access(path, F_OK) == 0 || errno != ENOENT) return false;
    return add_help(fault, "there is no such file or folder%s",
                    path[0] == '/' ? "" : "; a relative path starts at the working directory");
}

/* The mode that `file` was opened with, if the source shows it; else `bytes` is NULL. */
static Text visible_mode(const Node *file) {
    const Node *call = call_behind(file, "open");
    if (!call || call->as.call.callee->kind != NODE_NAME) return (Text){0};
    NodeList arguments = call->as.call.arguments;
    if (arguments.count < 2) return text_of("r");
    return arguments.items[1]->kind == NODE_STRING ? arguments.items[1]->as.string : (Text){0};
}

/* A full disk gives the same exception. */
bool help_with_write(Fault *fault) {
    if (!text_is(fault->message, "write failed") || fault->node->kind != NODE_CALL) return false;
    const Node *callee = fault->node->as.call.callee;
    Text mode = callee->kind == NODE_MEMBER ? visible_mode(callee->as.member.object) : (Text){0};
    if (mode.bytes && (!text_starts_with(mode, "r") || memchr(mode.bytes, '+', mode.length)))
        return false;
    return add_help(fault, "%s; give 'open' the mode 'w' to replace it, or 'a' to add to it",
                    mode.bytes ? "the file was opened for reading"
                               : "the file may have been opened for reading");
}
