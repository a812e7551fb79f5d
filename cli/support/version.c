#include "cli/support/version.h"

const char project_version[] = PROJECT_VERSION;
