#include "analyzer/foreign_words.h"

#include "common/compiler.h"

#define SPELT(word, berry) \
    { word, WORD_ANYWHERE, berry, "Berry spells it '" berry "'" }
#define CALLED(word, berry) \
    { word, WORD_CALLED, berry, "Berry calls it '" berry "'" }
#define DECLARES(word) \
    { word, WORD_STATEMENT, "var", "variables are declared with 'var'" }
#define DEFINES(word) \
    { word, WORD_ANYWHERE, "def", "functions are declared with 'def'" }
#define IN_MATH(word) \
    { word, WORD_CALLED, NULL, "add 'import math', then write 'math." word "'" }

static const ForeignWord words[] = {
    SPELT("True", "true"),
    SPELT("TRUE", "true"),
    SPELT("False", "false"),
    SPELT("FALSE", "false"),
    SPELT("None", "nil"),
    SPELT("null", "nil"),
    SPELT("NULL", "nil"),
    SPELT("nullptr", "nil"),
    SPELT("and", "&&"),
    SPELT("or", "||"),
    SPELT("not", "!"),
    SPELT("elseif", "elif"),
    SPELT("elsif", "elif"),
    SPELT("throw", "raise"),
    SPELT("this", "self"),
    DECLARES("local"),
    DECLARES("let"),
    DECLARES("const"),
    DECLARES("auto"),
    DECLARES("float"),
    DECLARES("double"),
    DECLARES("char"),
    DECLARES("long"),
    DECLARES("string"),
    DEFINES("function"),
    CALLED("len", "size"),
    CALLED("float", "real"),
    CALLED("parseFloat", "real"),
    CALLED("parseInt", "int"),
    CALLED("tonumber", "number"),
    CALLED("Number", "number"),
    CALLED("tostring", "str"),
    CALLED("String", "str"),
    CALLED("repr", "str"),
    CALLED("dict", "map"),
    CALLED("sprintf", "format"),
    CALLED("println", "print"),
    CALLED("puts", "print"),
    IN_MATH("abs"),
    IN_MATH("min"),
    IN_MATH("max"),
    IN_MATH("round"),
    IN_MATH("pow"),
    IN_MATH("sqrt"),
    IN_MATH("floor"),
    IN_MATH("ceil"),
    IN_MATH("sin"),
    IN_MATH("cos"),
    {"undefined", WORD_ANYWHERE, NULL, "write 'nil', or add 'import undefined' for the module"},
    {"then", WORD_STATEMENT, "", "Berry has no 'then'; remove it"},
    {"pass", WORD_STATEMENT, "", "a block may be empty; remove 'pass'"},
    {"new", WORD_ANYWHERE, "", "call the class to make an instance; remove 'new'"},
    {"in", WORD_ANYWHERE, NULL, "write 'm.contains(key)' for a map, 'l.find(x) != nil' for a list"},
    {"is", WORD_ANYWHERE, NULL, "compare with '==' or '!='"},
    {"typeof", WORD_ANYWHERE, NULL, "write 'type(value)'"},
    {"instanceof", WORD_ANYWHERE, NULL, "write 'isinstance(value, Class)'"},
    {"del", WORD_STATEMENT, NULL, "remove an item with 'container.remove(key)'"},
    {"delete", WORD_STATEMENT, NULL, "remove an item with 'container.remove(key)'"},
    {"finally", WORD_STATEMENT, NULL, "Berry has no 'finally'; put the code after the 'try'"},
    {"global", WORD_STATEMENT, NULL, "a function may assign a global that is declared above it"},
    {"nonlocal", WORD_STATEMENT, NULL, "a function may assign the locals around it as they are"},
    {"from", WORD_STATEMENT, NULL, "write 'import name', then reach its members as 'name.member'"},
    {"require", WORD_ANYWHERE, NULL, "load a module with 'import name'"},
    {"repeat", WORD_STATEMENT, NULL, "Berry's loops are 'while' and 'for'"},
    {"until", WORD_STATEMENT, NULL, "Berry's loops are 'while' and 'for'"},
    {"printf", WORD_CALLED, NULL, "write 'print(format(...))'"},
    {"error", WORD_CALLED, NULL, "write 'raise \"name\", \"message\"'"},
    {"pcall", WORD_CALLED, NULL, "catch errors with 'try ... except .. as e, m ... end'"},
    {"pairs", WORD_CALLED, NULL, "'for v : m' gives the values, 'for k : m.keys()' the keys"},
    {"ipairs", WORD_CALLED, NULL, "'for x : l' gives the items, 'for i : l.keys()' the indexes"},
    {"enumerate", WORD_CALLED, NULL, "'for x : l' gives the items, 'for i : l.keys()' the indexes"},
    {"exit", WORD_CALLED, NULL, "add 'import os', then write 'os.exit'"},
    {"quit", WORD_CALLED, NULL, "add 'import os', then write 'os.exit'"},
    {"chr", WORD_CALLED, NULL, "add 'import string', then write 'string.char'"},
    {"ord", WORD_CALLED, NULL, "add 'import string', then write 'string.byte'"},
    {"console", WORD_OBJECT, NULL, "write 'print(...)'"},
    {"Math", WORD_OBJECT, NULL, "add 'import math', and write 'math' in lower case"},
    {"JSON", WORD_OBJECT, NULL, "add 'import json', then use 'json.load' and 'json.dump'"},
    {"table", WORD_OBJECT, NULL, "lists have methods of their own, such as 'l.push(x)'"},
    {"__name__", WORD_ANYWHERE, NULL, "Berry has no '__name__'; top-level code simply runs"},
};

const ForeignWord *foreign_word_find(Text word, WordPlace place) {
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        bool fits = words[i].place == WORD_ANYWHERE || words[i].place == place;
        if (fits && text_is(word, words[i].word)) return &words[i];
    }
    return NULL;
}
