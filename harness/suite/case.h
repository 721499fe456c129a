/* One program, and how to run it. */
#ifndef SUITE_CASE_H
#define SUITE_CASE_H

#include "base/text.h"

#include <rube.h>

enum { MAX_SWITCHED_RULES = 128 };

/* How the built-in interpreter is to depart from a case's dialect. Zeroed, it does not. */
typedef struct {
    rube_quirk_set quirks;                     /* those that are not as the dialect has them */
    uint8_t rules_off[MAX_SWITCHED_RULES / 8]; /* bit N stands for rule N */
    bool unbounded;
} Switches;

bool switches_lack_rule(const Switches *switches, size_t rule);
void switches_flip_rule(Switches *switches, size_t rule);

/* Appends each as an option, with a blank before it: " --no-quirk wrap-at-80 --unbounded". */
void switches_append(GString *out, const Switches *switches, rube_language language,
                     rube_dialect dialect);

/* A case owns what it points to. Nothing changes it during a run, so threads may share it. */
typedef struct {
    char *id;
    char *about;     /* or NULL */
    GPtrArray *tags; /* of strings */
    rube_language language;
    rube_dialect dialect;
    Switches switches;       /* the reference's: copy them with the dialect */
    bool has_no_golden;      /* the reference is not what its golden holds, or it needs none */
    bool checks_only_output; /* its `check` is `output` */
    uint32_t width, height;  /* its `size`, or 0 */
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

/* "rube, rube2 or cube" */
const char *case_language_names(void);

bool case_has_tag(const Case *test_case, const char *tag);

/* It is of one of the generated tiers, whose cases come after the written ones. */
bool case_is_generated(const Case *test_case);

bool case_is_switched(const Case *test_case);

/* The columns and lines of its source, without blanks at their ends or empty lines at its end. */
void case_measure(const Case *test_case, uint32_t *width, uint32_t *height);

/* Sixteen hex digits that change with anything that can change its frames. Free with g_free. */
char *case_hash(const Case *test_case);

#endif
