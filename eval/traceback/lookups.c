/* lookups.c: help with `object[key]`. */
#include "eval/traceback/fault.h"

#include "common/number.h"
#include "runtime/range.h"

/* The clue that is the wanted key but for its type, as '1' is to 1; else NULL. */
static const Value *find_lookalike(const Fault *fault, const ValueNote *key) {
    const Clues *clues = &fault->trace->clues;
    char digits[NUMBER_TEXT_SIZE];
    for (const Value *name = clues->names; name < clues->names + clues->name_count; name++) {
        if (key->tag == TAG_INT && is_string(*name)) {
            number_write_int(digits, key->scalar.integer);
            if (text_is(string_text(name->as.string), digits)) return name;
        } else if (key->tag == TAG_STRING && is_int(*name)) {
            number_write_int(digits, name->as.integer);
            if (text_is(note_text_of(key), digits)) return name;
        } else if (key->tag == TAG_REAL && is_int(*name)) {
            if (key->scalar.real == (double)name->as.integer) return name;
        }
    }
    return NULL;
}

static bool help_with_key(Fault *fault) {
    const ValueNote *key = fault->second.value;
    bool has_clues = fault->trace->clues.name_count > 0;
    const Value *lookalike = has_clues ? find_lookalike(fault, key) : NULL;
    if (lookalike) {
        ValueNote note;
        note_value(fault->report->vm, &note, *lookalike);
        return add_help(fault, "the map has %s as a key, which is not %s", in_words(fault, &note),
                        in_words(fault, key));
    }

    const char *map = code_or(fault, fault->first.node, "m");
    const char *find = quoted(fault, "%s.find(%s)", map, code_or(fault, fault->second.node, "key"));
    bool is_comparable = key->tag == TAG_STRING && key->size == key->text_length && key->size > 1;
    Text nearest = is_comparable ? nearest_clue(fault, note_text_of(key)) : (Text){0};
    if (nearest.bytes)
        return add_help(fault, "did you mean '%.*s'? If the key may be absent, %s gives nil",
                        TEXT_ARGS(nearest), find);
    if (has_clues && holds(fault->first, TAG_MAP)) {
        uint32_t size = fault->first.value->size;
        add_note(fault, "the map's %s %s", size == 1 ? "only key is" : "keys are",
                 clue_names(fault, size));
    }

    const Node *loop = has_origin(fault->second.node, ORIGIN_FOR)
                           ? named_variable(fault->second.node)->declaration->parent
                           : NULL;
    if (loop && strcmp(code_or(fault, loop->as.loop.iterable, ""), map) == 0)
        return add_help(fault, "a 'for' over a map gives its values; for the keys, loop over %s",
                        quoted(fault, "%s.keys()", map));
    if (fault->node->parent->kind == NODE_COMPOUND_ASSIGN &&
        fault->node->parent->as.assign.target == fault->node)
        return add_help(
            fault, "'%s=' needs the key to exist; read it with a default, as in %s",
            operator_spelling(fault->node->parent->op),
            quoted(fault, "%s.find(%s, 0)", map, code_or(fault, fault->second.node, "key")));
    return add_help(fault, "if the key may be absent, %s gives nil", find);
}

/* The `b` of `for i : a .. b` or `for i : range(a, b)`, given the `i`; else NULL. */
static const Node *end_of_counted_loop(const Node *index) {
    if (!has_origin(index, ORIGIN_FOR)) return NULL;
    const Node *range = named_variable(index)->declaration->parent->as.loop.iterable;
    if (range->kind == NODE_BINARY && range->op == OP_CONNECT) return range->as.binary.right;
    bool is_range_call = range->kind == NODE_CALL && is_named(range->as.call.callee, "range") &&
                         range->as.call.arguments.count == 2;
    return is_range_call ? range->as.call.arguments.items[1] : NULL;
}

static bool is_bounded_by_less_equal(const Node *index) {
    for (const Node *outer = index->parent; outer && named_variable(index); outer = outer->parent) {
        const Node *test = outer->kind == NODE_WHILE ? outer->as.guarded.condition : NULL;
        if (test && test->kind == NODE_BINARY && test->op == OP_LESS_EQUAL &&
            named_variable(test->as.binary.left) == named_variable(index))
            return true;
    }
    return false;
}

/* The index is the size. */
static bool help_with_one_past(Fault *fault) {
    const Node *end = end_of_counted_loop(fault->second.node);
    bool may_be_size = end && end->kind != NODE_BINARY && end->kind != NODE_INT;
    if (may_be_size)
        return add_help(fault, "a range includes its end; loop to %s",
                        quoted(fault, "%s - 1", code_or(fault, end, "size")));
    if (is_bounded_by_less_equal(fault->second.node))
        return add_help(fault, "the last index is the size minus 1; loop with '<', not '<='");
    bool is_append = fault->entry->operand_count > 2 && holds(fault->first, TAG_LIST);
    return is_append &&
           add_help(fault, "assigning does not make a list longer; write %s",
                    quoted(fault, "%s.push(...)", code_or(fault, fault->first.node, "l")));
}

static bool holds_sequence(Operand operand) {
    return holds(operand, TAG_LIST) || holds(operand, TAG_STRING) || holds(operand, TAG_BYTES);
}

bool is_outside_sequence(const Fault *fault) {
    if (fault->node->kind != NODE_INDEX || !text_is(fault->name, "index_error")) return false;
    if (!holds_sequence(fault->first) || !holds(fault->second, TAG_INT)) return false;
    size_t size = fault->first.value->size;
    return index_position(fault->second.value->scalar.integer, size) >= size;
}

static bool help_with_position(Fault *fault) {
    const char *index = code_or(fault, fault->second.node, "i");
    if (holds(fault->second, TAG_REAL))
        return add_help(fault, "an index must be an int; write %s",
                        quoted(fault, "int(%s)", index));
    if (!holds(fault->second, TAG_INT))
        return add_help(fault, "an index must be an int%s",
                        holds(fault->second, TAG_STRING) ? "; only a map has strings as keys" : "");

    int64_t position = fault->second.value->scalar.integer, size = fault->first.value->size;
    if (!is_outside_sequence(fault)) return false;
    if (position == size && help_with_one_past(fault)) return true;
    if (size == 0) return add_help(fault, "it is empty, so no index is valid");
    if (size == 1) return add_help(fault, "its only index is 0");
    if (position < 0)
        return add_help(fault, "from the end, indexes go from -1 to %lld", (long long)-size);
    return add_help(fault, "indexes go from 0 to %lld", (long long)size - 1);
}

bool help_with_index(Fault *fault) {
    const char *object = code_or(fault, fault->first.node, "x");
    bool is_store = fault->entry->operand_count > 2;
    if (text_is(fault->name, "key_error")) return help_with_key(fault);
    if (holds(fault->first, TAG_STRING) && is_store)
        return add_help(fault, "a string cannot be changed; build a new one from its slices");
    if (holds_sequence(fault->first)) return help_with_position(fault);
    if (holds_function(fault->first))
        return add_help(fault, "a function is called with round brackets: %s",
                        quoted(fault, "%s(...)", object));
    if (!text_is(fault->name, "attribute_error") && !holds(fault->first, TAG_MODULE)) return false;
    if (holds(fault->second, TAG_STRING))
        return add_help(
            fault, "a member is reached with a dot: %s",
            quoted(fault, "%s.%.*s", object, TEXT_ARGS(note_text_of(fault->second.value))));
    return holds(fault->first, TAG_INSTANCE) &&
           add_help(fault, "for '[...]' a class needs 'def %s'",
                    is_store ? "setitem(key, value)" : "item(key)");
}
