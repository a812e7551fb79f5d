/* origins.c: follows a nil back through the source to what made it.
 *
 * Nothing was recorded while the program ran, so this goes only where the tree leaves no doubt:
 * through a variable that is assigned once, and through a parameter to the caller's argument. */
#include "eval/traceback/fault.h"

#include "ast/walk.h"

enum { MOST_STEPS = 8 };

typedef struct Assignments {
    const Variable *variable;
    const Node *value;
    size_t count;
} Assignments;

static bool find_assignment(Node *node, void *context) {
    Assignments *found = context;
    const Node *target = NULL, *value = NULL;
    if (node->kind == NODE_DECLARATOR) {
        target = node->as.declarator.name, value = node->as.declarator.value;
    } else if (node->kind == NODE_ASSIGN || node->kind == NODE_WALRUS) {
        target = node->as.assign.target, value = node->as.assign.value;
    }
    if (value && named_variable(target) == found->variable) {
        found->value = value;
        found->count++;
    }
    return true;
}

static Assignments assignments_to(const Node *name) {
    Assignments found = {.variable = named_variable(name)};
    Node *root = name->parent;
    while (root->parent) root = root->parent;
    if (!ast_walk(root, &(Visitor){find_assignment, NULL, &found})) found.count = SIZE_MAX;
    return found;
}

const Node *only_value_of(const Node *name) {
    if (!has_origin(name, ORIGIN_VAR) && !has_origin(name, ORIGIN_ASSIGNMENT) &&
        !has_origin(name, ORIGIN_WALRUS))
        return NULL;
    Assignments found = assignments_to(name);
    return found.count == 1 ? found.value : NULL;
}

const TraceEntry *caller_of(const Fault *fault, const TraceEntry *entry) {
    const TraceEntry *caller = entry + 1;
    if (caller == fault->trace->entries + fault->trace->entry_count) return NULL;
    return caller->function && caller->node->kind == NODE_CALL ? caller : NULL;
}

/* Which argument of `call` went to the parameter `name` of `function`; -1 if that is unclear. */
static int64_t argument_index(const Function *function, const Node *call, const Node *name) {
    const Variable *parameter = named_variable(name);
    const Node *callee = call->as.call.callee;
    if (parameter->scope->function->node != function->node || parameter->writes > 1) return -1;
    if (parameter->slot >= function->parameter_count) return -1;
    if (!function->is_method) return parameter->slot;

    bool is_construction = is_named(callee, function->owner->name->bytes);
    bool is_on_instance = callee->kind == NODE_MEMBER && is_named(callee, function->name->bytes) &&
                          !has_origin(callee->as.member.object, ORIGIN_CLASS);
    return is_construction || is_on_instance ? (int64_t)parameter->slot - 1 : -1;
}

static bool note_value_returned(Node *node, void *context) {
    if (node->kind == NODE_RETURN && node->as.leave.value) *(bool *)context = true;
    return node->kind != NODE_FUNCTION;
}

static bool help_with_script_result(Fault *fault, const Node *callee) {
    if (!has_origin(callee, ORIGIN_DEF) || named_variable(callee)->writes > 1) return false;
    const Node *function = named_variable(callee)->declaration->parent->as.declarator.value;
    bool returns_value = false;
    ast_walk(function->as.function.body, &(Visitor){note_value_returned, NULL, &returns_value});
    if (returns_value)
        return add_help(fault,
                        "'%s' returned nil, as a function also does when it ends without 'return'",
                        last_name(callee));
    return add_help(fault, "'%s' has no 'return' with a value, so it gives nil", last_name(callee));
}

static bool help_with_result(Fault *fault, const Node *call) {
    static const char *const changers[] = {"push", "insert", "remove", "clear", "resize"};
    const Node *callee = call->as.call.callee;
    if (callee->kind != NODE_MEMBER) return help_with_script_result(fault, callee);
    if (is_named(callee, "load") && is_named(callee->as.member.object, "json")) {
        NodeList arguments = call->as.call.arguments;
        if (arguments.count > 0 && call_behind(arguments.items[0], "open"))
            return add_help(fault, "'json.load' takes text, not a file; pass the file's 'read()'");
        return add_help(fault, "'json.load' gives nil for text that is not valid JSON; "
                               "compare its result with nil first");
    }
    if (strncmp(last_name(callee), "read", 4) == 0 && call_behind(callee->as.member.object, "open"))
        return add_help(fault, "'%s' gives nil once its file is closed", last_name(callee));
    if (is_named(callee, "find") && call->as.call.arguments.count == 1)
        return add_help(fault, "'find' gives nil when it finds nothing; "
                               "compare with nil first, or give a map's 'find' a default");
    for (size_t i = 0; i < COUNT_OF(changers); i++) {
        if (is_named(callee, changers[i]))
            return add_help(fault, "'%s' changes its list or map in place, and does not return it",
                            changers[i]);
    }
    return false;
}

static const Node *find_method(const Node *class, const char *name) {
    for (uint32_t i = 0; i < class->as.class.members.count; i++) {
        const Node *line = class->as.class.members.items[i];
        if (line->kind == NODE_METHOD && is_named(line->as.declarator.name, name)) return line;
    }
    return NULL;
}

typedef struct MemberSearch {
    const char *name;
    const Node *assignment; /* the first `self.name = ...`, or NULL */
} MemberSearch;

static bool find_member_assignment(Node *node, void *context) {
    MemberSearch *search = context;
    if (search->assignment || node->kind != NODE_ASSIGN) return true;
    const Node *target = node->as.assign.target;
    if (target->kind == NODE_MEMBER && has_origin(target->as.member.object, ORIGIN_SELF) &&
        is_named(target, search->name))
        search->assignment = node;
    return true;
}

/* `member` is read in the frame `entry`, and is nil although `init` has an assignment to it. */
static bool help_with_assigned_member(Fault *fault, const TraceEntry *entry, const Node *init,
                                      const Node *member) {
    MemberSearch search = {.name = last_name(member)};
    ast_walk(init->as.declarator.value, &(Visitor){find_member_assignment, NULL, &search});
    if (!search.assignment) return false;
    const Node *value = search.assignment->as.assign.value;
    const char *place = place_of(fault, search.assignment);
    if (value->kind == NODE_NIL)
        return add_help(fault, "'init' sets it to nil %s; give it a value before this runs", place);

    const ValueNote *self = &fault->trace->notes[entry->first_note];
    const char *class = last_name(init->parent->as.class.name);
    if (entry->function->is_method && self->tag == TAG_INSTANCE &&
        !text_is(note_text_of(self), class))
        return add_help(fault,
                        "'%s.init' sets it %s; if '%.*s' has its own 'init', that must call "
                        "'super(self).init(...)'",
                        class, place, TEXT_ARGS(note_text_of(self)));
    if (has_origin(value, ORIGIN_PARAMETER))
        return add_help(fault, "'init' sets it to '%s' %s, which is nil if '%s(...)' leaves it out",
                        last_name(value), place, class);
    return add_help(fault, "'init' assigns it %s; either that has not run, or it became nil",
                    place);
}

static bool help_with_unset_member(Fault *fault, const TraceEntry *entry, const Node *member) {
    static const char *const foreign[] = {"__init__", "constructor", "_init", "initialize"};
    const Node *class = member;
    while (class && class->kind != NODE_CLASS) class = class->parent;
    const Node *init = class ? find_method(class, "init") : NULL;
    if (init && help_with_assigned_member(fault, entry, init, member)) return true;
    for (size_t i = 0; class && !init && i < COUNT_OF(foreign); i++) {
        if (find_method(class, foreign[i]))
            return add_help(fault, "nothing calls '%s' for you; Berry's constructor is 'init'",
                            foreign[i]);
    }
    bool hides_base_init = init && class->as.class.base;
    return add_help(fault, "a member is nil until it is assigned; set 'self.%s' in 'init'%s",
                    last_name(member),
                    hides_base_init ? ", or call 'super(self).init(...)' if the base does" : "");
}

static bool help_with_variable(Fault *fault, const Node *name) {
    const Variable *variable = named_variable(name);
    if (variable->origin == ORIGIN_IMPORT && variable->writes == 1) {
        const Node *module = variable->declaration->parent->as.import_item.module;
        return add_help(fault,
                        "the file of module '%.*s' returned nothing; build a 'module()' there "
                        "and 'return' it",
                        TEXT_ARGS(module->as.string));
    }
    bool is_defined_later = variable->origin == ORIGIN_DEF || variable->origin == ORIGIN_CLASS;
    if (is_defined_later && variable->writes == 1)
        return add_help(fault, "the definition of '%s' %s has not run yet", last_name(name),
                        place_of(fault, variable->declaration));
    if (variable->origin != ORIGIN_VAR) return false;
    bool is_never_set = variable->writes == 1u + (name->parent->kind == NODE_COMPOUND_ASSIGN) &&
                        !variable->declaration->parent->as.declarator.value;
    return is_never_set &&
           add_help(fault, "'var %s' %s gives it no value; write 'var %s = ...'", last_name(name),
                    place_of(fault, variable->declaration), last_name(name));
}

static bool help_with_source(Fault *fault, const TraceEntry *entry, const Node *source) {
    if (source->kind == NODE_CALL) return help_with_result(fault, source);
    if (source->kind == NODE_MEMBER && has_origin(source->as.member.object, ORIGIN_SELF))
        return help_with_unset_member(fault, entry, source);
    return named_variable(source) && help_with_variable(fault, source);
}

static void state_source(Fault *fault, const Node *source) {
    const char *code = code_or(fault, source, NULL);
    if (code)
        add_note(fault, "it is set to %s %s", quoted(fault, "%s", code), place_of(fault, source));
    if (!code) add_note(fault, "it is set %s", place_of(fault, source));
}

bool help_with_nil(Fault *fault, const Node *operand) {
    const TraceEntry *entry = fault->entry;
    const Node *source = operand;
    for (int step = 0; step < MOST_STEPS && source->kind == NODE_NAME; step++) {
        const Node *value = only_value_of(source);
        if (value) {
            source = value;
            continue;
        }
        const TraceEntry *caller = caller_of(fault, entry);
        if (!has_origin(source, ORIGIN_PARAMETER) || !caller) break;
        int64_t index = argument_index(entry->function, caller->node, source);
        NodeList arguments = caller->node->as.call.arguments;
        if (index < 0) break;
        if (index >= arguments.count)
            return add_help(fault, "the call %s passes nothing for '%s', which makes it nil",
                            place_of(fault, caller->node), last_name(source));
        source = arguments.items[index];
        entry = caller;
    }
    /* A variable may also be nil because its one assignment has not run. */
    if (source != operand && source->kind != NODE_NAME) state_source(fault, source);
    return help_with_source(fault, entry, source);
}

const Node *call_behind(const Node *value, const char *name) {
    if (value->kind == NODE_NAME) value = only_value_of(value);
    return value && value->kind == NODE_CALL && is_named(value->as.call.callee, name) ? value
                                                                                      : NULL;
}
