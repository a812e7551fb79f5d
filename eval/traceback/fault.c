/* fault.c: pairs the values that a trace noted with the expressions that gave them, states them,
 * and picks the kind of help. */
#include "eval/traceback/fault.h"

/* The children whose values `fail_with` was given, in that order. */
static void find_operand_nodes(const Node *node, uint32_t count, const Node *nodes[2]) {
    const NodeFields *as = &node->as;
    switch (node->kind) {
    case NODE_BINARY: nodes[0] = as->binary.left, nodes[1] = as->binary.right; break;
    case NODE_COMPOUND_ASSIGN: nodes[0] = as->assign.target, nodes[1] = as->assign.value; break;
    case NODE_INDEX:
    case NODE_DYNAMIC_MEMBER: nodes[0] = as->index.object, nodes[1] = as->index.key; break;
    case NODE_MEMBER: nodes[0] = as->member.object; break;
    case NODE_UNARY:
    case NODE_OPEN_RANGE: nodes[0] = as->unary.operand; break;
    case NODE_CALL: nodes[0] = as->call.callee; break;
    case NODE_FSTRING: nodes[0] = as->fstring.format; break;
    case NODE_FOR: nodes[0] = as->loop.iterable; break;
    case NODE_PAIR: nodes[0] = as->pair.key; break;
    default: break;
    }
    /* A condition or a base class fails over its own value. */
    bool wants_two = nodes[1] || node->kind == NODE_MEMBER;
    if (count == 1 && (wants_two || !nodes[0])) nodes[0] = node;
    if (count < 2) nodes[1] = NULL;
    if (count < 1) nodes[0] = NULL;
}

static void find_operands(Fault *fault) {
    const TraceEntry *entry = fault->entry;
    const Node *nodes[2] = {NULL, NULL};
    find_operand_nodes(entry->node, entry->operand_count, nodes);
    uint32_t first = entry->first_note + entry->argument_count;
    if (nodes[0]) fault->first = (Operand){nodes[0], &fault->trace->notes[first]};
    if (nodes[1]) fault->second = (Operand){nodes[1], &fault->trace->notes[first + 1]};
}

static bool speaks_for_itself(const Node *node, const ValueNote *value) {
    if (node->kind == NODE_UNARY) node = node->as.unary.operand;
    if (node->kind >= NODE_NIL && node->kind <= NODE_STRING) return !node->span.source->is_stripped;
    if (node->kind == NODE_LIST || node->kind == NODE_MAP) return true;
    if (value->tag == TAG_INSTANCE && node->kind == NODE_CALL)
        return text_is(note_text_of(value), last_name(node->as.call.callee));
    if (value->tag == TAG_INSTANCE) return has_origin(node, ORIGIN_SELF);
    bool has_own_name = value->tag == TAG_CLASS || value->tag == TAG_MODULE;
    return has_own_name && node->kind == NODE_NAME && text_is(note_text_of(value), last_name(node));
}

static void state_operand(Fault *fault, Operand operand, const char *role) {
    if (!operand.node || speaks_for_itself(operand.node, operand.value)) return;
    const char *code = code_or(fault, operand.node, NULL);
    add_note(fault, "%s is %s", code ? quoted(fault, "%s", code) : role,
             in_words(fault, operand.value));
}

static bool state_position(Fault *fault) {
    if (!is_outside_sequence(fault)) return false;
    if (holds(fault->first, TAG_STRING)) state_operand(fault, fault->first, "the value");
    const char *object = code_or(fault, fault->first.node, NULL);
    const char *index = code_or(fault, fault->second.node, NULL);
    bool names_index = index && !speaks_for_itself(fault->second.node, fault->second.value);
    add_note(fault, "the index%s%s is %s, but the size%s%s is %u", names_index ? " " : "",
             names_index ? quoted(fault, "%s", index) : "", as_literal(fault, fault->second.value),
             object ? " of " : "", object ? quoted(fault, "%s", object) : "",
             fault->first.value->size);
    return true;
}

static void state_operands(Fault *fault) {
    NodeKind kind = fault->node->kind;
    bool has_sides = kind == NODE_BINARY || kind == NODE_COMPOUND_ASSIGN;
    if (state_position(fault)) return;
    if (!text_is(fault->name, "divzero_error"))
        state_operand(fault, fault->first, has_sides ? "the left side" : "the value");
    state_operand(fault, fault->second, has_sides ? "the right side" : "the index");
}

static bool help_with_operands(Fault *fault) {
    if (fault->first.node == fault->node) return false;
    if (help_with_missing_self(fault) || help_with_decrement(fault)) return true;
    if (help_with_super(fault, fault->node) || help_with_iterator(fault)) return true;
    if (holds(fault->first, TAG_NIL) && help_with_nil(fault, fault->first.node)) return true;
    if (holds(fault->second, TAG_NIL) && help_with_nil(fault, fault->second.node)) return true;
    switch (fault->node->kind) {
    case NODE_MEMBER:
    case NODE_DYNAMIC_MEMBER: return help_with_member(fault);
    case NODE_INDEX: return help_with_index(fault);
    case NODE_BINARY:
    case NODE_COMPOUND_ASSIGN:
    case NODE_UNARY: return help_with_operator(fault);
    case NODE_CALL:
    case NODE_FSTRING: return help_with_call(fault);
    case NODE_FOR: return help_with_loop(fault);
    default: return false;
    }
}

/* Is the exception about the operands, and not about a limit or an interrupt? */
static bool blames_operands(const Fault *fault) {
    static const char *const names[] = {"type_error", "attribute_error", "index_error", "key_error",
                                        "divzero_error"};
    /* What a call raises is about its arguments, which the native's frame shows. */
    if (fault->node->kind == NODE_CALL && fault->entry != fault->trace->entries) return false;
    if (text_starts_with(fault->message, "`")) return false; /* about what a method returned */
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (text_is(fault->name, names[i])) return fault->first.node != NULL;
    }
    return false;
}

static void explain(Fault *fault) {
    if (fault->node->kind == NODE_RAISE) return;
    if (blames_operands(fault)) {
        state_operands(fault);
        help_with_operands(fault);
    } else if (text_starts_with(fault->message, "stack overflow (more than")) {
        add_help(fault, "make sure that the recursion has a case that ends it; "
                        "if it has, raise the limit in the host, or with 'berry --max-depth'");
    } else if (text_starts_with(fault->message, "stack overflow (no stack left")) {
        add_help(fault, "make sure that the recursion has a case that ends it");
    } else if (text_is(fault->name, "import_error")) {
        help_with_import(fault);
    } else if (text_is(fault->name, "io_error")) {
        if (!help_with_open(fault)) help_with_write(fault);
    } else if (text_is(fault->message, "missing arguments")) {
        help_with_range(fault);
    } else if (text_is(fault->message, "out of memory") &&
               fault->report->vm->heap.limit < SIZE_MAX / 2) {
        add_note(fault, "the heap is capped at %zu bytes", fault->report->vm->heap.limit);
    } else if (text_is(fault->name, "runtime_error")) {
        help_with_format(fault);
    }
}

static Text text_if_string(Value value) {
    return is_string(value) ? string_text(value.as.string) : text_of("");
}

void explain_fault(const Report *report, const Exception *exception) {
    const Trace *trace = exception->trace;
    uint32_t index = 0;
    while (index < trace->entry_count && !trace->entries[index].function) index++;
    if (index == trace->entry_count) return;

    Fault fault = {
        .report = report,
        .trace = trace,
        .entry = &trace->entries[index],
        .node = trace->entries[index].node,
        .name = text_if_string(exception->value),
        .message = text_if_string(exception->message),
    };
    arena_init(&fault.phrases, report->out->allocator);
    find_operands(&fault);
    note_bare_except(&fault);
    explain(&fault);
    arena_free(&fault.phrases);
}
