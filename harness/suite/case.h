/* One program, and how to run it. */
#ifndef SUITE_CASE_H
#define SUITE_CASE_H

#include "base/text.h"

#include <rube.h>

/* A case owns what it points to. Nothing changes it during a run, so threads may share it. */
typedef struct {
    char *id;
    char *about;     /* or NULL */
    GPtrArray *tags; /* of strings */
    rube_language language;
    rube_dialect dialect;
    uint32_t width, height; /* its `size`, or 0 */
    uint64_t frames;
    GBytes *program;
    GBytes *input;  /* or NULL */
    GBytes *output; /* the whole transcript, or NULL if the case does not give it */
    char *path;     /* the file and line that define it; NULL and 0 for one made in memory */
    uint32_t line;
} Case;

/* A legacy RUBE case with no frames after frame 0. The id and the program are copied. */
Case *case_new(const char *id, Text program);
void case_free(Case *test_case);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Case, case_free)

bool case_has_tag(const Case *test_case, const char *tag);

/* The columns and lines of its source, without blanks at their ends or empty lines at its end. */
void case_measure(const Case *test_case, uint32_t *width, uint32_t *height);

/* Sixteen hex digits that change with anything that can change its frames. Free with g_free. */
char *case_hash(const Case *test_case);

#endif
