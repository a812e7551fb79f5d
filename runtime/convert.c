#include "runtime/convert.h"

#include <inttypes.h>

#include "common/number.h"
#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/member.h"
#include "runtime/module.h"

static Text number_text(char digits[NUMBER_TEXT_SIZE], Value number) {
    size_t length = is_int(number) ? number_write_int(digits, number.as.integer)
                                   : number_write_real(digits, number.as.real);
    return (Text){digits, length};
}

static void add_named(Buffer *buffer, const char *kind, const String *name, const char *ending) {
    buffer_printf(buffer, "<%s: ", kind);
    buffer_add_text(buffer, string_text(name));
    buffer_add_string(buffer, ending);
}

static void add_address(Buffer *buffer, Value value) {
    if (value.as.ptr) {
        buffer_printf(buffer, "<%s: 0x%" PRIxPTR ">", type_name(value), (uintptr_t)value.as.ptr);
    } else {
        buffer_add_string(buffer, "<ptr: (nil)>");
    }
}

/* The text of a value that has no `tostring`. */
static void add_plain_text(const Vm *vm, Buffer *buffer, Value value) {
    char digits[NUMBER_TEXT_SIZE];
    if (is_string(value)) {
        buffer_add_text(buffer, string_text(value.as.string));
    } else if (is_number(value)) {
        buffer_add_text(buffer, number_text(digits, value));
    } else if (is_nil(value)) {
        buffer_add_string(buffer, "nil");
    } else if (is_bool(value)) {
        buffer_add_string(buffer, value.as.integer ? "true" : "false");
    } else if (is_instance(value)) {
        add_named(buffer, "instance", layout_of(vm, value)->class->name, "()>");
    } else if (value.tag == TAG_CLASS) {
        add_named(buffer, "class", value.as.class->name, ">");
    } else if (value.tag == TAG_MODULE && value.as.module->name) {
        add_named(buffer, "module", value.as.module->name, ">");
    } else {
        add_address(buffer, value);
    }
}

static Truth call_tostring(Vm *vm, Value value, String **text) {
    if (!is_instance(value)) return TRUTH_FALSE;
    Value result = nil_value();
    Truth has_method = special_try(vm, SPECIAL_TOSTRING, ARGS(value), &result);
    if (has_method != TRUTH_TRUE) return has_method;
    if (is_string(result)) {
        *text = result.as.string;
        return TRUTH_TRUE;
    }
    release(vm, result);
    raise_error(vm, "runtime_error", "the value of `%s::tostring()` is not a 'string'",
                class_name_of(vm, value));
    return TRUTH_RAISED;
}

String *value_to_string(Vm *vm, Value value) {
    char digits[NUMBER_TEXT_SIZE];
    if (is_string(value)) return retain(value).as.string;
    if (is_number(value)) return string_new(vm, number_text(digits, value));

    String *text = NULL;
    if (call_tostring(vm, value, &text) != TRUTH_FALSE) return text;
    Buffer buffer = vm_buffer(vm);
    add_plain_text(vm, &buffer, value);
    return string_from_buffer(vm, &buffer);
}

String *type_string(Vm *vm, Value value) {
    String **name = &vm->type_names[value.tag];
    if (UNLIKELY(!*name)) *name = string_intern(vm, text_of(type_name(value)));
    if (*name) object_retain(*name);
    return *name;
}

bool buffer_add_value(Vm *vm, Buffer *buffer, Value value) {
    String *text = NULL;
    Truth has_method = call_tostring(vm, value, &text);
    if (has_method == TRUTH_FALSE) add_plain_text(vm, buffer, value);
    if (text) buffer_add_text(buffer, string_text(text));
    object_release(vm, text);
    return has_method != TRUTH_RAISED;
}

bool buffer_add_element(Vm *vm, Buffer *buffer, Value value) {
    if (!is_string(value)) return buffer_add_value(vm, buffer, value);
    buffer_add_quoted(buffer, string_text(value.as.string), '\'');
    return true;
}

static void add_escape(Buffer *buffer, unsigned char byte, char quote) {
    switch (byte) {
    case '\n': buffer_add_string(buffer, "\\n"); break;
    case '\r': buffer_add_string(buffer, "\\r"); break;
    case '\t': buffer_add_string(buffer, "\\t"); break;
    case '\\':
    case '\'':
    case '"': buffer_add(buffer, (const char[]){'\\', (char)byte}, 2); break;
    default: buffer_printf(buffer, quote == '"' ? "\\u%04x" : "\\x%02x", byte); break;
    }
}

void buffer_add_quoted(Buffer *buffer, Text text, char quote) {
    buffer_add_char(buffer, quote);
    size_t written = 0;
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        if (byte >= ' ' && byte != '\\' && byte != (unsigned char)quote) continue;
        buffer_add(buffer, text.bytes + written, i - written);
        add_escape(buffer, byte, quote);
        written = i + 1;
    }
    if (written < text.length) buffer_add(buffer, text.bytes + written, text.length - written);
    buffer_add_char(buffer, quote);
}
