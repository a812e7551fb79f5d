/* Tokens to values, by recursive descent.
 *
 * A syntax error unwinds like an exception, so that what was built is released, but raises none:
 * it sets `is_malformed`. */
#include "stdlib/modules/json/json.h"

#include "common/number.h"
#include "common/utf8.h"
#include "stdlib/native.h"

typedef struct Parser {
    Vm *vm;
    JsonTokenKind kind; /* of `token`, which is the next to be used */
    Text token;
    Buffer unescaped; /* the latest string that had escapes */
    bool is_malformed;
} Parser;

static void advance(Parser *parser) {
    parser->kind = json_scan(&parser->token);
}

static bool accept(Parser *parser, JsonTokenKind kind) {
    if (parser->kind != kind) return false;
    advance(parser);
    return true;
}

static bool refuse(Parser *parser) {
    parser->is_malformed = true;
    return false;
}

static bool expect(Parser *parser, JsonTokenKind kind) {
    return accept(parser, kind) || refuse(parser);
}

enum { UNICODE_ESCAPE_LENGTH = sizeof "\\u0000" - 1 };

static uint32_t code_of_escape(const char *escape) {
    uint32_t code = 0;
    for (size_t i = 2; i < UNICODE_ESCAPE_LENGTH; i++)
        code = code << 4 | (uint32_t)hex_digit_value(escape[i]);
    return code;
}

/* A high surrogate and a low one make one character. Returns what follows the escape. */
static const char *add_unicode_escape(Buffer *out, const char *escape) {
    uint32_t code = code_of_escape(escape);
    const char *next = escape + UNICODE_ESCAPE_LENGTH;
    uint32_t low = next[0] == '\\' && next[1] == 'u' ? code_of_escape(next) : 0;
    if ((code & 0xFC00) == 0xD800 && (low & 0xFC00) == 0xDC00) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
        next += UNICODE_ESCAPE_LENGTH;
    }
    utf8_add(out, code);
    return next;
}

static char escaped_character(char letter) {
    switch (letter) {
    case 'b': return '\b';
    case 'f': return '\f';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    default: return letter;
    }
}

/* The scanner has checked every escape. */
static void add_unescaped(Buffer *out, Text text) {
    const char *next = text.bytes, *end = text.bytes + text.length;
    for (const char *escape; (escape = memchr(next, '\\', (size_t)(end - next)));) {
        buffer_add(out, next, (size_t)(escape - next));
        if (escape[1] == 'u') {
            next = add_unicode_escape(out, escape);
        } else {
            buffer_add_char(out, escaped_character(escape[1]));
            next = escape + 2;
        }
    }
    buffer_add(out, next, (size_t)(end - next));
}

/* Keys are interned: the records of one document mostly have the same few. */
static Value parse_string(Parser *parser, bool is_key) {
    if (parser->kind != JSON_PLAIN_STRING && parser->kind != JSON_ESCAPED_STRING)
        return nil_or_raised(refuse(parser));
    Text text = {parser->token.bytes + 1, parser->token.length - 2};
    if (parser->kind == JSON_ESCAPED_STRING) {
        parser->unescaped.length = 0;
        add_unescaped(&parser->unescaped, text);
        if (!buffer_is_whole(parser->vm, &parser->unescaped)) return raised();
        text = buffer_text(&parser->unescaped);
    }
    advance(parser);
    return object_value(is_key ? string_intern(parser->vm, text) : string_new(parser->vm, text));
}

/* An integer that does not fit becomes a real. */
static NOINLINE Value integer_value(Text digits) {
    int64_t number = number_read_int(digits, NULL);
    if (number != INT64_MAX && number != INT64_MIN) return int_value(number);
    char limit[NUMBER_TEXT_SIZE];
    bool fits = text_equal(digits, (Text){limit, number_write_int(limit, number)});
    return fits ? int_value(number) : real_value(number_read_real(digits, NULL));
}

static Value parse_value(Parser *parser, size_t depth);

/* '[' [ value { ',' value } ] ']' */
static bool parse_items(Parser *parser, List *list, size_t depth) {
    advance(parser);
    if (accept(parser, JSON_END_ARRAY)) return true;
    do {
        if (!list_push_owned(parser->vm, list, parse_value(parser, depth))) return false;
    } while (accept(parser, JSON_COMMA));
    return expect(parser, JSON_END_ARRAY);
}

/* string ':' value. Of two with one key, the first is kept. */
static bool parse_member(Parser *parser, Map *map, size_t depth) {
    Value key = parse_string(parser, true);
    if (is_raised(key)) return false;
    Value value = expect(parser, JSON_COLON) ? parse_value(parser, depth) : raised();
    bool succeeded = !is_raised(value) && map_insert(parser->vm, map, key, value) != TRUTH_RAISED;
    release(parser->vm, key);
    if (!is_raised(value)) release(parser->vm, value);
    return succeeded;
}

/* '{' [ member { ',' member } ] '}' */
static bool parse_members(Parser *parser, Map *map, size_t depth) {
    advance(parser);
    if (accept(parser, JSON_END_OBJECT)) return true;
    do {
        if (!parse_member(parser, map, depth)) return false;
    } while (accept(parser, JSON_COMMA));
    return expect(parser, JSON_END_OBJECT);
}

static Value parse_array(Parser *parser, size_t depth) {
    List *list = may_descend(parser->vm, depth) ? list_new(parser->vm, 0) : NULL;
    return finish_object(parser->vm, list, list && parse_items(parser, list, depth + 1));
}

static Value parse_object(Parser *parser, size_t depth) {
    Map *map = may_descend(parser->vm, depth) ? map_new(parser->vm, 0) : NULL;
    return finish_object(parser->vm, map, map && parse_members(parser, map, depth + 1));
}

static Value parse_value(Parser *parser, size_t depth) {
    Value scalar;
    switch (parser->kind) {
    case JSON_BEGIN_ARRAY: return parse_array(parser, depth);
    case JSON_BEGIN_OBJECT: return parse_object(parser, depth);
    case JSON_NULL: scalar = nil_value(); break;
    case JSON_FALSE: scalar = bool_value(false); break;
    case JSON_TRUE: scalar = bool_value(true); break;
    case JSON_INTEGER: scalar = integer_value(parser->token); break;
    case JSON_REAL: scalar = real_value(number_read_real(parser->token, NULL)); break;
    default: return parse_string(parser, false);
    }
    advance(parser);
    return scalar;
}

Value json_load(Vm *vm, const String *text) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    Parser parser = {.vm = vm, .token = {text->bytes, 0}, .unescaped = vm_buffer(vm)};
    if (text_starts_with(string_text(text), byte_order_mark))
        parser.token.length = strlen(byte_order_mark);
    advance(&parser);
    Value value = parse_value(&parser, 0);
    buffer_free(&parser.unescaped);

    if (is_raised(value)) return nil_or_raised(parser.is_malformed);
    if (parser.token.bytes == text->bytes + text->length) return value;
    release(vm, value);
    return nil_value();
}
