#include "adapters/reference.h"

#include "adapters/builtin.h"
#include "base/error.h"

#include <string.h>

bool reference_has_switches(const Reference *reference) {
    return reference->quirks_on || reference->quirks_off || reference->rules_off ||
           reference->unbounded;
}

bool reference_is_set(const Reference *reference) {
    return reference->implementation || reference_has_switches(reference);
}

/* Finds a rule or a quirk by its name. */
static bool find(const rube_language_info *language, bool is_rule, const char *option,
                 const char *name, size_t *index, GError **error) {
    size_t count = is_rule ? language->rule_count : language->quirk_count;
    for (*index = 0; *index < count; ++*index)
        if (strcmp(name, is_rule ? language->rules[*index].name : language->quirks[*index].name) ==
            0)
            return true;
    Nearest nearest = {.typed = name};
    for (size_t i = 0; i < count; i++)
        text_consider(&nearest, is_rule ? language->rules[i].name : language->quirks[i].name);
    return error_set(error, "%s: %s has no %s '%s'; the nearest is '%s'", option, language->title,
                     is_rule ? "rule" : "quirk", name, nearest.name);
}

static bool find_quirks(const rube_language_info *language, const char *option, char **names,
                        rube_quirk_set *set, GError **error) {
    size_t index;
    for (*set = 0; names && *names; names++) {
        if (!find(language, false, option, *names, &index, error))
            return false;
        *set |= UINT64_C(1) << index;
    }
    return true;
}

static bool set_switches(const Reference *reference, Case *test_case, GError **error) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    rube_quirk_set on, off, usual = rube_dialect_quirks(test_case->language, test_case->dialect);
    if (!find_quirks(language, "--quirk", reference->quirks_on, &on, error) ||
        !find_quirks(language, "--no-quirk", reference->quirks_off, &off, error))
        return false;
    if (reference->unbounded && test_case->language != RUBE_LANGUAGE_RUBE)
        return error_set(error, "--unbounded is for RUBE, not for %s", language->title);
    Switches *switches = &test_case->switches;
    *switches = (Switches){((usual | on) & ~off) ^ usual, .unbounded = reference->unbounded};
    size_t rule;
    for (char **name = reference->rules_off; name && *name; name++) {
        if (!find(language, true, "--no-rule", *name, &rule, error))
            return false;
        if (!switches_lack_rule(switches, rule))
            switches_flip_rule(switches, rule);
    }
    return true;
}

bool reference_apply(const Reference *reference, Case *test_case, GError **error) {
    bool changes_dialect =
        reference->takes_every_program && test_case->dialect != reference->dialect;
    if (changes_dialect)
        test_case->dialect = reference->dialect;
    if (!set_switches(reference, test_case, error))
        return false;
    bool departs = reference->implementation || case_is_switched(test_case);
    test_case->has_no_golden |= departs || (changes_dialect && !reference->is_baseline);
    /* Its `output` is that of its own dialect. */
    if (departs || changes_dialect || reference->is_baseline)
        g_clear_pointer(&test_case->output, g_bytes_unref);
    return true;
}

Source reference_source(const Reference *reference) {
    return (Source){.golden = reference->implementation ? NULL : reference->golden,
                    .implementation = reference->implementation,
                    .is_baseline = reference->is_baseline};
}

bool reference_fits(const Reference *reference, const Case *test_case) {
    if (reference->max_width == 0 || !rube_language_describe(test_case->language)->is_grid)
        return true;
    /* Another implementation may not wrap a long line as the dialect does. */
    uint32_t width = 0, height = 0;
    if (reference->implementation)
        case_measure(test_case, &width, &height);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    return !machine || (MAX(width, rube_width(machine)) <= reference->max_width &&
                        MAX(height, rube_height(machine)) <= reference->max_height);
}

char *reference_describe(const Reference *reference, unsigned dialects) {
    if (reference->implementation)
        return g_strjoinv(" ", reference->implementation->words); /* two builds may share a name */
    if (reference->takes_every_program)
        dialects = 1U << reference->dialect;
    Case like = {.language = reference->language, .dialect = reference->dialect};
    set_switches(reference, &like, NULL);
    bool is_stored =
        !case_is_switched(&like) && (!reference->takes_every_program || reference->is_baseline);
    GString *out = g_string_new(!is_stored ? NULL : reference->is_baseline ? "your own " : "the ");
    for (unsigned dialect = 0, listed = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
        if (dialects >> dialect & 1)
            text_append_item(out, listed++, (size_t)__builtin_popcount(dialects), " and ",
                             rube_dialect_name(dialect));
    if (is_stored)
        g_string_append(out, " goldens");
    if (case_is_switched(&like))
        switches_append(g_string_append(out, " with"), &like.switches, like.language, like.dialect);
    return g_string_free(out, false);
}
