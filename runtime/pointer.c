/* The regions form a treap: a search tree by address that is also a heap by a hash of the address.
 * The hash is seeded, so whatever a script does, the depth stays near the logarithm of the size. */
#include "runtime/pointer.h"

#include "runtime/error.h"
#include "runtime/map.h"

struct Region {
    uintptr_t start;
    size_t size;
    Access most;
    Value target; /* borrowed; nil for plain memory */
    Region *below, *above;
};

static uint32_t rank_of(const Vm *vm, const Region *region) {
    return bits_hash(vm, region->start);
}

static Region **branch_towards(Region *region, uintptr_t address) {
    return address < region->start ? &region->below : &region->above;
}

/* The last region that starts at or before `address`, or NULL. */
static Region *region_before(const Vm *vm, uintptr_t address) {
    Region *nearest = NULL;
    for (Region *each = vm->regions; each; each = *branch_towards(each, address)) {
        if (each->start <= address) nearest = each;
    }
    return nearest;
}

static Region *region_at(const Vm *vm, const void *start) {
    Region *region = region_before(vm, (uintptr_t)start);
    return region && region->start == (uintptr_t)start ? region : NULL;
}

/* The new region goes as high as its rank allows, and divides what was there between its sides. */
static void insert(Vm *vm, Region *region) {
    Region **link = &vm->regions;
    while (*link && rank_of(vm, *link) > rank_of(vm, region)) {
        link = branch_towards(*link, region->start);
    }
    Region *rest = *link, **below = &region->below, **above = &region->above;
    *link = region;
    while (rest) {
        Region ***side = rest->start < region->start ? &below : &above;
        **side = rest;
        *side = branch_towards(rest, region->start);
        rest = **side;
    }
    *below = *above = NULL;
}

/* The two sides of the region are zipped together in its place. */
static void remove_region(Vm *vm, Region *region) {
    Region **link = &vm->regions;
    while (*link != region) link = branch_towards(*link, region->start);
    Region *below = region->below, *above = region->above;
    while (below && above) {
        Region **higher = rank_of(vm, below) > rank_of(vm, above) ? &below : &above;
        *link = *higher;
        link = branch_towards(*higher, region->start);
        *higher = *link;
    }
    *link = below ? below : above;
    heap_free(vm, region, sizeof *region);
}

static bool open_region(Vm *vm, const void *start, size_t size, Access most, Value target) {
    Region *region = region_at(vm, start);
    if (!region) {
        region = heap_alloc(vm, sizeof *region);
        if (!region) return false;
        region->start = (uintptr_t)start;
        insert(vm, region);
    }
    region->size = size;
    region->most = most;
    region->target = target;
    return true;
}

bool pointer_open(Vm *vm, const void *start, size_t size, Access most) {
    return open_region(vm, start, size, most, nil_value());
}

void pointer_close(Vm *vm, const void *start) {
    Region *region = region_at(vm, start);
    if (region) remove_region(vm, region);
}

void pointer_close_all(Vm *vm) {
    while (vm->regions) remove_region(vm, vm->regions);
}

static void *address_of(Value value) {
    return is_string(value) ? value.as.string->bytes : value.as.ptr;
}

static size_t readable_size(Value value) {
    if (is_string(value)) return value.as.string->length + 1U;
    return is_container(value) ? sizeof(Container) : sizeof(Object);
}

Value pointer_to(Vm *vm, Value value) {
    if (!open_region(vm, address_of(value), readable_size(value), ACCESS_READ, value)) {
        return raised();
    }
    if (is_object(value)) value.as.object->flags |= OBJECT_EXPOSED;
    return ptr_value(address_of(value));
}

void pointer_forget(Vm *vm, Object *object) {
    pointer_close(vm, address_of(object_value(object)));
}

Value pointer_target(const Vm *vm, const void *address) {
    const Region *region = region_at(vm, address);
    return region ? region->target : nil_value();
}

static bool refuse(Vm *vm, const char *what) {
    raise_error(vm, "value_error", "operation not allowed on %s pointer", what);
    return false;
}

bool pointer_check(Vm *vm, const void *start, size_t size, Access access) {
    if (!start) return refuse(vm, "<null>");
    const Region *region = region_before(vm, (uintptr_t)start);
    size_t offset = region ? (uintptr_t)start - region->start : 0;
    if (!region || offset > region->size || size > region->size - offset) {
        return refuse(vm, "an invalid");
    }
    return access <= region->most || refuse(vm, "a read-only");
}

uint8_t *pointer_byte(Vm *vm, Value pointer, Value key, Access access) {
    if (!is_int(key)) {
        raise_error(vm, "index_error", "pointer index must be an integer");
        return NULL;
    }
    uintptr_t address = (uintptr_t)pointer.as.ptr;
    uint8_t *byte = address ? (uint8_t *)(address + (uintptr_t)key.as.integer) : NULL;
    return pointer_check(vm, byte, 1, access) ? byte : NULL;
}
