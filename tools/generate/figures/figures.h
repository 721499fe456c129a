/* The parts of a docs page that are made from the suite and the library, as Markdown. */
#ifndef FIGURES_FIGURES_H
#define FIGURES_FIGURES_H

#include "suite/suite.h"

typedef struct {
    const Suite *suite;
    const char *golden; /* the folder */
} Sources;

/* Each takes the words that follow its name in a marker, ended by NULL. There is at least one. */
typedef bool Figure(GString *out, const Sources *sources, char **words, GError **error);

Figure figure_case;    /* ID [FRAME]...: frames of its golden, side by side */
Figure figure_rules;   /* LANGUAGE [NAME]... */
Figure figure_quirks;  /* LANGUAGE [NAME]... */
Figure figure_symbols; /* legacy or manual: the symbols of RUBE that act from that dialect on */

#endif
