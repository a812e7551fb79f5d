/* write.c: turns a value into a solid, or says by name what stands in the way. */
#include "ast/image_coding.h"
#include "ast/walk.h"
#include "eval/solid/solid.h"
#include "runtime/bytes.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/module.h"
#include "runtime/range.h"

/* No script code runs while a solid is written, so nothing changes under these loops. */
typedef struct Writer {
    Vm *vm;
    Buffer *out;
    List *objects; /* those that have been written, in order */
    Map *numbers;  /* the address of each, to its place there */
    Map *outside;  /* the address of what a host can find by name, to a list: SolidTag, names */
    Map *globals;  /* the names of those that the functions use */
    Buffer place;  /* such as `Point.origin`, for messages */
} Writer;

static bool write_value(Writer *writer, Value value);

static Value address_of(Value object) {
    return int_value((int64_t)(uintptr_t)object.as.object);
}

/* Borrowed; NULL if `value` is not in the table. */
static const Value *look_up(const Writer *writer, const Map *table, Value value) {
    if (!is_object(value)) return NULL;
    const MapEntry *entry = map_find_int(writer->vm, table, address_of(value).as.integer);
    return entry ? &entry->value : NULL;
}

static bool refuse(Writer *writer, const char *what, const char *name) {
    raise_error(writer->vm, "value_error", "cannot solidify '%s': it %s '%s'",
                buffer_c_string(&writer->place), what, name);
    return false;
}

static bool write_tag(Writer *writer, SolidTag tag) {
    image_write_number(writer->out, tag);
    return true;
}

static void write_name(Writer *writer, const String *name) {
    image_write_text(writer->out, string_text(name));
}

/* What lies outside the solid */

/* The first name that a value gets is the one that counts. */
static bool note_outside(Writer *writer, Value value, Args tag_and_names) {
    if (!is_container(value) || look_up(writer, writer->outside, value)) return true;
    List *way = list_from(writer->vm, tag_and_names);
    bool is_noted =
        way && map_set(writer->vm, writer->outside, address_of(value), object_value(way));
    object_release(writer->vm, way);
    return is_noted;
}

static bool note_table(Writer *writer, Map *table, SolidTag tag, Value module_name) {
    for (uint32_t i = 0; i < table->used; i++) {
        Value name = table->entries[i].key, value = table->entries[i].value;
        if (is_nil(name)) continue;
        if (tag == SOLID_GLOBAL) value = ((const Global *)value.as.ptr)->value;
        if (tag != SOLID_IMPORT && value.tag != TAG_CLASS) continue;
        Value way[] = {int_value(tag), is_nil(module_name) ? name : module_name, name};
        if (!note_outside(writer, value, (Args){way, is_nil(module_name) ? 2 : 3})) return false;
    }
    return true;
}

static bool note_all_outside(Writer *writer, Value root) {
    Vm *vm = writer->vm;
    bool succeeded = note_table(writer, vm->builtins, SOLID_BUILTIN, nil_value()) &&
                     note_table(writer, vm->modules, SOLID_IMPORT, nil_value());
    for (uint32_t i = 0; succeeded && i < vm->modules->used; i++) {
        const MapEntry *import = &vm->modules->entries[i];
        if (import->value.tag != TAG_MODULE || is_same(import->value, root)) continue;
        succeeded =
            note_table(writer, import->value.as.module->members, SOLID_IMPORT_MEMBER, import->key);
    }
    return succeeded && note_table(writer, vm->globals, SOLID_GLOBAL, nil_value());
}

/* SOLID_NIL if it has no name outside, or is part of the solid already. */
static SolidTag way_to(const Writer *writer, Value value) {
    const Value *way = look_up(writer, writer->outside, value);
    if (!way || look_up(writer, writer->numbers, value)) return SOLID_NIL;
    return (SolidTag)way->as.list->items[0].as.integer;
}

static bool write_by_name(Writer *writer, Value value) {
    const List *way = look_up(writer, writer->outside, value)->as.list;
    write_tag(writer, way_to(writer, value));
    for (uint32_t i = 1; i < way->count; i++) write_name(writer, way->items[i].as.string);
    return true;
}

static bool write_by_name_if_possible(Writer *writer, Value value) {
    return way_to(writer, value) != SOLID_NIL ? write_by_name(writer, value)
                                              : write_value(writer, value);
}

/* Values */

/* A module's classes are its own, even if they are globals too. */
static bool write_member(Writer *writer, Value owner, const String *name, Value value) {
    size_t length = writer->place.length;
    if (name) buffer_printf(&writer->place, ".%s", name->bytes);
    SolidTag way = way_to(writer, value);
    bool is_outside = way != SOLID_NIL && (way != SOLID_GLOBAL || owner.tag != TAG_MODULE);
    bool succeeded = is_outside ? write_by_name(writer, value) : write_value(writer, value);
    writer->place.length = length;
    return succeeded;
}

static bool write_items(Writer *writer, Value owner, const Value *items, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!write_member(writer, owner, NULL, items[i])) return false;
    }
    return true;
}

/* Of a map or a module. */
static bool write_entries(Writer *writer, Value owner, const Map *map) {
    image_write_number(writer->out, map->count);
    for (uint32_t i = 0; i < map->used; i++) {
        const MapEntry *entry = &map->entries[i];
        if (is_nil(entry->key)) continue;
        const String *name = owner.tag == TAG_MODULE ? entry->key.as.string : NULL;
        if (owner.tag == TAG_MODULE) {
            write_name(writer, name);
        } else if (!write_member(writer, owner, NULL, entry->key)) {
            return false;
        }
        if (!write_member(writer, owner, name, entry->value)) return false;
    }
    return true;
}

static bool write_module(Writer *writer, Module *module) {
    if (module->is_builtin) return refuse(writer, "is the native module", module->name->bytes);
    return write_tag(writer, SOLID_MODULE) &&
           write_value(writer, module->name ? string_value(module->name) : nil_value()) &&
           write_entries(writer, object_value(module), module->members);
}

static bool write_class(Writer *writer, Class *class) {
    static const SolidMember kinds[] = {[MEMBER_VARIABLE] = SOLID_VARIABLE,
                                        [MEMBER_METHOD] = SOLID_METHOD,
                                        [MEMBER_STATIC] = SOLID_STATIC};
    if (class->is_builtin) return refuse(writer, "is the native class", class->name->bytes);
    write_tag(writer, SOLID_CLASS);
    write_name(writer, class->name);
    image_write_number(writer->out, class->member_count);
    for (uint32_t i = 0; i < class->member_count; i++) {
        const Member *member = &class->members[i];
        write_name(writer, member->name);
        image_write_number(writer->out, kinds[member->kind]);
        if (!write_member(writer, object_value(class), member->name, member->value)) return false;
    }
    return true;
}

static bool write_bytes(Writer *writer, const Bytes *bytes) {
    if (bytes->kind == BYTES_MAPPED) return refuse(writer, "holds native memory in", "bytes");
    write_tag(writer, SOLID_BYTES);
    image_write_number(writer->out, bytes->kind == BYTES_FIXED);
    image_write_text(writer->out, (Text){(const char *)bytes->data, bytes->size});
    return true;
}

/* Functions */

/* What a function takes from around it. */
typedef struct Needs {
    Vm *vm;
    const Function *function;
    Map *globals;
    bool uses_super, has_failed;
} Needs;

static bool note_name(Node *node, void *context) {
    Needs *needs = context;
    if (node->kind != NODE_NAME) return true;
    const Binding *binding = &node->as.name.binding;
    const char *name = node->as.name.symbol->text.bytes;
    needs->uses_super |= binding->kind == BINDING_BUILTIN && strcmp(name, "super") == 0;
    if (binding->kind != BINDING_GLOBAL || !needs->globals) return true;
    /* A whole program declares its own globals again. */
    bool is_own =
        needs->function->node->kind == NODE_CHUNK && binding->variable->origin != ORIGIN_OUTSIDE;
    if (!is_own) needs->has_failed |= !map_define(needs->vm, needs->globals, name, nil_value());
    return true;
}

static bool find_needs(Needs *needs) {
    if (ast_walk(needs->function->node, &(Visitor){note_name, NULL, needs}) && !needs->has_failed)
        return true;
    raise_out_of_memory(needs->vm);
    return false;
}

static bool write_globals_of(Writer *writer, const Function *function) {
    Vm *vm = writer->vm;
    Needs needs = {.vm = vm, .function = function, .globals = map_new(vm, 0)};
    bool succeeded = needs.globals && find_needs(&needs);
    if (succeeded) image_write_number(writer->out, needs.globals->count);
    for (uint32_t i = 0; succeeded && i < needs.globals->count; i++) {
        Value name = needs.globals->entries[i].key;
        write_name(writer, name.as.string);
        succeeded = map_set(vm, writer->globals, name, nil_value());
    }
    object_release(vm, needs.globals);
    return succeeded;
}

static bool uses_class_alias(const Function *function) {
    const Variable *alias = function->node->as.function.scope->class_alias;
    return alias && (alias->reads > 0 || alias->is_captured);
}

static void write_tree(const Function *function, Buffer *out) {
    Node *node = function->node;
    if (node->kind == NODE_CHUNK) {
        (function->outer_slot_count > 0 ? image_write_as_block : image_write)(out, node);
        return;
    }
    size_t size = (function->capture_count + 1) * sizeof(Symbol *);
    const Symbol **names = allocator_get(out->allocator, size);
    out->failed |= !names;
    if (!names) return;
    for (uint32_t i = 0; i < function->capture_count; i++)
        names[i] = node->as.function.scope->captures[i].variable->name;
    bool is_member = function->is_method || uses_class_alias(function);
    image_write_part(out, is_member ? node->parent : node, names, function->capture_count);
    allocator_free(out->allocator, names, size);
}

static bool write_function(Writer *writer, const Function *function) {
    write_tag(writer, SOLID_FUNCTION);
    write_name(writer, function->name);
    if (!write_globals_of(writer, function)) return false;
    image_write_number(writer->out, function->node->kind == NODE_CHUNK);
    Buffer image = vm_buffer(writer->vm);
    write_tree(function, &image);
    image_write_text(writer->out, buffer_text(&image));
    writer->out->failed |= image.failed;
    buffer_free(&image);
    return true;
}

static bool write_contents(Writer *writer, Value value) {
    Vm *vm = writer->vm;
    switch (value.tag) {
    case TAG_BYTES: return write_bytes(writer, value.as.bytes);
    case TAG_LIST:
        write_tag(writer, SOLID_LIST);
        image_write_number(writer->out, value.as.list->count);
        return write_items(writer, value, value.as.list->items, value.as.list->count);
    case TAG_MAP: return write_tag(writer, SOLID_MAP) && write_entries(writer, value, value.as.map);
    case TAG_MODULE: return write_module(writer, value.as.module);
    case TAG_CLASS: return write_class(writer, value.as.class);
    case TAG_CLOSURE: return write_function(writer, value.as.closure->function);
    case TAG_CELL: return write_tag(writer, SOLID_CELL); /* write_capture adds the value */
    case TAG_ITERATOR: return refuse(writer, "holds the native function", "iterator");
    default:
        if (!is_plain_range(vm, value))
            return refuse(writer, "holds an instance of", class_name_of(vm, value));
        return write_tag(writer, SOLID_RANGE) &&
               write_items(writer, value, range_fields(vm, value), RANGE_STEP + 1);
    }
}

static bool write_object(Writer *writer, Value value) {
    Vm *vm = writer->vm;
    const Value *number = look_up(writer, writer->numbers, value);
    if (number) {
        write_tag(writer, SOLID_AGAIN);
        image_write_number(writer->out, (uint64_t)number->as.integer);
        return true;
    }
    if (c_stack_is_low(vm)) return !is_raised(raise_stack_overflow(vm));
    return map_set(vm, writer->numbers, address_of(value), int_value(writer->objects->count)) &&
           list_push(vm, writer->objects, value) && write_contents(writer, value);
}

static bool write_value(Writer *writer, Value value) {
    switch (value.tag) {
    case TAG_NIL: write_tag(writer, SOLID_NIL); break;
    case TAG_BOOL:
        write_tag(writer, SOLID_BOOL);
        image_write_number(writer->out, (uint64_t)value.as.integer);
        break;
    case TAG_INT:
        write_tag(writer, SOLID_INT);
        image_write_signed(writer->out, value.as.integer);
        break;
    case TAG_REAL:
        write_tag(writer, SOLID_REAL);
        image_write_real(writer->out, value.as.real);
        break;
    case TAG_STRING:
        write_tag(writer, SOLID_STRING);
        write_name(writer, value.as.string);
        break;
    case TAG_PTR: return refuse(writer, "holds a native value of type", type_name(value));
    case TAG_NATIVE: return refuse(writer, "holds the native function", value.as.native->name);
    default: return write_object(writer, value);
    }
    return true;
}

/* Links */

static bool is_code(Value value) {
    return value.tag == TAG_CLOSURE || value.tag == TAG_CLASS || value.tag == TAG_MODULE;
}

/* The name of the module, if an `import` gave the variable its value. */
static const Node *import_of(Writer *writer, const Variable *variable, Value value) {
    if (variable->origin != ORIGIN_IMPORT) return NULL;
    const Node *module = variable->declaration->parent->as.import_item.module;
    const Value *imported = map_peek(writer->vm, writer->vm->modules, module->as.string);
    return imported && is_same(*imported, value) ? module : NULL;
}

/* A captured variable may hold an import, or code that is part of the solid. Anything else is
 * state of this run, which another would not have. */
static bool write_capture(Writer *writer, const Variable *variable, Cell *cell) {
    image_write_text(writer->out, variable->name->text);
    bool is_new = !look_up(writer, writer->numbers, object_value(cell));
    if (!write_value(writer, object_value(cell))) return false;
    if (!is_new) return true;

    Value value = cell->value;
    if (is_code(value) && look_up(writer, writer->numbers, value))
        return write_value(writer, value);
    if (value.tag == TAG_CLASS && text_is(variable->name->text, "_class"))
        return write_by_name_if_possible(writer, value);
    const Node *module = import_of(writer, variable, value);
    if (module) {
        write_tag(writer, SOLID_IMPORT);
        image_write_text(writer->out, module->as.string);
        return true;
    }
    if (way_to(writer, value) == SOLID_IMPORT) return write_by_name(writer, value);
    return refuse(writer, "captures the variable", variable->name->text.bytes);
}

/* A method on its own brings its class only if it cannot do without. */
static bool write_owner(Writer *writer, const Function *function) {
    if (!function->owner) return write_tag(writer, SOLID_NIL);
    Value owner = object_value(function->owner);
    Needs needs = {.vm = writer->vm, .function = function};
    if (!find_needs(&needs)) return false;
    bool is_wanted =
        needs.uses_super || uses_class_alias(function) || look_up(writer, writer->numbers, owner);
    return write_by_name_if_possible(writer, is_wanted ? owner : nil_value());
}

static bool write_links(Writer *writer, Value object) {
    Buffer *place = &writer->place;
    place->length = 0;
    if (object.tag == TAG_CLASS) {
        Class *base = object.as.class->base;
        if (base) buffer_add_text(place, string_text(base->name));
        return write_by_name_if_possible(writer, base ? object_value(base) : nil_value());
    }
    if (object.tag != TAG_CLOSURE) return true;
    const Function *function = object.as.closure->function;
    if (function->owner) buffer_printf(place, "%s.", function->owner->name->bytes);
    buffer_add_text(place, string_text(function->name));
    if (!write_owner(writer, function)) return false;

    image_write_number(writer->out, function->capture_count);
    const Capture *captures = function->node->as.function.scope->captures;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        if (!write_capture(writer, captures[i].variable, object.as.closure->cells[i])) return false;
    }
    return true;
}

/* Borrowed: the value of a global if that is code within the solid, such as a recursive function;
 * else nil. */
static Value held_global(const Writer *writer, Value name) {
    const Global *global = global_find(writer->vm, string_text(name.as.string));
    bool is_held =
        global && is_code(global->value) && look_up(writer, writer->numbers, global->value);
    return is_held ? global->value : nil_value();
}

static void write_held_globals(Writer *writer) {
    const Map *names = writer->globals;
    uint32_t count = 0;
    for (uint32_t i = 0; i < names->count; i++)
        count += !is_nil(held_global(writer, names->entries[i].key));
    image_write_number(writer->out, count);
    for (uint32_t i = 0; i < names->count; i++) {
        Value value = held_global(writer, names->entries[i].key);
        if (is_nil(value)) continue;
        write_name(writer, names->entries[i].key.as.string);
        write_value(writer, value);
    }
}

static bool write_all(Writer *writer, Value root) {
    size_t start = image_begin(writer->out, SOLID_MAGIC);
    if (!note_all_outside(writer, root) || !write_value(writer, root)) return false;
    /* A link can add objects, whose own links then follow. */
    for (uint32_t i = 0; i < writer->objects->count; i++) {
        if (!write_links(writer, writer->objects->items[i])) return false;
    }
    write_held_globals(writer);
    image_end(writer->out, start);
    return true;
}

static bool is_whole(Vm *vm, const Buffer *out) {
    return !out->failed || !is_raised(raise_out_of_memory(vm));
}

bool solid_write(Vm *vm, Value value, Text name, Buffer *out) {
    Writer writer = {
        vm, out, list_new(vm, 0), map_new(vm, 0), map_new(vm, 0), map_new(vm, 0), vm_buffer(vm)};
    buffer_add_text(&writer.place, name);
    bool succeeded = writer.objects && writer.numbers && writer.outside && writer.globals &&
                     write_all(&writer, value) && is_whole(vm, out);
    void *tables[] = {writer.objects, writer.numbers, writer.outside, writer.globals};
    for (size_t i = 0; i < COUNT_OF(tables); i++) object_release(vm, tables[i]);
    buffer_free(&writer.place);
    return succeeded;
}

bool function_write_image(Vm *vm, Closure *closure, Buffer *out) {
    const Function *function = closure->function;
    if (function->node->kind != NODE_CHUNK)
        return solid_write(vm, object_value(closure), string_text(function->name), out);
    write_tree(function, out);
    return is_whole(vm, out);
}
