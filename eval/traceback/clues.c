#include "eval/traceback/clues.h"

#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/module.h"
#include "runtime/trace.h"

/* An exception that may be caught has to stay cheap, however large the object. */
enum { FEW_NAMES = 32, MANY_NAMES = 1 << 20 };

static bool may_match(const Vm *vm, const Node *clause) {
    NodeList candidates = clause->as.except.candidates;
    for (uint32_t i = 0; i < candidates.count; i++) {
        const Node *candidate = candidates.items[i];
        if (candidate->kind != NODE_STRING) return true;
        if (exception_is(vm, ((const String *)candidate->cache.pointer)->bytes)) return true;
    }
    return candidates.count == 0;
}

static bool is_guarded(const Vm *vm, const Node *node, const Node *function) {
    for (; node && node != function; node = node->parent) {
        const Node *parent = node->parent;
        if (!parent || parent->kind != NODE_TRY || parent->as.attempt.body != node) continue;
        for (uint32_t i = 0; i < parent->as.attempt.handlers.count; i++) {
            if (may_match(vm, parent->as.attempt.handlers.items[i])) return true;
        }
    }
    return false;
}

/* Entering a `try` leaves no record, but the tree says which ones each frame is in. The search
 * passes only frames that the exception is about to pass too. */
static bool may_be_caught(const Node *node, const Frame *innermost) {
    for (const Frame *frame = innermost; frame->depth > 0; frame = frame->caller) {
        const Node *at = frame == innermost ? node : frame->at;
        if (frame->closure && is_guarded(frame->vm, at, frame->closure->function->node))
            return true;
    }
    return false;
}

typedef struct Gathering {
    const Node *node;
    Frame *frame;
    Trace *trace;
    uint32_t visits;
} Gathering;

static bool may_go_on(Gathering *gathering) {
    if (gathering->visits++ == FEW_NAMES && may_be_caught(gathering->node, gathering->frame))
        gathering->visits = MANY_NAMES;
    return gathering->visits < MANY_NAMES;
}

static void gather_keys(Gathering *gathering, const Map *map) {
    for (uint32_t i = map->first; i < map->used && may_go_on(gathering); i++) {
        Value key = map->entries[i].key;
        if (is_string(key) || is_number(key) || is_bool(key))
            trace_add_clue(gathering->frame->vm, gathering->trace, key);
    }
}

static void note_namesake(const Gathering *gathering, MemberKind kind, Value value) {
    Clues *clues = &gathering->trace->clues;
    clues->has_namesake = true;
    clues->namesake_kind = kind;
    note_value(gathering->frame->vm, &clues->namesake, value);
}

/* Few enough are listed, so among the first, those that a subclass hides are left out. */
static void gather_members(Gathering *gathering, const Layout *layout) {
    Vm *vm = gathering->frame->vm;
    for (const Layout *each = layout; each && may_go_on(gathering); each = each->base) {
        for (uint32_t i = 0; i < each->class->member_count && may_go_on(gathering); i++) {
            const Member *member = &each->class->members[i];
            bool is_hidden = each != layout && gathering->visits <= FEW_NAMES &&
                             layout_find(vm, layout, member->name)->member != member;
            if (!is_hidden) trace_add_clue(vm, gathering->trace, string_value(member->name));
        }
    }
}

static void gather_from_instance(Gathering *gathering, Value instance, String *name) {
    Vm *vm = gathering->frame->vm;
    const Layout *layout = layout_of(vm, instance);
    const Lookup *found = layout_find(vm, layout, name);
    const Map *map = map_of(instance);
    if (found && found->member->kind == MEMBER_VARIABLE) {
        const Value *fields = whole_of(instance).as.instance->fields;
        note_namesake(gathering, MEMBER_VARIABLE, fields[found->field]);
    } else if (found) {
        note_namesake(gathering, found->member->kind, found->member->value);
    } else if (map && map_find_string(vm, map, name)) {
        note_namesake(gathering, MEMBER_VARIABLE, map_find_string(vm, map, name)->value);
    }
    gather_members(gathering, layout);
}

static void gather_from_class(Gathering *gathering, const Class *class, String *name) {
    const Layout *layout = class->layout; /* the failed lookup has just renewed it */
    const Lookup *found = layout ? layout_find(gathering->frame->vm, layout, name) : NULL;
    if (found) note_namesake(gathering, found->member->kind, found->member->value);
    gather_members(gathering, layout);
}

void gather_lookup_clues(const Node *node, Frame *frame, Value object, Value key) {
    Vm *vm = frame->vm;
    Trace *trace = vm->exception.trace;
    /* If the exception came out of script code, it is not about this lookup. */
    if (!trace || trace->entry_count > 1 || (trace->entry_count == 1 && !trace->entries->native))
        return;
    Gathering gathering = {node, frame, trace, 0};
    if (node->kind == NODE_INDEX && map_of(object)) gather_keys(&gathering, map_of(object));

    if (node->kind == NODE_MEMBER) key = string_value(node->cache.pointer);
    if ((node->kind != NODE_MEMBER && node->kind != NODE_DYNAMIC_MEMBER) || !is_string(key)) return;
    if (is_instance(object)) gather_from_instance(&gathering, object, key.as.string);
    if (object.tag == TAG_CLASS) gather_from_class(&gathering, object.as.class, key.as.string);
    if (object.tag == TAG_MODULE) gather_keys(&gathering, object.as.module->members);
}
