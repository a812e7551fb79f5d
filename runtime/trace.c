#include "runtime/trace.h"

#include "runtime/bytes.h"
#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/module.h"

enum {
    FIRST_CAPACITY = 16,
    LARGEST_SPARE = 128,
    /* A trace may pass the heap's cap by this much, or no memory_error could say where it arose. */
    MEMORY_RESERVE = 8 * 1024,
};

static void *resize_block(Vm *vm, void *block, size_t old_size, size_t new_size) {
    vm->heap.limit += MEMORY_RESERVE;
    block = allocator_resize(&vm->heap.allocator, block, old_size, new_size);
    vm->heap.limit -= MEMORY_RESERVE;
    heap_update_checkpoint(&vm->heap);
    return block;
}

static void note_text(ValueNote *note, Text text) {
    note->text_length = (uint8_t)(text.length < NOTE_TEXT_SIZE ? text.length : NOTE_TEXT_SIZE);
    memcpy(note->text, text.bytes, note->text_length);
}

static NOINLINE void note_details(const Vm *vm, ValueNote *note, Value value) {
    const String *name = NULL;
    if (value.tag == TAG_CELL) value = value.as.cell->value;
    *note = (ValueNote){.tag = (uint8_t)value.tag, .scalar = {value.as.integer}};
    switch (value.tag) {
    case TAG_NATIVE: note_text(note, text_of(value.as.native->name)); break;
    case TAG_STRING:
        name = value.as.string;
        note->size = name->length;
        break;
    case TAG_LIST: note->size = value.as.list->count; break;
    case TAG_MAP: note->size = value.as.map->count; break;
    case TAG_BYTES: note->size = (uint32_t)value.as.bytes->size; break;
    case TAG_INSTANCE:
    case TAG_PART: name = layout_of(vm, value)->class->name; break;
    case TAG_CLASS: name = value.as.class->name; break;
    case TAG_MODULE: name = value.as.module->name; break;
    case TAG_CLOSURE: name = value.as.closure->function->name; break;
    default: break;
    }
    if (name) note_text(note, string_text(name));
}

static ALWAYS_INLINE void take_note(const Vm *vm, ValueNote *note, Value value) {
    if (value.tag > TAG_PTR) {
        note_details(vm, note, value);
        return;
    }
    note->tag = (uint8_t)value.tag;
    note->text_length = 0;
    note->size = 0;
    note->scalar.integer = value.as.integer;
}

void note_value(const Vm *vm, ValueNote *note, Value value) {
    take_note(vm, note, value);
}

static void keep_for_context(const Vm *vm, Value value, ValueNote *note, String **whole) {
    note_value(vm, note, value);
    if (is_string(value) && !*whole) *whole = retain(value).as.string;
}

Trace *trace_new(Vm *vm) {
    Trace *trace = vm->spare_trace;
    vm->spare_trace = NULL;
    if (!trace) {
        trace = resize_block(vm, NULL, 0, sizeof *trace);
        if (!trace) return NULL;
        *trace = (Trace){0};
    }
    trace->refs = 1;

    const Exception *handled = vm->handling ? &vm->handling->exception : NULL;
    if (handled && handled->trace) {
        Trace *context = trace->context = handled->trace;
        context->refs++;
        keep_for_context(vm, handled->value, &context->value, &context->value_string);
        keep_for_context(vm, handled->message, &context->message, &context->message_string);
    }
    return trace;
}

void trace_truncate(Vm *vm, Trace *trace, uint32_t length) {
    while (trace->entry_count > length) {
        const TraceEntry *entry = &trace->entries[--trace->entry_count];
        trace->note_count = entry->first_note;
        if (entry->function) object_release(vm, entry->function->unit);
    }
}

static void free_trace(Vm *vm, Trace *trace) {
    heap_free(vm, trace->entries, trace->entry_capacity * sizeof(TraceEntry));
    heap_free(vm, trace->notes, trace->note_capacity * sizeof(ValueNote));
    heap_free(vm, trace->clues.names, trace->clues.name_capacity * sizeof(Value));
    heap_free(vm, trace, sizeof *trace);
}

void trace_release(Vm *vm, Trace *trace) {
    while (trace && --trace->refs == 0) {
        Trace *context = trace->context;
        trace_truncate(vm, trace, 0);
        object_release(vm, trace->value_string);
        object_release(vm, trace->message_string);
        object_release(vm, trace->detail);
        while (trace->clues.name_count > 0)
            release(vm, trace->clues.names[--trace->clues.name_count]);
        trace->is_incomplete = trace->clues.has_namesake = false;
        trace->context = NULL;
        trace->value_string = trace->message_string = NULL;
        trace->detail = NULL;

        if (!vm->spare_trace && trace->entry_capacity <= LARGEST_SPARE &&
            trace->clues.name_capacity <= LARGEST_SPARE) {
            vm->spare_trace = trace;
        } else {
            free_trace(vm, trace);
        }
        trace = context;
    }
}

void trace_free_spare(Vm *vm) {
    if (vm->spare_trace) free_trace(vm, vm->spare_trace);
    vm->spare_trace = NULL;
}

/* Returns the array with twice the capacity, or NULL. */
static void *doubled(Vm *vm, void *items, uint32_t *capacity, size_t item_size) {
    uint32_t larger = *capacity ? 2 * *capacity : FIRST_CAPACITY;
    items = resize_block(vm, items, *capacity * item_size, larger * item_size);
    if (items) *capacity = larger;
    return items;
}

static NOINLINE bool make_room(Vm *vm, Trace *trace, size_t note_count) {
    if (trace->is_incomplete) return false; /* a gap would join frames that never met */
    if (trace->entry_count == trace->entry_capacity) {
        TraceEntry *entries = doubled(vm, trace->entries, &trace->entry_capacity, sizeof *entries);
        if (!entries) return false;
        trace->entries = entries;
    }
    while (trace->note_count + note_count > trace->note_capacity) {
        ValueNote *notes = doubled(vm, trace->notes, &trace->note_capacity, sizeof *notes);
        if (!notes) return false;
        trace->notes = notes;
    }
    return true;
}

static Args at_most(Args args, size_t count) {
    return (Args){args.items, args.count < count ? args.count : count};
}

static ALWAYS_INLINE TraceEntry *add_entry(Vm *vm, Trace *trace, Args all_arguments,
                                           Args operands) {
    if (!trace) return NULL;
    Args arguments = at_most(all_arguments, MAX_NOTED_ARGUMENTS);
    operands = at_most(operands, MAX_NOTED_ARGUMENTS);
    size_t note_count = arguments.count + operands.count;
    bool has_room = trace->entry_count < trace->entry_capacity &&
                    trace->note_count + note_count <= trace->note_capacity;
    if (UNLIKELY(!has_room || trace->is_incomplete) && !make_room(vm, trace, note_count)) {
        trace->is_incomplete = true;
        return NULL;
    }

    TraceEntry *entry = &trace->entries[trace->entry_count++];
    *entry = (TraceEntry){
        .first_note = trace->note_count,
        .argument_count = (uint8_t)arguments.count,
        .operand_count = (uint8_t)operands.count,
        .has_more_arguments = all_arguments.count > arguments.count,
    };
    ValueNote *note = &trace->notes[trace->note_count];
    trace->note_count += (uint32_t)note_count;
    for (size_t i = 0; i < arguments.count; i++) take_note(vm, note++, load(&arguments.items[i]));
    for (size_t i = 0; i < operands.count; i++) take_note(vm, note++, load(&operands.items[i]));
    return entry;
}

static ALWAYS_INLINE void add_script(Trace *trace, const Frame *frame, const struct Node *node,
                                     Args operands) {
    const Function *function = frame->closure->function;
    size_t count = function->parameter_count;
    if (UNLIKELY(!function->is_simple) && function->outer_slot_count > count) count++;
    TraceEntry *entry = add_entry(frame->vm, trace, (Args){frame->slots, count}, operands);
    if (!entry) return;
    entry->function = function;
    entry->node = node;
    object_retain(function->unit);
}

static void add_native(Vm *vm, Trace *trace, const Native *native, Args args) {
    TraceEntry *entry = add_entry(vm, trace, args, NO_ARGS);
    if (entry) entry->native = native;
}

void trace_add_script(Frame *frame, const struct Node *node, Args operands) {
    add_script(frame->vm->exception.trace, frame, node, operands);
}

void trace_add_native(Vm *vm, const Native *native, Args args) {
    add_native(vm, vm->exception.trace, native, args);
}

void trace_add_live(Trace *trace, const Frame *frame) {
    if (frame->closure) {
        add_script(trace, frame, frame->at ? frame->at : frame->closure->function->node, NO_ARGS);
        return;
    }
    add_native(frame->vm, trace, frame->native, NO_ARGS);
    /* A native's frame does not know its arguments. */
    if (!trace->is_incomplete) trace->entries[trace->entry_count - 1].has_more_arguments = true;
}

void trace_add_clue(Vm *vm, Trace *trace, Value name) {
    Clues *clues = &trace->clues;
    if (clues->name_count == clues->name_capacity) {
        Value *names = doubled(vm, clues->names, &clues->name_capacity, sizeof *names);
        if (!names) return;
        clues->names = names;
    }
    clues->names[clues->name_count++] = retain(name);
}
