/* The ways of loading a RUBE program wrongly that are no quirk. Most show only in later frames. */
#ifndef DIAGNOSE_LOADING_H
#define DIAGNOSE_LOADING_H

#include "base/text.h"

/* It is in the way, supports nothing, and is shown as a blank. */
#define LOADING_SOLID '\x7f'

/* Which of the cells that lie past the end of their line are not simply empty. */
typedef enum { PAST_END_NONE, PAST_END_OF_FILE, PAST_END_FIRST, PAST_END_ALL } PastEnd;

typedef struct {
    const char *name, *meaning; /* several ways may share these */
    /* Appends a line, with its newline if it has one, as the implementation sees it. Or NULL. */
    void (*rewrite)(Text line, GString *out);
    uint32_t width, height; /* the least area */
    PastEnd past_end;
    bool swallows; /* what arrives in those is gone; otherwise they are solid */
} Loading;

/* The first three are what is said when no other fits. */
enum { LOADING_FRAME_0, LOADING_EDGES, LOADING_ODD_BYTES, LOADING_FIRST_MODELLED };

extern const Loading LOADINGS[];
extern const size_t LOADING_COUNT;

#endif
