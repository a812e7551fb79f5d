/* save_image.h: `berry -c FILE -o OUT`. */
#ifndef CLI_BERRY_SAVE_IMAGE_H
#define CLI_BERRY_SAVE_IMAGE_H

#include "cli/berry/session.h"

/* Takes over `chunk`. If it fails, it says why and sets the status. */
bool save_image(Session *session, Value chunk);

#endif
