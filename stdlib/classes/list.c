/* The methods of `list`. */
#include "stdlib/classes/classes.h"

#include "runtime/convert.h"
#include "runtime/iterator.h"
#include "runtime/operators.h"
#include "stdlib/native.h"

static List *self(Args args) {
    return list_of(arg(args, 0));
}

/* Where `index` points. The result is beyond the end if it is outside, or is not an int. */
static uint64_t position_of(const List *list, Value index) {
    return is_int(index) ? index_position(index.as.integer, list->count) : UINT64_MAX;
}

static Value raise_bad_index(Vm *vm) {
    return raise_error(vm, "index_error", "list index out of range");
}

/* `list` has the room. */
static void append_items(List *list, const Value *items, size_t count) {
    for (size_t i = 0; i < count; i++) list->items[list->count++] = retain(items[i]);
}

static Value method_init(Vm *vm, Args args) {
    List *list = self(args);
    if (!list) return nil_value();
    if (list->count > 0) list_clear(vm, list);
    Args items = args_after(args, 1);
    if (!list_reserve(vm, list, list->count + items.count)) return raised();
    append_items(list, items.items, items.count);
    return nil_value();
}

static Value method_size(Vm *vm, Args args) {
    (void)vm;
    const List *list = self(args);
    return list ? int_value(list->count) : nil_value();
}

static Value method_tobool(Vm *vm, Args args) {
    (void)vm;
    const List *list = self(args);
    return list ? bool_value(list->count > 0) : nil_value();
}

static Value copy_slice(Vm *vm, const List *list, Slice slice) {
    Args items = slice.count > 0 ? (Args){list->items + slice.start, slice.count} : NO_ARGS;
    return object_value(list_from(vm, items));
}

/* `list[[0, 2]]`. Here a negative index does not count from the end. */
static Value pick_items(Vm *vm, const List *list, const List *indexes) {
    List *picked = list_new(vm, indexes->count);
    if (!picked) return raised();
    for (size_t i = 0; i < indexes->count; i++) {
        Value index = indexes->items[i];
        bool is_inside = is_int(index) && (uint64_t)index.as.integer < list->count;
        picked->items[picked->count++] =
            is_inside ? retain(list->items[index.as.integer]) : nil_value();
    }
    return object_value(picked);
}

static Value method_item(Vm *vm, Args args) {
    const List *list = self(args);
    if (!list || args.count < 2) return nil_value();
    Value index = arg(args, 1);
    uint64_t position = position_of(list, index);
    if (position < list->count) return retain(list->items[position]);
    if (is_plain_range(vm, index)) return copy_slice(vm, list, range_slice(index, list->count));
    if (index.tag == TAG_LIST) return pick_items(vm, list, index.as.list);
    return raise_bad_index(vm);
}

static Value method_setitem(Vm *vm, Args args) {
    List *list = self(args);
    if (!list || args.count < 3) return nil_value();
    uint64_t position = position_of(list, arg(args, 1));
    if (position >= list->count)
        return raise_error(vm, "index_error", "list assignment index out of range");
    store(vm, &list->items[position], retain(arg(args, 2)));
    return nil_value();
}

static Value method_push(Vm *vm, Args args) {
    List *list = self(args);
    if (!list || args.count < 2) return nil_value();
    return nil_or_raised(list_push(vm, list, arg(args, 1)));
}

static Value method_pop(Vm *vm, Args args) {
    List *list = self(args);
    if (!list) return nil_value();
    uint64_t position = position_of(list, args.count < 2 ? int_value(-1) : arg(args, 1));
    return position < list->count ? list_take(list, position) : raise_bad_index(vm);
}

static Value method_insert(Vm *vm, Args args) {
    List *list = self(args);
    if (!list || args.count < 3) return nil_value();
    uint64_t position = position_of(list, arg(args, 1));
    if (position > list->count) return nil_value();
    return nil_or_raised(list_insert(vm, list, position, arg(args, 2)));
}

static Value method_remove(Vm *vm, Args args) {
    List *list = self(args);
    if (!list) return nil_value();
    uint64_t position = position_of(list, arg(args, 1));
    if (position < list->count) release(vm, list_take(list, position));
    return nil_value();
}

/* `item == wanted`, where `item` is borrowed from a list that the comparison may change. */
static Truth item_equals(Vm *vm, Value item, Value wanted) {
    if (is_int(item) && is_int(wanted)) return item.as.integer == wanted.as.integer;
    if (is_string(item) && is_string(wanted)) return string_equal(item.as.string, wanted.as.string);
    retain(item);
    Truth is_equal = values_equal(vm, item, wanted);
    release(vm, item);
    return is_equal;
}

static Value method_find(Vm *vm, Args args) {
    const List *list = self(args);
    if (!list || args.count < 2) return nil_value();
    Value wanted = arg(args, 1);
    for (uint32_t i = 0; i < list->count; i++) {
        Truth is_equal = item_equals(vm, list->items[i], wanted);
        if (is_equal != TRUTH_FALSE) return is_equal == TRUTH_TRUE ? int_value(i) : raised();
    }
    return nil_value();
}

static Value method_resize(Vm *vm, Args args) {
    List *list = self(args);
    if (!list || !is_int(arg(args, 1))) return nil_value();
    size_t count = requested_size(arg(args, 1).as.integer);
    if (count >= list->count) {
        if (!list_reserve(vm, list, count)) return raised();
        while (list->count < count) list->items[list->count++] = nil_value();
        return nil_value();
    }
    /* Counted ahead, or a `deinit` that pushes could keep this going for ever. */
    for (size_t surplus = list->count - count; surplus > 0 && list->count > count; surplus--)
        release(vm, list->items[--list->count]);
    return nil_value();
}

static Value method_clear(Vm *vm, Args args) {
    List *list = self(args);
    if (list) list_clear(vm, list);
    return nil_value();
}

/* The usual case, all strings, is measured first and so copied only once. */
static bool measure_strings(const List *list, size_t separator_length, size_t *length) {
    uint64_t total = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!is_string(list->items[i])) return false;
        total += list->items[i].as.string->length + (i > 0 ? separator_length : 0);
    }
    *length = requested_size((int64_t)total);
    return true;
}

static char *copy_text(char *place, Text text) {
    if (text.length == 1) {
        *place = *text.bytes;
    } else if (text.length > 1) {
        memcpy(place, text.bytes, text.length);
    }
    return place + text.length;
}

static Value join_strings(Vm *vm, const List *list, Text separator, size_t length) {
    String *joined = string_alloc(vm, length);
    if (!joined) return raised();
    char *place = joined->bytes;
    for (size_t i = 0; i < list->count; i++) {
        if (i > 0) place = copy_text(place, separator);
        place = copy_text(place, string_text(list->items[i].as.string));
    }
    return string_value(joined);
}

static Value join(Vm *vm, const List *list, Text separator) {
    size_t length;
    if (measure_strings(list, separator.length, &length))
        return join_strings(vm, list, separator, length);

    Buffer out = vm_buffer(vm);
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < list->count; i++) {
        if (i > 0) buffer_add_text(&out, separator);
        Value item = retain(list->items[i]);
        succeeded = buffer_add_value(vm, &out, item) && buffer_is_whole(vm, &out);
        release(vm, item);
    }
    return finish_text(vm, &out, succeeded);
}

static Value method_concat(Vm *vm, Args args) {
    const List *list = self(args);
    if (!list) return nil_value();
    if (args.count < 2) return join(vm, list, text_of(""));
    String *separator = value_to_string(vm, arg(args, 1));
    if (!separator) return raised();
    Value joined = join(vm, list, string_text(separator));
    object_release(vm, separator);
    return joined;
}

static Value method_reverse(Vm *vm, Args args) {
    (void)vm;
    List *list = self(args);
    if (!list) return nil_value();
    for (size_t front = 0; front < list->count / 2; front++) {
        size_t back = list->count - 1 - front;
        Value item = list->items[front];
        list->items[front] = list->items[back];
        list->items[back] = item;
    }
    return retain(arg(args, 0));
}

static Value method_copy(Vm *vm, Args args) {
    const List *list = self(args);
    return list ? copy_slice(vm, list, (Slice){0, list->count}) : nil_value();
}

static Value method_keys(Vm *vm, Args args) {
    const List *list = self(args);
    return list ? range_new(vm, 0, (int64_t)list->count - 1) : nil_value();
}

static Value method_iter(Vm *vm, Args args) {
    List *list = self(args);
    return list ? iterator_over_list(vm, list) : nil_value();
}

static Value method_connect(Vm *vm, Args args) {
    if (!self(args)) return nil_value();
    return is_raised(method_push(vm, args)) ? raised() : retain(arg(args, 0));
}

static Value method_add(Vm *vm, Args args) {
    const List *left = self(args), *right = list_of(arg(args, 1));
    if (!left || args.count < 2) return nil_value();
    if (!right) return raise_error(vm, "type_error", "operand must be a list");
    List *sum = list_new(vm, (size_t)left->count + right->count);
    if (!sum) return raised();
    append_items(sum, left->items, left->count);
    append_items(sum, right->items, right->count);
    return object_value(sum);
}

static Truth lists_mismatch(Vm *vm, Operator op, const List *left, const List *right,
                            Descent descent);

/* `==` asks the items with `==`, and `!=` with `!=`, since a class may define the two apart. */
static Truth items_mismatch(Vm *vm, Operator op, Value left, Value right, Descent descent) {
    if (is_int(left) && is_int(right)) return left.as.integer != right.as.integer;
    retain(left);
    retain(right);
    Truth answer;
    if (left.tag == TAG_LIST && right.tag == TAG_LIST) {
        answer = lists_mismatch(vm, op, left.as.list, right.as.list, descent);
    } else if (op == OP_NOT_EQUAL) {
        answer = values_differ(vm, left, right);
    } else {
        answer = values_equal(vm, left, right);
        if (answer != TRUTH_RAISED) answer = answer == TRUTH_FALSE;
    }
    release(vm, left);
    release(vm, right);
    return answer;
}

static Truth lists_mismatch(Vm *vm, Operator op, const List *left, const List *right,
                            Descent descent) {
    if (!descend_into(vm, &descent, left, right)) return TRUTH_RAISED;
    for (size_t i = 0; left->count == right->count; i++) {
        if (i >= left->count) return TRUTH_FALSE;
        Truth answer = items_mismatch(vm, op, left->items[i], right->items[i], descent);
        if (answer != TRUTH_FALSE) return answer;
    }
    return TRUTH_TRUE;
}

static Value compare(Vm *vm, Operator op, Args args) {
    const List *left = self(args), *right = list_of(arg(args, 1));
    if (!left) return nil_value();
    Truth mismatch = right ? lists_mismatch(vm, op, left, right, (Descent){0}) : TRUTH_TRUE;
    if (mismatch == TRUTH_RAISED) return raised();
    return bool_value((mismatch == TRUTH_TRUE) == (op == OP_NOT_EQUAL));
}

static Value method_equal(Vm *vm, Args args) {
    return compare(vm, OP_EQUAL, args);
}

static Value method_not_equal(Vm *vm, Args args) {
    return compare(vm, OP_NOT_EQUAL, args);
}

static const Native methods[] = {
    {"init", method_init},     {"tostring", list_tostring}, {"size", method_size},
    {"tobool", method_tobool}, {"item", method_item},       {"setitem", method_setitem},
    {"push", method_push},     {"pop", method_pop},         {"insert", method_insert},
    {"remove", method_remove}, {"find", method_find},       {"resize", method_resize},
    {"clear", method_clear},   {"concat", method_concat},   {"reverse", method_reverse},
    {"copy", method_copy},     {"keys", method_keys},       {"iter", method_iter},
    {"..", method_connect},    {"+", method_add},           {"==", method_equal},
    {"!=", method_not_equal},
};

static Value make_payload(Vm *vm, Class *class) {
    (void)class;
    return object_value(list_new(vm, 0));
}

Class *list_class_new(Vm *vm) {
    return class_from_natives(vm, "list", NULL, NATIVES(methods), make_payload);
}
