/* page.h: puts a recording into the page that plays it, as one file that needs no other.
 *
 * The page is written as ordinary files in page/, which the build turns into C arrays. */
#ifndef CLI_BERRY_VIEWS_REPLAY_PAGE_H
#define CLI_BERRY_VIEWS_REPLAY_PAGE_H

#include "cli/berry/views/replay/recorder.h"

/* `status` is the run's exit status. Running out of memory sets `out->failed`. */
void page_write(Buffer *out, const Recorder *recorder, int status);

#endif
