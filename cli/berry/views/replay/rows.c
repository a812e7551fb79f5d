#include "cli/berry/views/replay/rows.h"

#include <inttypes.h>

#include "cli/berry/views/describe.h"
#include "common/escape.h"
#include "runtime/globals.h"
#include "runtime/references.h"

enum { OBJECT_ROWS = 8, VARIABLE_ROWS = 60, MOST_READ = 256, LONGEST_NAME = 40 };

/* A box that is being filled. Its first `limit` rows are written out. */
typedef struct Rows {
    Snapshot *snapshot;
    Census *census;
    size_t limit, count;
    size_t unread; /* rows that were not even looked at */
    uint64_t more_to[2 * MOST_READ];
    size_t more_to_count;
} Rows;

/* A name is either text or, in a list or a map, a value. */
typedef struct Row {
    Text name;
    Value key, value;
    const char *text;  /* to show in place of the value, or NULL */
    const char *place; /* "slot" or "upvalue", with `index`; or NULL */
    uint32_t index;
} Row;

void move_as_json(Buffer *out, Buffer *text) {
    escape_json(out, buffer_text(text));
    out->failed |= text->failed;
    text->length = 0;
}

/* ---- One box ---- */

static void begin_rows(Rows *rows, Snapshot *snapshot, size_t limit) {
    rows->snapshot = snapshot;
    rows->census = &snapshot->steps->census;
    rows->limit = limit;
    rows->count = rows->unread = rows->more_to_count = 0;
    buffer_add_string(&snapshot->part, ", \"rows\": [");
}

static void write_numbers(Buffer *out, const char *key, const uint64_t *numbers, size_t count) {
    buffer_printf(out, ", \"%s\": [", key);
    for (size_t i = 0; i < count; i++) buffer_printf(out, "%s%" PRIu64, i ? ", " : "", numbers[i]);
    buffer_add_char(out, ']');
}

static void end_rows(const Rows *rows) {
    Buffer *out = &rows->snapshot->part;
    buffer_add_char(out, ']');
    size_t more = rows->unread + (rows->count > rows->limit ? rows->count - rows->limit : 0);
    if (more == 0) return;
    buffer_printf(out, ", \"more\": %zu", more);
    write_numbers(out, "more_to", rows->more_to, rows->more_to_count);
    if (rows->unread > 0) buffer_add_string(out, ", \"is_partial\": true");
}

/* Stores the numbers of the objects that a row refers to, and returns how many: 0, 1 or 2. */
static size_t find_targets(const Rows *rows, const Row *row, uint64_t *numbers) {
    const Resident *key = census_find(rows->census, row->key);
    const Resident *value = census_find(rows->census, row->value);
    size_t count = 0;
    if (key) numbers[count++] = key->number;
    if (value) numbers[count++] = value->number;
    return count;
}

static void write_row(const Rows *rows, const Row *row) {
    Buffer *out = &rows->snapshot->part, *text = &rows->snapshot->text;
    buffer_add_string(out, rows->count > 0 ? ", {\"name\": " : "{\"name\": ");
    describe_text(text, row->name, LONGEST_NAME);
    if (!is_nil(row->key)) describe_briefly(text, rows->census, row->key);
    move_as_json(out, text);
    buffer_add_string(out, ", \"text\": ");
    if (row->text) {
        buffer_add_string(text, row->text);
    } else {
        describe_briefly(text, rows->census, row->value);
    }
    move_as_json(out, text);
    if (row->place) buffer_printf(out, ", \"place\": \"%s %" PRIu32 "\"", row->place, row->index);
    uint64_t targets[2];
    size_t count = find_targets(rows, row, targets);
    if (count > 0) write_numbers(out, "to", targets, count);
    const Resident *object = census_find(rows->census, row->value);
    if (object) buffer_printf(out, ", \"object\": %" PRIu64, object->number);
    buffer_add_char(out, '}');
}

static void add_row(Rows *rows, Row row) {
    if (!row.name.bytes) row.name = text_of("");
    rows->snapshot->items_read++;
    if (rows->count == MOST_READ) {
        rows->unread++;
        return;
    }
    if (rows->count < rows->limit) {
        write_row(rows, &row);
    } else {
        rows->more_to_count += find_targets(rows, &row, rows->more_to + rows->more_to_count);
    }
    rows->count++;
}

/* How many of `count` items to look at. The rest are only counted. */
static size_t readable(Rows *rows, size_t count) {
    if (count <= MOST_READ) return count;
    rows->unread += count - MOST_READ;
    return MOST_READ;
}

/* ---- Variables ---- */

/* The scope that `node` opens for `child`, which is running; NULL if it opens none. */
static const Scope *scope_opened_by(const Node *node, const Node *child) {
    switch (node->kind) {
    case NODE_BLOCK: return node->as.block.scope;
    case NODE_WHILE: return child ? node->as.guarded.body->as.block.scope : NULL;
    case NODE_FOR: return child ? node->as.loop.scope : NULL;
    case NODE_CLASS: return child ? node->as.class.scope : NULL;
    default: return NULL;
    }
}

static const Scope *innermost_open_scope(Snapshot *snapshot, const Activation *activation) {
    const Node *function = activation->frame->closure->function->node, *child = NULL;
    for (const Node *node = activation->node; node != function; node = node->parent) {
        const Scope *scope = scope_opened_by(node, child);
        if (scope) return scope;
        child = node;
        snapshot->items_read++;
    }
    return function->as.function.scope->scope;
}

/* Until its declaration has run, a slot holds whatever an earlier variable left there. */
static bool is_declared(const Variable *variable, const Activation *activation) {
    if (variable->origin == ORIGIN_CLASS_ALIAS) return variable->reads > 0 || variable->is_captured;
    if (variable->is_hoisted) return true;
    switch (variable->origin) {
    case ORIGIN_VAR:
    case ORIGIN_ASSIGNMENT:
    case ORIGIN_IMPORT:
        return activation->progress >= 2 * span_end(variable->declaration->parent->span);
    /* These are declared as soon as their statement starts, so that they can name themselves. */
    case ORIGIN_DEF:
    case ORIGIN_CLASS: return activation->progress > 2 * variable->declaration->parent->span.offset;
    default: return true;
    }
}

static void add_locals(Rows *rows, const Activation *activation, const Scope *scope) {
    for (const Variable *each = scope->variables; each; each = each->next) {
        Value value = activation->frame->slots[each->slot];
        rows->snapshot->items_read++;
        if (!is_declared(each, activation) || (each->is_captured && value.tag != TAG_CELL))
            continue;
        add_row(rows,
                (Row){each->name->text, .value = value, .place = "slot", .index = each->slot});
    }
}

static void add_frame(Rows *rows, const Activation *activation) {
    const Closure *closure = activation->frame->closure;
    const FunctionScope *function = closure->function->node->as.function.scope;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        add_row(rows,
                (Row){function->captures[i].variable->name->text,
                      .value = object_value(closure->cells[i]), .place = "upvalue", .index = i});
    }
    /* Scopes link outwards, but their slots are to be shown from the first. */
    Buffer open = buffer_new(rows->snapshot->part.allocator);
    for (const Scope *scope = innermost_open_scope(rows->snapshot, activation);
         scope && scope->function == function; scope = scope->parent) {
        if (scope->variables) buffer_add(&open, &scope, sizeof scope);
    }
    for (size_t i = open.length / sizeof(Scope *); i-- > 0;)
        add_locals(rows, activation, ((const Scope **)open.bytes)[i]);
    rows->snapshot->part.failed |= open.failed;
    buffer_free(&open);
}

void write_frame_rows(Snapshot *snapshot, const Activation *activation) {
    Rows rows;
    begin_rows(&rows, snapshot, VARIABLE_ROWS);
    if (activation->frame->closure) add_frame(&rows, activation);
    end_rows(&rows);
}

void write_global_rows(Snapshot *snapshot) {
    const Map *globals = snapshot->steps->vm->globals;
    const MapEntry *entries = globals->entries + snapshot->first_global;
    Rows rows;
    begin_rows(&rows, snapshot, VARIABLE_ROWS);
    size_t count = readable(&rows, globals->count - snapshot->first_global);
    for (size_t i = 0; i < count; i++) {
        const Global *global = entries[i].value.as.ptr;
        if (global->is_defined)
            add_row(&rows, (Row){string_text(global->name), .value = global->value});
    }
    end_rows(&rows);
}

/* ---- Objects ---- */

static void add_items(Rows *rows, const List *list) {
    size_t count = readable(rows, list->count);
    for (size_t i = 0; i < count; i++)
        add_row(rows, (Row){.key = int_value((int64_t)i), .value = list->items[i]});
}

/* The keys of a module's table are names. */
static void add_entries(Rows *rows, const Map *map, bool keys_are_names) {
    size_t seen = 0;
    for (uint32_t i = map->first; i < map->used && i - map->first < MOST_READ; i++) {
        const MapEntry *entry = &map->entries[i];
        if (is_nil(entry->key)) continue;
        seen++;
        if (keys_are_names && is_string(entry->key) && !census_find(rows->census, entry->key)) {
            add_row(rows, (Row){string_text(entry->key.as.string), .value = entry->value});
        } else {
            add_row(rows, (Row){.key = entry->key, .value = entry->value});
        }
    }
    rows->unread += map->count - seen;
}

static Text field_name(Rows *rows, const Layout *layout, uint32_t field) {
    for (; layout->first_field > field && layout->base; layout = layout->base)
        rows->snapshot->items_read++;
    for (uint32_t i = 0; i < layout->class->member_count; i++, rows->snapshot->items_read++) {
        const Member *member = &layout->class->members[i];
        if (member->kind == MEMBER_VARIABLE && layout->first_field + member->variable == field)
            return string_text(member->name);
    }
    return text_of("(data)");
}

static void add_fields(Rows *rows, const Instance *instance) {
    size_t count = readable(rows, instance->layout->field_count);
    for (uint32_t i = 0; i < count; i++) {
        Text name = i < rows->limit ? field_name(rows, instance->layout, i) : text_of("");
        add_row(rows, (Row){name, .value = instance->fields[i]});
    }
}

static void add_members(Rows *rows, const Class *class) {
    if (class->base) add_row(rows, (Row){text_of("(base)"), .value = object_value(class->base)});
    size_t count = readable(rows, class->member_count);
    for (size_t i = 0; i < count; i++) {
        const Member *member = &class->members[i];
        Row row = {string_text(member->name), .value = member->value};
        if (member->kind == MEMBER_VARIABLE) row.text = "var";
        if (member->value.tag == TAG_CLOSURE && !census_find(rows->census, member->value))
            row.text = member->kind == MEMBER_METHOD ? "def" : "static def";
        add_row(rows, row);
    }
}

static void add_cells(Rows *rows, const Closure *closure) {
    const FunctionScope *scope = closure->function->node->as.function.scope;
    size_t count = readable(rows, scope->capture_count);
    for (size_t i = 0; i < count; i++) {
        Text name = scope->captures[i].variable->name->text;
        add_row(rows, (Row){name, .value = object_value(closure->cells[i])});
    }
}

/* For an object that is best read as one piece of text. */
static void add_contents(Rows *rows, Value object) {
    Buffer text = buffer_new(rows->snapshot->part.allocator);
    describe_contents(&text, rows->census, object);
    add_row(rows, (Row){.text = buffer_c_string(&text)});
    rows->snapshot->part.failed |= text.failed;
    buffer_free(&text);
}

static void add_object(Rows *rows, Value self) {
    switch (self.tag) {
    case TAG_LIST: add_items(rows, self.as.list); break;
    case TAG_MAP: add_entries(rows, self.as.map, false); break;
    case TAG_MODULE: add_entries(rows, self.as.module->members, true); break;
    case TAG_CLASS: add_members(rows, self.as.class); break;
    case TAG_CLOSURE: add_cells(rows, self.as.closure); break;
    case TAG_CELL: add_row(rows, (Row){.value = self.as.cell->value}); break;
    case TAG_PART:
        add_row(rows, (Row){text_of("of"), .value = object_value(self.as.part->whole)});
        break;
    case TAG_ITERATOR:
        if (!is_nil(self.as.iterator->source))
            add_row(rows, (Row){text_of("over"), .value = self.as.iterator->source});
        break;
    case TAG_INSTANCE:
        if (self.as.instance->layout->class == rows->census->vm->range_class) {
            add_contents(rows, self);
        } else {
            add_fields(rows, self.as.instance);
        }
        break;
    default: add_contents(rows, self); break;
    }
}

void write_object_rows(Snapshot *snapshot, Value object) {
    Rows rows;
    begin_rows(&rows, snapshot, OBJECT_ROWS);
    add_object(&rows, object);
    end_rows(&rows);
}
