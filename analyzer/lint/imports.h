/* imports.h: what an `import` will find. */
#ifndef ANALYZER_LINT_IMPORTS_H
#define ANALYZER_LINT_IMPORTS_H

#include "analyzer/lint/project.h"

typedef struct Import {
    bool exists;
    /* At most one of these two is set. With neither, nothing is known of the module. */
    const HostName *host_module;
    ProjectFile *file;
} Import;

/* `a` for the file `lib/a.be`. */
Text import_name_of(const ProjectFile *file);

/* Makes the file findable by its path and by its name. */
void imports_register_file(ProjectFile *file);

/* Adds to the project the files on disk that its files import. */
void imports_follow(Project *project);

Import import_find(const ProjectFile *importer, const Node *item);

/* Of the files in a list, but for `from` itself, the one that shares most folders with `from`.
 * NULL if no single one does. */
const FileLink *nearest_file(const FileLink *list, const ProjectFile *from);

#endif
