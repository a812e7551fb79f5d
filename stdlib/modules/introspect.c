/* The module `introspect`: members by name, and objects by address. */
#include "stdlib/modules/modules.h"

#include "eval/eval.h"
#include "runtime/globals.h"
#include "runtime/instance.h"
#include "runtime/member.h"
#include "runtime/operators.h"
#include "runtime/pointer.h"
#include "stdlib/native.h"
#include "stdlib/own_members.h"

static bool has_members(Value value) {
    return is_instance(value) || value.tag == TAG_CLASS || value.tag == TAG_MODULE;
}

static Value function_members(Vm *vm, Args args) {
    if (is_nil(arg(args, 0))) return global_names(vm);
    List *names = list_new(vm, 0);
    bool succeeded = names != NULL;
    OwnMember member;
    for (size_t i = 0; succeeded && own_member_at(vm, arg(args, 0), i, &member); i++)
        succeeded = list_push(vm, names, string_value(member.name));
    return finish_object(vm, names, succeeded);
}

/* `member_find`, where a virtual `member` that raises an error has found nothing. */
static Truth find_quietly(Vm *vm, Value object, String *name, Value *value) {
    Truth is_found = member_find(vm, object, name, value);
    if (is_found != TRUTH_RAISED || vm->exception.kind != EXCEPTION_ERROR) return is_found;
    exception_clear(vm);
    return TRUTH_FALSE;
}

static Value function_get(Vm *vm, Args args) {
    Value object = arg(args, 0);
    String *name = string_arg(args, 1);
    if (!has_members(object) || !name) return nil_value();
    Truth is_unprotected = value_truth(vm, arg(args, 2));
    if (is_unprotected == TRUTH_RAISED) return raised();

    Value value;
    Truth is_found = (is_unprotected ? member_find : find_quietly)(vm, object, name, &value);
    if (is_found != TRUTH_FALSE) return is_found == TRUTH_TRUE ? value : raised();
    return is_unprotected ? undefined_module_load(vm) : nil_value();
}

static Value function_set(Vm *vm, Args args) {
    Value object = arg(args, 0), value = arg(args, 2);
    String *name = string_arg(args, 1);
    if (!has_members(object) || !name || args.count < 3) return nil_value();
    return member_store(vm, object, name, value) == TRUTH_RAISED ? raised() : retain(value);
}

static Value function_contains(Vm *vm, Args args) {
    Value object = arg(args, 0);
    String *name = string_arg(args, 1);
    if (!has_members(object) || !name) return bool_value(false);
    /* Instance variables count, though they cannot be read through the class. */
    if (object.tag == TAG_CLASS) return bool_value(class_member(vm, object.as.class, name) != NULL);
    if (text_is(string_text(name), "init")) return bool_value(true);

    Value value;
    Truth is_found = find_quietly(vm, object, name, &value);
    if (is_found == TRUTH_TRUE) release(vm, value);
    return truth_value(is_found);
}

static Value function_name(Vm *vm, Args args) {
    (void)vm;
    Value value = arg(args, 0);
    String *name = NULL;
    if (value.tag == TAG_CLOSURE) name = value.as.closure->function->name;
    if (value.tag == TAG_CLASS) name = value.as.class->name;
    if (value.tag == TAG_MODULE) name = value.as.module->name;
    return name ? retain(string_value(name)) : nil_value();
}

static Value function_ismethod(Vm *vm, Args args) {
    (void)vm;
    Value value = arg(args, 0);
    if (value.tag != TAG_CLOSURE) return nil_value();
    return bool_value(value.as.closure->function->is_method);
}

static Value function_module(Vm *vm, Args args) {
    String *name = string_arg(args, 0);
    if (!name) return nil_value();
    Truth skips_cache = value_truth(vm, arg(args, 1));
    if (skips_cache == TRUTH_RAISED) return raised();
    Value module;
    Truth is_found = import_module(vm, name, !skips_cache, &module);
    return is_found == TRUTH_TRUE ? module : nil_or_raised(is_found == TRUTH_FALSE);
}

static Value function_setmodule(Vm *vm, Args args) {
    if (!string_arg(args, 0) || args.count < 2) return nil_value();
    return nil_or_raised(map_set(vm, vm->modules, arg(args, 0), arg(args, 1)));
}

/* Is it part of the interpreter, as against made by a script? */
static Value function_solidified(Vm *vm, Args args) {
    (void)vm;
    Value value = arg(args, 0);
    switch (value.tag) {
    case TAG_NATIVE: return bool_value(true);
    case TAG_CLASS: return bool_value(value.as.class->is_builtin);
    case TAG_MODULE: return bool_value(value.as.module->is_builtin);
    default: return is_object(value) ? bool_value(false) : nil_value();
    }
}

static Value function_toptr(Vm *vm, Args args) {
    Value value = arg(args, 0);
    if (args.count == 0 || value.tag == TAG_PTR) return value;
    if (is_int(value)) return ptr_value((void *)(uintptr_t)value.as.integer);
    if (is_object(value) || value.tag == TAG_NATIVE) return pointer_to(vm, value);
    return raise_error(vm, "value_error", "unsupported for this type");
}

static Value function_fromptr(Vm *vm, Args args) {
    Value value = arg(args, 0);
    uintptr_t address = (uintptr_t)int_arg_or(args, 0, 0);
    if (value.tag == TAG_PTR) address = (uintptr_t)value.as.ptr;
    if (address == 0) return nil_value();

    Value target = pointer_target(vm, (void *)address);
    return is_nil(target) ? int_value((int64_t)address) : retain(target);
}

static const Native functions[] = {
    {"members", function_members},
    {"get", function_get},
    {"set", function_set},
    {"contains", function_contains},
    {"name", function_name},
    {"ismethod", function_ismethod},
    {"module", function_module},
    {"setmodule", function_setmodule},
    {"solidified", function_solidified},
};

static const Native pointer_functions[] = {
    {"toptr", function_toptr},
    {"fromptr", function_fromptr},
};

Value introspect_module_load(Vm *vm) {
    Module *module = module_from_natives(vm, "introspect", NATIVES(functions));
    bool succeeded = module && (!stdlib_has(vm, STDLIB_POINTERS) ||
                                define_natives(vm, module->members, NATIVES(pointer_functions)));
    return finish_object(vm, module, succeeded);
}
