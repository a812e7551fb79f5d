/* The builtin `open`, and the class of the files that it gives. */
#include <errno.h>
#include <sys/stat.h>

#include "eval/eval.h"
#include "runtime/handle.h"
#include "runtime/instance.h"
#include "stdlib/builtins/builtins.h"
#include "stdlib/classes/bytes/methods.h"
#include "stdlib/stream.h"

#define FILE_CLASS_KEY "stdlib.file"

/* C forbids a read straight after a write, or a write straight after a read. */
typedef enum Activity { IDLE, READING, WRITING } Activity;

typedef struct File {
    FILE *stream; /* NULL once it is closed */
    Activity activity;
    bool is_readable;
} File;

/* 0, or an `errno` value. The stream is gone either way. */
static int close_stream(File *file) {
    FILE *stream = file->stream;
    file->stream = NULL;
    return stream && fclose(stream) != 0 ? errno : 0;
}

/* Closes a file that the script dropped, or left open at its end. */
static int finalize(Vm *vm, Handle *handle) {
    (void)vm;
    return close_stream((File *)handle->data);
}

static const HandleType file_type = {sizeof(File), finalize};

/* The receiver, if it is a file that is open; else NULL. */
static File *self(Args args) {
    File *file = handle_data(arg(args, 0), &file_type);
    return file && file->stream ? file : NULL;
}

static bool finish_writing(Vm *vm, File *file) {
    if (file->activity != WRITING) return true;
    file->activity = IDLE;
    if (fflush(file->stream) == 0) return true;
    raise_io_failure(vm, "flush");
    clearerr(file->stream);
    return false;
}

static bool begin_reading(Vm *vm, File *file) {
    if (!finish_writing(vm, file)) return false;
    file->activity = READING;
    return true;
}

static bool write_text(Vm *vm, File *file, Text text) {
    /* This fails on a pipe, which has no position to get wrong. */
    if (file->activity == READING) fseeko(file->stream, 0, SEEK_CUR);
    file->activity = WRITING;
    if (fwrite(text.bytes, 1, text.length, file->stream) == text.length) return true;
    clearerr(file->stream);
    raise_error(vm, "io_error", "write failed");
    return false;
}

static Value method_write(Vm *vm, Args args) {
    File *file = self(args);
    if (!file) return nil_value();
    const String *string = string_arg(args, 1);
    if (string) return nil_or_raised(write_text(vm, file, string_text(string)));
    const Bytes *bytes = bytes_of(arg(args, 1));
    if (!bytes) return nil_value();
    return nil_or_raised(bytes_is_accessible(vm, bytes) && write_text(vm, file, bytes_text(bytes)));
}

static Value method_savecode(Vm *vm, Args args) {
    File *file = self(args);
    Value function = arg(args, 1);
    if (function.tag != TAG_CLOSURE) return raise_error(vm, "type_error", "closure expected");
    if (!file) return nil_value();
    Buffer image = vm_buffer(vm);
    bool succeeded = function_write_image(vm, function.as.closure, &image) &&
                     write_text(vm, file, buffer_text(&image));
    buffer_free(&image);
    return nil_or_raised(succeeded);
}

/* A count that is negative, or is not an int, means all that is left. */
static bool read_some(Vm *vm, File *file, Value count, Buffer *out) {
    if (!file->is_readable) return true;
    size_t limit = is_int(count) && count.as.integer >= 0 ? (size_t)count.as.integer : SIZE_MAX;
    return begin_reading(vm, file) && stream_read(vm, file->stream, limit, out);
}

static Value method_read(Vm *vm, Args args) {
    File *file = self(args);
    if (!file) return nil_value();
    Buffer text = vm_buffer(vm);
    return finish_text(vm, &text, read_some(vm, file, arg(args, 1), &text));
}

static Value method_readbytes(Vm *vm, Args args) {
    File *file = self(args);
    if (!file) return nil_value();
    Buffer text = vm_buffer(vm);
    bool succeeded = read_some(vm, file, arg(args, 1), &text);
    Value bytes = succeeded ? bytes_from_text(vm, buffer_text(&text)) : raised();
    buffer_free(&text);
    return bytes;
}

static Value method_readline(Vm *vm, Args args) {
    File *file = self(args);
    if (!file) return nil_value();
    Buffer line = vm_buffer(vm);
    bool succeeded = !file->is_readable ||
                     (begin_reading(vm, file) && stream_read_line(vm, file->stream, &line));
    return finish_text(vm, &line, succeeded);
}

static Value method_seek(Vm *vm, Args args) {
    File *file = self(args);
    int64_t position = int_arg_or(args, 1, -1);
    if (!file || position < 0) return nil_value();
    if (!finish_writing(vm, file)) return raised();
    if (fseeko(file->stream, position, SEEK_SET) != 0) return raise_io_failure(vm, "seek");
    file->activity = IDLE;
    return nil_value();
}

static Value method_tell(Vm *vm, Args args) {
    (void)vm;
    const File *file = self(args);
    return file ? int_value(ftello(file->stream)) : nil_value();
}

static Value method_size(Vm *vm, Args args) {
    File *file = self(args);
    if (!file) return nil_value();
    if (!finish_writing(vm, file)) return raised();
    struct stat status;
    if (fstat(fileno(file->stream), &status) != 0) return raise_io_failure(vm, "size");
    return int_value(status.st_size);
}

static Value method_flush(Vm *vm, Args args) {
    File *file = self(args);
    return nil_or_raised(!file || finish_writing(vm, file));
}

static Value method_close(Vm *vm, Args args) {
    File *file = self(args);
    return file && close_stream(file) != 0 ? raise_io_failure(vm, "close") : nil_value();
}

static const Native methods[] = {
    {"write", method_write},       {"read", method_read},    {"readbytes", method_readbytes},
    {"readline", method_readline}, {"seek", method_seek},    {"tell", method_tell},
    {"size", method_size},         {"flush", method_flush},  {"close", method_close},
    {"savecode", method_savecode}, {"deinit", method_close},
};

static Value make_payload(Vm *vm, Class *class) {
    (void)class;
    return object_value(handle_new(vm, &file_type));
}

/* Borrowed. It is made when first needed, since most programs open no file. */
static Class *file_class(Vm *vm) {
    const Value *known = map_peek(vm, vm->registry, text_of(FILE_CLASS_KEY));
    if (known) return known->as.class;
    Class *class = class_from_natives(vm, "file", NULL, NATIVES(methods), make_payload);
    return map_define(vm, vm->registry, FILE_CLASS_KEY, object_value(class)) ? class : NULL;
}

/* Of a script's mode, fopen sees only what standard C defines. The rest, such as `b`, is idle. */
static bool open_stream(File *file, const char *path, const char *mode) {
    if (!path || (mode[0] != 'r' && mode[0] != 'w' && mode[0] != 'a')) return false;
    bool is_both_ways = strchr(mode, '+');
    char standard_mode[sizeof "w+x"] = {mode[0]};
    if (is_both_ways) standard_mode[1] = '+';
    if (mode[0] == 'w' && strchr(mode, 'x')) standard_mode[strlen(standard_mode)] = 'x';
    file->is_readable = mode[0] == 'r' || is_both_ways;
    file->stream = fopen(path, standard_mode);
    return file->stream != NULL;
}

static Value builtin_open(Vm *vm, Args args) {
    const String *path = string_arg(args, 0), *mode = string_arg(args, 1);
    if (!path) return nil_value();
    Class *class = file_class(vm);
    Value file = class ? instance_new(vm, class) : raised();
    if (is_raised(file)) return file;
    if (open_stream(handle_data(file, &file_type), path_arg(args, 0), mode ? mode->bytes : "r"))
        return file;
    release(vm, file);
    return raise_error(vm, "io_error", "cannot open file '%s'", path->bytes);
}

const Native open_native = {"open", builtin_open};
