#include "runtime/cycles.h"

#include "runtime/deinit.h"
#include "runtime/object.h"
#include "runtime/references.h"

/* A small heap is not worth collecting. */
enum { SMALLEST_GROWTH = 256 * 1024 };

void cycles_schedule(Vm *vm) {
    size_t live = vm->heap.bytes;
    vm->heap.collect_at = live + (live > SMALLEST_GROWTH ? live : SMALLEST_GROWTH);
    vm->collection_is_due = false;
    heap_update_checkpoint(&vm->heap);
}

/* Step 1: what is left of each count are the references from outside the containers. */

static ALWAYS_INLINE void subtract(void *context, Object *object, Tag tag) {
    (void)context;
    if (tag >= TAG_LIST) object->refs--;
}

static void subtract_inner_references(Vm *vm) {
    for (Container *each = vm->tracked.next; each != &vm->tracked; each = each->next) {
        each_reference(each, subtract, NULL);
    }
}

/* Step 2: one pass over the ring. A container with a count is alive, and gives back the references
 * that it holds. One without is set aside, until a live one turns out to hold it: then it rejoins
 * the ring at the end, where the pass will come to it. The ring is its own queue of work. */

static ALWAYS_INLINE void rescue(Vm *vm, Container *container) {
    container->object.flags &= (uint8_t)~OBJECT_UNREACHED;
    ring_remove(container);
    ring_append(&vm->tracked, container);
}

static ALWAYS_INLINE void restore(void *vm, Object *object, Tag tag) {
    if (tag < TAG_LIST) return;
    object->refs++;
    if (object->flags & OBJECT_UNREACHED) rescue(vm, (Container *)object);
}

/* Passes over what follows `done`. Says whether it set aside an instance that needs `deinit`. */
static bool restore_survivors(Vm *vm, Container *done, Container *unreached) {
    uint8_t flags_set_aside = 0;
    while (done->next != &vm->tracked) {
        Container *each = done->next;
        if (each->object.refs > 0) {
            each_reference(each, restore, vm);
            done = each;
        } else {
            flags_set_aside |= each->object.flags;
            each->object.flags |= OBJECT_UNREACHED;
            ring_remove(each);
            ring_append(unreached, each);
        }
    }
    return flags_set_aside & OBJECT_NEEDS_DEINIT;
}

/* An exception to step 2: a `deinit` must find its instance whole, so that instance and all that it
 * reaches survive this collection. The next one frees them, unless the `deinit` has brought them
 * back. */
static void spare_for_deinit(Vm *vm, Container *unreached) {
    Container *done = vm->tracked.previous;
    for (Container *each = unreached->next, *next; each != unreached; each = next) {
        next = each->next;
        if (each->object.flags & OBJECT_NEEDS_DEINIT) {
            deinit_postpone(vm, (Instance *)each);
            rescue(vm, each);
        }
    }
    restore_survivors(vm, done, unreached);
}

/* Step 3: the references that garbage holds to containers went in step 1, and were never given
 * back. Only those to strings and buffers are left to release. */

static ALWAYS_INLINE void release_if_leaf(void *vm, Object *object, Tag tag) {
    if (tag < TAG_LIST) object_release(vm, object);
}

static void free_garbage(Vm *vm, Container *garbage) {
    /* An instance's size is in its layout, and a closure's in its unit, so those two go last. */
    Container *last = NULL;
    for (Container *each = garbage->next, *next; each != garbage; each = next) {
        next = each->next;
        vm->counters.objects_collected++;
        each_reference(each, release_if_leaf, vm);
        if (each->object.tag == TAG_LAYOUT || each->object.tag == TAG_UNIT) {
            each->next = last;
            last = each;
        } else {
            object_dispose(vm, &each->object);
        }
    }
    for (Container *next; last; last = next) {
        next = last->next;
        object_dispose(vm, &last->object);
    }
}

void cycles_collect_quietly(Vm *vm) {
    if (vm->is_collecting) return;
    vm->is_collecting = true;
    vm->counters.collections++;
    Container unreached;
    ring_init(&unreached);
    OBSERVE(vm, collection, COLLECTION_BEGUN);

    subtract_inner_references(vm);
    OBSERVE(vm, collection, COLLECTION_SUBTRACTED);

    if (restore_survivors(vm, &vm->tracked, &unreached)) spare_for_deinit(vm, &unreached);
    OBSERVE(vm, collection, COLLECTION_RESTORED);

    free_garbage(vm, &unreached);
    OBSERVE(vm, collection, COLLECTION_FREED);

    vm->is_collecting = false;
    cycles_schedule(vm);
}

void cycles_collect(Vm *vm) {
    cycles_collect_quietly(vm);
    if (deinit_run_due(vm)) cycles_collect_quietly(vm);
}
