/* The ways of loading a RUBE program wrongly that are no quirk. Most show only in later frames. */
#ifndef DIAGNOSE_LOADING_H
#define DIAGNOSE_LOADING_H

#include "base/text.h"

/* It is in the way, supports nothing, and is shown as a blank. */
#define LOADING_SOLID '\x7f'

/* What becomes of the cells of the area that lie past the end of their line. */
typedef enum {
    PAST_END_EMPTY,
    PAST_END_OF_FILE_SOLID, /* only the one in which the file ends */
    PAST_END_FIRST_SOLID,
    PAST_END_SOLID,
    PAST_END_LOST, /* whatever arrives there is gone */
} PastEnd;

typedef struct {
    const char *name, *meaning; /* several ways may share these */
    /* Appends a line, with its newline if it has one, as the implementation sees it. Or NULL. */
    void (*rewrite)(Text line, GString *out);
    uint32_t width, height; /* the least area */
    PastEnd past_end;
} Loading;

/* The first two are what is said when no other fits. */
enum { LOADING_FRAME_0, LOADING_EDGES, LOADING_FIRST_MODELLED };

extern const Loading LOADINGS[];
extern const size_t LOADING_COUNT;

#endif
