/* hosts.h: runs the lint engine over the inputs.
 *
 * Files under one settings file form one project. Its sections may give some files another
 * environment or more globals; each such combination is a host, which sees all the project's
 * files but checks only its own. */
#ifndef CLI_CHECK_HOSTS_H
#define CLI_CHECK_HOSTS_H

#include "cli/check/inputs.h"

typedef struct Hosts {
    Items all;
} Hosts;

/* Sorts `inputs` into hosts and loads their environments. False if one cannot be loaded. */
bool hosts_open(Job *job, const Items *inputs, Hosts *hosts);

/* Gives each input that is not context its findings, less those that comments silence. They last
 * until the next call. */
bool hosts_check(Job *job, Hosts *hosts);

/* A built-in environment that declares a name which some finding misses, or NULL. */
const char *hosts_missing_environment(const Hosts *hosts);

void hosts_close(Hosts *hosts);

#endif
