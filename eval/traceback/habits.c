/* habits.c: help with code that is right elsewhere, and parses in Berry, but means something else.
 */
#include "eval/traceback/fault.h"

/* How many frames are searched for a `try`. */
enum { MOST_FRAMES = 64 };

static bool is_builtin(const Node *node, const char *name) {
    return node->kind == NODE_NAME && node->as.name.binding.kind == BINDING_BUILTIN &&
           is_named(node, name);
}

/* `super`, `super()`, or `super(Class, self)`. */
static bool is_super_without_self(const Node *node) {
    if (node->kind != NODE_CALL) return is_builtin(node, "super");
    NodeList arguments = node->as.call.arguments;
    return is_builtin(node->as.call.callee, "super") &&
           (arguments.count == 0 ||
            (arguments.count == 2 && has_origin(arguments.items[1], ORIGIN_SELF)));
}

bool help_with_super(Fault *fault, const Node *member) {
    if (member->kind != NODE_MEMBER || !is_super_without_self(member->as.member.object))
        return false;
    return add_help(fault, "'super' takes the instance; write 'super(self).%s'",
                    is_named(member, "__init__") ? "init" : last_name(member));
}

/* To a script an iterator is a function, but calling it is not what was meant. */
bool help_with_iterator(Fault *fault) {
    if (fault->node->kind != NODE_INDEX && fault->node->kind != NODE_MEMBER) return false;
    const Node *call = call_behind(fault->first.node, "keys");
    if (!call) call = call_behind(fault->first.node, "iter");
    if (!call || !strstr(fault->message.bytes, "'function'")) return false;
    const char *code =
        code_or(fault, call, phrase(fault, "m.%s()", last_name(call->as.call.callee)));
    return add_help(fault, "%s gives an iterator, not a list; go through it with %s",
                    quoted(fault, "%s", code), quoted(fault, "for x : %s", code));
}

/* `range(n)`. */
bool help_with_range(Fault *fault) {
    const Node *call = fault->node;
    if (call->kind != NODE_CALL || !is_builtin(call->as.call.callee, "range") ||
        call->as.call.arguments.count != 1)
        return false;
    const Node *count = call->as.call.arguments.items[0];
    bool is_simple =
        count->kind == NODE_NAME || count->kind == NODE_MEMBER || count->kind == NODE_CALL;
    const char *last = count->kind == NODE_INT && count->as.integer > 0
                           ? phrase(fault, "%lld", (long long)count->as.integer - 1)
                           : phrase(fault, "%s - 1", is_simple ? code_or(fault, count, "n") : "n");
    return add_help(fault, "a range needs both its ends, and includes them; write %s",
                    quoted(fault, "0 .. %s", last));
}

/* `x--` subtracts the negative of whatever comes next. */
bool help_with_decrement(Fault *fault) {
    const Node *negation = fault->node, *difference = negation->parent;
    if (negation->kind != NODE_UNARY || negation->op != OP_NEGATE) return false;
    if (difference->kind != NODE_BINARY || difference->op != OP_SUBTRACT) return false;
    if (span_end(node_mark(difference)) != negation->span.offset) return false;
    return add_help(fault, "'--' is two minus signs; to count down write %s, and for a comment '#'",
                    quoted(fault, "%s -= 1", code_or(fault, difference->as.binary.left, "x")));
}

bool help_with_format(Fault *fault) {
    bool lacks_value = strstr(fault->message.bytes, "'format': no value");
    if (!lacks_value && !text_starts_with(fault->message, "invalid option '%")) return false;
    if (fault->node->kind == NODE_FSTRING)
        return add_help(fault, "the format of a field is as in C, and ends in its letter: "
                               "'{n:5d}', '{name:-8s}', '{x:.2f}'");
    return add_help(fault, "%s; a percent sign is written '%%%%'",
                    lacks_value ? "each directive takes one value"
                                : "a directive is as in C, such as '%5d', '%-8s' or '%.2f'");
}

/* The clause of `attempt` whose first statement, a call, was read as what it catches; or NULL. */
static const Node *find_bare_except(const Node *attempt) {
    NodeList clauses = attempt->as.attempt.handlers;
    for (uint32_t i = 0; i < clauses.count; i++) {
        const Node *clause = clauses.items[i];
        NodeList candidates = clause->as.except.candidates;
        if (candidates.count == 1 && candidates.items[0]->kind == NODE_CALL &&
            !clause->as.except.value_name)
            return clause;
    }
    return NULL;
}

static const Node *bare_except_around(const TraceEntry *entry) {
    for (const Node *node = entry->node; node != entry->function->node && node->parent;
         node = node->parent) {
        bool is_tried = node->parent->kind == NODE_TRY && node->parent->as.attempt.body == node;
        const Node *clause = is_tried ? find_bare_except(node->parent) : NULL;
        if (clause) return clause;
    }
    return NULL;
}

/* `except print('failed')` prints, and then catches only nil. */
void note_bare_except(Fault *fault) {
    for (uint32_t i = 0; i < fault->trace->entry_count && i < MOST_FRAMES; i++) {
        const TraceEntry *entry = &fault->trace->entries[i];
        const Node *clause = entry->function && entry->node ? bare_except_around(entry) : NULL;
        if (!clause) continue;
        const char *code = code_or(fault, clause->as.except.candidates.items[0], NULL);
        add_note(fault,
                 "the 'except' %s catches only what %s returns; 'except ..' catches everything",
                 place_of(fault, clause), code ? quoted(fault, "%s", code) : "the call after it");
        return;
    }
}
