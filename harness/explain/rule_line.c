#include "explain/rule_line.h"

#include "explain/suspects.h"
#include "replay/why.h"
#include "suite/select.h"

/* Below this, a suspect is too unlikely to be named beside the rule that decides the cell. */
static const double WORTH_NAMING = 0.5;

static bool engine_shows(const Case *test_case, rube_quirk_set quirks, uint64_t number,
                         const Frame *wanted) {
    g_autoptr(rube_machine) machine = why_replay(test_case, quirks, number, NULL);
    if (!machine)
        return false;
    g_autoptr(Frame) frame = frame_new();
    builtin_capture(machine, frame);
    uint32_t row, column;
    return !compare_find_cell(frame, wanted, &row, &column);
}

static char *describe_loading(const Case *test_case, rube_quirk_set quirks,
                              const Divergence *divergence) {
    static const char LOADING[] = "loading: frame 0 is the program as loaded, before any rule.";
    const rube_language_info *language = rube_language_describe(test_case->language);
    for (size_t i = 0; divergence->kind == DIVERGENCE_CELL && i < language->quirk_count; i++) {
        rube_quirk_set quirk = (rube_quirk_set)1 << i;
        if (engine_shows(test_case, quirks ^ quirk, 0, divergence->actual))
            return g_strdup_printf("%s The actual frame is the one %s the quirk %s.", LOADING,
                                   quirks & quirk ? "without" : "with", language->quirks[i].name);
    }
    return g_strdup(LOADING);
}

static const Suspect *first_in_role(const GArray *suspects, Role role) {
    for (guint i = 0; i < suspects->len; i++)
        if (g_array_index(suspects, Suspect, i).role == role)
            return &g_array_index(suspects, Suspect, i);
    return NULL;
}

static char *caption(const Case *test_case, const Suspect *suspect, const char *remark) {
    const rube_rule *rule = &rube_language_describe(test_case->language)->rules[suspect->rule];
    g_autofree char *text = why_caption(rule->name, rule->meaning);
    return g_strconcat(text, remark ? " " : NULL, remark, NULL);
}

static char *describe_cell(const Case *test_case, const GArray *suspects) {
    const rube_rule *rules = rube_language_describe(test_case->language)->rules;
    const Suspect *decider = first_in_role(suspects, ROLE_DECIDES);
    const Suspect *miss = first_in_role(suspects, ROLE_NEARLY_APPLIES);
    const Suspect *nearby = first_in_role(suspects, ROLE_NEARBY);
    if (miss && (miss->weight < WORTH_NAMING || (decider && decider->weight >= miss->weight)))
        miss = NULL;
    if (decider) {
        g_autofree char *remark =
            miss ? g_strdup_printf("Perhaps %s was applied instead.", rules[miss->rule].name)
                 : NULL;
        return caption(test_case, decider, remark);
    }
    if (miss)
        return caption(test_case, miss, "It nearly applies here, but no rule writes this cell.");
    if (nearby && !rube_language_describe(test_case->language)->is_grid)
        return caption(test_case, nearby, "It does not write this cell.");
    return g_strdup("No rule writes this cell, so it keeps what it held.");
}

char *rule_line(const Case *test_case, const Divergence *divergence) {
    rube_quirk_set quirks = builtin_quirks(test_case);
    if (!divergence->expected || !divergence->actual)
        return NULL;
    if (divergence->frame == 0 && divergence->kind != DIVERGENCE_TRANSCRIPT)
        return describe_loading(test_case, quirks, divergence);
    /* When it is the engine that is wrong, its rules explain the actual frame. */
    Divergence seen = *divergence;
    if (seen.kind == DIVERGENCE_CELL &&
        !engine_shows(test_case, quirks, seen.frame, seen.expected)) {
        if (!engine_shows(test_case, quirks, seen.frame, seen.actual))
            return g_strdup("No rule can be named: the built-in interpreter shows neither frame.");
        seen.expected = divergence->actual;
        seen.actual = divergence->expected;
    }
    /* These fail by the hundred, and it is their shrunken programs that are shown. */
    SuspectEffort effort =
        case_has_tag(test_case, GENERATED_TAG) ? SUSPECTS_LISTED : SUSPECTS_WEIGHED;
    g_autoptr(GArray) suspects = suspects_find(test_case, quirks, &seen, effort);
    if (seen.kind == DIVERGENCE_CELL)
        return describe_cell(test_case, suspects);
    const Suspect *printer = first_in_role(suspects, ROLE_PRINTS);
    if (printer)
        return caption(test_case, printer, NULL);
    if (seen.kind == DIVERGENCE_HALT && suspects->len > 0)
        return caption(test_case, &g_array_index(suspects, Suspect, 0), NULL);
    return seen.kind == DIVERGENCE_HALT ? NULL : g_strdup("No rule prints in this step.");
}
