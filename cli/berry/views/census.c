#include "cli/berry/views/census.h"

#include <stdio.h>

#include "ast/node.h"
#include "common/escape.h"
#include "runtime/instance.h"
#include "runtime/module.h"

enum { LONGEST_NAME = 32 };

static const char *const kind_names[TAG_RAISED] = {
    [TAG_STRING] = "string",     [TAG_HANDLE] = "handle", [TAG_BYTES] = "bytes",
    [TAG_LIST] = "list",         [TAG_MAP] = "map",       [TAG_INSTANCE] = "instance",
    [TAG_PART] = "super",        [TAG_CLASS] = "class",   [TAG_MODULE] = "module",
    [TAG_CLOSURE] = "function",  [TAG_CELL] = "cell",     [TAG_LAYOUT] = "layout",
    [TAG_ITERATOR] = "iterator", [TAG_UNIT] = "unit",
};

const char *kind_name(Tag tag) {
    return kind_names[tag];
}

Text function_title(const Function *function) {
    const Node *node = function->node;
    if (node->kind == NODE_CHUNK) return text_of("<module>");
    bool is_anonymous = node->kind == NODE_FUNCTION && node->parent->kind != NODE_DEF &&
                        node->parent->kind != NODE_METHOD;
    return is_anonymous ? text_of("<anonymous>") : string_text(function->name);
}

static void write_name(Buffer *out, Text name) {
    Text text = name;
    if (text.length > LONGEST_NAME) text.length = utf8_character_start(text, LONGEST_NAME);
    escape_terminal(out, text);
    if (text.length < name.length) buffer_add_string(out, "...");
}

void write_label(Buffer *out, Value value) {
    if (value.tag == TAG_INSTANCE) {
        write_name(out, string_text(value.as.instance->layout->class->name));
        return;
    }
    Text name = {0};
    if (value.tag == TAG_CLASS) name = string_text(value.as.class->name);
    if (value.tag == TAG_MODULE && value.as.module->name) name = string_text(value.as.module->name);
    if (value.tag == TAG_CLOSURE) name = function_title(value.as.closure->function);
    buffer_add_string(out, kind_names[value.tag]);
    if (name.length == 0) return;
    buffer_add_char(out, ' ');
    write_name(out, name);
}

static bool is_shown_in_place(Value value) {
    switch (value.tag) {
    /* The interpreter keeps one copy of each literal, and of each string of one byte or none. */
    case TAG_STRING: return value.as.object->flags & OBJECT_INTERNED || value.as.string->length < 2;
    case TAG_CLASS: return value.as.class->is_builtin;
    case TAG_MODULE: return value.as.module->is_builtin;
    case TAG_CLOSURE:
        return value.as.closure->function->owner && value.as.closure->function->capture_count == 0;
    case TAG_HANDLE: return true;
    default: return !is_object(value);
    }
}

/* ---- Coming and going ---- */

static Resident *add_resident(Census *census, Object *object) {
    const Allocator *allocator = census->residents.allocator;
    Resident *resident = allocator_get(allocator, sizeof *resident);
    if (resident && address_map_set(&census->residents, object, resident)) {
        *resident =
            (Resident){.object = object, .tag = object->tag, .last_drawn = buffer_new(allocator)};
        return resident;
    }
    allocator_free(allocator, resident, sizeof *resident);
    census->has_failed = true;
    return NULL;
}

static void free_resident(Census *census, Resident *resident) {
    buffer_free(&resident->last_drawn);
    allocator_free(census->residents.allocator, resident, sizeof *resident);
}

static void keep_label(Census *census, Resident *resident) {
    Buffer label = buffer_new(census->residents.allocator);
    write_label(&label, object_value(resident->object));
    Text text = buffer_text(&label);
    if (text.length >= LABEL_SIZE) text.length = utf8_character_start(text, LABEL_SIZE - 1);
    memcpy(resident->label, text.bytes, text.length);
    census->has_failed |= label.failed;
    buffer_free(&label);
}

static void give_number(Census *census, Resident *resident) {
    resident->number = ++census->last_number;
    /* It came and went between two steps, so only its tag is known. */
    if (!resident->object) {
        snprintf(resident->label, LABEL_SIZE, "%s", kind_names[resident->tag]);
        return;
    }
    keep_label(census, resident);
    resident->previous = census->last;
    *(census->last ? &census->last->next : &census->first) = resident;
    census->last = resident;
    census->count++;
}

static void leave_list(Census *census, Resident *resident) {
    *(resident->previous ? &resident->previous->next : &census->first) = resident->next;
    *(resident->next ? &resident->next->previous : &census->last) = resident->previous;
    census->count--;
}

static bool add_change(Census *census, Resident *resident, ObjectEvent event) {
    buffer_add(&census->changes, &(Change){resident, event}, sizeof(Change));
    census->has_failed |= census->changes.failed;
    return !census->changes.failed;
}

static void note_birth(Census *census, Object *object) {
    Tag tag = object->tag;
    if (census->is_compiling || tag == TAG_HANDLE || tag == TAG_LAYOUT || tag == TAG_UNIT) return;
    Resident *resident = add_resident(census, object);
    if (resident) add_change(census, resident, OBJECT_MADE);
}

static void note_death(Census *census, Object *object) {
    Resident *resident = address_map_remove(&census->residents, object);
    if (!resident) return;
    resident->object = NULL;
    resident->was_collected = census->vm->is_collecting;
    if (resident->number) leave_list(census, resident);
    if (!add_change(census, resident, OBJECT_FREED)) free_resident(census, resident);
}

void census_note(Census *census, ObjectEvent event, Object *object) {
    if (census->has_failed) return;
    (event == OBJECT_MADE ? note_birth : note_death)(census, object);
}

/* ---- Steps ---- */

static void mark_inner_table(Census *census, const Map *table) {
    Resident *resident = table ? address_map_get(&census->residents, table) : NULL;
    if (resident) resident->is_inner_table = true;
}

void census_settle(Census *census) {
    size_t count = census_change_count(census);
    for (size_t i = 0; i < count; i++) {
        Value value = object_value(census_change(census, i).resident->object);
        if (value.tag == TAG_CLASS) mark_inner_table(census, value.as.class->member_index);
        if (value.tag == TAG_MODULE) mark_inner_table(census, value.as.module->members);
    }
    for (size_t i = 0; i < count; i++) {
        Change change = census_change(census, i);
        Resident *resident = change.resident;
        if (change.event != OBJECT_MADE || resident->is_inner_table) continue;
        if (!resident->object || !is_shown_in_place(object_value(resident->object)))
            give_number(census, resident);
    }
}

void census_forget_changes(Census *census) {
    for (size_t i = 0; i < census_change_count(census); i++) {
        Change change = census_change(census, i);
        if (change.event == OBJECT_FREED) free_resident(census, change.resident);
    }
    census->changes.length = 0;
}

Resident *census_find(Census *census, Value value) {
    if (is_shown_in_place(value)) return NULL;
    Resident *resident = address_map_get(&census->residents, value.as.object);
    if (!resident) resident = add_resident(census, value.as.object);
    if (resident && !resident->number) give_number(census, resident);
    return resident;
}

void census_init(Census *census, const Vm *vm, const Allocator *allocator) {
    *census =
        (Census){.vm = vm, .residents = {.allocator = allocator}, .changes = buffer_new(allocator)};
}

void census_free(Census *census) {
    census_forget_changes(census);
    buffer_free(&census->changes);
    for (size_t i = 0; i < census->residents.capacity; i++) {
        Resident *resident = census->residents.entries[i].value;
        if (resident) free_resident(census, resident);
    }
    address_map_free(&census->residents);
}
