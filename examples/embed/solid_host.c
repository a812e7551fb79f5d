/* A host with the class of vector.be compiled in, so that it needs no file at run time. */
#include <berry.h>
#include <stdio.h>

extern const BerrySolid solid_Vector;

int main(void) {
    Berry *berry = berry_new(NULL);
    if (!berry) return 1;
    bool succeeded = berry_ok(berry_register_solid(berry, &solid_Vector)) &&
                     berry_ok(berry_run(berry, "var sum = Vector(1, 1) + Vector(2, 3)\n"
                                               "print(sum, sum.length(), Vector.axes)"));
    if (!succeeded) fputs(berry_error_report(berry), stderr);
    berry_free(berry);
    return succeeded ? 0 : 1;
}
