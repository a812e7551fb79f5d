/* image_load.c: turns an image back into a tree, trusting none of it.
 *
 * The loader is a stack machine: each node takes its children off the stack and goes on in their
 * place. So it needs no recursion, and no image can describe a cycle or a shared node. */
#include "ast/build.h"
#include "ast/fields.h"
#include "ast/image.h"
#include "ast/image_format.h"
#include "ast/shape.h"

/* No place in a source lies beyond this, so sums of two places cannot overflow. */
enum { LAST_PLACE = SOURCE_MAX_SIZE };

/* After a fault every read gives zero, so it is enough to check once for each node. */
typedef struct Loader {
    Text rest;
    bool is_invalid;
    Tree *tree;
    const Symbol **symbols;
    uint32_t symbol_count, symbol_capacity;
    NodeList stack;
    uint32_t last_start;
} Loader;

static uint64_t reject(Loader *loader) {
    loader->is_invalid = true;
    loader->rest.length = 0;
    return 0;
}

static uint64_t fixed_number(Text bytes) {
    uint64_t bits = 0;
    for (size_t i = 0; i < bytes.length; i++)
        bits |= (uint64_t)(unsigned char)bytes.bytes[i] << 8 * i;
    return bits;
}

static Text read_bytes(Loader *loader, uint64_t count) {
    if (count > loader->rest.length) count = reject(loader);
    Text bytes = {loader->rest.bytes, (size_t)count};
    loader->rest = text_from(loader->rest, bytes.length);
    return bytes;
}

static uint64_t read_number(Loader *loader, uint64_t largest) {
    uint64_t number = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
        uint64_t byte = fixed_number(read_bytes(loader, 1));
        if (shift == 63 && byte > 1) break;
        number |= (byte & 0x7F) << shift;
        if (byte < 0x80) return number <= largest && !loader->is_invalid ? number : reject(loader);
    }
    return reject(loader);
}

static int64_t read_signed(Loader *loader, uint64_t largest_code) {
    uint64_t code = read_number(loader, largest_code);
    return (int64_t)(code & 1 ? ~(code >> 1) : code >> 1);
}

static Text read_text(Loader *loader) {
    return read_bytes(loader, read_number(loader, UINT64_MAX));
}

static Text read_copied_text(Loader *loader) {
    Text text = read_text(loader);
    return (Text){arena_copy(&loader->tree->arena, text), text.length};
}

static double read_real(Loader *loader) {
    double real;
    uint64_t bits = fixed_number(read_bytes(loader, sizeof bits));
    memcpy(&real, &bits, sizeof real);
    return real;
}

static const Symbol *read_symbol(Loader *loader) {
    uint64_t number = read_number(loader, loader->symbol_count);
    if (number < loader->symbol_count) return loader->symbols[number];

    Text text = read_text(loader);
    if (!shape_is_name(text)) reject(loader);
    if (loader->symbol_count == loader->symbol_capacity) {
        const Symbol **symbols = arena_grow_array(&loader->tree->arena, loader->symbols,
                                                  sizeof *symbols, &loader->symbol_capacity);
        if (!symbols) return NULL;
        loader->symbols = symbols;
    }
    return loader->symbols[loader->symbol_count++] = tree_symbol(loader->tree, text);
}

static Span read_span(Loader *loader, uint32_t relative_to) {
    int64_t start = relative_to + read_signed(loader, 2 * LAST_PLACE);
    if (start < 0 || start > LAST_PLACE) start = (int64_t)reject(loader);
    uint64_t length = read_number(loader, (uint64_t)(LAST_PLACE - start));
    return (Span){loader->tree->source, (uint32_t)start, (uint32_t)length};
}

/* Returns how many children the field takes. */
static uint32_t read_field(Loader *loader, Node *node, const NodeField *field) {
    void *place = field_place(node, field);
    switch (field->type) {
    case FIELD_END: break;
    case FIELD_CHILD: return 1;
    case FIELD_OPTIONAL: return (uint32_t)read_number(loader, 1);
    case FIELD_CHILDREN: return (uint32_t)read_number(loader, loader->stack.count);
    case FIELD_OPERATOR: node->op = (uint8_t)read_number(loader, OPERATOR_COUNT - 1); break;
    case FIELD_SYMBOL: *(const Symbol **)place = read_symbol(loader); break;
    case FIELD_BOOLEAN: *(bool *)place = read_number(loader, 1); break;
    case FIELD_INTEGER: *(int64_t *)place = read_signed(loader, UINT64_MAX); break;
    case FIELD_REAL: *(double *)place = read_real(loader); break;
    case FIELD_STRING:
    case FIELD_TEXT: *(Text *)place = read_copied_text(loader); break;
    }
    return 0;
}

/* Moves the top `count` nodes of the stack into a field. */
static void take_children(Loader *loader, Node *node, const NodeField *field, uint32_t count) {
    if (count > loader->stack.count) count = (uint32_t)reject(loader);
    if (count == 0) return;
    Node **place = field_place(node, field);
    if (field->type == FIELD_CHILDREN) {
        place = arena_alloc(&loader->tree->arena, count * sizeof *place);
        if (!place) return;
        *(NodeList *)field_place(node, field) = (NodeList){place, count, count};
    }
    loader->stack.count -= count;
    for (uint32_t i = 0; i < count; i++) {
        place[i] = loader->stack.items[loader->stack.count + i];
        place[i]->parent = node;
    }
}

static bool has_stopped(const Loader *loader) {
    return loader->is_invalid || loader->tree->arena.failed;
}

static void read_node(Loader *loader) {
    uint64_t head = read_number(loader, (NODE_KIND_COUNT << IMAGE_KIND_SHIFT) - 1);
    Span span = read_span(loader, loader->last_start);
    Span mark = head & IMAGE_HAS_MARK ? read_span(loader, span.offset) : span;
    loader->last_start = span.offset;
    Node *node = ast_node(loader->tree, (NodeKind)(head >> IMAGE_KIND_SHIFT), span, mark);
    if (!node) return;
    node->flags = head & IMAGE_FLAG_BITS;

    /* The last field's children are on top of the stack. */
    const NodeField *fields = node_fields(node->kind);
    uint32_t counts[NODE_MOST_FIELDS];
    size_t i = 0;
    for (; fields[i].type != FIELD_END; i++) counts[i] = read_field(loader, node, &fields[i]);
    for (; i > 0; i--) take_children(loader, node, &fields[i - 1], counts[i - 1]);

    if (!has_stopped(loader) && !shape_is_valid(node)) reject(loader);
    loader->stack = ast_append(loader->tree, loader->stack, node);
}

/* NULL if out of memory. */
static Source *read_source(Loader *loader, const Allocator *allocator) {
    Text name = read_text(loader);
    uint32_t lines_before = (uint32_t)read_number(loader, LAST_PLACE);
    /* Each line takes at least a byte, so a short image cannot ask for a large table. */
    uint64_t further = read_number(loader, loader->rest.length);
    if (further > LAST_PLACE) further = reject(loader);
    Source *source = source_new_stripped(allocator, name, (uint32_t)further + 1);
    if (!source) return NULL;
    source->lines_before = lines_before;
    uint32_t *starts = source->line_starts;
    starts[0] = 0;
    for (uint32_t i = 0; i < further; i++)
        starts[i + 1] = starts[i] + (uint32_t)read_number(loader, LAST_PLACE - starts[i]);
    return source;
}

static ImageStatus read_tree(Loader *loader) {
    while (loader->rest.length > 0 && !has_stopped(loader)) read_node(loader);
    if (loader->tree->arena.failed) return IMAGE_OUT_OF_MEMORY;
    if (loader->is_invalid || loader->stack.count != 1) return IMAGE_INVALID;
    Node *root = loader->stack.items[0];
    if (root->kind != NODE_CHUNK || root->flags != 0) return IMAGE_INVALID;
    if (tree_set_root(loader->tree, root)) return IMAGE_TOO_DEEP;
    return loader->tree->arena.failed ? IMAGE_OUT_OF_MEMORY : IMAGE_OK;
}

bool image_is(Text bytes) {
    return bytes.length >= sizeof IMAGE_MAGIC &&
           memcmp(bytes.bytes, IMAGE_MAGIC, sizeof IMAGE_MAGIC) == 0;
}

ImageStatus image_load(const Allocator *allocator, Text bytes, Tree **tree) {
    *tree = NULL;
    if (!image_is(bytes)) return IMAGE_NOT_AN_IMAGE;
    if (bytes.length < IMAGE_HEADER_SIZE + IMAGE_CHECKSUM_SIZE) return IMAGE_DAMAGED;
    /* Before the checksum, which a later version may work out differently. */
    unsigned version = (unsigned char)bytes.bytes[IMAGE_HEADER_SIZE - 1];
    if (version != IMAGE_VERSION) return version > IMAGE_VERSION ? IMAGE_TOO_NEW : IMAGE_DAMAGED;
    Text checked = {bytes.bytes, bytes.length - IMAGE_CHECKSUM_SIZE};
    if (image_checksum(checked) != fixed_number(text_from(bytes, checked.length)))
        return IMAGE_DAMAGED;

    Loader loader = {.rest = text_from(checked, IMAGE_HEADER_SIZE)};
    Source *source = read_source(&loader, allocator);
    loader.tree = source ? tree_new(source) : NULL;
    if (!loader.tree) return IMAGE_OUT_OF_MEMORY;
    ImageStatus status = read_tree(&loader);
    if (status == IMAGE_OK)
        *tree = loader.tree;
    else
        tree_free(loader.tree);
    return status;
}

const char *image_status_text(ImageStatus status) {
    switch (status) {
    case IMAGE_OK: return "no error";
    case IMAGE_NOT_AN_IMAGE: return "it is not a tree image";
    case IMAGE_TOO_NEW: return "it is a tree image of a newer version; compile its source again";
    case IMAGE_DAMAGED:
        return "it is a damaged tree image (wrong checksum); compile its source again";
    case IMAGE_INVALID:
        return "it is a damaged tree image (no valid program); compile its source again";
    case IMAGE_TOO_DEEP: return "it is a tree image that is nested too deeply";
    case IMAGE_OUT_OF_MEMORY: break;
    }
    return "out of memory";
}
