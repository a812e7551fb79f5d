/* The module `solidify`: writes a function, class or module as C data for a host to compile in. */
#include "eval/eval.h"
#include "runtime/class.h"
#include "runtime/globals.h"
#include "runtime/member.h"
#include "stdlib/modules/modules.h"
#include "stdlib/native.h"

enum { BYTES_PER_LINE = 16 };

static bool is_plain(unsigned char byte) {
    return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
           (byte >= 'A' && byte <= 'Z');
}

/* Only letters, digits and `_` of a name reach the C as they are. */
static void add_escaped(Buffer *out, Text text, bool is_identifier) {
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        if (is_plain(byte)) {
            buffer_add_char(out, (char)byte);
        } else {
            buffer_printf(out, is_identifier ? "_%02X" : "\\%03o", byte);
        }
    }
}

/* What has no name of its own takes that of a global that holds it. */
static Text name_of(Vm *vm, Value value) {
    if (value.tag == TAG_CLASS) return string_text(value.as.class->name);
    const String *own =
        value.tag == TAG_MODULE ? value.as.module->name : value.as.closure->function->name;
    if (own && strcmp(own->bytes, "<lambda>") != 0 && strcmp(own->bytes, "_anonymous_") != 0)
        return string_text(own);
    for (uint32_t i = 0; i < vm->globals->count; i++) {
        const Global *global = vm->globals->entries[i].value.as.ptr;
        if (is_same(global->value, value)) return string_text(global->name);
    }
    return text_of("anonymous");
}

/* `solid_PREFIX_CLASS_NAME` */
static void add_symbol(Buffer *out, Value value, Text name, const String *prefix) {
    const Class *owner = value.tag == TAG_CLOSURE ? value.as.closure->function->owner : NULL;
    const String *qualifiers[] = {prefix, owner ? owner->name : NULL};
    buffer_add_string(out, "solid_");
    for (size_t i = 0; i < COUNT_OF(qualifiers); i++) {
        if (!qualifiers[i]) continue;
        add_escaped(out, string_text(qualifiers[i]), true);
        buffer_add_char(out, '_');
    }
    add_escaped(out, name, true);
}

static void add_c_source(Buffer *out, const char *symbol, Text name, Text solid) {
    buffer_printf(out,
                  "/* Written by solidify.dump. Use it with berry_register_solid(berry, &%s). */\n"
                  "#include <berry.h>\n\n"
                  "static const unsigned char bytes_of_%s[] = {",
                  symbol, symbol);
    for (size_t i = 0; i < solid.length; i++) {
        buffer_printf(out, "%s0x%02x,", i % BYTES_PER_LINE == 0 ? "\n    " : " ",
                      (unsigned char)solid.bytes[i]);
    }
    buffer_printf(out, "\n};\n\nextern const BerrySolid %s;\nconst BerrySolid %s = {\"", symbol,
                  symbol);
    add_escaped(out, name, false);
    buffer_printf(out, "\", bytes_of_%s, sizeof bytes_of_%s};\n", symbol, symbol);
}

/* Any object with a method `write` will do for a file. Frees `text`. */
static Value write_to_file(Vm *vm, Value file, Buffer *text) {
    String *string = string_from_buffer(vm, text);
    String *name = string ? string_intern(vm, text_of("write")) : NULL;
    bool takes_receiver = false;
    Value result = name ? method_get(vm, file, name, &takes_receiver) : raised();
    if (!is_raised(result)) {
        Value method = result;
        Args args = ARGS(file, string_value(string));
        result = call_value(vm, method, args_after(args, !takes_receiver));
        release(vm, method);
    }
    object_release(vm, name);
    object_release(vm, string);
    if (!is_raised(result)) release(vm, result);
    return nil_or_raised(!is_raised(result));
}

static Value raise_unsupported(Vm *vm) {
    return raise_error(vm, "value_error", "unsupported type");
}

static bool has_members(Value value) {
    return value.tag == TAG_CLASS || value.tag == TAG_MODULE;
}

/* dump(value, weak_strings, file, prefix). Strings are stored one way, so the second is idle. */
static Value function_dump(Vm *vm, Args args) {
    if (args.count == 0) return nil_value();
    Value value = arg(args, 0), file = arg(args, 2);
    if (value.tag != TAG_CLOSURE && !has_members(value)) return raise_unsupported(vm);

    Text name = name_of(vm, value);
    Buffer solid = vm_buffer(vm), symbol = vm_buffer(vm), source = vm_buffer(vm);
    bool succeeded = solid_write(vm, value, name, &solid);
    if (succeeded) {
        add_symbol(&symbol, value, name, string_arg(args, 3));
        add_c_source(&source, buffer_c_string(&symbol), name, buffer_text(&solid));
        source.failed |= symbol.failed;
    }
    buffer_free(&solid);
    buffer_free(&symbol);
    if (!succeeded) return raised();
    return is_instance(file) ? write_to_file(vm, file, &source) : print_buffer(vm, &source);
}

/* These two arrange the constants of bytecode, which a tree does not have. */

static Value function_compact(Vm *vm, Args args) {
    return args.count == 0 || has_members(arg(args, 0)) ? nil_value() : raise_unsupported(vm);
}

static Value function_nocompact(Vm *vm, Args args) {
    return args.count == 0 || arg(args, 0).tag == TAG_CLOSURE ? nil_value() : raise_unsupported(vm);
}

static const Native functions[] = {
    {"dump", function_dump},
    {"compact", function_compact},
    {"nocompact", function_nocompact},
};

Value solidify_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "solidify", NATIVES(functions)));
}
