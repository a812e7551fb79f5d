/* runner FEATURES CODE: the smallest host, linked statically, for libraries_test.py. */
#include <berry.h>
#include <stdio.h>
#include <stdlib.h>

/* The interpreter has a function of this name too, and must keep it to itself. */
int parse(const char *text);
int parse(const char *text) {
    return (int)strtol(text, NULL, 10);
}

int main(int argc, char **argv) {
    Berry *berry = argc == 3 ? berry_new(&(BerryOptions){.features = parse(argv[1])}) : NULL;
    if (!berry) return 2;
    bool succeeded = berry_ok(berry_run(berry, argv[2]));
    fputs(berry_error_report(berry), stderr);
    berry_free(berry);
    return succeeded ? 0 : 1;
}
