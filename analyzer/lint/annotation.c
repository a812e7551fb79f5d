#include "analyzer/lint/annotation.h"

#include <ctype.h>

static const struct {
    const char *word;
    Trait trait;
} trait_words[] = {
    {"builtin", TRAIT_BUILTIN}, {"hidden", TRAIT_HIDDEN},
    {"module", TRAIT_MODULE},   {"global", TRAIT_GLOBAL},
    {"absent", TRAIT_ABSENT},   {"open-constants", TRAIT_OPEN_CONSTANTS},
    {"open", TRAIT_OPEN},       {"effect", TRAIT_EFFECT},
    {"events", TRAIT_EVENTS},   {"exceptions", TRAIT_EXCEPTIONS},
    {"pure", TRAIT_PURE},       {"format", TRAIT_FORMAT},
    {"json", TRAIT_JSON},       {"position", TRAIT_POSITION},
};

/* The last three name a kind of value, which a parameter can ask for but which is not a type. */
static const struct {
    const char *word;
    const Type *type;
    TypeKind kind;
} type_words[] = {
    {"any", &unknown_type, TYPE_UNKNOWN},   {"nil", &nil_type, TYPE_NIL},
    {"bool", &bool_type, TYPE_BOOL},        {"int", &int_type, TYPE_INT},
    {"real", &real_type, TYPE_REAL},        {"number", &number_type, TYPE_NUMBER},
    {"string", &string_type, TYPE_STRING},  {"function", &function_type, TYPE_FUNCTION},
    {"class", &unknown_type, TYPE_CLASS},   {"instance", &unknown_type, TYPE_INSTANCE},
    {"module", &unknown_type, TYPE_MODULE},
};

/* ---- Words ---- */

static void advance(Annotation *annotation, uint32_t count) {
    Text rest = span_text(annotation->rest);
    while (count < rest.length && isspace((unsigned char)rest.bytes[count])) count++;
    annotation->rest.offset += count;
    annotation->rest.length -= count;
}

/* A word may hold a hyphen, but not the one that starts an arrow. */
static Span next_word(const Annotation *annotation) {
    Text rest = span_text(annotation->rest);
    Span word = annotation->rest;
    for (word.length = 0; word.length < rest.length; word.length++) {
        const char *at = rest.bytes + word.length;
        if (!isalnum((unsigned char)*at) && *at != '_' && (*at != '-' || at[1] == '>')) break;
    }
    return word;
}

static bool accept_word(Annotation *annotation, const char *wanted) {
    Span word = next_word(annotation);
    if (!text_is(span_text(word), wanted)) return false;
    advance(annotation, word.length);
    return true;
}

static bool accept_sign(Annotation *annotation, const char *sign) {
    Text rest = span_text(annotation->rest);
    size_t length = strlen(sign);
    if (rest.length < length || memcmp(rest.bytes, sign, length) != 0) return false;
    advance(annotation, (uint32_t)length);
    return true;
}

/* Drops the rest, so that one slip gives one error. */
static void reject(Annotation *annotation, Span span, const char *problem) {
    diagnostics_add(annotation->diagnostics, SEVERITY_ERROR, RULE_SYNTAX_ERROR, span, "'%.*s' %s",
                    TEXT_ARGS(span_text(span)), problem);
    annotation->rest.length = 0;
}

void annotation_finish(Annotation *annotation) {
    if (annotation->rest.length > 0)
        reject(annotation, annotation->rest, "does not belong in this annotation");
}

/* ---- Finding an annotation ---- */

static Annotation open_comment(Environment *environment, Span comment, Diagnostics *diagnostics) {
    Annotation annotation = {comment, 0, environment, diagnostics};
    if (!accept_sign(&annotation, "#:")) annotation.rest.length = 0;
    return annotation;
}

static const Span *first_comment_after(const Tree *stub, uint32_t offset) {
    uint32_t low = 0, high = stub->comment_count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (stub->comments[middle].offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low < stub->comment_count ? &stub->comments[low] : NULL;
}

static bool accept_trait(Annotation *annotation) {
    Span word = next_word(annotation);
    for (size_t i = 0; i < COUNT_OF(trait_words); i++) {
        if (!text_is(span_text(word), trait_words[i].word)) continue;
        annotation->traits |= trait_words[i].trait;
        advance(annotation, word.length);
        return true;
    }
    return false;
}

Annotation annotation_of(Environment *environment, const Tree *stub, const Node *node,
                         Diagnostics *diagnostics) {
    enum { LONGEST_LINE = 1000 };
    uint32_t start = node->span.offset;
    const Span *comment = first_comment_after(stub, start);
    if (!comment || comment->offset - start > LONGEST_LINE ||
        memchr(stub->source->text + start, '\n', comment->offset - start))
        return (Annotation){{stub->source, start, 0}, 0, environment, diagnostics};
    Annotation annotation = open_comment(environment, *comment, diagnostics);
    while (accept_trait(&annotation)) continue;
    return annotation;
}

void annotation_read_host(Environment *environment, const Tree *stub, Diagnostics *diagnostics) {
    for (uint32_t i = 0; i < stub->comment_count; i++) {
        Annotation annotation = open_comment(environment, stub->comments[i], diagnostics);
        if (!accept_word(&annotation, "host")) continue;
        while (annotation.rest.length > 0) {
            if (accept_word(&annotation, "strict"))
                environment->is_strict = true;
            else if (accept_word(&annotation, "shared-globals"))
                environment->shares_globals = true;
            else if (accept_word(&annotation, "32-bit"))
                environment->has_32_bit_integers = true;
            else
                annotation_finish(&annotation);
        }
    }
}

/* ---- Types ---- */

static const Type *read_type_name(Annotation *annotation, TypeKind *kind) {
    Span word = next_word(annotation);
    Text name = span_text(word);
    *kind = TYPE_UNKNOWN;
    if (word.length == 0) {
        reject(annotation, annotation->rest, "does not start with the name of a type");
        return &unknown_type;
    }
    advance(annotation, word.length);
    for (size_t i = 0; i < COUNT_OF(type_words); i++) {
        if (!text_is(name, type_words[i].word)) continue;
        *kind = type_words[i].kind;
        return type_words[i].type;
    }
    const Shape *shape = name_table_get(&annotation->environment->classes, name);
    if (!shape) {
        reject(annotation, word, "is not a trait, a type or a class of the environment");
        return &unknown_type;
    }
    *kind = TYPE_INSTANCE;
    return &shape->instance;
}

const Type *annotation_type(Annotation *annotation) {
    TypeKind kind;
    return annotation->rest.length > 0 ? read_type_name(annotation, &kind) : &unknown_type;
}

static Parameter read_parameter(Annotation *annotation) {
    Parameter parameter = {.wanted = span_text(annotation->rest)};
    do {
        Span word = next_word(annotation);
        TypeKind kind;
        const Type *type = read_type_name(annotation, &kind);
        if (kind == TYPE_INSTANCE)
            parameter.shape = parameter.kinds & (1U << TYPE_INSTANCE) ? NULL : type->shape;
        parameter.kinds |= 1U << kind;
        parameter.wanted.length = (size_t)(span_text(word).bytes - parameter.wanted.bytes);
        parameter.wanted.length += word.length;
    } while (accept_sign(annotation, "|"));
    if (parameter.kinds & (1U << TYPE_NUMBER)) parameter.kinds |= 1U << TYPE_INT | 1U << TYPE_REAL;
    if (parameter.kinds & (1U << TYPE_INT | 1U << TYPE_REAL)) parameter.kinds |= 1U << TYPE_NUMBER;
    if (parameter.kinds & (1U << TYPE_UNKNOWN)) parameter.kinds = 0;
    return parameter;
}

static void read_parameters(Annotation *annotation, Signature *signature) {
    uint32_t count = signature->node->as.function.parameters.count;
    if (count == 0 || next_word(annotation).length == 0) return;
    signature->parameters = arena_alloc(&annotation->environment->arena, count * sizeof(Parameter));
    if (!signature->parameters) return;
    uint32_t read = 0;
    do {
        signature->parameters[read++] = read_parameter(annotation);
        if (!accept_sign(annotation, "?")) signature->required_count = read;
    } while (read < count && accept_sign(annotation, ","));
}

void annotation_signature(Annotation *annotation, Signature *signature) {
    TypeKind kind;
    signature->traits = annotation->traits;
    read_parameters(annotation, signature);
    signature->result =
        accept_sign(annotation, "->") ? read_type_name(annotation, &kind) : &unknown_type;
}
