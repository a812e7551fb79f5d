/* literals.c: values that are written out in the source. */
#include "eval/plain/handlers.h"

#include "runtime/list.h"
#include "runtime/map.h"

Value run_nil(Node *node, Frame *frame) {
    (void)node;
    (void)frame;
    return nil_value();
}

Value run_bool(Node *node, Frame *frame) {
    (void)frame;
    return bool_value(node->as.boolean);
}

Value run_int(Node *node, Frame *frame) {
    (void)frame;
    return int_value(node->as.integer);
}

Value run_real(Node *node, Frame *frame) {
    (void)frame;
    return real_value(node->as.real);
}

Value run_string(Node *node, Frame *frame) {
    (void)frame;
    return retain(string_value(node->cache.pointer));
}

Value run_list(Node *node, Frame *frame) {
    NodeList items = node->as.list.items;
    List *list = list_new(frame->vm, items.count);
    if (!list) return fail(node, frame);
    for (uint32_t i = 0; i < items.count; i++) {
        Value item = run(items.items[i], frame);
        if (is_raised(item)) {
            object_release(frame->vm, list);
            return item;
        }
        list->items[list->count++] = item;
    }
    return object_value(list);
}

static bool add_pair(Node *pair, Frame *frame, Map *map) {
    Value key = run(pair->as.pair.key, frame);
    if (is_raised(key)) return false;
    Value value = run(pair->as.pair.value, frame);
    bool is_added = false;
    if (!is_raised(value)) {
        frame->at = pair;
        is_added = map_set(frame->vm, map, key, value);
        if (!is_added) fail_with(pair, frame, ARGS(key, value));
        release(frame->vm, value);
    }
    release(frame->vm, key);
    return is_added;
}

Value run_map(Node *node, Frame *frame) {
    NodeList pairs = node->as.list.items;
    Map *map = map_new(frame->vm, pairs.count);
    if (!map) return fail(node, frame);
    for (uint32_t i = 0; i < pairs.count; i++) {
        if (!add_pair(pairs.items[i], frame, map)) {
            object_release(frame->vm, map);
            return raised();
        }
    }
    return object_value(map);
}
