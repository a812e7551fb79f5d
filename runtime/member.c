#include "runtime/member.h"

#include "runtime/call.h"
#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/module.h"

/* The specials that a class's `member` method may supply. */
static const SpecialSet VIRTUAL_SPECIALS =
    SPECIAL_BIT(SPECIAL_TOSTRING) | SPECIAL_BIT(SPECIAL_TOBOOL) | SPECIAL_BIT(SPECIAL_TOINT) |
    SPECIAL_BIT(SPECIAL_SIZE) | SPECIAL_BIT(SPECIAL_ITER) | SPECIAL_BIT(SPECIAL_HASH) |
    SPECIAL_BIT(OP_EQUAL) | SPECIAL_BIT(OP_NOT_EQUAL);

/* So that `super(self).init()` works whether or not the base has one. */
static Value do_nothing(Vm *vm, Args args) {
    (void)vm;
    return retain(arg(args, 0));
}

static const Native default_init = {"init", do_nothing};

static bool is_init(const Vm *vm, const String *name) {
    return string_equal(name, vm->special_names[SPECIAL_INIT]);
}

/* Where an instance keeps a member that its layout declares. */
static Value *place_of(Value instance, const Lookup *found) {
    if (found->member->kind != MEMBER_VARIABLE) return &found->member->value;
    return &whole_of(instance).as.instance->fields[found->field];
}

/* A special that the instance's classes declare, or nil. */
static ALWAYS_INLINE Value declared_special(Vm *vm, Value instance, Special special) {
    const Layout *layout = layout_of(vm, instance);
    const Member *member = layout->nearest[special];
    if (!member) return nil_value();
    if (LIKELY(member->kind != MEMBER_VARIABLE)) return retain(load(&member->value));
    return retain(load(place_of(instance, layout_find(vm, layout, vm->special_names[special]))));
}

/* Calls `member` or `setmember`, and takes over `hook`. Anything but a function is no hook. */
static Truth call_hook(Vm *vm, Value hook, Args args, Value *answer) {
    if (!is_function(hook)) {
        release(vm, hook);
        return TRUTH_FALSE;
    }
    Value result = call_value(vm, hook, args);
    release(vm, hook);
    if (is_raised(result)) return TRUTH_RAISED;
    if (is_undefined(result)) {
        release(vm, result);
        return TRUTH_FALSE;
    }
    *answer = result;
    return TRUTH_TRUE;
}

static Truth find_virtual(Vm *vm, Value instance, String *name, Value *value) {
    Value hook = declared_special(vm, instance, SPECIAL_MEMBER);
    return call_hook(vm, hook, ARGS(instance, string_value(name)), value);
}

/* `*is_method` is set if a call should pass the instance, should the value be a function. */
static Truth find_in_instance(Vm *vm, Value instance, String *name, Value *value, bool *is_method) {
    const Lookup *found = layout_find(vm, layout_of(vm, instance), name);
    *is_method = !found || found->member->kind == MEMBER_METHOD;
    if (found) {
        *value = retain(load(place_of(instance, found)));
    } else if (is_init(vm, name)) {
        *value = native_value(&default_init);
    } else {
        return find_virtual(vm, instance, name, value);
    }
    return TRUTH_TRUE;
}

/* A static or a method, declared or inherited. */
static Truth find_in_class(Vm *vm, Class *class, String *name, Member **member) {
    const Layout *layout = class_layout(vm, class);
    if (!layout) return TRUTH_RAISED;
    const Lookup *found = layout_find(vm, layout, name);
    if (!found || found->member->kind == MEMBER_VARIABLE) return TRUTH_FALSE;
    *member = found->member;
    return TRUTH_TRUE;
}

static Value module_special(Vm *vm, const Module *module, Special special) {
    const MapEntry *entry = map_find_string(vm, module->members, vm->special_names[special]);
    return entry ? retain(entry->value) : nil_value();
}

static Truth find_in_module(Vm *vm, const Module *module, String *name, Value *value) {
    const MapEntry *entry = map_find_string(vm, module->members, name);
    if (entry) {
        *value = retain(load(&entry->value));
    } else if (is_init(vm, name)) {
        *value = native_value(&default_init);
    } else {
        Value hook = module_special(vm, module, SPECIAL_MEMBER);
        return call_hook(vm, hook, ARGS(string_value(name)), value);
    }
    return TRUTH_TRUE;
}

Truth member_find(Vm *vm, Value object, String *name, Value *value) {
    if (is_instance(object)) {
        bool is_method = false;
        return find_in_instance(vm, object, name, value, &is_method);
    }
    if (object.tag == TAG_MODULE) return find_in_module(vm, object.as.module, name, value);
    if (object.tag != TAG_CLASS) return TRUTH_FALSE;

    Member *member = NULL;
    Truth found = find_in_class(vm, object.as.class, name, &member);
    if (found == TRUTH_TRUE) *value = retain(load(&member->value));
    return found;
}

/* `noun` is what a value that has no members at all is said to lack. */
static COLD Value raise_missing(Vm *vm, Value object, const String *name, const char *noun) {
    if (is_instance(object)) {
        return raise_error(vm, "attribute_error", "the '%s' object has no attribute '%s'",
                           class_name_of(vm, object), name->bytes);
    }
    if (object.tag == TAG_CLASS) {
        return raise_error(vm, "attribute_error", "the '%s' class has no static attribute '%s'",
                           object.as.class->name->bytes, name->bytes);
    }
    if (object.tag == TAG_MODULE) {
        const String *module = object.as.module->name;
        return raise_error(vm, "attribute_error", "module '%s' has no member '%s'",
                           module ? module->bytes : "(null)", name->bytes);
    }
    return raise_error(vm, "attribute_error", "'%s' value has no %s '%s'", type_name(object), noun,
                       name->bytes);
}

Value member_get(Vm *vm, Value object, String *name) {
    Value value = raised();
    Truth found = member_find(vm, object, name, &value);
    return found == TRUTH_FALSE ? raise_missing(vm, object, name, "attribute") : value;
}

Value method_get(Vm *vm, Value object, String *name, bool *takes_receiver) {
    Value value = raised();
    *takes_receiver = false;
    Truth found = is_instance(object) ? find_in_instance(vm, object, name, &value, takes_receiver)
                                      : member_find(vm, object, name, &value);
    if (found == TRUTH_FALSE) return raise_missing(vm, object, name, "method");
    if (found == TRUTH_RAISED || !is_instance(object) || is_function(value)) return value;

    *takes_receiver = false;
    if (value.tag == TAG_CLASS) return value;
    release(vm, value);
    return raise_error(vm, "attribute_error", "class '%s' has no method '%s'",
                       class_name_of(vm, object), name->bytes);
}

/* Takes over `hook`. */
static Truth store_virtual(Vm *vm, Value hook, Args args) {
    Value answer = nil_value();
    Truth answered = call_hook(vm, hook, args, &answer);
    release(vm, answer);
    return is_bool(answer) && !answer.as.integer ? TRUTH_FALSE : answered;
}

static Truth store_in_instance(Vm *vm, Value instance, String *name, Value value) {
    const Lookup *found = layout_find(vm, layout_of(vm, instance), name);
    if (found && found->member->kind == MEMBER_VARIABLE) {
        store(vm, place_of(instance, found), retain(value));
        return TRUTH_TRUE;
    }
    Value hook = declared_special(vm, instance, SPECIAL_SETMEMBER);
    return store_virtual(vm, hook, ARGS(instance, string_value(name), value));
}

static Truth store_in_class(Vm *vm, Class *class, String *name, Value value) {
    Member *member = NULL;
    Truth found = find_in_class(vm, class, name, &member);
    if (found != TRUTH_TRUE) return found;
    const Class *root = class->layout->root;
    if (root->is_builtin && class_own_member(vm, root, name) == member) return TRUTH_FALSE;

    member->kind = MEMBER_STATIC; /* a function that is stored gets no receiver */
    store(vm, &member->value, retain(value));
    return TRUTH_TRUE;
}

static Truth store_in_module(Vm *vm, Module *module, String *name, Value value) {
    if (module->is_builtin) {
        Value hook = module_special(vm, module, SPECIAL_SETMEMBER);
        return store_virtual(vm, hook, ARGS(string_value(name), value));
    }
    return map_set(vm, module->members, string_value(name), value) ? TRUTH_TRUE : TRUTH_RAISED;
}

Truth member_store(Vm *vm, Value object, String *name, Value value) {
    if (is_instance(object)) return store_in_instance(vm, object, name, value);
    if (object.tag == TAG_CLASS) return store_in_class(vm, object.as.class, name, value);
    if (object.tag == TAG_MODULE) return store_in_module(vm, object.as.module, name, value);
    return TRUTH_FALSE;
}

bool member_set(Vm *vm, Value object, String *name, Value value) {
    Truth is_stored = member_store(vm, object, name, value);
    if (is_stored != TRUTH_FALSE) return is_stored == TRUTH_TRUE;
    if (is_instance(object)) {
        raise_error(vm, "attribute_error", "class '%s' cannot assign to attribute '%s'",
                    class_name_of(vm, object), name->bytes);
    } else if (object.tag == TAG_CLASS) {
        raise_error(vm, "attribute_error", "class '%s' cannot assign to static attribute '%s'",
                    object.as.class->name->bytes, name->bytes);
    } else {
        raise_error(vm, "attribute_error", "'%s' value has no writable attribute '%s'",
                    type_name(object), name->bytes);
    }
    return false;
}

Value special_get(Vm *vm, Value instance, Special special) {
    SpecialSet declared = layout_of(vm, instance)->specials;
    if (declared & SPECIAL_BIT(special)) return declared_special(vm, instance, special);
    if (!(declared & SPECIAL_BIT(SPECIAL_MEMBER)) || !(VIRTUAL_SPECIALS & SPECIAL_BIT(special))) {
        return nil_value();
    }
    Value method = nil_value();
    Truth found = find_virtual(vm, instance, vm->special_names[special], &method);
    return found == TRUTH_RAISED ? raised() : method;
}

Value special_require(Vm *vm, Value instance, Special special) {
    Value method = special_get(vm, instance, special);
    if (!is_nil(method)) return method;
    return raise_error(vm, "attribute_error", "the '%s' object has no method '%s'",
                       class_name_of(vm, instance), special_name(special));
}

/* Takes over `method`, which may be `raised()`. */
static Value call_and_release(Vm *vm, Value method, Args args) {
    if (is_raised(method)) return method;
    Value result = call_value(vm, method, args);
    release(vm, method);
    return result;
}

Truth special_try(Vm *vm, Special special, Args args, Value *result) {
    Value method = special_get(vm, args.items[0], special);
    if (is_nil(method)) return TRUTH_FALSE;
    Value returned = call_and_release(vm, method, args);
    if (is_raised(returned)) return TRUTH_RAISED;
    *result = returned;
    return TRUTH_TRUE;
}

Value special_call(Vm *vm, Special special, Args args) {
    return call_and_release(vm, special_require(vm, args.items[0], special), args);
}
