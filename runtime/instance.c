#include "runtime/instance.h"

#include "runtime/deinit.h"
#include "runtime/object.h"

static ALWAYS_INLINE Instance *allocate(Vm *vm, Layout *layout) {
    Instance *instance = heap_alloc(vm, instance_size(layout));
    if (UNLIKELY(!instance)) return NULL;
    instance->layout = layout;
    object_retain(layout);
    for (uint32_t i = layout->field_count; i-- > 0;) instance->fields[i] = nil_value();
    object_begin(vm, instance, TAG_INSTANCE);
    if (UNLIKELY(layout->needs_deinit)) deinit_register(vm, instance);
    return instance;
}

static NOINLINE Value instance_with_payload(Vm *vm, Layout *layout) {
    Value payload = layout->root->make_payload(vm, layout->root);
    if (is_raised(payload) || (is_instance(payload) && !layout->base)) return payload;
    Instance *instance = allocate(vm, layout);
    if (instance) {
        instance->fields[0] = payload;
    } else {
        release(vm, payload);
    }
    return object_value(instance);
}

Value instance_new(Vm *vm, Class *class) {
    Layout *layout = class_layout(vm, class);
    if (UNLIKELY(!layout)) return raised();
    if (UNLIKELY(layout->root->make_payload)) return instance_with_payload(vm, layout);
    Instance *instance = allocate(vm, layout);
    return instance ? (Value){TAG_INSTANCE, {.instance = instance}} : raised();
}

Value payload_of(Value value) {
    Value whole = whole_of(value);
    bool has_payload = whole.tag == TAG_INSTANCE && whole.as.instance->layout->root->make_payload;
    return has_payload ? whole.as.instance->fields[0] : value;
}

Value part_new(Vm *vm, Value instance, Layout *layout) {
    if (!layout) return nil_value();
    Part *part = heap_alloc(vm, sizeof *part);
    if (!part) return raised();
    part->whole = retain(whole_of(instance)).as.instance;
    part->layout = layout;
    object_begin(vm, part, TAG_PART);
    return object_value(part);
}
