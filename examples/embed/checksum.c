/* A native module with a class. Build it as checksum.so, and then:
 *
 *     import checksum
 *     print(checksum.Adler32().add('Wiki').add('pedia').value())
 */
#include <berry.h>

enum { MODULUS = 65521 };

typedef struct Adler32 {
    uint32_t low, high;
} Adler32;

static BerryFunction adler_init, adler_add, adler_value;

static const BerryMethod methods[] = {
    {"init", adler_init},
    {"add", adler_add},
    {"value", adler_value},
    {NULL, NULL},
};

static const BerryClass adler_class = {"Adler32", methods, sizeof(Adler32), NULL};

/* A script can call a method on anything, so this may fail. */
static Adler32 *self(Berry *berry) {
    return berry_payload(berry, berry_argument(berry, 0), &adler_class);
}

static BerryValue adler_init(Berry *berry, void *context) {
    (void)context;
    Adler32 *sum = self(berry);
    if (!sum) return BERRY_FAILED;
    *sum = (Adler32){1, 0};
    return berry_nil(berry);
}

static BerryValue adler_add(Berry *berry, void *context) {
    (void)context;
    Adler32 *sum = self(berry);
    size_t length = 0;
    const char *text = sum ? berry_as_string(berry, berry_argument(berry, 1), &length) : NULL;
    if (!text) return BERRY_FAILED;
    for (size_t i = 0; i < length; i++) {
        sum->low = (sum->low + (unsigned char)text[i]) % MODULUS;
        sum->high = (sum->high + sum->low) % MODULUS;
    }
    return berry_argument(berry, 0);
}

static BerryValue adler_value(Berry *berry, void *context) {
    (void)context;
    const Adler32 *sum = self(berry);
    return sum ? berry_int(berry, sum->high << 16 | sum->low) : BERRY_FAILED;
}

BerryValue berry_module_v1(Berry *berry) {
    BerryValue module = berry_module(berry, "checksum", NULL, NULL);
    BerryValue adler = berry_class(berry, &adler_class, NULL);
    return berry_set_member(berry, module, "Adler32", adler) ? module : BERRY_FAILED;
}
