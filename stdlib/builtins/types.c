/* The builtins that ask what a value is, and where its class comes from. */
#include "stdlib/builtins/builtins.h"

#include "runtime/convert.h"
#include "runtime/instance.h"
#include "stdlib/native.h"

/* A class itself, or the class of an instance, borrowed; else NULL. */
static Class *class_named_by(const Vm *vm, Value value) {
    if (value.tag == TAG_CLASS) return value.as.class;
    return is_instance(value) ? layout_of(vm, value)->class : NULL;
}

static Value class_or_nil(Class *class) {
    return class ? retain(object_value(class)) : nil_value();
}

static Value builtin_type(Vm *vm, Args args) {
    return args.count == 0 ? nil_value() : object_value(type_string(vm, arg(args, 0)));
}

static Value builtin_classname(Vm *vm, Args args) {
    const Class *class = class_named_by(vm, arg(args, 0));
    return class ? retain(string_value(class->name)) : nil_value();
}

static Value builtin_classof(Vm *vm, Args args) {
    Value value = arg(args, 0);
    return is_instance(value) ? class_or_nil(class_named_by(vm, value)) : nil_value();
}

/* The class whose method called the running native, or NULL. */
static const Class *calling_class(const Vm *vm) {
    const Closure *caller = vm->frame->caller->closure;
    return caller ? caller->function->owner : NULL;
}

static Value builtin_super(Vm *vm, Args args) {
    Value value = arg(args, 0);
    if (value.tag == TAG_CLASS) return class_or_nil(value.as.class->base);
    if (!is_instance(value)) return nil_value();

    Layout *layout = layout_of(vm, value);
    if (args.count == 1) return part_new(vm, value, layout_above(layout, calling_class(vm)));
    Value level = arg(args, 1);
    if (is_nil(level)) return part_new(vm, value, layout->base);
    if (level.tag != TAG_CLASS) {
        return raise_error(vm, "type_error",
                           "leveled super() requires 'instance' and 'class' arguments");
    }
    return part_new(vm, value, layout_of_ancestor(layout->base, level.as.class));
}

static Value builtin_issubclass(Vm *vm, Args args) {
    Value class = arg(args, 0);
    const Class *ancestor = class_named_by(vm, arg(args, 1));
    return bool_value(class.tag == TAG_CLASS && ancestor &&
                      class_derives_from(class.as.class, ancestor));
}

static Value builtin_isinstance(Vm *vm, Args args) {
    const Class *ancestor = class_named_by(vm, arg(args, 1));
    return bool_value(ancestor && layout_of_ancestor(layout_of(vm, arg(args, 0)), ancestor));
}

static const Native functions[] = {
    {"type", builtin_type},
    {"classname", builtin_classname},
    {"classof", builtin_classof},
    {"super", builtin_super},
    {"issubclass", builtin_issubclass},
    {"isinstance", builtin_isinstance},
};

const Natives type_builtins = {functions, COUNT_OF(functions)};
