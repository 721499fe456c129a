/* Somewhere to get any case's frames from. It owns nothing, and threads may share it. */
#ifndef ADAPTERS_SOURCE_H
#define ADAPTERS_SOURCE_H

#include "adapters/implementation.h"

/* The first of these that is set counts. With none, it is each case's own built-in dialect. */
typedef struct {
    const char *golden; /* a golden folder, for the cases that have one */
    const Implementation *implementation;
    bool is_baseline; /* the goldens may lack cases, such as those of a later release */
    bool is_fresh;    /* the implementation gets a process that has run no other case */
} Source;

/* Never NULL: what goes wrong is in the stream's ending. The case must outlive the stream. */
FrameStream *source_open(const Source *source, const Case *test_case);

#endif
