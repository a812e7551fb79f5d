/* image_load.c: turns an image back into a tree, trusting none of it.
 *
 * The loader is a stack machine: each node takes its children off the stack and goes on in their
 * place. So it needs no recursion, and no image can describe a cycle or a shared node. */
#include "ast/build.h"
#include "ast/fields.h"
#include "ast/image.h"
#include "ast/image_coding.h"
#include "ast/shape.h"

/* No place in a source lies beyond this, so sums of two places cannot overflow. */
enum { LAST_PLACE = SOURCE_MAX_SIZE };

typedef struct Loader {
    ImageReader in;
    Tree *tree;
    const Symbol **symbols;
    uint32_t symbol_count, symbol_capacity;
    NodeList stack;
    uint32_t last_start;
} Loader;

static Text read_copied_text(Loader *loader) {
    Text text = image_read_text(&loader->in);
    return (Text){arena_copy(&loader->tree->arena, text), text.length};
}

static const Symbol *read_symbol(Loader *loader) {
    uint64_t number = image_read_number(&loader->in, loader->symbol_count);
    if (number < loader->symbol_count) return loader->symbols[number];

    Text text = image_read_text(&loader->in);
    if (!shape_is_name(text)) image_reject(&loader->in);
    if (loader->symbol_count == loader->symbol_capacity) {
        const Symbol **symbols = arena_grow_array(&loader->tree->arena, loader->symbols,
                                                  sizeof *symbols, &loader->symbol_capacity);
        if (!symbols) return NULL;
        loader->symbols = symbols;
    }
    return loader->symbols[loader->symbol_count++] = tree_symbol(loader->tree, text);
}

static Span read_span(Loader *loader, uint32_t relative_to) {
    int64_t start = relative_to + image_read_signed(&loader->in, 2 * LAST_PLACE);
    if (start < 0 || start > LAST_PLACE) start = (int64_t)image_reject(&loader->in);
    uint64_t length = image_read_number(&loader->in, (uint64_t)(LAST_PLACE - start));
    return (Span){loader->tree->source, (uint32_t)start, (uint32_t)length};
}

/* Returns how many children the field takes. */
static uint32_t read_field(Loader *loader, Node *node, const NodeField *field) {
    void *place = field_place(node, field);
    switch (field->type) {
    case FIELD_END: break;
    case FIELD_CHILD: return 1;
    case FIELD_OPTIONAL: return (uint32_t)image_read_number(&loader->in, 1);
    case FIELD_CHILDREN: return (uint32_t)image_read_number(&loader->in, loader->stack.count);
    case FIELD_OPERATOR:
        node->op = (uint8_t)image_read_number(&loader->in, OPERATOR_COUNT - 1);
        break;
    case FIELD_SYMBOL: *(const Symbol **)place = read_symbol(loader); break;
    case FIELD_BOOLEAN: *(bool *)place = image_read_number(&loader->in, 1); break;
    case FIELD_INTEGER: *(int64_t *)place = image_read_signed(&loader->in, UINT64_MAX); break;
    case FIELD_REAL: *(double *)place = image_read_real(&loader->in); break;
    case FIELD_STRING:
    case FIELD_TEXT: *(Text *)place = read_copied_text(loader); break;
    }
    return 0;
}

/* Moves the top `count` nodes of the stack into a field. */
static void take_children(Loader *loader, Node *node, const NodeField *field, uint32_t count) {
    if (count > loader->stack.count) count = (uint32_t)image_reject(&loader->in);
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
    return loader->in.is_invalid || loader->tree->arena.failed;
}

static void read_node(Loader *loader) {
    uint64_t head = image_read_number(&loader->in, (NODE_KIND_COUNT << IMAGE_KIND_SHIFT) - 1);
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

    if (!has_stopped(loader) && !shape_is_valid(node)) image_reject(&loader->in);
    loader->stack = ast_append(loader->tree, loader->stack, node);
}

/* NULL if out of memory. */
static Source *read_source(Loader *loader, const Allocator *allocator) {
    Text name = image_read_text(&loader->in);
    uint32_t lines_before = (uint32_t)image_read_number(&loader->in, LAST_PLACE);
    /* Each line takes at least a byte, so a short image cannot ask for a large table. */
    uint64_t further = image_read_number(&loader->in, loader->in.rest.length);
    if (further > LAST_PLACE - lines_before) further = image_reject(&loader->in);
    Source *source = source_new_stripped(allocator, name, (uint32_t)further + 1);
    if (!source) return NULL;
    source->lines_before = lines_before;
    uint32_t *starts = source->line_starts;
    starts[0] = 0;
    for (uint32_t i = 0; i < further; i++)
        starts[i + 1] =
            starts[i] + (uint32_t)image_read_number(&loader->in, LAST_PLACE - starts[i]);
    return source;
}

static ImageStatus read_tree(Loader *loader) {
    while (loader->in.rest.length > 0 && !has_stopped(loader)) read_node(loader);
    if (loader->tree->arena.failed) return IMAGE_OUT_OF_MEMORY;
    if (loader->in.is_invalid || loader->stack.count != 1) return IMAGE_INVALID;
    Node *root = loader->stack.items[0];
    if (root->kind != NODE_CHUNK || root->flags != 0) return IMAGE_INVALID;
    if (tree_set_root(loader->tree, root)) return IMAGE_TOO_DEEP;
    return loader->tree->arena.failed ? IMAGE_OUT_OF_MEMORY : IMAGE_OK;
}

bool image_is(Text bytes) {
    return image_starts_with(bytes, IMAGE_MAGIC);
}

ImageStatus image_load(const Allocator *allocator, Text bytes, Tree **tree) {
    *tree = NULL;
    Loader loader = {0};
    ImageStatus status = image_open(&loader.in, bytes, IMAGE_MAGIC);
    if (status != IMAGE_OK) return status;
    Source *source = read_source(&loader, allocator);
    loader.tree = source ? tree_new(source) : NULL;
    if (!loader.tree) return IMAGE_OUT_OF_MEMORY;
    status = read_tree(&loader);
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
