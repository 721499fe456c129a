/* Finds the rules that an implementation has wrong, from the cells that its model misses. */
#ifndef DIAGNOSE_ALTERED_H
#define DIAGNOSE_ALTERED_H

#include "diagnose/model.h"
#include "explain/suspects.h"

typedef struct {
    size_t rule;
    Reduced *example; /* the caller may take it */
    const Evidence *shown_by;
    size_t roles[ROLE_COUNT]; /* its failures, by the part that it has in their first wrong cell */
    bool is_common;           /* it goes wrong in many of the cases that use it */
} AlteredRule;

/* What the cells that the model misses in one failure are put down to. */
typedef struct {
    bool has_rule;     /* the first of them has */
    size_t rule;       /* an altered one, or one that the model lacks in another form */
    bool is_only_rule; /* the others that were looked at have the same */
} Remainder;

typedef struct {
    GArray *rules;         /* of AlteredRule, the likeliest first */
    Remainder *remainders; /* one for each piece of evidence */
} Altered;

/* A rule is named only if a failure, shrunk against the implementation, still points to it. */
Altered altered_find(const Model *model, const GPtrArray *evidence, const Check *check,
                     gint64 deadline, unsigned jobs);
void altered_clear(Altered *altered);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Altered, altered_clear)

/* Each cell of the first frame that the model misses may be due to one of these, an array of
 * size_t. */
bool altered_accounts_for(const Model *model, const GArray *rules, const Evidence *evidence);

#endif
