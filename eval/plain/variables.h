/* variables.h: where variables live while a program runs.
 *
 * A local is a slot of its frame. If a closure captures it, the slot holds a cell and the value is
 * in the cell, so that the variable can outlive the frame. Each pass through a declaration makes
 * a new cell; that is why closures made in a loop do not share the loop's variables.
 *
 * Invariant: a slot holds an object only while its variable's scope is open. */
#ifndef EVAL_PLAIN_VARIABLES_H
#define EVAL_PLAIN_VARIABLES_H

#include "analyzer/scopes.h"
#include "eval/run.h"

/* Where the value of a NAME is. Not for a builtin, which cannot be assigned. */
Value *variable_place(const Node *name, Frame *frame);

/* Stores through a NAME, first making the variable if the NAME declares it. Takes over `value`,
 * which may be `raised()`, and gives a statement's result. */
Value variable_assign(Node *name, Frame *frame, Value value);

/* The same for a local that has no NAME, or whose scope has just been opened. */
bool local_initialize(const Variable *variable, Frame *frame, Value value);

bool scope_hoist(const Scope *scope, Frame *frame);

/* Calls `fail` if it has to. */
static inline bool scope_open(const Scope *scope, Frame *frame) {
    return LIKELY(!scope->has_hoisted) || scope_hoist(scope, frame);
}

/* Releases `count` slots, newest first. */
static ALWAYS_INLINE void slots_clear(Frame *frame, Value *first, size_t count) {
    for (Value *slot = first + count; slot != first;) {
        if (UNLIKELY(is_object(*--slot))) store(frame->vm, slot, nil_value());
    }
}

static inline void scope_close(const Scope *scope, Frame *frame) {
    slots_clear(frame, &frame->slots[scope->first_slot], scope->slot_count);
}

#endif
