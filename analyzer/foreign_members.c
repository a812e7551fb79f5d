/* foreign_members.c: members that lists, maps, strings and modules have in other languages. */
#include "analyzer/foreign_words.h"

#include "common/compiler.h"

#define RENAMED(owner, word, berry) \
    { owner, word, berry, "Berry calls it '" berry "'" }
#define IN_STRING(word, call) \
    { "text", word, NULL, "add 'import string', then write 'string." call "'" }
#define ANY(word, help) \
    { NULL, word, NULL, help }

static const ForeignMember members[] = {
    RENAMED("list", "append", "push"),
    RENAMED("list", "add", "push"),
    RENAMED("list", "push_back", "push"),
    RENAMED("list", "index", "find"),
    RENAMED("list", "indexOf", "find"),
    RENAMED("list", "join", "concat"),
    RENAMED("list", "clone", "copy"),
    {"list", "contains", NULL, "write 'l.find(x) != nil'"},
    {"list", "includes", NULL, "write 'l.find(x) != nil'"},
    {"list", "extend", NULL, "join two lists with '+'"},
    {"list", "shift", NULL, "write 'l.pop(0)'"},
    {"list", "unshift", NULL, "write 'l.insert(0, x)'"},
    {"list", "slice", NULL, "take a part of a list with 'l[first..last]'"},
    {"list", "get", NULL, "read an item with 'l[index]'"},
    {"list", "forEach", NULL, "write a loop: 'for x : l'"},
    {"list", "map", NULL, "write a loop, 'for x : l', that pushes to a new list"},
    {"list", "filter", NULL, "write a loop, 'for x : l', that pushes to a new list"},
    {"list", "sort", NULL, "Berry has no built-in sort"},
    RENAMED("map", "get", "find"),
    RENAMED("map", "has", "contains"),
    RENAMED("map", "has_key", "contains"),
    RENAMED("map", "containsKey", "contains"),
    RENAMED("map", "hasOwnProperty", "contains"),
    RENAMED("map", "delete", "remove"),
    {"map", "pop", NULL, "read 'm[key]', then call 'm.remove(key)'"},
    {"map", "set", NULL, "write 'm[key] = value'"},
    {"map", "put", NULL, "write 'm[key] = value'"},
    {"map", "push", NULL, "write 'm[key] = value'; a list is made with '[]'"},
    {"map", "values", NULL, "'for v : m' gives the values"},
    {"map", "items", NULL, "loop over 'm.keys()' and read 'm[k]'"},
    {"map", "entries", NULL, "loop over 'm.keys()' and read 'm[k]'"},
    {"map", "clear", NULL, "assign a new '{}'"},
    RENAMED("json", "loads", "load"),
    RENAMED("json", "parse", "load"),
    RENAMED("json", "decode", "load"),
    RENAMED("json", "dumps", "dump"),
    RENAMED("json", "stringify", "dump"),
    RENAMED("json", "encode", "dump"),
    RENAMED("string", "upper", "toupper"),
    RENAMED("string", "lower", "tolower"),
    RENAMED("string", "gsub", "replace"),
    {"string", "strip", NULL, "Berry has no 'strip'; 'string.tr' deletes given characters"},
    {"string", "trim", NULL, "Berry has no 'trim'; 'string.tr' deletes given characters"},
    {"string", "join", NULL, "join a list with 'l.concat(separator)'"},
    {"string", "sub", NULL, "take a part of a string with 's[first..last]'"},
    {"string", "rep", NULL, "repeat a string with 's * count'"},
    RENAMED("math", "random", "rand"),
    RENAMED("math", "fabs", "abs"),
    RENAMED("math", "huge", "inf"),
    RENAMED("math", "maxinteger", "imax"),
    RENAMED("time", "now", "time"),
    RENAMED("os", "execute", "system"),
    {"sys", "argv", NULL, "the script's arguments are in the global '_argv'"},
    {"sys", "exit", NULL, "add 'import os', then write 'os.exit'"},
    IN_STRING("split", "split(s, separator)"),
    IN_STRING("find", "find(s, part)"),
    IN_STRING("index", "find(s, part)"),
    IN_STRING("indexOf", "find(s, part)"),
    IN_STRING("contains", "find(s, part) >= 0"),
    IN_STRING("includes", "find(s, part) >= 0"),
    IN_STRING("count", "count(s, part)"),
    IN_STRING("replace", "replace(s, old, new)"),
    IN_STRING("upper", "toupper(s)"),
    IN_STRING("toupper", "toupper(s)"),
    IN_STRING("toUpperCase", "toupper(s)"),
    IN_STRING("lower", "tolower(s)"),
    IN_STRING("tolower", "tolower(s)"),
    IN_STRING("toLowerCase", "tolower(s)"),
    IN_STRING("startswith", "startswith(s, prefix)"),
    IN_STRING("startsWith", "startswith(s, prefix)"),
    IN_STRING("endswith", "endswith(s, suffix)"),
    IN_STRING("endsWith", "endswith(s, suffix)"),
    IN_STRING("tr", "tr(s, from, to)"),
    IN_STRING("byte", "byte(s)"),
    IN_STRING("escape", "escape(s)"),
    {"text", "format", NULL, "write an f-string, or 'format(s, ...)' with '%s' for each value"},
    {"text", "join", NULL, "join a list with 'l.concat(separator)'"},
    {"text", "strip", NULL, "Berry has no 'strip'; 'string.tr' deletes given characters"},
    {"text", "trim", NULL, "Berry has no 'trim'; 'string.tr' deletes given characters"},
    {"text", "sub", NULL, "take a part of a string with 's[first..last]'"},
    {"text", "slice", NULL, "take a part of a string with 's[first..last]'"},
    {"text", "substring", NULL, "take a part of a string with 's[first..last]'"},
    {"text", "charAt", NULL, "read one byte of a string with 's[index]'"},
    ANY("toString", "write 'str(x)'"),
    ANY("toFixed", "write 'format(\"%.2f\", x)'"),
};

const ForeignMember *foreign_member_find(Text owner, Text word) {
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        bool fits = !members[i].owner || text_is(owner, members[i].owner);
        if (fits && text_is(word, members[i].word)) return &members[i];
    }
    return NULL;
}
