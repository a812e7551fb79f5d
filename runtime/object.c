#include "runtime/object.h"

#include "runtime/bytes.h"
#include "runtime/deinit.h"
#include "runtime/handle.h"
#include "runtime/pointer.h"
#include "runtime/references.h"

/* The tables of names and of addresses hold no references, so a dying object has to leave them. */
static COLD void leave_weak_tables(Vm *vm, Object *object) {
    if (object->flags & OBJECT_INTERNED) string_unintern(vm, (String *)object);
    if (object->flags & OBJECT_EXPOSED) pointer_forget(vm, object);
}

static ALWAYS_INLINE void announce_death(Vm *vm, Object *object) {
    if (UNLIKELY(object->flags & (OBJECT_INTERNED | OBJECT_EXPOSED))) leave_weak_tables(vm, object);
    if (UNLIKELY(vm->observer)) observe_object(vm, OBJECT_FREED, object);
    vm->counters.objects_freed++;
}

static NOINLINE void dispose_rare_kind(Vm *vm, Value self) {
    switch (self.tag) {
    case TAG_HANDLE: handle_dispose(vm, self.as.handle); break;
    case TAG_BYTES:
        bytes_make_empty(vm, self.as.bytes);
        heap_free(vm, self.as.bytes, sizeof(Bytes));
        break;
    case TAG_MAP:
        map_dispose(vm, self.as.map);
        heap_free(vm, self.as.map, sizeof(Map));
        break;
    case TAG_ITERATOR:
        if (self.as.iterator->source.tag == TAG_MAP) map_cursor_close(&self.as.iterator->at.cursor);
        heap_free(vm, self.as.iterator, sizeof(Iterator));
        break;
    case TAG_CLASS:
        heap_free(vm, self.as.class->members, self.as.class->member_capacity * sizeof(Member));
        heap_free(vm, self.as.class, sizeof(Class));
        break;
    case TAG_UNIT: {
        Unit *unit = self.as.ptr;
        unit->free_tree(unit->tree);
        heap_free(vm, unit, sizeof(Unit));
        break;
    }
    case TAG_PART: heap_free(vm, self.as.part, sizeof(Part)); break;
    case TAG_MODULE: heap_free(vm, self.as.module, sizeof(Module)); break;
    case TAG_LAYOUT:
        heap_free(vm, self.as.ptr, layout_size(((Layout *)self.as.ptr)->named_count));
        break;
    default: break;
    }
}

static ALWAYS_INLINE void dispose(Vm *vm, Object *object) {
    Value self = {object->tag, {.object = object}};
    announce_death(vm, object);
    switch (self.tag) {
    case TAG_STRING: heap_free(vm, object, string_size(self.as.string->capacity)); break;
    case TAG_INSTANCE: heap_free(vm, object, instance_size(self.as.instance->layout)); break;
    case TAG_CLOSURE: heap_free(vm, object, closure_size(self.as.closure->function)); break;
    case TAG_CELL: heap_free(vm, object, sizeof(Cell)); break;
    case TAG_LIST:
        list_free_items(vm, self.as.list);
        heap_free(vm, object, sizeof(List));
        break;
    default: dispose_rare_kind(vm, self); break;
    }
}

void object_dispose(Vm *vm, Object *object) {
    dispose(vm, object);
}

/* A dead container leaves the ring, and its `next` becomes a link in the stack of work. */
static ALWAYS_INLINE void add_to_dying(Vm *vm, Container *container) {
    ring_remove(container);
    container->next = vm->dying;
    vm->dying = container;
}

static ALWAYS_INLINE void drop_reference(void *vm, Object *object, Tag tag) {
    if (--object->refs > 0) return;
    if (tag >= TAG_LIST) {
        add_to_dying(vm, (Container *)object);
    } else {
        object_dispose(vm, object);
    }
}

/* A loop and not a recursion, so that a chain of any length can be freed. */
static NOINLINE void free_containers(Vm *vm, Container *first) {
    add_to_dying(vm, first);
    while (vm->dying) {
        Container *container = vm->dying;
        vm->dying = container->next;
        if (UNLIKELY(container->object.flags & OBJECT_NEEDS_DEINIT)) {
            deinit_dying(vm, (Instance *)container);
            continue;
        }
        each_reference(container, drop_reference, vm);
        dispose(vm, &container->object);
    }
}

void object_free(Vm *vm, Object *object) {
    if (LIKELY(object->tag == TAG_STRING && !object->flags && !vm->observer)) {
        vm->counters.objects_freed++;
        heap_free(vm, object, string_size(((String *)object)->capacity));
    } else if (object->tag >= TAG_LIST) {
        free_containers(vm, (Container *)object);
    } else {
        object_dispose(vm, object);
    }
}

void object_release_later(Vm *vm, Container *container) {
    if (--container->object.refs == 0) add_to_dying(vm, container);
}
