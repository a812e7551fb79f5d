/* instance.h: instances, and the parts of them that `super` gives.
 *
 * An instance is one block that holds the variables of its whole chain of classes, the root's
 * first. A part is a view of it in which lookups start further up the chain. */
#ifndef RUNTIME_INSTANCE_H
#define RUNTIME_INSTANCE_H

#include "runtime/class.h"

struct Instance {
    Container container;
    Layout *layout;
    Value fields[]; /* followed by a DeinitLink if the layout needs one */
};

struct Part {
    Container container;
    Instance *whole;
    Layout *layout; /* borrowed: in the chain of `whole` */
};

static inline size_t instance_size(const Layout *layout) {
    return sizeof(Instance) + layout->field_count * sizeof(Value) +
           (layout->needs_deinit ? sizeof(DeinitLink) : 0);
}

/* A new instance with its payload, whose variables are nil. `init` is not called. */
Value instance_new(Vm *vm, Class *class);

/* Where lookups start, borrowed; NULL unless `is_instance(value)`. */
static inline Layout *layout_of(const Vm *vm, Value value) {
    switch (value.tag) {
    case TAG_INSTANCE: return value.as.instance->layout;
    case TAG_LIST: return vm->list_class->layout;
    case TAG_MAP: return vm->map_class->layout;
    case TAG_BYTES: return vm->bytes_class->layout;
    case TAG_PART: return value.as.part->layout;
    default: return NULL;
    }
}

/* The name of the class of an instance. */
static inline const char *class_name_of(const Vm *vm, Value instance) {
    return layout_of(vm, instance)->class->name->bytes;
}

/* The instance that a part views; any other value itself. Borrowed. */
static inline Value whole_of(Value value) {
    return value.tag == TAG_PART ? (Value){TAG_INSTANCE, {.instance = value.as.part->whole}}
                                 : value;
}

/* The payload inside an instance that has one; any other value itself. Borrowed. */
Value payload_of(Value value);

/* The part of `instance` that starts at `layout`, which is in its chain; nil for NULL. */
Value part_new(Vm *vm, Value instance, Layout *layout);

/* `super(instance)` as written in a method of `owner`, or elsewhere if that is NULL: where its
 * lookups start. NULL at the root. */
static inline Layout *layout_above(Layout *layout, const Class *owner) {
    Layout *own = owner ? layout_of_ancestor(layout, owner) : NULL;
    return own ? own->base : layout->base;
}

#endif
