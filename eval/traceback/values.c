#include "eval/traceback/values.h"

#include "common/escape.h"
#include "common/number.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/map.h"

enum { LONGEST_STRING = 40, LONGEST_MESSAGE = 2000, MOST_ITEMS = 6 };

/* At most `length` bytes, and no part of a character. */
static Text start_of(Text text, size_t length) {
    return text.length <= length ? text : (Text){text.bytes, utf8_character_start(text, length)};
}

static void write_string(Buffer *out, const ValueNote *note) {
    Text shown = start_of(note_text_of(note), LONGEST_STRING);
    escape_quoted(out, shown, '\'');
    if (shown.length < note->size) buffer_add_string(out, "...");
}

/* `print` would show 2.0 as 2, which hides just what a type error is about. */
static void write_real(Buffer *out, double real) {
    char digits[NUMBER_TEXT_SIZE];
    size_t length = number_write_exact_real(digits, real);
    buffer_printf(out, "%s%s", digits, strspn(digits, "-0123456789") == length ? ".0" : "");
}

static void write_named(Buffer *out, const char *before, const ValueNote *note, const char *after) {
    buffer_add_string(out, before);
    escape_terminal(out, note_text_of(note));
    buffer_add_string(out, after);
}

static bool has_name(const ValueNote *note) {
    Text name = note_text_of(note);
    return name.length > 0 && !text_is(name, "<lambda>") && !text_is(name, "_anonymous_");
}

void write_note(Buffer *out, const ValueNote *note) {
    switch (note->tag) {
    case TAG_NIL: buffer_add_string(out, "nil"); break;
    case TAG_BOOL: buffer_add_string(out, note->scalar.integer ? "true" : "false"); break;
    case TAG_INT: buffer_printf(out, "%lld", (long long)note->scalar.integer); break;
    case TAG_REAL: write_real(out, note->scalar.real); break;
    case TAG_PTR: buffer_add_string(out, "<ptr>"); break;
    case TAG_STRING: write_string(out, note); break;
    case TAG_LIST: buffer_printf(out, "<list of %u>", note->size); break;
    case TAG_MAP: buffer_printf(out, "<map of %u>", note->size); break;
    case TAG_BYTES: buffer_printf(out, "<bytes of %u>", note->size); break;
    case TAG_INSTANCE:
    case TAG_PART: write_named(out, "<", note, " instance>"); break;
    case TAG_CLASS: write_named(out, "<class ", note, ">"); break;
    case TAG_MODULE: write_named(out, has_name(note) ? "<module " : "<module", note, ">"); break;
    default:
        if (has_name(note)) write_named(out, "<function ", note, ">");
        if (!has_name(note)) buffer_add_string(out, "<function>");
    }
}

static void write_scalar_in_words(Buffer *out, const ValueNote *note) {
    if (note->tag != TAG_NIL) buffer_printf(out, "the %s ", type_name((Value){.tag = note->tag}));
    write_note(out, note);
    if (note->tag == TAG_STRING && note->size > LONGEST_STRING)
        buffer_printf(out, " of size %u", note->size);
}

void write_note_in_words(Buffer *out, const ValueNote *note) {
    switch (note->tag) {
    case TAG_NIL:
    case TAG_BOOL:
    case TAG_INT:
    case TAG_REAL:
    case TAG_STRING: write_scalar_in_words(out, note); break;
    case TAG_PTR: buffer_add_string(out, "a ptr"); break;
    case TAG_LIST: buffer_printf(out, "a list of size %u", note->size); break;
    case TAG_MAP: buffer_printf(out, "a map of size %u", note->size); break;
    case TAG_BYTES: buffer_printf(out, "a bytes buffer of size %u", note->size); break;
    case TAG_INSTANCE:
    case TAG_PART: write_named(out, "an instance of '", note, "'"); break;
    case TAG_CLASS: write_named(out, "the class '", note, "'"); break;
    default: {
        const char *noun = note->tag == TAG_MODULE ? "module" : "function";
        buffer_printf(out, "%s %s", has_name(note) ? "the" : "a", noun);
        if (has_name(note)) write_named(out, " '", note, "'");
    }
    }
}

static void write_item(const Vm *vm, Buffer *out, Value value) {
    ValueNote note;
    note_value(vm, &note, value);
    write_note(out, &note);
}

/* Writes what comes before the next item, and says whether there is room for it. */
static bool begin_item(Buffer *out, size_t *count) {
    if (*count > 0 && *count <= MOST_ITEMS) buffer_add_string(out, ", ");
    if (*count == MOST_ITEMS) buffer_add_string(out, "...");
    return (*count)++ < MOST_ITEMS;
}

static void write_list(const Vm *vm, Buffer *out, const List *list) {
    buffer_add_char(out, '[');
    for (size_t count = 0; count < list->count && begin_item(out, &count);) {
        write_item(vm, out, list->items[count - 1]);
    }
    buffer_add_char(out, ']');
}

static void write_map(const Vm *vm, Buffer *out, const Map *map) {
    buffer_add_char(out, '{');
    size_t count = 0;
    for (uint32_t i = map->first; i < map->used; i++) {
        if (is_nil(map->entries[i].key)) continue;
        if (!begin_item(out, &count)) break;
        write_item(vm, out, map->entries[i].key);
        buffer_add_string(out, ": ");
        write_item(vm, out, map->entries[i].value);
    }
    buffer_add_char(out, '}');
}

/* As the call that might have made it: Overflow(excess=3). */
static void write_instance(const Vm *vm, Buffer *out, const Instance *instance) {
    escape_terminal(out, string_text(instance->layout->class->name));
    buffer_add_char(out, '(');
    size_t count = 0;
    for (const Layout *layout = instance->layout; layout; layout = layout->base) {
        for (uint32_t i = 0; i < layout->class->member_count; i++) {
            const Member *member = &layout->class->members[i];
            if (member->kind != MEMBER_VARIABLE || !begin_item(out, &count)) continue;
            escape_terminal(out, string_text(member->name));
            buffer_add_char(out, '=');
            write_item(vm, out, instance->fields[layout->first_field + member->variable]);
        }
    }
    buffer_add_char(out, ')');
}

void write_raised_value(const Vm *vm, Buffer *out, Value value) {
    switch (value.tag) {
    case TAG_STRING: {
        Text shown = start_of(string_text(value.as.string), LONGEST_MESSAGE);
        escape_terminal(out, shown);
        if (shown.length < value.as.string->length) buffer_add_string(out, "...");
        break;
    }
    case TAG_LIST: write_list(vm, out, value.as.list); break;
    case TAG_MAP: write_map(vm, out, value.as.map); break;
    case TAG_INSTANCE: write_instance(vm, out, value.as.instance); break;
    default: write_item(vm, out, value);
    }
}
