/* loads.h: which files run which others through the host's `load`.
 *
 * A device has its own folders, so a loaded file is known by its bare name. Files that share a
 * name share their loaders, which errs on the side of saying nothing. */
#ifndef ANALYZER_LINT_LOADS_H
#define ANALYZER_LINT_LOADS_H

#include "analyzer/lint/project.h"

/* Takes any CALL or IMPORT_ITEM of `file`, and notes the file that it runs, if it runs one. */
void loads_note(ProjectFile *file, const Node *node);

/* If the global `name` surely exists only once `file` has run a `load`, that call. Else NULL. */
const Node *load_that_declares(const ProjectFile *file, Text name);

#endif
