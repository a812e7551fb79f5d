/* foreign_words.h: words of Python, Lua, JavaScript and C that people write in Berry by habit. */
#ifndef ANALYZER_FOREIGN_WORDS_H
#define ANALYZER_FOREIGN_WORDS_H

#include "common/text.h"

/* Where a word must stand to be taken for the foreign one; elsewhere it is an ordinary name. */
typedef enum WordPlace {
    WORD_ANYWHERE,
    WORD_CALLED,    /* len(x) */
    WORD_OBJECT,    /* console.log */
    WORD_STATEMENT, /* alone as a statement, which is how `local` in `local n = 1` parses */
} WordPlace;

typedef struct ForeignWord {
    const char *word;
    WordPlace place;
    const char *berry; /* what can take its place, or NULL if more must change */
    const char *help;
} ForeignWord;

/* NULL if `word` is not known as a foreign one in that place. */
const ForeignWord *foreign_word_find(Text word, WordPlace place);

typedef struct ForeignMember {
    const char *owner; /* a built-in class or module; "text" for a string; NULL for any value */
    const char *word;
    const char *berry; /* the member that can take its place, or NULL if more must change */
    const char *help;
} ForeignMember;

/* NULL unless other languages give such an `owner` a member of that name. */
const ForeignMember *foreign_member_find(Text owner, Text word);

#endif
