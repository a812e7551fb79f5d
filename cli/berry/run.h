/* run.h: runs what the command line asks for, on a new interpreter. */
#ifndef CLI_BERRY_RUN_H
#define CLI_BERRY_RUN_H

/* Returns the exit status. */
int run_command_line(int argc, char **argv);

#endif
