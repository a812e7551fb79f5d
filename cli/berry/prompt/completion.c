#include "cli/berry/prompt/completion.h"

#include <stdlib.h>

#include "lexer/token.h"
#include "runtime/globals.h"
#include "runtime/instance.h"
#include "runtime/module.h"

typedef struct Search {
    Vm *vm;
    Text start;   /* of the name to complete */
    Buffer found; /* an array of Text */
} Search;

static bool is_name_byte(char byte) {
    return byte == '_' || (byte >= '0' && byte <= '9') ||
           ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
}

/* Cuts the name, which may be empty, off the end of `*text`. */
static Text take_last_name(Text *text) {
    size_t start = text->length;
    while (start > 0 && is_name_byte(text->bytes[start - 1])) start--;
    Text name = text_from(*text, start);
    text->length = start;
    return name;
}

/* Two dots are an operator. */
static bool ends_in_dot(Text text) {
    const char *end = text.bytes + text.length;
    return text.length > 0 && end[-1] == '.' && (text.length == 1 || end[-2] != '.');
}

static void offer(Search *search, Text name) {
    Text before = name, start = search->start;
    take_last_name(&before);
    if (before.length > 0 || name.length < start.length) return;
    if (!text_equal((Text){name.bytes, start.length}, start)) return;
    /* Private names are left for those who ask for them. */
    if (start.length > 0 || !text_starts_with(name, "_"))
        buffer_add(&search->found, &name, sizeof name);
}

static void offer_keys(Search *search, const Map *map) {
    for (uint32_t i = 0; i < map->used; i++) {
        if (is_string(map->entries[i].key))
            offer(search, string_text(map->entries[i].key.as.string));
    }
}

static void offer_globals(Search *search) {
    const Map *globals = search->vm->globals;
    for (uint32_t i = 0; i < globals->used; i++) {
        const Global *global = globals->entries[i].value.as.ptr;
        if (global->is_defined) offer(search, string_text(global->name));
    }
    offer_keys(search, search->vm->builtins);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        if (token_is_keyword(kind)) offer(search, text_of(token_spelling(kind)));
    }
}

static void offer_modules(Search *search) {
    for (size_t i = 0; i < search->vm->builtin_module_count; i++) {
        offer(search, text_of(search->vm->builtin_modules[i].name));
    }
    offer_keys(search, search->vm->modules);
}

static const Class *class_of(const Vm *vm, Value value) {
    if (is_instance(value)) return layout_of(vm, value)->class;
    return value.tag == TAG_CLASS ? value.as.class : NULL;
}

static void offer_members(Search *search, Value object) {
    if (object.tag == TAG_MODULE) offer_keys(search, object.as.module->members);
    for (const Class *class = class_of(search->vm, object); class; class = class->base) {
        for (uint32_t i = 0; i < class->member_count; i++) {
            if (is_instance(object) || class->members[i].kind != MEMBER_VARIABLE)
                offer(search, string_text(class->members[i].name));
        }
    }
}

/* These three give a borrowed value, or nil. */

static Value peek_member(Vm *vm, Value object, Text name) {
    if (object.tag == TAG_MODULE) {
        const Value *member = map_peek(vm, object.as.module->members, name);
        return member ? *member : nil_value();
    }
    for (const Class *class = class_of(vm, object); class; class = class->base) {
        const Value *index = map_peek(vm, class->member_index, name);
        if (!index) continue;
        const Member *member = &class->members[index->as.integer];
        const Lookup *found =
            is_instance(object) ? layout_find(vm, layout_of(vm, object), member->name) : NULL;
        bool is_field = found && found->member->kind == MEMBER_VARIABLE;
        return is_field ? whole_of(object).as.instance->fields[found->field] : member->value;
    }
    return nil_value();
}

static Value peek_global(Vm *vm, Text name) {
    const Global *global = global_find(vm, name);
    const Value *value = global ? &global->value : map_peek(vm, vm->builtins, name);
    return value ? *value : nil_value();
}

/* `text` ends in `a.b.`. */
static Value peek_path(Vm *vm, Text text) {
    Text before = text;
    while (ends_in_dot(before)) {
        before.length--;
        take_last_name(&before);
    }
    Value value = nil_value();
    for (size_t at = before.length; at < text.length;) {
        const char *dot = memchr(text.bytes + at, '.', text.length - at);
        Text name = {text.bytes + at, (size_t)(dot - text.bytes) - at};
        value = at == before.length ? peek_global(vm, name) : peek_member(vm, value, name);
        at += name.length + 1;
    }
    return value;
}

static bool follows_import(Text text) {
    while (text.length > 0 && text.bytes[text.length - 1] == ' ') text.length--;
    return text_is(take_last_name(&text), "import");
}

static size_t shared_length(Text a, Text b) {
    size_t length = 0;
    while (length < a.length && length < b.length && a.bytes[length] == b.bytes[length]) length++;
    return length;
}

static int compare_names(const void *left, const void *right) {
    Text a = *(const Text *)left, b = *(const Text *)right;
    size_t at = shared_length(a, b);
    return (at < a.length ? a.bytes[at] : 0) - (at < b.length ? b.bytes[at] : 0);
}

Completions complete(Vm *vm, Text typed) {
    Text start = take_last_name(&typed);
    Search search = {vm, start, buffer_new(&system_allocator)};
    if (ends_in_dot(typed)) {
        offer_members(&search, peek_path(vm, typed));
    } else if (follows_import(typed)) {
        offer_modules(&search);
    } else {
        offer_globals(&search);
    }

    Completions result = {.names = (void *)search.found.bytes, .storage = search.found};
    size_t count = search.found.failed ? 0 : search.found.length / sizeof(Text);
    if (count == 0) return result;
    Text *names = result.names;
    qsort(names, count, sizeof *names, compare_names);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || !text_equal(names[i], names[result.count - 1]))
            names[result.count++] = names[i];
    }
    Text shared = {names[0].bytes, shared_length(names[0], names[result.count - 1])};
    result.addition = text_from(shared, search.start.length);
    return result;
}

void completions_free(Completions *completions) {
    buffer_free(&completions->storage);
    *completions = (Completions){0};
}
