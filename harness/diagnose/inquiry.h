/* The work on one language and dialect, which each stage of a diagnosis adds to. */
#ifndef DIAGNOSE_INQUIRY_H
#define DIAGNOSE_INQUIRY_H

#include "diagnose/model.h"

typedef enum {
    EFFORT_QUICK, /* the same as the next, but it names nothing if there are many causes */
    EFFORT_FULL,
    EFFORT_SMALLEST, /* and every example is shrunk as far as it goes */
} Effort;

typedef struct {
    const Check *check;
    Effort effort;
    unsigned jobs;
    Case like;           /* its language, dialect and switches are those of all the evidence */
    GPtrArray *evidence; /* the run's, the smallest first; then programs of the diagnosis's own */
    Model model;
    GPtrArray *causes;
    bool has_given_up; /* there is more than the effort allows, so nothing is to be named */
} Inquiry;

static inline Evidence *inquiry_evidence(const Inquiry *inquiry, size_t index) {
    return inquiry->evidence->pdata[index];
}

/* The cause that is like a change, or NULL. */
Cause *inquiry_find(const Inquiry *inquiry, Change change);

/* The same, but it is added if need be. Not for a worker's thread. */
Cause *inquiry_add(Inquiry *inquiry, Change change);

/* The change of the model that leaves a rule out, or else the rule as a change of its own. */
Change inquiry_change_of_rule(const Inquiry *inquiry, size_t rule);

/* Does work for each of so many things, on the inquiry's threads. */
void inquiry_for_each(const Inquiry *inquiry, size_t count,
                      bool (*work)(void *context, size_t index), void *context);

/* Runs the implementation on a program, in the inquiry's dialect. NULL unless that gives frames. */
Evidence *inquiry_ask(const Inquiry *inquiry, const Case *program);

/* The failures that are blamed on a change, the smallest first. The array does not own them. */
GPtrArray *inquiry_list_blamed(const Inquiry *inquiry, Change change);

#endif
