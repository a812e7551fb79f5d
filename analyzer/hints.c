/* hints.c: guesses what was meant by an undeclared name.
 *
 * Sure explanations are tried before likely ones: for a forgotten `self.count`, the nearest name
 * might be `round`. Every search draws on one budget, so a file with thousands of errors and
 * thousands of names still takes linear time; its later errors just get fewer hints. */
#include "analyzer/foreign_words.h"
#include "analyzer/resolver.h"
#include "common/suggest.h"

/* Bases may form a circle, as in `class A : A`. */
enum { MOST_BASES = 32 };

typedef struct Guess {
    Resolver *resolver;
    Diagnostics *list;
    Diagnostic *error;
    const Node *name;
    const char *text;
    Suggestion nearest;
    const char *prefix;  /* what must be written before the nearest name */
    const char *keyword; /* see Hint */
} Guess;

static bool spend(Resolver *resolver) {
    if (resolver->hint_budget == 0) return false;
    resolver->hint_budget--;
    return true;
}

static WordPlace place_of(const Node *name) {
    const Node *parent = name->parent;
    if (parent->kind == NODE_CALL && parent->as.call.callee == name) return WORD_CALLED;
    if (parent->kind == NODE_MEMBER) return WORD_OBJECT;
    return parent->kind == NODE_EXPRESSION ? WORD_STATEMENT : WORD_ANYWHERE;
}

/* ---- Members ---- */

/* Goes through the members of the class around the current scope, then those of its bases. */
typedef struct Members {
    const Node *class, *member, *name;
    uint32_t member_index, name_index, base_count;
} Members;

static Members members_in_reach(Resolver *resolver) {
    const Scope *scope = resolver->scope;
    while (scope && scope->node->kind != NODE_CLASS && spend(resolver)) scope = scope->parent;
    return (Members){.class = scope && scope->node->kind == NODE_CLASS ? scope->node : NULL};
}

/* NULL unless the base is a class of this file. */
static const Node *base_of(const Node *class) {
    const Node *base = class->as.class.base;
    if (!base || base->kind != NODE_NAME) return NULL;
    const Variable *variable = base->as.name.binding.variable;
    const Node *owner = variable && variable->declaration ? variable->declaration->parent : NULL;
    return owner && owner->kind == NODE_CLASS ? owner : NULL;
}

static bool next_member(Resolver *resolver, Members *at) {
    while (at->class && spend(resolver)) {
        NodeList members = at->class->as.class.members;
        if (at->member_index == members.count) {
            at->class = ++at->base_count < MOST_BASES ? base_of(at->class) : NULL;
            at->member_index = 0;
            continue;
        }
        at->member = members.items[at->member_index];
        at->name = member_name_at(at->member, at->name_index++);
        if (at->name) return true;
        at->member_index++;
        at->name_index = 0;
    }
    return false;
}

/* Moves `found` on to the member that is spelt like `name`. */
static bool find_member(Resolver *resolver, const Node *name, Members *found) {
    while (next_member(resolver, found)) {
        if (found->name->as.name.symbol == name->as.name.symbol) return true;
    }
    return false;
}

bool names_a_member(Resolver *resolver, const Node *name) {
    Members found = members_in_reach(resolver);
    return find_member(resolver, name, &found);
}

static bool is_static(const Node *member) {
    return member->kind == NODE_STATIC_VAR || (member->flags & NODE_IS_STATIC);
}

/* How the current scope reaches `member`; NULL if it would need an instance and has none. */
static const char *way_to(Resolver *resolver, const Node *member) {
    if (is_static(member)) {
        const Variable *alias = look_up(resolver, resolver->class_alias);
        /* In a method of a `static class`, `_class` is the outer class. */
        bool is_own = alias && alias->scope &&
                      (alias->scope->node->kind != NODE_CLASS ||
                       alias->scope->node == members_in_reach(resolver).class);
        if (is_own && !look_up(resolver, resolver->self)) return "_class.";
    }
    return look_up(resolver, resolver->self) ? "self." : NULL;
}

static void hint_member_by(Guess *guess, const Node *class, const char *way) {
    const char *class_name = spelling(class->as.class.name);
    if (!way) way = arena_printf(&guess->resolver->scratch, "%.100s.", class_name);
    if (!way) return;
    diagnostic_help(guess->list, guess->error, "'%s' is a member of '%.100s'; write '%s%s'",
                    guess->text, class_name, way, guess->text);
    Span before = {guess->name->span.source, guess->name->span.offset, 0};
    diagnostic_edit(guess->list, guess->error, before, way, false);
}

static bool hint_member(Guess *guess) {
    Members found = members_in_reach(guess->resolver);
    if (!find_member(guess->resolver, guess->name, &found)) return false;
    const char *way = way_to(guess->resolver, found.member);
    if (way || is_static(found.member))
        hint_member_by(guess, found.class, way);
    else
        diagnostic_help(guess->list, guess->error,
                        "'%s' belongs to an instance of '%.100s', and static code has no 'self'",
                        guess->text, spelling(found.class->as.class.name));
    return true;
}

/* A static of a class further out is reached by that class's name. */
static bool hint_outer_static(Guess *guess) {
    Resolver *resolver = guess->resolver;
    for (const Scope *scope = resolver->scope; scope && spend(resolver); scope = scope->parent) {
        Members found = {.class = scope->node->kind == NODE_CLASS ? scope->node : NULL};
        if (find_member(resolver, guess->name, &found) && is_static(found.member)) {
            hint_member_by(guess, found.class, NULL);
            return true;
        }
    }
    return false;
}

static bool hint_implicit_name(Guess *guess) {
    Resolver *resolver = guess->resolver;
    const Symbol *symbol = guess->name->as.name.symbol;
    if (symbol == resolver->class_alias)
        diagnostic_help(guess->list, guess->error, "'_class' exists only in the body of a class");
    else if (symbol != resolver->self)
        return false;
    else if (members_in_reach(resolver).class)
        diagnostic_help(guess->list, guess->error,
                        "static code has no 'self'; its class is '_class'");
    else
        diagnostic_help(guess->list, guess->error, "'self' exists only in the methods of a class");
    return true;
}

/* ---- Variables whose block is over ---- */

static const char *opening_keyword(const Node *statement) {
    switch (statement->kind) {
    case NODE_IF: return "if";
    case NODE_WHILE: return "while";
    case NODE_FOR: return "for";
    case NODE_TRY: return "try";
    case NODE_DO: return "do";
    default: return NULL;
    }
}

/* The outermost statement that holds `variable` but not `name`. NULL if a function or a class
 * comes between them. */
static const Node *statement_around(Resolver *resolver, const Variable *variable,
                                    const Node *name) {
    const Node *statement = NULL;
    for (const Node *node = variable->declaration; node && spend(resolver); node = node->parent) {
        bool holds_use =
            node->span.offset <= name->span.offset && name->span.offset < span_end(node->span);
        /* The use may be in another branch of the same statement. */
        if (holds_use) return opening_keyword(node) && !statement ? node : statement;
        if (opening_keyword(node)) statement = node;
        bool is_body = node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA ||
                       (node->kind == NODE_CLASS && node != variable->declaration->parent);
        if (is_body) return NULL;
    }
    return NULL;
}

static const Variable *ended_variable(const Guess *guess) {
    const Variable *ended = name_state(guess->resolver, guess->name->as.name.symbol)->ended;
    return ended && ended->declaration ? ended : NULL;
}

static bool hint_ended_block(Guess *guess) {
    const Variable *ended = ended_variable(guess);
    const Node *statement = ended ? statement_around(guess->resolver, ended, guess->name) : NULL;
    if (!statement) return false;
    diagnostic_label(guess->list, guess->error, ended->declaration->span,
                     "this '%s' ends with its block", guess->text);
    if (ended->origin == ORIGIN_FOR || ended->origin == ORIGIN_EXCEPT)
        diagnostic_help(guess->list, guess->error,
                        "to keep its value, copy it to a variable declared before the '%s'",
                        opening_keyword(statement));
    else if (ended->origin == ORIGIN_IMPORT)
        diagnostic_help(guess->list, guess->error, "move the import before the '%s'",
                        opening_keyword(statement));
    else
        diagnostic_help(guess->list, guess->error, "declare 'var %s' before the '%s'%s",
                        guess->text, opening_keyword(statement),
                        ended->origin == ORIGIN_VAR ? ", and only assign to it inside" : "");
    return true;
}

/* In Lua and JavaScript, an assignment in a function makes a global. */
static bool hint_other_function(Guess *guess) {
    const Variable *ended = ended_variable(guess);
    if (!ended || ended->origin != ORIGIN_ASSIGNMENT) return false;
    diagnostic_label(guess->list, guess->error, ended->declaration->span,
                     "this '%s' is local to its function", guess->text);
    diagnostic_help(guess->list, guess->error, "to share it, declare 'var %s' above that function",
                    guess->text);
    return true;
}

/* ---- Modules and other languages ---- */

static bool hint_import(Guess *guess) {
    const KnownNames *known = &guess->resolver->options->known;
    const Variable *ended = ended_variable(guess);
    bool is_module =
        (ended && ended->origin == ORIGIN_IMPORT &&
         text_is(ended->declaration->parent->as.import_item.module->as.string, guess->text)) ||
        (known->is_module && known->is_module(known->context, text_of(guess->text)));
    if (is_module)
        diagnostic_help(guess->list, guess->error, "'%s' is a module; add 'import %s'", guess->text,
                        guess->text);
    return is_module;
}

static bool hint_foreign_word(Guess *guess) {
    const Node *next = guess->resolver->next_statement;
    bool is_not_in =
        strcmp(guess->text, "not") == 0 && next && text_is(span_text(next->span), "in");
    const ForeignWord *word =
        foreign_word_find(text_of(is_not_in ? "in" : guess->text), place_of(guess->name));
    if (!word) return false;
    diagnostic_help(guess->list, guess->error, "%s", word->help);
    if (word->berry)
        diagnostic_edit(guess->list, guess->error, guess->name->span, word->berry, false);
    guess->keyword = word->berry;
    return true;
}

/* `except e` and `except e, m`, where the names are meant to receive what is caught. */
static bool hint_missing_as(Guess *guess) {
    const Node *clause = guess->name->parent;
    if (clause->kind != NODE_EXCEPT || clause->as.except.value_name) return false;
    NodeList names = clause->as.except.candidates;
    bool is_lower_case = guess->text[0] >= 'a' && guess->text[0] <= 'z';
    if (!is_lower_case || strstr(guess->text, "_error") || names.count > 2) return false;

    const Node *last = names.items[names.count - 1];
    bool has_message = last != guess->name && last->kind == NODE_NAME;
    name_state(guess->resolver, guess->name->as.name.symbol)->caught_by = clause;
    if (has_message) name_state(guess->resolver, last->as.name.symbol)->caught_by = clause;
    diagnostic_help(guess->list, guess->error,
                    "to name what is caught, write 'except .. as %s%s%s'", guess->text,
                    has_message ? ", " : "", has_message ? spelling(last) : "");
    return true;
}

/* `raise ValueError(...)`, `except value_error` and `except Exception`. */
static bool hint_exception_name(Guess *guess) {
    const Node *user = guess->name->parent;
    if (place_of(guess->name) == WORD_CALLED) user = user->parent;
    bool is_named_like_one = strstr(guess->text, "Error") || strstr(guess->text, "Exception");
    if (user->kind == NODE_RAISE && is_named_like_one) {
        diagnostic_help(guess->list, guess->error,
                        "an exception is named by a string: \"raise 'value_error', 'message'\"");
        return true;
    }
    if (guess->name->parent->kind != NODE_EXCEPT) return false;
    diagnostic_help(
        guess->list, guess->error,
        "an exception is named by a string, as in \"except '%s'\"; 'except ..' catches everything",
        strstr(guess->text, "_error") ? guess->text : "value_error");
    return true;
}

static bool is_map_key(const Node *name) {
    return name->parent->kind == NODE_PAIR && name->parent->as.pair.key == name;
}

/* `{name: self.name}`. */
static bool is_key_of_namesake(const Node *name) {
    const Node *value = is_map_key(name) ? name->parent->as.pair.value : NULL;
    return value && value->kind == NODE_MEMBER && value->as.member.name == name->as.name.symbol;
}

static bool hint_map_key(Guess *guess) {
    if (!is_map_key(guess->name)) return false;
    diagnostic_help(guess->list, guess->error, "a key that is a string needs quotes: {'%s': ...}",
                    guess->text);
    return true;
}

/* ---- The nearest name ---- */

static bool consider(Guess *guess, const char *prefix, Text candidate) {
    if (!spend(guess->resolver) || !suggest_consider(&guess->nearest, candidate)) return false;
    guess->prefix = prefix;
    guess->keyword = NULL;
    return true;
}

static void consider_variables(Guess *guess, const Variable *variable) {
    for (; variable && guess->resolver->hint_budget > 0; variable = variable->next)
        consider(guess, "", variable->name->text);
}

/* The text of a known name may not outlast the callback. */
static void consider_known_name(Text name, void *context) {
    Guess *guess = context;
    if (consider(guess, "", name))
        guess->nearest.best.bytes = arena_copy(&guess->resolver->scratch, name);
}

static void consider_keywords(Guess *guess) {
    static const char *const values[] = {"true", "false", "nil", NULL};
    static const char *const openers[] = {"var",   "return", "import", "break", "continue",
                                          "raise", "else",   "elif",   NULL};
    bool is_statement = place_of(guess->name) == WORD_STATEMENT;
    for (const char *const *word = is_statement ? openers : values; *word; word++) {
        if (consider(guess, "", text_of(*word))) guess->keyword = *word;
    }
}

/* Of equally near names the first wins, so the search goes from the inside out. */
static bool hint_nearest(Guess *guess) {
    Resolver *resolver = guess->resolver;
    for (const Scope *scope = resolver->scope; scope && spend(resolver); scope = scope->parent)
        consider_variables(guess, scope->variables);
    consider_variables(guess, resolver->analysis->globals);
    for (Members at = members_in_reach(resolver); next_member(resolver, &at);) {
        const char *way = way_to(resolver, at.member);
        if (way) consider(guess, way, at.name->as.name.symbol->text);
    }
    consider_keywords(guess);
    const KnownNames *known = &resolver->options->known;
    if (known->each && resolver->hint_budget > 0)
        known->each(known->context, consider_known_name, guess);

    if (!guess->nearest.best.bytes) return false;
    diagnostic_help(guess->list, guess->error, "did you mean '%s%.*s'?%s", guess->prefix,
                    TEXT_ARGS(guess->nearest.best),
                    is_map_key(guess->name) ? " A key that is a string needs quotes" : "");
    return true;
}

Hint add_hint(Resolver *resolver, Diagnostic *error, const Node *name) {
    Guess guess = {.resolver = resolver,
                   .list = resolver->diagnostics,
                   .error = error,
                   .name = name,
                   .text = spelling(name),
                   .nearest = suggest_for(name->as.name.symbol->text)};
    if (hint_implicit_name(&guess) || hint_missing_as(&guess)) return (Hint){.is_sure = true};
    if (is_key_of_namesake(name)) return (Hint){.is_sure = hint_map_key(&guess)};
    /* A module and a member may share a name, as in `json.load(self.json)`. */
    bool is_object = place_of(name) == WORD_OBJECT;
    if (is_object && hint_import(&guess)) return (Hint){0};
    if (hint_member(&guess) || hint_ended_block(&guess) || hint_outer_static(&guess))
        return (Hint){.is_sure = true};

    if (!hint_foreign_word(&guess) && !hint_other_function(&guess) && !hint_nearest(&guess) &&
        !hint_map_key(&guess) && !hint_exception_name(&guess))
        hint_import(&guess);
    return (Hint){.keyword = guess.keyword};
}
