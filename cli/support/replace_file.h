/* replace_file.h: writes a whole file so that a failure leaves the old one as it was. */
#ifndef CLI_SUPPORT_REPLACE_FILE_H
#define CLI_SUPPORT_REPLACE_FILE_H

#include "common/text.h"

/* Gives 0, or the errno value that says what went wrong.
 *
 * The content goes to a new file beside the old one, which is then renamed over it. Permissions
 * are kept, and so is the owner where we may set it. A symbolic link stays, and its target
 * changes. A read-only file is refused. What cannot be renamed over (a device, a pipe, our own
 * standard output) is simply written to. */
int replace_file(const char *path, Text content);

#endif
