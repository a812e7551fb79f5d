/* image_write.c: turns a tree into an image. */
#include "ast/fields.h"
#include "ast/image.h"
#include "ast/image_format.h"
#include "ast/walk.h"

typedef struct Writer {
    Buffer *out;
    Source *source;
    Tree symbols;        /* only its symbol table is used, to number the names as they appear */
    uint32_t origin;     /* the character at which the first line kept starts */
    uint32_t last_start; /* of the node written last */
} Writer;

static void write_number(Buffer *out, uint64_t number) {
    for (; number >= 0x80; number >>= 7) buffer_add_char(out, (char)(number | 0x80));
    buffer_add_char(out, (char)number);
}

/* 0, -1, 1, -2... become 0, 1, 2, 3..., so that a small number is short whatever its sign. */
static void write_signed(Buffer *out, int64_t number) {
    write_number(out, number < 0 ? ~((uint64_t)number << 1) : (uint64_t)number << 1);
}

static void write_fixed(Buffer *out, uint64_t bits, size_t size) {
    for (size_t i = 0; i < size; i++) buffer_add_char(out, (char)(bits >> 8 * i));
}

static void write_text(Buffer *out, Text text) {
    write_number(out, text.length);
    buffer_add_text(out, text);
}

static void write_real(Buffer *out, double real) {
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    write_fixed(out, bits, sizeof bits);
}

static void write_symbol(Writer *writer, const Symbol *symbol) {
    uint32_t known = writer->symbols.symbol_count;
    const Symbol *numbered = tree_symbol(&writer->symbols, symbol->text);
    if (!numbered) return;
    write_number(writer->out, numbered->id);
    if (numbered->id == known) write_text(writer->out, symbol->text);
}

static void write_field(Writer *writer, const Node *node, const NodeField *field) {
    Buffer *out = writer->out;
    const void *place = field_place(node, field);
    switch (field->type) {
    case FIELD_END:
    case FIELD_CHILD: break;
    case FIELD_OPTIONAL:
    case FIELD_CHILDREN: write_number(out, field_children(node, field).count); break;
    case FIELD_OPERATOR: write_number(out, node->op); break;
    case FIELD_SYMBOL: write_symbol(writer, *(const Symbol *const *)place); break;
    case FIELD_BOOLEAN: write_number(out, *(const bool *)place); break;
    case FIELD_INTEGER: write_signed(out, *(const int64_t *)place); break;
    case FIELD_REAL: write_real(out, *(const double *)place); break;
    case FIELD_STRING:
    case FIELD_TEXT: write_text(out, *(const Text *)place); break;
    }
}

/* Returns where the span starts. */
static uint32_t write_span(Writer *writer, Span span, uint32_t relative_to) {
    uint32_t start = source_character_index(writer->source, span.offset) - writer->origin;
    uint32_t end = source_character_index(writer->source, span_end(span)) - writer->origin;
    write_signed(writer->out, (int64_t)start - relative_to);
    write_number(writer->out, end - start);
    return start;
}

static void write_node(Node *node, void *context) {
    Writer *writer = context;
    bool has_mark =
        node->mark_offset != node->span.offset || node->mark_length != node->span.length;
    write_number(writer->out, (unsigned)node->kind << IMAGE_KIND_SHIFT |
                                  (has_mark ? IMAGE_HAS_MARK : 0) |
                                  (node->flags & IMAGE_FLAG_BITS));
    writer->last_start = write_span(writer, node->span, writer->last_start);
    if (has_mark) write_span(writer, node_mark(node), writer->last_start);
    for (const NodeField *field = node_fields(node->kind); field->type != FIELD_END; field++)
        write_field(writer, node, field);
}

static bool write_lines(Writer *writer, Span span) {
    Source *source = writer->source;
    uint32_t first = source_position(source, span.offset).line - 1;
    uint32_t further = source_position(source, span_end(span)).line - 1 - first;
    if (!source->line_starts) return false;
    write_number(writer->out, first);
    write_number(writer->out, further);

    const uint32_t *starts = source->line_starts + (first - source->lines_before);
    uint32_t start = writer->origin = source_character_index(source, starts[0]);
    for (uint32_t i = 1; i <= further; i++) {
        uint32_t next = source_character_index(source, starts[i]);
        write_number(writer->out, next - start);
        start = next;
    }
    return true;
}

static void write_chunk(Buffer *out, Node *chunk) {
    Writer writer = {.out = out, .source = chunk->span.source};
    arena_init(&writer.symbols.arena, out->allocator);
    size_t start = out->length;

    buffer_add(out, IMAGE_MAGIC, sizeof IMAGE_MAGIC);
    buffer_add_char(out, IMAGE_VERSION);
    write_text(out, text_of(writer.source->name));
    bool ok =
        write_lines(&writer, chunk->span) && ast_walk(chunk, &(Visitor){NULL, write_node, &writer});
    write_fixed(out, image_checksum(text_from(buffer_text(out), start)), IMAGE_CHECKSUM_SIZE);

    out->failed |= !ok || writer.symbols.arena.failed;
    arena_free(&writer.symbols.arena);
}

/* ---- Wrapping. The walk reads no `parent`, so nodes on the C stack can lend a tree a new top.
 * ---- */

static Node wrapper(NodeKind kind, Span span, NodeFields fields) {
    return (Node){.kind = (uint8_t)kind,
                  .span = span,
                  .mark_offset = span.offset,
                  .mark_length = span.length,
                  .as = fields};
}

/* `declaration` may be NULL. */
static void write_returning(Buffer *out, Node *declaration, Node *value) {
    Span span = declaration ? declaration->span : value->span;
    Node leave = wrapper(NODE_RETURN, span, (NodeFields){.leave = {value, NULL}});
    Node *statements[] = {declaration, &leave};
    NodeList list = declaration ? (NodeList){statements, 2, 2} : (NodeList){statements + 1, 1, 1};
    Node block = wrapper(NODE_BLOCK, span, (NodeFields){.block.statements = list});
    Node chunk = wrapper(NODE_CHUNK, span, (NodeFields){.function.body = &block});
    write_chunk(out, &chunk);
}

/* Outside its class, a method takes `self` as an ordinary first parameter. */
static void write_method(Buffer *out, const Node *function) {
    NodeList own = function->as.function.parameters;
    size_t size = (own.count + 1) * sizeof(Node *);
    Node **parameters = allocator_get(out->allocator, size);
    if (!parameters) {
        out->failed = true;
        return;
    }
    Symbol symbol = {.text = text_of("self")};
    Node self = wrapper(NODE_NAME, node_mark(function), (NodeFields){.name.symbol = &symbol});
    parameters[0] = &self;
    for (uint32_t i = 0; i < own.count; i++) parameters[i + 1] = own.items[i];

    Node plain = *function;
    plain.as.function.parameters = (NodeList){parameters, own.count + 1, own.count + 1};
    write_returning(out, NULL, &plain);
    allocator_free(out->allocator, parameters, size);
}

void image_write(Buffer *out, Node *node) {
    Node *parent = node->parent;
    if (node->kind == NODE_CHUNK) {
        write_chunk(out, node);
    } else if (node->kind == NODE_CLASS) {
        Node plain = *node;
        plain.flags = 0;
        write_returning(out, &plain, node->as.class.name);
    } else if (node->kind == NODE_FUNCTION && parent->kind == NODE_DEF) {
        write_returning(out, parent, parent->as.declarator.name);
    } else if (node->kind == NODE_FUNCTION && parent->kind == NODE_METHOD &&
               !(parent->flags & NODE_IS_STATIC)) {
        write_method(out, node);
    } else {
        write_returning(out, NULL, node);
    }
}
