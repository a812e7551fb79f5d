/* own_members.h: what a module, a class or an instance's class declares itself, in order. */
#ifndef STDLIB_OWN_MEMBERS_H
#define STDLIB_OWN_MEMBERS_H

#include "runtime/instance.h"
#include "runtime/module.h"

/* All borrowed. */
typedef struct OwnMember {
    String *name;
    Value value;
    bool is_variable; /* of an instance, so it has no value here */
} OwnMember;

/* False past the last, and for any other kind of value. */
static inline bool own_member_at(const Vm *vm, Value owner, size_t index, OwnMember *member) {
    if (owner.tag == TAG_MODULE) {
        /* A module never loses a member, so its table has no holes. */
        const Map *members = owner.as.module->members;
        if (index >= members->count) return false;
        const MapEntry *entry = &members->entries[index];
        *member = (OwnMember){entry->key.as.string, entry->value, false};
        return true;
    }
    if (owner.tag != TAG_CLASS && !is_instance(owner)) return false;
    const Class *class = owner.tag == TAG_CLASS ? owner.as.class : layout_of(vm, owner)->class;
    if (index >= class->member_count) return false;
    const Member *declared = &class->members[index];
    *member = (OwnMember){declared->name, declared->value, declared->kind == MEMBER_VARIABLE};
    return true;
}

#endif
