/* members.c: help with `object.name`. */
#include "eval/traceback/fault.h"

#include "analyzer/foreign_words.h"

/* More than this would be a list to search, not to read. */
enum { FEW_MEMBERS = 6 };

static bool is_method_call(const Node *member) {
    return member->parent->kind == NODE_CALL && member->parent->as.call.callee == member;
}

/* The member that was stored for later, if the source shows it: the `a.show` of `cb = a.show`. */
static const Node *find_detached(const Node *callee) {
    const Node *value = callee->kind == NODE_NAME ? only_value_of(callee) : NULL;
    return value && value->kind == NODE_MEMBER ? value : NULL;
}

/* The failing method was called as `object.name(...)` by `caller`, and got no instance. */
static bool help_with_class_for_instance(Fault *fault, const Function *caller, const Node *object) {
    const Function *method = fault->entry->function;
    const char *name = method->name->bytes, *class = method->owner->name->bytes;
    if (!has_origin(object, ORIGIN_CLASS)) {
        const Node *value = only_value_of(object);
        if (!value || !has_origin(value, ORIGIN_CLASS)) return false;
        return add_help(fault, "'%s' holds the class itself; to make an instance, write '%s()' %s",
                        last_name(object), last_name(value), place_of(fault, value));
    }
    if (caller->is_method && caller->owner && caller->owner != method->owner &&
        class_derives_from(caller->owner, method->owner))
        return add_help(fault, "to call the method of a base, write 'super(self).%s(...)'", name);
    return add_help(fault,
                    "'%s' was called on the class, without an instance; write '%s().%s()', "
                    "or declare it 'static def'",
                    name, class, name);
}

bool help_with_missing_self(Fault *fault) {
    const Function *method = fault->entry->function;
    if (!method->is_method || !method->owner) return false;
    const ValueNote *self = &fault->trace->notes[fault->entry->first_note];
    if (self->tag == TAG_INSTANCE || self->tag == TAG_PART) return false;

    const char *name = method->name->bytes;
    const TraceEntry *caller = caller_of(fault, fault->entry);
    const Node *callee = caller ? caller->node->as.call.callee : NULL;
    if (callee && help_with_super(fault, callee)) return true;
    if (callee && callee->kind == NODE_MEMBER && is_named(callee, name) &&
        help_with_class_for_instance(fault, caller->function, callee->as.member.object))
        return true;

    const Node *detached = callee ? find_detached(callee) : NULL;
    const char *object = detached ? code_or(fault, detached->as.member.object, "object") : "object";
    bool has_parameters = method->parameter_count > 1;
    return add_help(fault, "'%s' was called without its instance; pass %s, not %s", name,
                    has_parameters ? quoted(fault, "/ x -> %s.%s(x)", object, name)
                                   : quoted(fault, "/ -> %s.%s()", object, name),
                    quoted(fault, "%s.%s", object, name));
}

/* The object has the name, but not as the kind of member that was asked for. */
static bool help_with_namesake(Fault *fault, const char *name, bool is_store) {
    const Clues *clues = &fault->trace->clues;
    const ValueNote *object = fault->first.value;
    const char *code = code_or(fault, fault->first.node, "x");
    Text class = note_text_of(object);
    if (object->tag == TAG_MAP)
        return add_help(fault, "the keys of a map are not members; write %s",
                        quoted(fault, "%s['%s']", code, name));
    if (object->tag == TAG_CLASS && clues->namesake_kind == MEMBER_VARIABLE)
        return add_help(fault,
                        "each instance has its own '%s'; make one with '%.*s()', or share it "
                        "with 'static var %s'",
                        name, TEXT_ARGS(class), name);
    if (object->tag == TAG_CLASS) return add_help(fault, "a built-in class cannot be changed");
    if (is_store && clues->namesake_kind == MEMBER_STATIC)
        return add_help(fault, "'%s' is static; assign it through the class: '%.*s.%s = ...'", name,
                        TEXT_ARGS(class), name);
    if (is_store) return add_help(fault, "'%s' is a method; give the variable another name", name);

    add_note(fault, "its member '%s' is %s", name, in_words(fault, &clues->namesake));
    if (clues->namesake.tag == TAG_NIL)
        return add_help(fault, "assign a function to '%s' before calling it", name);
    return add_help(fault, "'%s' is not a method; leave out the brackets", name);
}

/* How the table of foreign members names such an object. */
static Text owner_name(const ValueNote *object) {
    switch (object->tag) {
    case TAG_STRING: return text_of("text");
    case TAG_LIST: return text_of("list");
    case TAG_MAP: return text_of("map");
    case TAG_BYTES: return text_of("bytes");
    case TAG_MODULE: return note_text_of(object);
    default: return text_of("");
    }
}

static bool help_with_habit(Fault *fault, const char *name) {
    const ValueNote *object = fault->first.value;
    const ForeignMember *foreign = foreign_member_find(owner_name(object), text_of(name));
    if (foreign) return add_help(fault, "%s", foreign->help);
    bool is_length = !strcmp(name, "length") || !strcmp(name, "len") || !strcmp(name, "size");
    bool has_size = object->tag >= TAG_STRING && object->tag <= TAG_MAP;
    if (!is_length || (!has_size && !text_is(owner_name(object), "string"))) return false;
    const char *code = has_size ? code_or(fault, fault->first.node, "x") : "s";
    return add_help(fault, "write %s", quoted(fault, "size(%s)", code));
}

static bool help_with_store(Fault *fault, const char *name, Text nearest) {
    const ValueNote *object = fault->first.value;
    if (object->tag == TAG_MODULE) return add_help(fault, "a built-in module cannot be changed");
    if (object->tag != TAG_INSTANCE && object->tag != TAG_PART && object->tag != TAG_CLASS)
        return false;
    const char *declare =
        phrase(fault, "add '%svar %s' to class '%.*s'", object->tag == TAG_CLASS ? "static " : "",
               name, TEXT_ARGS(note_text_of(object)));
    if (!nearest.bytes) return add_help(fault, "a member must be declared: %s", declare);
    return add_help(fault, "did you mean '%.*s'? For a new member, %s", TEXT_ARGS(nearest),
                    declare);
}

static bool help_with_hidden_module(Fault *fault) {
    const Variable *variable = named_variable(fault->first.node);
    if (!variable || !variable->hides || variable->hides->origin != ORIGIN_IMPORT) return false;
    if (!variable->declaration || holds(fault->first, TAG_MODULE)) return false;
    return add_help(fault, "the '%s' declared %s hides the imported module; rename it",
                    last_name(fault->first.node), place_of(fault, variable->declaration));
}

bool help_with_member(Fault *fault) {
    const Node *node = fault->node;
    if (node->kind == NODE_DYNAMIC_MEMBER && !holds(fault->second, TAG_STRING))
        return add_help(fault, "the name in '.(...)' must be a string");
    const char *name = node->kind == NODE_MEMBER
                           ? last_name(node)
                           : phrase(fault, "%.*s", TEXT_ARGS(note_text_of(fault->second.value)));
    bool is_store = fault->entry->operand_count > 2;
    bool is_map = holds(fault->first, TAG_MAP);

    if (help_with_hidden_module(fault)) return true;
    if (fault->trace->clues.has_namesake || (is_map && is_store))
        return help_with_namesake(fault, name, is_store);
    if (!is_store && help_with_habit(fault, name)) return true;

    /* Any two names of one letter are near each other. */
    Text nearest = name[0] && name[1] ? nearest_clue(fault, text_of(name)) : (Text){0};
    if (is_store) return help_with_store(fault, name, nearest);
    if (is_map && !is_method_call(node)) return help_with_namesake(fault, name, false);
    if (nearest.bytes) return add_help(fault, "did you mean '%.*s'?", TEXT_ARGS(nearest));
    if (holds_function(fault->first))
        return add_help(fault, "to use what the function returns, call it: %s",
                        quoted(fault, "%s().%s", code_or(fault, fault->first.node, "f"), name));
    if (holds(fault->first, TAG_STRING))
        return add_help(fault, "a string has no members; its functions are in the module 'string'");
    uint32_t count = fault->trace->clues.name_count;
    if (count > 0 && count <= FEW_MEMBERS)
        add_note(fault, "its %s %s", count == 1 ? "only member is" : "members are",
                 clue_names(fault, count));
    return false;
}
