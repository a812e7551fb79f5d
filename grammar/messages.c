#include "grammar/messages.h"

typedef struct Wording {
    const char *headline, *label, *other_label, *help;
} Wording;

static const Wording wordings[] = {
#define MESSAGE(id, headline, label, other_label, help) {headline, label, other_label, help},
#include "grammar/messages.def"
#undef MESSAGE
};

/* The result lasts until `out` is used again. */
static const char *fill_in(Buffer *out, const char *pattern, const Complaint *complaint) {
    out->length = 0;
    for (const char *at = pattern; *at; at++) {
        if (*at == '$') {
            buffer_add_string(out, complaint->words[*++at - '1']);
        } else {
            buffer_add_char(out, *at);
        }
    }
    return buffer_c_string(out);
}

void complaint_report(const Complaint *complaint, Source *source, Diagnostics *diagnostics) {
    const Wording *wording = &wordings[complaint->id];
    Span place = span_at(source, complaint->place);
    Buffer text = buffer_new(diagnostics->arena.allocator);
    const char *headline = fill_in(&text, wording->headline, complaint);
    Diagnostic *error =
        diagnostics_add(diagnostics, SEVERITY_ERROR, RULE_SYNTAX_ERROR, place, "%s", headline);

    if (complaint->at_end_of_file) {
        /* A prompt written in Berry asks for another line when the text ends in this way. */
        diagnostic_catchable(diagnostics, error, "%s, near 'EOS'", headline);
    } else if (complaint->catchable_text) {
        diagnostic_catchable(diagnostics, error, "%s", complaint->catchable_text);
    }
    if (wording->label) {
        diagnostic_label(diagnostics, error, place, "%s",
                         fill_in(&text, wording->label, complaint));
    }
    if (wording->other_label) {
        diagnostic_label(diagnostics, error, span_at(source, complaint->other), "%s",
                         fill_in(&text, wording->other_label, complaint));
    }
    if (wording->help) {
        diagnostic_help(diagnostics, error, "%s", fill_in(&text, wording->help, complaint));
    }
    if (text.failed) diagnostics->arena.failed = true;
    buffer_free(&text);
}
