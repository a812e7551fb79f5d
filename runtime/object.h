/* object.h: the birth and death of objects.
 *
 * Invariant: a container is in the ring `vm->tracked` exactly while it is alive and all its
 * fields are safe to visit. So a constructor allocates first, fills every field, and only then
 * calls `object_begin`. */
#ifndef RUNTIME_OBJECT_H
#define RUNTIME_OBJECT_H

#include "runtime/observer.h"
#include "runtime/vm.h"

static inline void ring_init(Container *head) {
    head->previous = head->next = head;
}

static inline void ring_append(Container *head, Container *container) {
    container->previous = head->previous;
    container->next = head;
    head->previous->next = container;
    head->previous = container;
}

static inline void ring_remove(Container *container) {
    container->previous->next = container->next;
    container->next->previous = container->previous;
}

/* Gives a new object its header and its first reference. */
static ALWAYS_INLINE void object_begin(Vm *vm, void *memory, Tag tag) {
    *(Object *)memory = (Object){.refs = 1, .tag = (uint8_t)tag};
    if (tag >= TAG_LIST) ring_append(&vm->tracked, memory);
    vm->counters.objects_made++;
    if (UNLIKELY(vm->observer)) observe_object(vm, OBJECT_MADE, memory);
}

/* Frees an object's own memory. Its references must have been dealt with. */
void object_dispose(Vm *vm, Object *object);

/* Drops a reference without freeing anything now. If it was the last, the container stays in the
 * ring with a count of zero, and the next collection finds it to be garbage. */
static inline void object_abandon(Container *container) {
    container->object.refs--;
}

/* For use while `object_free` is at work: if this was the last reference, that work frees it. */
void object_release_later(Vm *vm, Container *container);

#endif
