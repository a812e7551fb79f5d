/* The module `os`. Its functions report failure in their result, and not by raising. */
#include "stdlib/modules/modules.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/convert.h"
#include "stdlib/native.h"

static Value function_getcwd(Vm *vm, Args args) {
    (void)args;
    char path[PATH_MAX];
    return c_string_value(vm, getcwd(path, sizeof path) ? path : "");
}

static Value function_chdir(Vm *vm, Args args) {
    (void)vm;
    const char *path = path_arg(args, 0);
    return bool_value(path && chdir(path) == 0);
}

static Value function_mkdir(Vm *vm, Args args) {
    (void)vm;
    const char *path = path_arg(args, 0);
    return bool_value(path && mkdir(path, 0775) == 0);
}

static Value function_remove(Vm *vm, Args args) {
    (void)vm;
    const char *path = path_arg(args, 0);
    return bool_value(path && remove(path) == 0);
}

static bool add_names(Vm *vm, List *names, DIR *directory) {
    for (const struct dirent *entry; (entry = readdir(directory));) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0) continue;
        if (!list_push_owned(vm, names, c_string_value(vm, entry->d_name))) return false;
    }
    return true;
}

static Value function_listdir(Vm *vm, Args args) {
    const char *path = string_arg(args, 0) ? path_arg(args, 0) : ".";
    List *names = list_new(vm, 0);
    DIR *directory = names && path ? opendir(path) : NULL;
    if (!directory) return object_value(names);
    bool succeeded = add_names(vm, names, directory);
    closedir(directory);
    return finish_object(vm, names, succeeded);
}

static bool add_words(Vm *vm, Buffer *command, Args words) {
    for (size_t i = 0; i < words.count; i++) {
        if (i > 0) buffer_add_char(command, ' ');
        if (!buffer_add_value(vm, command, arg(words, i))) return false;
    }
    return buffer_is_whole(vm, command);
}

/* What the script has printed must come out before what the command prints. */
static Value function_system(Vm *vm, Args args) {
    Buffer command = vm_buffer(vm);
    if (!add_words(vm, &command, args) || !vm_flush(vm)) return finish_text(vm, &command, false);
    const char *text = buffer_c_string(&command);
    /* Cut short at a NUL, a command could mean something else. */
    int status = args.count > 0 && strlen(text) == command.length ? system(text) : -1;
    buffer_free(&command);
    return int_value(status);
}

static Value function_exit(Vm *vm, Args args) {
    Value status = arg(args, 0);
    if (is_int(status)) return raise_exit(vm, (uint8_t)status.as.integer);
    return raise_exit(vm, args.count == 0 || is_true(status) ? 0 : UINT8_MAX);
}

static const Native functions[] = {
    {"chdir", function_chdir},     {"mkdir", function_mkdir},   {"remove", function_remove},
    {"listdir", function_listdir}, {"system", function_system}, {"exit", function_exit},
};

/* One manual calls it `getcmd`. */
static const Native getcwd_native = {"getcwd", function_getcwd};

Value os_module_load(Vm *vm) {
    Module *module = module_from_natives(vm, "os", NATIVES(functions));
    bool succeeded = module && define_native(vm, module->members, &getcwd_native) &&
                     map_define(vm, module->members, "getcmd", native_value(&getcwd_native)) &&
                     map_define(vm, module->members, "path", path_module_load(vm));
    return finish_object(vm, module, succeeded);
}
