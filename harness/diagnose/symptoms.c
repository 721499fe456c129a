#include "diagnose/stages.h"

#include <string.h>

enum { MOST_KINDS_OF_CRASH = 6 };

/* How a crash differs from others: the signal or status, and the kind of its last complaint. */
static size_t ending_of(const Verdict *verdict) {
    if (verdict->status != STATUS_CRASH)
        return 0;
    Text last = text_of("");
    for (Text rest = text_of(verdict->errors ? verdict->errors : ""), line;
         text_next_line(&rest, &line);)
        if (text_trim(line).size > 0)
            last = line;
    size_t kind = MIN(last.size, strcspn(last.data, ":/0123456789"));
    g_autofree char *ending = g_strdup_printf("%.*s; %.*s", (int)strcspn(verdict->message, ";"),
                                              verdict->message, (int)kind, last.data);
    return g_str_hash(ending);
}

static bool ends_alike(const void *verdict, const Shrunk *tried, Divergence *place) {
    (void)place;
    return ending_of(&tried->verdict) == ending_of(verdict);
}

/* Each smaller program that hangs takes a timeout, and `run` shows a written case as it stands. */
static bool is_worth_shrinking(const Inquiry *inquiry, const GPtrArray *failures) {
    const Evidence *smallest = failures->pdata[0];
    CauseKind symptom = evidence_symptom(&smallest->result->verdict);
    bool has_generated = false;
    for (guint i = 0; i < failures->len; i++)
        has_generated |= case_is_generated(&((const Evidence *)failures->pdata[i])->test_case);
    if (inquiry->effort != EFFORT_FULL)
        return inquiry->effort == EFFORT_SMALLEST || has_generated;
    return symptom == CAUSE_CRASH || (smallest->symbol_count > EXAMPLE_FEW_SYMBOLS &&
                                      (has_generated || symptom != CAUSE_TIMEOUT));
}

static Example shrink_smallest(const Inquiry *inquiry, const GPtrArray *failures, Trial trial) {
    const Evidence *smallest = failures->pdata[0];
    const Verdict *verdict = &smallest->result->verdict;
    Shrunk *shrunk =
        is_worth_shrinking(inquiry, failures)
            ? trial_shrink(&trial, &smallest->test_case, verdict->status, verdict->divergence)
            : NULL;
    return (Example){shrunk ? shrunk : trial_copy(&smallest->test_case, verdict), smallest->result,
                     false};
}

void symptoms_find_example(const Inquiry *inquiry, Cause *cause, TrialFilter *filter,
                           const void *context) {
    g_autoptr(GPtrArray) failures = inquiry_list_blamed(inquiry, cause->change);
    if (failures->len > 0)
        cause->example =
            shrink_smallest(inquiry, failures, (Trial){inquiry->check, filter, context});
}

static bool holds(const Evidence *evidence, char symbol) {
    Text program = text_of_bytes(evidence->test_case.program);
    return program.size > 0 && memchr(program.data, symbol, program.size);
}

/* The one symbol of a shrunken program that no program which ran to its end holds; or NULL. */
static const char *find_fatal_symbol(const Inquiry *inquiry, const Case *shrunk) {
    SymbolSet symbols = {0};
    symbols_add(&symbols, text_of_bytes(shrunk->program));
    const char *fatal = NULL;
    for (char symbol = '!'; g_ascii_isgraph(symbol); symbol++) {
        bool is_fatal = symbols.has[(uint8_t)symbol];
        for (guint i = 0; is_fatal && i < inquiry->evidence->len; i++)
            is_fatal = inquiry_evidence(inquiry, i)->result ||
                       !holds(inquiry_evidence(inquiry, i), symbol);
        if (is_fatal && fatal)
            return NULL;
        fatal = is_fatal ? g_intern_string((const char[]){symbol, '\0'}) : fatal;
    }
    return fatal;
}

/* The failures from this one on that have no cause yet, and show in the same way. */
static GPtrArray *list_alike(const Inquiry *inquiry, guint first, Change change,
                             bool minds_ending) {
    GPtrArray *alike = g_ptr_array_new();
    for (guint i = first; i < inquiry->evidence->len; i++) {
        Evidence *evidence = inquiry_evidence(inquiry, i);
        if (evidence_is_failure(evidence) && evidence->blamed.kind == CAUSE_NONE &&
            evidence_symptom(&evidence->result->verdict) == change.kind &&
            (!minds_ending || ending_of(&evidence->result->verdict) == change.index))
            g_ptr_array_add(alike, evidence);
    }
    return alike;
}

void symptoms_group(Inquiry *inquiry, bool takes_only_deaths) {
    for (guint i = 0, crashes = 0; i < inquiry->evidence->len; i++) {
        const Evidence *first = inquiry_evidence(inquiry, i);
        if (!evidence_is_failure(first) || first->blamed.kind != CAUSE_NONE)
            continue;
        const Verdict *verdict = &first->result->verdict;
        Change change = {evidence_symptom(verdict), .index = ending_of(verdict)};
        if (takes_only_deaths && change.kind > CAUSE_TIMEOUT)
            continue;
        bool tells_apart = change.kind == CAUSE_CRASH && ++crashes < MOST_KINDS_OF_CRASH;
        g_autoptr(GPtrArray) alike = list_alike(inquiry, i, change, tells_apart);
        Example example =
            shrink_smallest(inquiry, alike, (Trial){inquiry->check, ends_alike, verdict});
        if (tells_apart && is_worth_shrinking(inquiry, alike))
            change.symbols = find_fatal_symbol(inquiry, example.shrunk->test_case);
        if (change.symbols && !holds(first, *change.symbols))
            change.symbols = NULL;
        Cause *cause = inquiry_add(inquiry, change);
        trial_free(cause->example.shrunk);
        cause->example = example;
        for (guint at = 0; at < alike->len; at++) {
            Evidence *evidence = alike->pdata[at];
            if (change.symbols && !holds(evidence, *change.symbols))
                continue;
            evidence->blamed = change;
            evidence->would_pass = change.kind != CAUSE_UNKNOWN && inquiry->causes->len == 1;
        }
    }
}
