#include "runtime/class.h"

#include "runtime/error.h"
#include "runtime/map.h"
#include "runtime/object.h"

/* Without a bound, a very long chain of classes would take quadratic room. */
enum { MAX_NAMED_FIELDS = 256 };

Class *class_new(Vm *vm, String *name, size_t member_count) {
    Class *class = heap_alloc(vm, sizeof *class);
    if (!class) return NULL;
    *class = (Class){.name = name};
    object_retain(name);
    object_begin(vm, class, TAG_CLASS);

    class->member_index = map_new(vm, member_count);
    if (class->member_index && member_count > 0) {
        class->members = heap_alloc(vm, member_count * sizeof(Member));
        if (class->members) class->member_capacity = (uint32_t)member_count;
    }
    if (class->member_index && class->member_capacity == member_count) return class;
    object_release(vm, class);
    return NULL;
}

static SpecialSet specials_named(const Vm *vm, const String *name) {
    SpecialSet found = 0;
    for (int special = 0; special < SPECIAL_COUNT; special++) {
        if (string_equal(vm->special_names[special], name)) found |= SPECIAL_BIT(special);
    }
    return found;
}

Member *class_declare(Vm *vm, Class *class, String *name, MemberKind kind) {
    /* The index holds the name for the member. */
    if (!map_set(vm, class->member_index, string_value(name), int_value(class->member_count))) {
        return NULL;
    }
    Member *member = &class->members[class->member_count++];
    *member = (Member){.value = nil_value(), .name = name, .kind = kind};
    if (kind == MEMBER_VARIABLE) member->variable = class->variable_count++;
    class->specials |= specials_named(vm, name);
    return member;
}

static Member *declare_by_name(Vm *vm, Class *class, const char *name, MemberKind kind) {
    String *interned = string_intern(vm, text_of(name));
    Member *member = interned ? class_declare(vm, class, interned, kind) : NULL;
    object_release(vm, interned);
    return member;
}

static bool declare_natives(Vm *vm, Class *class, const char *const *variables, Natives methods) {
    for (size_t i = 0; variables && variables[i]; i++) {
        if (!declare_by_name(vm, class, variables[i], MEMBER_VARIABLE)) return false;
    }
    for (size_t i = 0; i < methods.count; i++) {
        Member *member = declare_by_name(vm, class, methods.items[i].name, MEMBER_METHOD);
        if (!member) return false;
        member->value = native_value(&methods.items[i]);
    }
    return true;
}

Class *class_from_natives(Vm *vm, const char *name, const char *const *variables, Natives methods,
                          PayloadMaker *make_payload) {
    size_t variable_count = 0;
    while (variables && variables[variable_count]) variable_count++;
    String *interned = string_intern(vm, text_of(name));
    Class *class = interned ? class_new(vm, interned, variable_count + methods.count) : NULL;
    object_release(vm, interned);
    if (!class) return NULL;

    class->is_builtin = true;
    class->make_payload = make_payload;
    if (make_payload) class->variable_count = 1;
    if (declare_natives(vm, class, variables, methods) && class_layout(vm, class)) return class;
    object_release(vm, class);
    return NULL;
}

bool class_derives_from(const Class *class, const Class *ancestor) {
    while (class && class != ancestor) class = class->base;
    return class != NULL;
}

bool class_set_base(Vm *vm, Class *class, Value base) {
    if (base.tag != TAG_CLASS) {
        raise_error(vm, "type_error", "value '%s' does not support set super", type_name(base));
        return false;
    }
    if (base.as.class == class->base) return true;
    if (base.as.class == class || (class->is_a_base && class_derives_from(base.as.class, class))) {
        raise_error(vm, "type_error", "class '%s' cannot inherit from itself", class->name->bytes);
        return false;
    }
    Class *old_base = class->base;
    class->base = retain(base).as.class;
    class->base->is_a_base = true;
    /* A class does not know its subclasses, so every class has to check its layout again. */
    if (class->layout) vm->class_epoch++;
    object_release(vm, old_base);
    return true;
}

Member *class_own_member(Vm *vm, const Class *class, String *name) {
    const MapEntry *entry = map_find_string(vm, class->member_index, name);
    return entry ? &class->members[entry->value.as.integer] : NULL;
}

static void name_fields(Vm *vm, Layout *layout) {
    const Class *class = layout->class;
    memset(layout->field_names, 0, layout->named_count * sizeof(String *));
    for (uint32_t i = 0; i < class->member_count; i++) {
        const Member *each = &class->members[i];
        uint32_t field = layout->first_field + each->variable;
        if (each->kind == MEMBER_VARIABLE && field < layout->named_count) {
            layout->field_names[field] = each->name;
        }
    }
    for (uint32_t i = 0; layout->base && i < layout->base->named_count; i++) {
        const String *name = layout->base->field_names[i];
        if (name && !class_own_member(vm, class, (String *)name)) layout->field_names[i] = name;
    }
}

/* Adds the class's own members to what the layout has copied from its base. */
static void index_members(Vm *vm, Layout *layout) {
    const Class *class = layout->class;
    for (uint32_t i = 0; i < class->member_count; i++) {
        layout->name_bits |= name_bit(vm, class->members[i].name);
    }
    for (int special = 0; special < SPECIAL_COUNT; special++) {
        if (!(class->specials & SPECIAL_BIT(special))) continue;
        layout->nearest[special] = class_own_member(vm, class, vm->special_names[special]);
    }
}

static Layout *layout_new(Vm *vm, Class *class, Layout *base) {
    uint32_t field_count = (base ? base->field_count : 0) + class->variable_count;
    uint32_t named_count = field_count < MAX_NAMED_FIELDS ? field_count : MAX_NAMED_FIELDS;
    Layout *layout = heap_alloc(vm, layout_size(named_count));
    if (!layout) return NULL;
    *layout = base ? *base : (Layout){.root = class};
    layout->id = ++vm->layout_count;
    layout->class = class;
    layout->base = base;
    layout->specials |= class->specials;
    layout->first_field = layout->field_count;
    layout->field_count = field_count;
    layout->named_count = named_count;
    name_fields(vm, layout);
    /* A built-in class cleans up through its payload, which needs no script code. */
    if (!class->is_builtin && (class->specials & SPECIAL_BIT(SPECIAL_DEINIT))) {
        layout->needs_deinit = true;
    }
    index_members(vm, layout);

    object_retain(class);
    if (base) object_retain(base);
    object_begin(vm, layout, TAG_LAYOUT);
    return layout;
}

/* The base's layout is current. */
static bool renew_one_layout(Vm *vm, Class *class) {
    Layout *base = class->base ? class->base->layout : NULL;
    if (!class->layout || class->layout->base != base) {
        Layout *layout = layout_new(vm, class, base);
        if (!layout) return false;
        /* Dropping the old layout could run a `deinit` in the middle of a lookup. */
        if (class->layout) object_abandon(&class->layout->container);
        class->layout = layout;
    }
    class->epoch = vm->class_epoch;
    return true;
}

/* Goes up to the highest class that may be out of date and then down again, without recursion. */
Layout *class_renew_layout(Vm *vm, Class *class) {
    Class *each = class;
    each->waiting = NULL;
    while (each->base && each->base->epoch != vm->class_epoch) {
        each->base->waiting = each;
        each = each->base;
    }
    for (; each; each = each->waiting) {
        if (!renew_one_layout(vm, each)) return NULL;
    }
    return class->layout;
}

const Lookup *layout_search(Vm *vm, const Layout *layout, String *name, Lookup *cached) {
    for (const Layout *each = layout; each; each = each->base) {
        Member *member = class_own_member(vm, each->class, name);
        if (member) {
            *cached = (Lookup){layout->id, member, each->first_field + member->variable};
            return cached;
        }
    }
    return NULL;
}
