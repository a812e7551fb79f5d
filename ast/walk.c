#include "ast/walk.h"

#include "ast/fields.h"

/* A node that was entered and not yet left, and which of its children comes next. */
typedef struct Place {
    Node *node;
    const NodeField *field;
    uint32_t index;
} Place;

enum { USUAL_DEPTH = 48 };

/* The way from the root to the current node. It moves to the heap only in a deep tree. */
typedef struct Path {
    const Allocator *allocator;
    Place *places;
    size_t count, capacity;
    Place first_places[USUAL_DEPTH];
} Path;

static void free_path(Path *path) {
    if (path->places != path->first_places)
        allocator_free(path->allocator, path->places, path->capacity * sizeof(Place));
}

static bool grow_path(Path *path) {
    Place *places = allocator_get(path->allocator, path->capacity * 2 * sizeof(Place));
    if (!places) return false;
    memcpy(places, path->places, path->count * sizeof(Place));
    free_path(path);
    path->places = places;
    path->capacity *= 2;
    return true;
}

static Node *next_child(Place *place) {
    for (; place->field->type != FIELD_END; place->field++, place->index = 0) {
        NodeList children = field_children(place->node, place->field);
        if (place->index < children.count) return children.items[place->index++];
    }
    return NULL;
}

static bool enter(Path *path, Node *node, const Visitor *visitor) {
    if (path->count == path->capacity && !grow_path(path)) return false;
    if (!visitor->enter || visitor->enter(node, visitor->context))
        path->places[path->count++] = (Place){node, node_fields(node->kind), 0};
    return true;
}

bool ast_walk(Node *root, const Visitor *visitor) {
    if (!root) return true;
    Path path;
    path.allocator = root->span.source->allocator;
    path.places = path.first_places;
    path.count = 0;
    path.capacity = USUAL_DEPTH;

    bool ok = enter(&path, root, visitor);
    while (ok && path.count > 0) {
        Place *place = &path.places[path.count - 1];
        Node *child = next_child(place);
        if (child) {
            ok = enter(&path, child, visitor);
        } else {
            if (visitor->leave) visitor->leave(place->node, visitor->context);
            path.count--;
        }
    }
    free_path(&path);
    return ok;
}
