#include "runtime/heap.h"

#include "runtime/call.h"
#include "runtime/cycles.h"
#include "runtime/error.h"

_Static_assert(offsetof(Vm, heap) == 0, "heap_of relies on it");

enum {
    REFILL_SIZE = 4096,
    SMALLEST_SLAB = 16 * 1024,
    LARGEST_SLAB = 32 * 1024 * 1024,
};

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

void heap_update_checkpoint(Heap *heap) {
    bool sees_each_allocation = heap->is_watched || heap->collect_always || heap->fail_at;
    heap->checkpoint = sees_each_allocation ? 0 : smaller(heap->limit, heap->collect_at);
}

/* Each slab is a quarter larger than the last, so a large heap seldom has to ask the host. */
static bool add_slab(Heap *heap) {
    size_t size = heap->slab ? smaller(heap->slab->size / 4 * 5, LARGEST_SLAB) : SMALLEST_SLAB;
    Slab *slab = allocator_get(&heap->host, size);
    if (!slab) return false;
    *slab = (Slab){heap->slab, size, sizeof *slab};
    heap->slab = slab;
    return true;
}

/* Links new blocks in address order, so that objects made together are neighbours. */
static bool refill_pool(Heap *heap, size_t index) {
    bool has_room = heap->slab && heap->slab->size - heap->slab->used >= REFILL_SIZE;
    if (!has_room && !add_slab(heap)) return false;
    size_t block_size = index * POOL_GRAIN, count = REFILL_SIZE / block_size;
    char *first = (char *)heap->slab + heap->slab->used;
    heap->slab->used += count * block_size;
    for (size_t n = count; n-- > 0;) {
        FreeBlock *block = (FreeBlock *)(first + n * block_size);
        block->next = heap->pools[index];
        heap->pools[index] = block;
    }
    return true;
}

static void *take_block(Heap *heap, size_t size) {
    if (size > POOL_LARGEST) return allocator_get(&heap->host, size);
    size_t index = pool_index(size);
    if (!heap->pools[index] && !refill_pool(heap, index)) return NULL;
    FreeBlock *block = heap->pools[index];
    heap->pools[index] = block->next;
    return block;
}

static void return_block(Heap *heap, void *block, size_t size) {
    if (size > POOL_LARGEST) {
        allocator_free(&heap->host, block, size);
        return;
    }
    FreeBlock *freed = block;
    freed->next = heap->pools[pool_index(size)];
    heap->pools[pool_index(size)] = freed;
}

static void *move_block(Heap *heap, void *block, size_t old_size, size_t new_size) {
    if (old_size > POOL_LARGEST && new_size > POOL_LARGEST) {
        return allocator_resize(&heap->host, block, old_size, new_size);
    }
    void *moved = take_block(heap, new_size);
    if (moved && block) {
        memcpy(moved, block, smaller(old_size, new_size));
        return_block(heap, block, old_size);
    }
    return moved;
}

/* May the heap grow by `growth` bytes? Before it says no, it frees what garbage there is. */
static bool make_room(Vm *vm, size_t growth) {
    Heap *heap = &vm->heap;
    if (heap->fail_at == heap->allocations + heap->resizes + 1) {
        heap->fail_at = 0;
        return false;
    }
    bool should_collect = heap->collect_always || heap->bytes + growth > heap->limit;
    if (should_collect && vm->raw_accesses == 0) cycles_collect_quietly(vm);
    if (heap->bytes + growth > heap->limit) return false;
    if (heap->bytes + growth > heap->collect_at) {
        vm->collection_is_due = true;
        vm_ask_attention(vm);
        heap->collect_at = SIZE_MAX;
        heap_update_checkpoint(heap);
    }
    return true;
}

static void *resize_quietly(void *context, void *block, size_t old_size, size_t new_size) {
    Vm *vm = context;
    Heap *heap = &vm->heap;
    if (new_size == 0) {
        heap_free(vm, block, old_size);
        return NULL;
    }
    if (new_size > HEAP_LARGEST_BLOCK) return NULL;
    if (!block) old_size = 0;
    if (new_size > old_size && !make_room(vm, new_size - old_size)) return NULL;
    void *moved = move_block(heap, block, old_size, new_size);
    if (!moved) return NULL;

    heap->bytes += new_size - old_size;
    if (heap->bytes > heap->peak) heap->peak = heap->bytes;
    *(block ? &heap->resizes : &heap->allocations) += 1;
    return moved;
}

void *heap_resize(Vm *vm, void *block, size_t old_size, size_t new_size) {
    void *moved = resize_quietly(vm, block, old_size, new_size);
    if (!moved && new_size > HEAP_LARGEST_BLOCK) {
        raise_error(vm, "memory_error",
                    "too large: one string, list, map or buffer may take 2 GiB");
    } else if (!moved) {
        raise_out_of_memory(vm);
    }
    return moved;
}

void *heap_alloc_slowly(Vm *vm, size_t size) {
    return heap_resize(vm, NULL, 0, size);
}

void heap_free_large(Vm *vm, void *block, size_t size) {
    allocator_free(&vm->heap.host, block, size);
}

void heap_init(Vm *vm, const Allocator *host, size_t limit) {
    vm->heap = (Heap){
        .limit = limit ? limit : SIZE_MAX / 2,
        .host = *host,
        .allocator = {resize_quietly, vm},
    };
    cycles_schedule(vm);
}

void heap_dispose(Vm *vm) {
    while (vm->heap.slab) {
        Slab *slab = vm->heap.slab;
        vm->heap.slab = slab->older;
        allocator_free(&vm->heap.host, slab, slab->size);
    }
}
