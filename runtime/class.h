/* class.h: classes, and the layouts that their instances share.
 *
 * A class has a fixed set of member names, but its base can change, because running a class
 * statement again sets the base again. A layout is a snapshot of one chain of bases. An instance
 * keeps the layout that it was built with, so a member that was found once for a layout is in the
 * same place for ever. Each layout has a number that is never reused, for caches to go by. */
#ifndef RUNTIME_CLASS_H
#define RUNTIME_CLASS_H

#include "runtime/function.h"
#include "runtime/string.h"

typedef enum MemberKind {
    MEMBER_VARIABLE, /* each instance has its own */
    MEMBER_METHOD,   /* a call through an instance passes the instance first */
    MEMBER_STATIC,
} MemberKind;

typedef struct Member {
    Value value; /* nil for a variable */
    String *name;
    MemberKind kind;
    uint32_t variable; /* which of its class's variables it is */
} Member;

/* Makes the C data of a new instance: a list, a map, a buffer or a handle. */
typedef Value PayloadMaker(Vm *vm, Class *class);

struct Class {
    Container container;
    String *name;
    Class *base;
    Member *members; /* in order of declaration; the array never moves */
    uint32_t member_count, member_capacity, variable_count;
    Map *member_index; /* name to place in `members` */
    SpecialSet specials;

    Layout *layout; /* see class_layout */
    uint64_t epoch; /* `vm->class_epoch` when `layout` was last checked */
    Class *waiting; /* while layouts are renewed: the subclass that comes next */

    bool is_a_base;  /* of some class, now or earlier */
    bool is_builtin; /* scripts cannot change it */
    /* If set, field 0 of every instance holds the payload. A list, map or buffer of exactly the
     * built-in class is not wrapped: the payload is the instance. */
    PayloadMaker *make_payload;
    const void *payload_context; /* for `make_payload` */
};

struct Layout {
    Container container;
    uint64_t id;
    Class *class;
    Layout *base;
    Class *root;          /* borrowed: the end of the chain */
    SpecialSet specials;  /* those that some class of the chain declares */
    uint64_t name_bits;   /* the `name_bit` of every member of the chain */
    uint32_t first_field; /* where this class's variables start */
    uint32_t field_count; /* of the whole chain */
    bool needs_deinit;
    Member *nearest[SPECIAL_COUNT]; /* borrowed: each special's nearest declaration, or NULL */
    /* The name of each of the first `named_count` fields, borrowed; NULL if a subclass hides it.
     * A cache that goes by this serves a whole family of classes, as they share their first fields.
     */
    uint32_t named_count;
    const String *field_names[];
};

static inline size_t layout_size(size_t named_count) {
    return sizeof(Layout) + named_count * sizeof(String *);
}

/* A class with room for `member_count` members, to be declared before it is used. */
Class *class_new(Vm *vm, String *name, size_t member_count);

/* Returns the new member, whose value is nil. */
Member *class_declare(Vm *vm, Class *class, String *name, MemberKind kind);

/* A built-in class. `variables` ends with NULL; it and `make_payload` may be NULL. */
Class *class_from_natives(Vm *vm, const char *name, const char *const *variables, Natives methods,
                          PayloadMaker *make_payload);

/* Raises type_error if `base` is not a class, or derives from `class`. */
bool class_set_base(Vm *vm, Class *class, Value base);

bool class_derives_from(const Class *class, const Class *ancestor);

/* Not inherited. NULL if there is none. */
Member *class_own_member(Vm *vm, const Class *class, String *name);

Layout *class_renew_layout(Vm *vm, Class *class);

/* The layout that a new instance would get, borrowed. Raises memory_error. */
static inline Layout *class_layout(Vm *vm, Class *class) {
    return LIKELY(class->epoch == vm->class_epoch) ? class->layout : class_renew_layout(vm, class);
}

const Lookup *layout_search(Vm *vm, const Layout *layout, String *name, Lookup *cached);

/* A name whose bit a layout lacks is none of its members. That spares virtual members a search. */
static inline uint64_t name_bit(const Vm *vm, String *name) {
    return (uint64_t)1 << (string_hash(vm, name) % 64);
}

/* The nearest member of that name in the chain, or NULL. Valid until the next lookup. */
static inline const Lookup *layout_find(Vm *vm, const Layout *layout, String *name) {
    Lookup *cached = &vm->lookups[(layout->id * 37 + string_hash(vm, name)) % LOOKUP_CACHE_SIZE];
    if (LIKELY(cached->layout == layout->id && cached->member->name == name)) return cached;
    return layout->name_bits & name_bit(vm, name) ? layout_search(vm, layout, name, cached) : NULL;
}

/* The same for a class. It never raises: while the layout is out of date, it asks each base. */
static inline Member *class_member(Vm *vm, const Class *class, String *name) {
    if (LIKELY(class->epoch == vm->class_epoch)) {
        const Lookup *found = layout_find(vm, class->layout, name);
        return found ? found->member : NULL;
    }
    Member *member = NULL;
    for (; class && !member; class = class->base) member = class_own_member(vm, class, name);
    return member;
}

/* Where a static is kept, whether it is the class's own or inherited. NULL if there is none. */
static inline Value *class_variable(Vm *vm, const Class *class, String *name) {
    Member *member = class_member(vm, class, name);
    return member && member->kind == MEMBER_STATIC ? &member->value : NULL;
}

/* The layout of `class` within the chain of `layout`, or NULL. */
static inline Layout *layout_of_ancestor(Layout *layout, const Class *class) {
    while (layout && layout->class != class) layout = layout->base;
    return layout;
}

#endif
