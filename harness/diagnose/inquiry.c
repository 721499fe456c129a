#include "diagnose/inquiry.h"

#include "base/pool.h"
#include "shrink/trial.h"

Cause *inquiry_find(const Inquiry *inquiry, Change change) {
    for (guint i = 0; i < inquiry->causes->len; i++)
        if (change_is_like(((const Cause *)inquiry->causes->pdata[i])->change, change))
            return inquiry->causes->pdata[i];
    return NULL;
}

Cause *inquiry_add(Inquiry *inquiry, Change change) {
    Cause *cause = inquiry_find(inquiry, change);
    if (cause)
        return cause;
    cause = g_new0(Cause, 1);
    *cause = (Cause){change, inquiry->like.language, inquiry->like.dialect,
                     .failures = g_ptr_array_new()};
    g_ptr_array_add(inquiry->causes, cause);
    return cause;
}

Change inquiry_change_of_rule(const Inquiry *inquiry, size_t rule) {
    size_t index = model_find_lack_of(&inquiry->model, inquiry->like.language, rule);
    return index < inquiry->model.count ? inquiry->model.changes[index]
                                        : (Change){CAUSE_RULE, .index = rule};
}

void inquiry_for_each(const Inquiry *inquiry, size_t count,
                      bool (*work)(void *context, size_t index), void *context) {
    pool_run(&(PoolWork){.work = work, .context = context}, count, inquiry->jobs);
}

Evidence *inquiry_ask(const Inquiry *inquiry, const Case *program) {
    Case asked = *program;
    asked.dialect = inquiry->like.dialect;
    asked.switches = inquiry->like.switches;
    return evidence_of_trial(trial_run(inquiry->check, &asked));
}

GPtrArray *inquiry_list_blamed(const Inquiry *inquiry, Change change) {
    GPtrArray *blamed = g_ptr_array_new();
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        Evidence *evidence = inquiry_evidence(inquiry, i);
        if (evidence_is_failure(evidence) && change_is_like(evidence->blamed, change))
            g_ptr_array_add(blamed, evidence);
    }
    return blamed;
}
