/* references.h: which references each kind of container holds.
 *
 * Freeing, the cycle collector and the heap views all ask here, so they cannot disagree. The
 * function is inline so that each caller's `visit` is compiled into the loops. */
#ifndef RUNTIME_REFERENCES_H
#define RUNTIME_REFERENCES_H

#include "runtime/instance.h"
#include "runtime/iterator.h"
#include "runtime/list.h"
#include "runtime/module.h"

/* `tag` is the object's own, given so that a visitor can pass it by without touching it. */
typedef void ReferenceVisitor(void *context, Object *object, Tag tag);

static ALWAYS_INLINE void visit_value(const Value *value, ReferenceVisitor *visit, void *context) {
    if (is_object(*value)) visit(context, value->as.object, (Tag)value->tag);
}

static ALWAYS_INLINE void visit_object(void *object, Tag tag, ReferenceVisitor *visit,
                                       void *context) {
    if (object) visit(context, object, tag);
}

static ALWAYS_INLINE void visit_class(const Class *class, ReferenceVisitor *visit, void *context) {
    visit_object(class->name, TAG_STRING, visit, context);
    visit_object(class->base, TAG_CLASS, visit, context);
    visit_object(class->layout, TAG_LAYOUT, visit, context);
    visit_object(class->member_index, TAG_MAP, visit, context);
    for (uint32_t i = class->member_count; i-- > 0;) {
        visit_value(&class->members[i].value, visit, context);
    }
}

/* Visits last to first: freeing keeps its work on a stack, which turns the order round again. */
static ALWAYS_INLINE void each_reference(Container *container, ReferenceVisitor *visit,
                                         void *context) {
    Value self = {container->object.tag, {.ptr = container}};
    switch (self.tag) {
    case TAG_INSTANCE:
        visit(context, (Object *)self.as.instance->layout, TAG_LAYOUT);
        for (uint32_t i = self.as.instance->layout->field_count; i-- > 0;) {
            visit_value(&self.as.instance->fields[i], visit, context);
        }
        break;
    case TAG_LIST:
        for (uint32_t i = self.as.list->count; i-- > 0;) {
            visit_value(&self.as.list->items[i], visit, context);
        }
        break;
    case TAG_MAP:
        for (uint32_t i = self.as.map->used; i-- > 0;) {
            visit_value(&self.as.map->entries[i].value, visit, context);
            visit_value(&self.as.map->entries[i].key, visit, context);
        }
        break;
    case TAG_CLOSURE:
        visit(context, (Object *)self.as.closure->function->unit, TAG_UNIT);
        for (uint32_t i = self.as.closure->function->capture_count; i-- > 0;) {
            visit_object(self.as.closure->cells[i], TAG_CELL, visit, context);
        }
        break;
    case TAG_CELL: visit_value(&self.as.cell->value, visit, context); break;
    case TAG_ITERATOR: visit_value(&self.as.iterator->source, visit, context); break;
    case TAG_PART: visit_object(self.as.part->whole, TAG_INSTANCE, visit, context); break;
    case TAG_CLASS: visit_class(self.as.class, visit, context); break;
    case TAG_MODULE:
        visit_object(self.as.module->name, TAG_STRING, visit, context);
        visit_object(self.as.module->members, TAG_MAP, visit, context);
        break;
    case TAG_LAYOUT:
        visit_object(((Layout *)container)->class, TAG_CLASS, visit, context);
        visit_object(((Layout *)container)->base, TAG_LAYOUT, visit, context);
        break;
    case TAG_UNIT: visit_object(((Unit *)container)->constants, TAG_LIST, visit, context); break;
    default: break;
    }
}

#endif
