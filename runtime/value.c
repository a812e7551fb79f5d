#include "runtime/value.h"

const char *type_name(Value value) {
    if (is_instance(value)) return "instance";
    if (is_function(value)) return "function";
    switch (value.tag) {
    case TAG_NIL: return "nil";
    case TAG_BOOL: return "bool";
    case TAG_INT: return "int";
    case TAG_REAL: return "real";
    case TAG_PTR: return "ptr";
    case TAG_STRING: return "string";
    case TAG_CLASS: return "class";
    case TAG_MODULE: return "module";
    default: return "internal";
    }
}
