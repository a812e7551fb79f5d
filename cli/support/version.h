/* version.h: the two version numbers that the programs show. */
#ifndef CLI_SUPPORT_VERSION_H
#define CLI_SUPPORT_VERSION_H

/* The version of Berry that we implement. */
#define LANGUAGE_VERSION "1.1.0"

/* This project's own release, from the top CMakeLists.txt. */
extern const char project_version[];

#endif
