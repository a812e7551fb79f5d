/* frame.c: how one frame is shown. */
#include "eval/traceback/frames.h"

#include "analyzer/scopes.h"
#include "common/escape.h"
#include "common/render.h"
#include "eval/traceback/values.h"
#include "runtime/module.h"

enum { SOURCE_INDENT = 4, MOST_OUTER_CLASSES = 3, LONGEST_NAME = 100 };

static void write_name(Buffer *out, const Node *name) {
    Text text = name->as.name.symbol->text;
    escape_terminal(out,
                    (Text){text.bytes, text.length < LONGEST_NAME ? text.length : LONGEST_NAME});
}

static void write_class_name(Buffer *out, const Node *class, int levels_left) {
    if (class->parent->kind == NODE_CLASS && levels_left > 0)
        write_class_name(out, class->parent, levels_left - 1);
    write_name(out, class->as.class.name);
    buffer_add_char(out, '.');
}

static void write_script_name(Buffer *out, const Node *function) {
    const Node *parent = function->parent;
    if (function->kind != NODE_FUNCTION) {
        buffer_add_string(out, function->kind == NODE_CHUNK ? "<module>" : "<lambda>");
    } else if (parent->kind == NODE_DEF || parent->kind == NODE_METHOD) {
        if (parent->kind == NODE_METHOD) write_class_name(out, parent->parent, MOST_OUTER_CLASSES);
        write_name(out, parent->as.declarator.name);
    } else {
        buffer_add_string(out, "<anonymous>");
    }
}

/* The name of `owner`, if it is a built-in class or module that has `native`; else NULL. */
static const String *name_if_owner(Vm *vm, Value owner, const Native *native) {
    if (owner.tag == TAG_MODULE && owner.as.module->is_builtin) {
        const Value *member = map_peek(vm, owner.as.module->members, text_of(native->name));
        return member && is_same(*member, native_value(native)) ? owner.as.module->name : NULL;
    }
    if (owner.tag != TAG_CLASS || !owner.as.class->is_builtin) return NULL;
    for (uint32_t i = 0; i < owner.as.class->member_count; i++) {
        if (is_same(owner.as.class->members[i].value, native_value(native)))
            return owner.as.class->name;
    }
    return NULL;
}

/* A native knows only its own name, so look for the class or module that it is in. */
static const String *find_owner(Vm *vm, const Native *native) {
    const Value *builtin = map_peek(vm, vm->builtins, text_of(native->name));
    if (builtin && is_same(*builtin, native_value(native))) return NULL;
    const Map *tables[] = {vm->builtins, vm->modules, vm->registry};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (uint32_t at = 0; at < tables[i]->used; at++) {
            const String *name = name_if_owner(vm, tables[i]->entries[at].value, native);
            if (name) return name;
        }
    }
    return NULL;
}

void write_function_name(const Report *report, const TraceEntry *entry) {
    if (entry->function) {
        write_script_name(report->out, entry->function->node);
        return;
    }
    const String *owner = find_owner(report->vm, entry->native);
    if (owner) {
        escape_terminal(report->out, string_text(owner));
        buffer_add_char(report->out, '.');
    }
    escape_terminal(report->out, text_of(entry->native->name));
}

/* A parameter is shown with the value that it had when the exception passed. */
static void write_arguments(Buffer *out, const Trace *trace, const TraceEntry *entry) {
    const Node *function = entry->function ? entry->function->node : NULL;
    const Variable *parameter = function ? function->as.function.scope->scope->variables : NULL;
    uint32_t fixed = function ? entry->function->parameter_count : entry->argument_count;
    uint32_t total = fixed + (function && function->as.function.rest);
    uint32_t shown = total < entry->argument_count ? total : entry->argument_count;

    buffer_add_char(out, '(');
    for (uint32_t i = 0; i < shown; i++) {
        if (i > 0) buffer_add_string(out, ", ");
        if (parameter) {
            buffer_printf(out, "%s%.*s=", i == fixed ? "*" : "", LONGEST_NAME,
                          parameter->name->text.bytes);
            parameter = parameter->next;
        }
        write_note(out, &trace->notes[entry->first_note + i]);
    }
    if (function ? shown < total : entry->has_more_arguments)
        buffer_add_string(out, shown > 0 ? ", ..." : "...");
    buffer_add_char(out, ')');
}

/* What to underline. Of a loop that is its head, or the value that it could not go through. */
static void find_spans(const TraceEntry *entry, Span *span, Span *mark) {
    const Node *node = entry->node;
    *span = node->span;
    *mark = node->mark_length > 0 ? node_mark(node) : node->span;
    if (node->kind == NODE_WHILE) *span = span_join(*mark, node->as.guarded.condition->span);
    if (node->kind == NODE_FOR) *span = span_join(*mark, node->as.loop.iterable->span);
    if (node->kind == NODE_FOR && entry->operand_count > 0)
        *span = *mark = node->as.loop.iterable->span;

    uint32_t line = source_position(mark->source, mark->offset).line;
    if (source_position(span->source, span->offset).line != line) *span = span_join(*mark, *span);
}

void write_frame(const Report *report, const Trace *trace, const TraceEntry *entry) {
    Buffer *out = report->out;
    Span span = {0}, mark = {0};
    buffer_add_string(out, "  ");
    if (entry->function) {
        find_spans(entry, &span, &mark);
        style_begin(out, STYLE_MARGIN, report->color);
        render_place(out, span);
        style_end(out, report->color);
    }
    buffer_add_string(out, entry->function ? ": in " : "[native] in ");
    style_begin(out, STYLE_STRONG, report->color);
    write_function_name(report, entry);
    style_end(out, report->color);
    if (!entry->function || entry->function->node->kind != NODE_CHUNK)
        write_arguments(out, trace, entry);
    buffer_add_char(out, '\n');
    if (entry->function) render_marked_line(out, span, mark, SOURCE_INDENT, report->color);
}
