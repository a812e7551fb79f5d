/* loops.c: `while`, and `for` over ranges, lists and iterators.
 *
 * A loop node keeps the start of its body in `cache.pointer`, and the slots that each pass has to
 * clear in `cache.slot` (the first) and `cache.index` (how many). The variable of a `for` is apart,
 * in `cache.target`. */
#include "eval/plain/handlers.h"
#include "eval/plain/variables.h"
#include "eval/specialize/choose.h"
#include "runtime/iterator.h"
#include "runtime/list.h"

/* What the pass has given, as the loop sees it: nil to go round, or the signal that ends it. */
static NOINLINE Value after_unusual_pass(Node *node, Frame *frame, Value outcome) {
    if (is_signal(outcome) && outcome.tag != TAG_CONTINUE) return outcome;
    return safe_point(frame->vm) ? nil_value() : fail(node, frame);
}

static ALWAYS_INLINE Value after_pass(Node *node, Frame *frame, Value outcome) {
    if (LIKELY(is_nil(outcome) && !vm_needs_attention(frame->vm))) return nil_value();
    return outcome.tag == TAG_BREAK ? outcome : after_unusual_pass(node, frame, outcome);
}

static ALWAYS_INLINE Value run_body(Node *node, Frame *frame) {
    Value outcome = run(node->cache.pointer, frame);
    if (node->cache.index) slots_clear(frame, slot_at(frame, node->cache.slot), node->cache.index);
    return outcome;
}

/* Nil if the loop ended quietly; else the signal to pass on. */
static ALWAYS_INLINE Value ended_by(Node *node, Frame *frame, Value signal) {
    return LIKELY(signal.tag == TAG_BREAK) ? nil_value() : leave_loop(node, frame, signal);
}

/* The condition is the first thing in each pass, and leads to a `break` when it is false. */
static Value loop_while(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    Value outcome;
    do outcome = after_pass(node, frame, run_body(node, frame));
    while (LIKELY(is_nil(outcome)));
    return go_on_unless(node, frame, ended_by(node, frame, outcome));
}

/* Takes over `item`. The variable comes first in its scope, so it is the last to be released. */
static ALWAYS_INLINE Value run_pass_with(Node *node, Frame *frame, Value item) {
    Value *variable = slot_at(frame, node->cache.target);
    *variable = item;
    Value outcome = run_body(node, frame);
    slots_clear(frame, variable, 1);
    return after_pass(node, frame, outcome);
}

static ALWAYS_INLINE Value count_up(Node *node, Frame *frame, int64_t lower, int64_t upper) {
    if (lower > upper) return nil_value();
    for (int64_t i = lower;; i++) {
        Value outcome = run_pass_with(node, frame, int_value(i));
        if (UNLIKELY(!is_nil(outcome))) return ended_by(node, frame, outcome);
        if (i == upper) return nil_value();
    }
}

/* The size is read again on each pass, as the body may change the list. */
static Value walk_list(Node *node, Frame *frame, const List *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        Value outcome = run_pass_with(node, frame, retain(load(&list->items[i])));
        if (UNLIKELY(!is_nil(outcome))) return ended_by(node, frame, outcome);
    }
    return nil_value();
}

/* A step of 0 gives nothing, as it does for the range's own iterator. */
static Value walk_range(Node *node, Frame *frame, Range range) {
    int64_t i = range.lower;
    while (range.step > 0 ? i <= range.upper : range.step < 0 && i >= range.upper) {
        Value outcome = run_pass_with(node, frame, int_value(i));
        if (UNLIKELY(!is_nil(outcome))) return ended_by(node, frame, outcome);
        if (__builtin_add_overflow(i, range.step, &i)) break;
    }
    return nil_value();
}

static NOINLINE Value step_iterator(Node *node, Frame *frame, Value iterator) {
    for (;;) {
        Value item = next_item(node->as.loop.iterable, frame, iterator);
        Value outcome = is_signal(item) ? item : run_pass_with(node, frame, item);
        if (UNLIKELY(!is_nil(outcome))) return ended_by(node, frame, outcome);
    }
}

/* Takes over `iterable`, which may be `raised()`. */
static NOINLINE Value loop_over(Node *node, Frame *frame, Value iterable) {
    if (is_plain_range(frame->vm, iterable)) {
        Range range = range_read(iterable.as.instance->fields);
        release(frame->vm, iterable);
        return go_on_unless(node, frame, walk_range(node, frame, range));
    }
    bool is_list = iterable.tag == TAG_LIST;
    Value source = is_list ? iterable : start_iteration(node, frame, iterable);
    if (is_raised(source)) return source;
    Value outcome =
        is_list ? walk_list(node, frame, source.as.list) : step_iterator(node, frame, source);
    release(frame->vm, source);
    return go_on_unless(node, frame, outcome);
}

static Value loop_for(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    return loop_over(node, frame, evaluate(node->as.loop.iterable, frame));
}

/* `for i : a .. b` makes neither a range nor an iterator. */
static Value loop_for_range(Node *node, Frame *frame) {
    if (UNLIKELY(c_stack_is_low(frame->vm))) return fail_for_stack(node, frame);
    Node *range = node->as.loop.iterable;
    Value lower = evaluate(range->as.binary.left, frame);
    if (UNLIKELY(is_raised(lower))) return lower;
    Value upper = evaluate(range->as.binary.right, frame);
    if (UNLIKELY(!is_int(lower) || !is_int(upper))) {
        return loop_over(node, frame, finish_binary(range, frame, lower, upper));
    }
    return go_on_unless(node, frame, count_up(node, frame, lower.as.integer, upper.as.integer));
}

/* A loop with a `:=` in it is rare, and keeps its plain handler. */
static Link link_plain_loop(Specializer *specializer, Node *node, Node *body, Link next) {
    specialize_block(specializer, body);
    return flow_link_plain(specializer, node, next);
}

static void set_body(Node *node, Link body, uint32_t first_slot, uint32_t slot_count) {
    node->cache.pointer = body.node;
    node->cache.slot = slot_offset(first_slot);
    node->cache.index = slot_count;
}

Link link_while(Specializer *specializer, Node *node, Link next) {
    Node *block = node->as.guarded.body;
    const Scope *scope = block->as.block.scope;
    if (scope->has_hoisted) return link_plain_loop(specializer, node, block, next);

    Link body = link_statements(specializer, block, flow_end(specializer), false);
    Link leave = {flow_extra_node(specializer, node, run_break), 0};
    body = link_condition(specializer, node->as.guarded.condition, body, leave);
    set_body(node, body, scope->first_slot, scope->slot_count);
    return flow_link(specializer, node, loop_while, next);
}

Link link_for(Specializer *specializer, Node *node, Link next) {
    Node *block = node->as.loop.body;
    const Scope *scope = block->as.block.scope;
    if (scope->has_hoisted || node->as.loop.scope->slot_count > 0) {
        return link_plain_loop(specializer, node, block, next);
    }
    const Variable *variable = node->as.loop.variable->as.name.binding.variable;
    Link body = link_statements(specializer, block, flow_end(specializer), false);
    if (variable->is_captured) body = link_capture(specializer, variable, body);
    set_body(node, body, scope->first_slot + 1, scope->slot_count - 1);
    node->cache.target = slot_offset(variable->slot);

    const Node *iterable = node->as.loop.iterable;
    bool is_counted = is_range_literal(iterable) && iterable->kind == NODE_BINARY;
    return flow_link(specializer, node, is_counted ? loop_for_range : loop_for, next);
}
