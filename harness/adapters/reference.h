/* What an implementation is held to: the goldens, a dialect with switches, or another build. */
#ifndef ADAPTERS_REFERENCE_H
#define ADAPTERS_REFERENCE_H

#include "adapters/source.h"

typedef struct {
    const char *golden;
    bool is_baseline;       /* the goldens are someone's own, of the bundled cases */
    rube_language language; /* only for describing the switches */
    rube_dialect dialect;
    bool takes_every_program;                    /* a case of another dialect is run in this one */
    char **quirks_on, **quirks_off, **rules_off; /* names; each may be NULL */
    bool unbounded;
    Implementation *implementation; /* or NULL */
    uint32_t max_width, max_height; /* 0 if any playfield will do */
} Reference;

bool reference_has_switches(const Reference *reference);
bool reference_is_set(const Reference *reference); /* by switches, or another implementation */

/*
 * Gives a case the reference's dialect and switches, so that the built-in interpreter follows it
 * from then on. It is an error if the case's language lacks one of the switches.
 */
bool reference_apply(const Reference *reference, Case *test_case, GError **error);

/* Where the expected frames of such cases come from. */
Source reference_source(const Reference *reference);

/* Whether such a case needs no larger playfield than the reference has. */
bool reference_fits(const Reference *reference, const Case *test_case);

/* "modern with --no-rule stand", for a set of dialects as in a Selection. Free it with g_free. */
char *reference_describe(const Reference *reference, unsigned dialects);

#endif
