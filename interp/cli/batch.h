/* --batch: many traces from one process. docs/formats.md gives the protocol. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "cli/options.h"

/* Answers the requests on standard input until it ends. Returns the exit status. */
int batch_serve(const Options *options);

#endif
