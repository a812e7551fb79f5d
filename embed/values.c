/* values.c: making, reading and changing values for the host. */
#include "embed/interpreter.h"
#include "runtime/bytes.h"
#include "runtime/call.h"
#include "runtime/convert.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/map.h"
#include "runtime/member.h"
#include "runtime/operators.h"
#include "stdlib/classes/bytes/methods.h"

/* Making */

static BerryValue scalar(Berry *berry, Value value) {
    return api_enter(berry) ? api_leave_with(berry, value) : BERRY_FAILED;
}

BerryValue berry_nil(Berry *berry) {
    return scalar(berry, nil_value());
}

BerryValue berry_bool(Berry *berry, bool boolean) {
    return scalar(berry, bool_value(boolean));
}

BerryValue berry_int(Berry *berry, int64_t integer) {
    return scalar(berry, int_value(integer));
}

BerryValue berry_real(Berry *berry, double real) {
    return scalar(berry, real_value(real));
}

BerryValue berry_string(Berry *berry, const char *c_string) {
    return berry_string_sized(berry, c_string, c_string ? strlen(c_string) : 1);
}

BerryValue berry_string_sized(Berry *berry, const char *bytes, size_t length) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (length > 0 && !api_require(berry, bytes, "the string"))
        return api_leave_with(berry, raised());
    return api_leave_with(berry, text_value(berry->vm, (Text){length > 0 ? bytes : "", length}));
}

BerryValue berry_bytes(Berry *berry, const void *bytes, size_t length) {
    if (!api_enter(berry)) return BERRY_FAILED;
    bool is_given = length == 0 || api_require(berry, bytes, "the data");
    Bytes *copy = is_given ? bytes_new(berry->vm, length) : NULL;
    if (copy && length > 0) {
        memcpy(copy->data, bytes, length);
        copy->size = length;
    }
    return api_leave_with(berry, object_value(copy));
}

BerryValue berry_list(Berry *berry, const BerryValue *items, size_t count) {
    if (!api_enter(berry)) return BERRY_FAILED;
    bool is_given = count == 0 || api_require(berry, items, "the array of values");
    Value list = is_given ? api_hold(berry, object_value(list_new(berry->vm, count))) : raised();
    for (size_t i = 0; i < count && !is_raised(list); i++) {
        Value item = api_use(berry, items[i]);
        if (is_raised(item) || !list_push(berry->vm, list.as.list, item)) list = raised();
    }
    return api_leave_with(berry, is_raised(list) ? list : retain(list));
}

BerryValue berry_map(Berry *berry) {
    if (!api_enter(berry)) return BERRY_FAILED;
    return api_leave_with(berry, object_value(map_new(berry->vm, 0)));
}

/* Reading */

static BerryType type_of(Value value) {
    switch (payload_of(value).tag) {
    case TAG_NIL: return BERRY_NIL;
    case TAG_BOOL: return BERRY_BOOL;
    case TAG_INT: return BERRY_INT;
    case TAG_REAL: return BERRY_REAL;
    case TAG_PTR: return BERRY_POINTER;
    case TAG_STRING: return BERRY_STRING;
    case TAG_BYTES: return BERRY_BYTES;
    case TAG_LIST: return BERRY_LIST;
    case TAG_MAP: return BERRY_MAP;
    case TAG_CLASS: return BERRY_CLASS;
    case TAG_MODULE: return BERRY_MODULE;
    default: return is_function(value) ? BERRY_FUNCTION : BERRY_INSTANCE;
    }
}

BerryType berry_type(Berry *berry, BerryValue value) {
    const Ticket *ticket = ticket_find(&berry->tickets, value.opaque);
    return ticket ? type_of(ticket->value) : BERRY_NO_VALUE;
}

Value raise_wrong_type(Vm *vm, const char *expected, Value value) {
    return raise_error(vm, "type_error", "expected %s, got '%s'", expected,
                       is_instance(value) ? class_name_of(vm, value) : type_name(value));
}

/* Like `api_use`, and gives the list, map or buffer that is inside an instance of a subclass. */
static Value use_as(Berry *berry, BerryValue ticket, BerryType type, const char *expected) {
    Value value = api_use(berry, ticket);
    if (is_raised(value)) return value;
    if (type == BERRY_REAL && is_int(value)) return real_value(as_number(value));
    return type_of(value) == type ? payload_of(value)
                                  : raise_wrong_type(berry->vm, expected, value);
}

/* Borrowed from the ticket; or `raised()`, with the current error set. */
static Value read_as(Berry *berry, BerryValue ticket, BerryType type, const char *expected) {
    if (!api_enter(berry)) return raised();
    Value value = use_as(berry, ticket, type, expected);
    api_leave(berry, true);
    return value;
}

bool berry_as_bool(Berry *berry, BerryValue value, bool *boolean) {
    Value read = read_as(berry, value, BERRY_BOOL, "a bool");
    if (boolean && !is_raised(read)) *boolean = read.as.integer;
    return !is_raised(read);
}

bool berry_as_int(Berry *berry, BerryValue value, int64_t *integer) {
    Value read = read_as(berry, value, BERRY_INT, "an int");
    if (integer && !is_raised(read)) *integer = read.as.integer;
    return !is_raised(read);
}

bool berry_as_real(Berry *berry, BerryValue value, double *real) {
    Value read = read_as(berry, value, BERRY_REAL, "a number");
    if (real && !is_raised(read)) *real = read.as.real;
    return !is_raised(read);
}

const char *berry_as_string(Berry *berry, BerryValue value, size_t *length) {
    Value read = read_as(berry, value, BERRY_STRING, "a string");
    if (length) *length = is_raised(read) ? 0 : read.as.string->length;
    return is_raised(read) ? NULL : read.as.string->bytes;
}

const unsigned char *berry_as_bytes(Berry *berry, BerryValue value, size_t *length) {
    if (length) *length = 0;
    if (!api_enter(berry)) return NULL;
    Value read = use_as(berry, value, BERRY_BYTES, "bytes");
    /* A script can map a buffer over any address at all. */
    if (!api_leave(berry, !is_raised(read) && bytes_is_accessible(berry->vm, read.as.bytes)))
        return NULL;
    if (length) *length = read.as.bytes->size;
    return read.as.bytes->size > 0 ? read.as.bytes->data : (const unsigned char *)"";
}

BerryValue berry_str(Berry *berry, BerryValue value) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value read = api_use(berry, value);
    return api_leave_with(berry,
                          is_raised(read) ? read : object_value(value_to_string(berry->vm, read)));
}

bool berry_size(Berry *berry, BerryValue value, size_t *size) {
    if (!api_enter(berry)) return false;
    Vm *vm = berry->vm;
    Value read = api_use(berry, value);
    if (is_raised(read)) return api_leave(berry, false);
    Value builtin = *map_peek(vm, vm->builtins, text_of("size"));
    Value count = api_hold(berry, call_value(vm, builtin, ARGS(read)));
    bool has_size = is_int(count) && count.as.integer >= 0;
    if (!has_size && !is_raised(count)) raise_wrong_type(vm, "a value with a size", read);
    if (has_size && size) *size = (size_t)count.as.integer;
    return api_leave(berry, has_size);
}

/* Elements and members */

BerryValue berry_get(Berry *berry, BerryValue object, BerryValue key) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value from = api_use(berry, object);
    Value at = is_raised(from) ? from : api_use(berry, key);
    return api_leave_with(berry, is_raised(at) ? at : index_get(berry->vm, from, at));
}

bool berry_set(Berry *berry, BerryValue object, BerryValue key, BerryValue value) {
    if (!api_enter(berry)) return false;
    Value into = api_use(berry, object);
    Value at = is_raised(into) ? into : api_use(berry, key);
    Value stored = is_raised(at) ? at : api_use(berry, value);
    return api_leave(berry, !is_raised(stored) && index_set(berry->vm, into, at, stored));
}

BerryValue berry_get_member(Berry *berry, BerryValue object, const char *name) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value from = api_use(berry, object);
    String *key = is_raised(from) ? NULL : api_name(berry, name);
    return api_leave_with(berry, key ? member_get(berry->vm, from, key) : raised());
}

bool berry_set_member(Berry *berry, BerryValue object, const char *name, BerryValue value) {
    if (!api_enter(berry)) return false;
    Value into = api_use(berry, object);
    Value stored = is_raised(into) ? into : api_use(berry, value);
    String *key = is_raised(stored) ? NULL : api_name(berry, name);
    return api_leave(berry, key && member_set(berry->vm, into, key, stored));
}

bool berry_push(Berry *berry, BerryValue list, BerryValue item) {
    if (!api_enter(berry)) return false;
    Value into = use_as(berry, list, BERRY_LIST, "a list");
    Value pushed = is_raised(into) ? into : api_use(berry, item);
    return api_leave(berry, !is_raised(pushed) && list_push(berry->vm, into.as.list, pushed));
}

BerryValue berry_keys(Berry *berry, BerryValue map) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value from = use_as(berry, map, BERRY_MAP, "a map");
    List *keys = is_raised(from) ? NULL : list_new(berry->vm, from.as.map->count);
    for (uint32_t i = 0; keys && i < from.as.map->used; i++) {
        Value key = from.as.map->entries[i].key;
        if (!is_nil(key)) keys->items[keys->count++] = retain(key);
    }
    return api_leave_with(berry, object_value(keys));
}
