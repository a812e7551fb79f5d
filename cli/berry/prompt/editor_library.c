#include "cli/berry/prompt/editor_library.h"

#include <dlfcn.h>

#include "common/compiler.h"

Libedit libedit;

bool libedit_load(void) {
    /* What Debian, most other systems and macOS call it; then the one that the build found. */
    static const char *const names[] = {"libedit.so.2", "libedit.so.0", "libedit.3.dylib",
                                        LIBEDIT_PATH};
    void *library = NULL;
    for (size_t i = 0; !library && i < COUNT_OF(names); i++) library = dlopen(names[i], RTLD_LAZY);
    bool is_whole = library != NULL;
#define LOAD(name) \
    is_whole = is_whole && (libedit.name = (__typeof__(name) *)dlsym(library, #name)) != NULL;
    LIBEDIT_FUNCTIONS(LOAD)
#undef LOAD
    return is_whole;
}
