#include "ast/dump.h"

#include <inttypes.h>
#include <math.h>

#include "ast/fields.h"
#include "ast/walk.h"
#include "common/escape.h"
#include "common/number.h"

typedef struct Dumper {
    Buffer *out;
    const Node *root;
    size_t depth;
    Buffer label;
} Dumper;

/* ---- The fields that are not nodes ---- */

static bool is_attribute(const Node *node, const NodeField *field) {
    if (field->type == FIELD_TEXT) return ((Text *)field_place(node, field))->length > 0;
    return !field_holds_nodes(field);
}

static void write_word(Buffer *out, Text word, bool is_json) {
    if (is_json)
        escape_json(out, word);
    else
        buffer_add_text(out, word);
}

static void write_real(Buffer *out, double real, bool is_json) {
    char digits[NUMBER_TEXT_SIZE];
    Text text = {digits, number_write_exact_real(digits, real)};
    /* JSON has no number for infinity. */
    write_word(out, text, is_json && !isfinite(real));
}

static void write_attribute(Buffer *out, const Node *node, const NodeField *field, bool is_json) {
    const void *place = field_place(node, field);
    switch (field->type) {
    case FIELD_OPERATOR: write_word(out, text_of(operator_spelling(node->op)), is_json); break;
    case FIELD_SYMBOL: write_word(out, (*(const Symbol *const *)place)->text, is_json); break;
    case FIELD_BOOLEAN: buffer_add_string(out, *(const bool *)place ? "true" : "false"); break;
    case FIELD_INTEGER: buffer_printf(out, "%" PRId64, *(const int64_t *)place); break;
    case FIELD_REAL: write_real(out, *(const double *)place, is_json); break;
    default:
        if (is_json)
            escape_json(out, *(const Text *)place);
        else
            escape_quoted(out, *(const Text *)place, '"');
        break;
    }
}

/* Such as `binary +` or `static method`. */
static void write_title(Buffer *out, const Node *node) {
    if (node->flags & NODE_IS_STATIC) buffer_add_string(out, "static ");
    buffer_add_string(out, node_kind_name(node->kind));
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++) {
        if (!is_attribute(node, field)) continue;
        buffer_add_char(out, ' ');
        if (field->type == FIELD_TEXT) buffer_printf(out, "%s=", field->name);
        write_attribute(out, node, field, false);
    }
}

/* The field that holds `node`, unless it is a list whose name would tell the reader nothing. */
static const char *role_of(const Dumper *dumper, const Node *node) {
    if (node == dumper->root) return NULL;
    const NodeField *field = field_holding(node);
    return field->type == FIELD_CHILDREN && field == node_fields(node->parent->kind) &&
                   field[1].type == FIELD_END
               ? NULL
               : field->name;
}

/* ---- Text ---- */

static bool enter_as_text(Node *node, void *context) {
    Dumper *dumper = context;
    dump_indent(dumper->out, dumper->depth++);
    const char *role = role_of(dumper, node);
    if (role) buffer_printf(dumper->out, "%s: ", role);
    write_title(dumper->out, node);
    buffer_add_string(dumper->out, "  @");
    dump_span_text(dumper->out, node->span);
    buffer_add_char(dumper->out, '\n');
    return true;
}

static void leave_as_text(Node *node, void *context) {
    (void)node;
    ((Dumper *)context)->depth--;
}

/* ---- JSON ---- */

static void write_key(Buffer *out, const char *key, size_t *count) {
    buffer_printf(out, "%s\"%s\": ", (*count)++ > 0 ? ", " : "", key);
}

static void write_json_flag(Buffer *out, const char *key, bool is_set, size_t *count) {
    if (!is_set) return;
    write_key(out, key, count);
    buffer_add_string(out, "true");
}

static void write_json_attributes(Buffer *out, const Node *node) {
    size_t count = 0;
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++) {
        if (!is_attribute(node, field)) continue;
        write_key(out, field->name, &count);
        write_attribute(out, node, field, true);
    }
    write_json_flag(out, "static", node->flags & NODE_IS_STATIC, &count);
    write_json_flag(out, "parenthesized", node->flags & NODE_PARENTHESIZED, &count);
}

static void write_json_children(Buffer *out, const Node *node) {
    size_t count = 0;
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++) {
        if (!field_holds_nodes(field)) continue;
        write_key(out, field->name, &count);
        NodeList children = field_children(node, field);
        if (field->type == FIELD_CHILDREN) buffer_add_char(out, '[');
        for (uint32_t i = 0; i < children.count; i++)
            buffer_printf(out, "%s%u", i > 0 ? ", " : "", children.items[i]->id);
        if (field->type == FIELD_CHILDREN)
            buffer_add_char(out, ']');
        else if (children.count == 0)
            buffer_add_string(out, "null");
    }
}

static bool enter_as_json(Node *node, void *context) {
    const Dumper *dumper = context;
    Buffer *out = dumper->out;
    bool is_root = node == dumper->root;
    buffer_printf(out, "%s\n  {\"id\": %u, \"kind\": \"%s\", \"parent\": ", is_root ? "" : ",",
                  node->id, node_kind_name(node->kind));
    if (is_root)
        buffer_add_string(out, "null");
    else
        buffer_printf(out, "%u", node->parent->id);
    buffer_add_string(out, ", \"span\": ");
    dump_span_json(out, node->span);
    buffer_add_string(out, ", \"mark\": ");
    dump_span_json(out, node_mark(node));
    buffer_add_string(out, ", \"attributes\": {");
    write_json_attributes(out, node);
    buffer_add_string(out, "}, \"children\": {");
    write_json_children(out, node);
    buffer_add_string(out, "}}");
    return true;
}

/* ---- DOT ---- */

static bool enter_as_dot(Node *node, void *context) {
    Dumper *dumper = context;
    write_title(&dumper->label, node);
    dump_dot_node(dumper->out, 'n', node->id, &dumper->label, "");
    if (node == dumper->root) return true;
    buffer_printf(dumper->out, "  n%u -> n%u", node->parent->id, node->id);
    const char *role = role_of(dumper, node);
    if (role) buffer_printf(dumper->out, " [label=\"%s\"]", role);
    buffer_add_string(dumper->out, ";\n");
    return true;
}

void ast_dump(Buffer *out, Node *root, DumpFormat format) {
    Dumper dumper = {.out = out, .root = root, .label = buffer_new(out->allocator)};
    bool walked = false;
    switch (format) {
    case DUMP_TEXT:
        walked = ast_walk(root, &(Visitor){enter_as_text, leave_as_text, &dumper});
        break;
    case DUMP_JSON:
        dump_json_start(out, root->span.source);
        buffer_printf(out, ", \"root\": %u, \"nodes\": [", root->id);
        walked = ast_walk(root, &(Visitor){enter_as_json, NULL, &dumper});
        buffer_add_string(out, "\n]}\n");
        break;
    case DUMP_DOT:
        buffer_add_string(out, "digraph tree {\n  ordering=out;\n"
                               "  node [shape=box, style=rounded];\n  edge [fontsize=10];\n");
        walked = ast_walk(root, &(Visitor){enter_as_dot, NULL, &dumper});
        buffer_add_string(out, "}\n");
        break;
    }
    out->failed |= !walked;
    buffer_free(&dumper.label);
}
