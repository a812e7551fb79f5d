/* excerpt.h: the part of one source line that a report shows, and the columns at which it shows. */
#ifndef COMMON_EXCERPT_H
#define COMMON_EXCERPT_H

#include "common/buffer.h"
#include "common/source.h"

typedef struct Excerpt {
    const Source *source;
    uint32_t line;
    uint32_t from, to;          /* offsets */
    bool cut_before, cut_after; /* the line goes on, which is shown as "..." */
} Excerpt;

/* The line that holds `offset`: all of it, or if it is long, the part around `offset`. */
Excerpt excerpt_around(Source *source, uint32_t offset);

/* Leaves out the line's indentation, but nothing from `kept` on. */
void excerpt_trim(Excerpt *excerpt, uint32_t kept);

void excerpt_write(Buffer *out, const Excerpt *excerpt);

/* The column, from 0, at which `offset` is shown. An offset outside counts as the nearer end. */
size_t excerpt_column(const Excerpt *excerpt, uint32_t offset);

#endif
