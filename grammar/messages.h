/* messages.h: syntax errors as data. Their wording is in messages.def, and nowhere else. */
#ifndef GRAMMAR_MESSAGES_H
#define GRAMMAR_MESSAGES_H

#include "common/diagnostic.h"
#include "lexer/token.h"

typedef enum MessageId {
#define MESSAGE(id, headline, label, other_label, help) MESSAGE_##id,
#include "grammar/messages.def"
#undef MESSAGE
} MessageId;

typedef struct Complaint {
    MessageId id;
    Extent place, other;  /* `other` counts only if the message has a label for it */
    const char *words[2]; /* $1 and $2 */
    /* What a script that catches the error sees, if not the headline. */
    const char *catchable_text;
    bool at_end_of_file;
} Complaint;

void complaint_report(const Complaint *complaint, Source *source, Diagnostics *diagnostics);

#endif
