/* image_write.c: turns a tree into an image. */
#include "ast/fields.h"
#include "ast/image.h"
#include "ast/image_coding.h"
#include "ast/walk.h"

typedef struct Writer {
    Buffer *out;
    Source *source;
    Tree symbols;        /* only its symbol table is used, to number the names as they appear */
    uint32_t origin;     /* the character at which the first line kept starts */
    uint32_t last_start; /* of the node written last */
} Writer;

static void write_symbol(Writer *writer, const Symbol *symbol) {
    uint32_t known = writer->symbols.symbol_count;
    const Symbol *numbered = tree_symbol(&writer->symbols, symbol->text);
    if (!numbered) return;
    image_write_number(writer->out, numbered->id);
    if (numbered->id == known) image_write_text(writer->out, symbol->text);
}

static void write_field(Writer *writer, const Node *node, const NodeField *field) {
    Buffer *out = writer->out;
    const void *place = field_place(node, field);
    switch (field->type) {
    case FIELD_END:
    case FIELD_CHILD: break;
    case FIELD_OPTIONAL:
    case FIELD_CHILDREN: image_write_number(out, field_children(node, field).count); break;
    case FIELD_OPERATOR: image_write_number(out, node->op); break;
    case FIELD_SYMBOL: write_symbol(writer, *(const Symbol *const *)place); break;
    case FIELD_BOOLEAN: image_write_number(out, *(const bool *)place); break;
    case FIELD_INTEGER: image_write_signed(out, *(const int64_t *)place); break;
    case FIELD_REAL: image_write_real(out, *(const double *)place); break;
    case FIELD_STRING:
    case FIELD_TEXT: image_write_text(out, *(const Text *)place); break;
    }
}

/* In a tree from a forged image, a node may lie before the lines that are kept. */
static uint32_t place_of(const Writer *writer, uint32_t offset) {
    uint32_t index = source_character_index(writer->source, offset);
    return index > writer->origin ? index - writer->origin : 0;
}

/* Returns where the span starts. */
static uint32_t write_span(Writer *writer, Span span, uint32_t relative_to) {
    uint32_t start = place_of(writer, span.offset);
    uint32_t end = place_of(writer, span_end(span));
    image_write_signed(writer->out, (int64_t)start - relative_to);
    image_write_number(writer->out, end - start);
    return start;
}

static void write_node(Node *node, void *context) {
    Writer *writer = context;
    bool has_mark =
        node->mark_offset != node->span.offset || node->mark_length != node->span.length;
    image_write_number(writer->out, (unsigned)node->kind << IMAGE_KIND_SHIFT |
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
    image_write_number(writer->out, first);
    image_write_number(writer->out, further);

    const uint32_t *starts = source->line_starts + (first - source->lines_before);
    uint32_t start = writer->origin = source_character_index(source, starts[0]);
    for (uint32_t i = 1; i <= further; i++) {
        uint32_t next = source_character_index(source, starts[i]);
        image_write_number(writer->out, next - start);
        start = next;
    }
    return true;
}

void image_write(Buffer *out, Node *chunk) {
    Writer writer = {.out = out, .source = chunk->span.source};
    arena_init(&writer.symbols.arena, out->allocator);
    size_t start = image_begin(out, IMAGE_MAGIC);
    image_write_text(out, text_of(writer.source->name));
    bool ok =
        write_lines(&writer, chunk->span) && ast_walk(chunk, &(Visitor){NULL, write_node, &writer});
    image_end(out, start);

    out->failed |= !ok || writer.symbols.arena.failed;
    arena_free(&writer.symbols.arena);
}

/* Wrapping. The walk reads no `parent`, so nodes on the C stack can lend a tree a new top. */

static Node wrapper(NodeKind kind, Span span, NodeFields fields) {
    return (Node){.kind = (uint8_t)kind,
                  .span = span,
                  .mark_offset = span.offset,
                  .mark_length = span.length,
                  .as = fields};
}

static Node block_of(Node **statement) {
    NodeFields fields = {.block.statements = {statement, 1, 1}};
    return wrapper(NODE_BLOCK, (*statement)->span, fields);
}

static void write_statement(Buffer *out, Node *statement) {
    Node body = block_of(&statement);
    Node chunk = wrapper(NODE_CHUNK, body.span, (NodeFields){.function.body = &body});
    image_write(out, &chunk);
}

void image_write_as_block(Buffer *out, Node *chunk) {
    Node block = wrapper(NODE_DO, chunk->span, (NodeFields){.scoped = {chunk->as.function.body}});
    write_statement(out, &block);
}

static void write_within_function(Buffer *out, Node *statement, NodeList parameters) {
    Node body = block_of(&statement);
    Node function = wrapper(NODE_FUNCTION, body.span,
                            (NodeFields){.function = {.parameters = parameters, .body = &body}});
    Node leave = wrapper(NODE_RETURN, body.span, (NodeFields){.leave = {&function, NULL}});
    write_statement(out, &leave);
}

void image_write_part(Buffer *out, Node *part, const Symbol *const *names, uint32_t name_count) {
    /* Any other name for the class could hide one that the method uses. */
    Symbol alias = {.text = text_of("_class")};
    Node class_name = wrapper(NODE_NAME, part->span, (NodeFields){.name.symbol = &alias});
    bool is_member = part->kind == NODE_METHOD;
    Node statement =
        is_member ? wrapper(NODE_CLASS, part->span,
                            (NodeFields){.class = {.name = &class_name, .members = {&part, 1, 1}}})
                  : wrapper(NODE_RETURN, part->span, (NodeFields){.leave = {part, NULL}});

    Arena arena;
    arena_init(&arena, out->allocator);
    Node *nodes = arena_alloc(&arena, (name_count + 1) * sizeof *nodes);
    NodeList parameters = {.items = arena_alloc(&arena, (name_count + 1) * sizeof(Node *))};
    for (uint32_t i = 0; i < name_count && !arena.failed; i++) {
        if (is_member && text_is(names[i]->text, "_class")) continue;
        nodes[i] = wrapper(NODE_NAME, part->span, (NodeFields){.name.symbol = names[i]});
        parameters.items[parameters.count++] = &nodes[i];
    }
    write_within_function(out, &statement, parameters);
    out->failed |= arena.failed;
    arena_free(&arena);
}
