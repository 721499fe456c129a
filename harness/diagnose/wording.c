#include "diagnose/wording.h"

#include "adapters/builtin.h"
#include "explain/suspects.h"
#include "replay/why.h"

/* "a, b and c" */
static void add_quirks(GString *out, rube_language language, rube_quirk_set set,
                       const char *last_joint) {
    const rube_quirk *quirks = rube_language_describe(language)->quirks;
    for (const char *joint = ""; set != 0; joint = set & (set - 1) ? ", " : last_joint) {
        g_string_append_printf(out, "%s%s", joint, quirks[__builtin_ctzll(set)].name);
        set &= set - 1;
    }
}

static void add_roles(GString *text, const size_t *roles) {
    static const char *const HOW[ROLE_COUNT] = {
        [ROLE_DECIDES] = "a cell that it decides is wrong",
        [ROLE_NEARLY_APPLIES] = "it seems to be applied where it should not be",
        [ROLE_PRINTS] = "what it prints is wrong",
        [ROLE_NEARBY] = "it acts close to a wrong cell, or shortly before",
    };
    bool is_first = true;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (roles[role] == 0)
            continue;
        g_string_append_printf(text, "%s %zu case%s %s", is_first ? " In" : "; in", roles[role],
                               text_plural(roles[role]), HOW[role]);
        is_first = false;
    }
    g_string_append_c(text, '.');
}

void wording_describe(Cause *cause, const size_t *roles) {
    Fault fault = cause->fault;
    const char *lead = fault.kind > FAULT_RULE ? "not accounted for:" : fault_kind_name(fault.kind);
    bool is_on = fault.kind == FAULT_QUIRK && (cause->quirks >> fault.index & 1);
    if (fault.kind == FAULT_QUIRK)
        lead = is_on ? "with quirk" : "without quirk";
    cause->title = g_strdup_printf("%s %s", lead, fault_name(cause->language, fault));

    g_autofree char *meaning = fault_meaning(cause->language, fault);
    g_autofree char *of_quirk = why_caption(is_on ? "It adds this" : "It lacks this", meaning);
    GString *text = g_string_new(fault.kind == FAULT_QUIRK ? of_quirk : meaning);
    if (roles)
        add_roles(text, roles);
    if (cause->rivals != 0) {
        g_string_append(text, " These cases cannot tell this from ");
        add_quirks(text, cause->language, cause->rivals, " or ");
        g_string_append_c(text, '.');
    }
    cause->text = g_string_free(text, false);
}

static void add_switches(GString *out, rube_language language, rube_dialect dialect,
                         rube_quirk_set quirks) {
    rube_quirk_set own = rube_dialect_quirks(language, dialect);
    g_string_append(out, rube_dialect_name(dialect));
    if (own & ~quirks)
        add_quirks(g_string_append(out, " without "), language, own & ~quirks, " and ");
    if (quirks & ~own)
        add_quirks(g_string_append(out, own & ~quirks ? ", and with " : " with "), language,
                   quirks & ~own, " and ");
}

char *wording_of_switches(const Case *like, rube_quirk_set switched, size_t mended,
                          size_t failures) {
    GString *out = g_string_new("It behaves as ");
    add_switches(out, like->language, like->dialect, builtin_quirks(like) ^ switched);
    g_string_append_printf(out, ": that accounts for %zu of %zu failure%s.", mended, failures,
                           text_plural(failures));
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set apart = builtin_quirks(like) ^ rube_dialect_quirks(like->language, dialect);
        int shared = __builtin_popcountll(apart & switched);
        if (!(switched & ~apart) && shared > 1 && 2 * shared > __builtin_popcountll(apart)) {
            g_string_append_printf(out, " It may be meant for --dialect %s.",
                                   rube_dialect_name(dialect));
            break;
        }
    }
    return g_string_free(out, false);
}

char *wording_of_totals(const Diagnosis *diagnosis) {
    if (diagnosis->failures == 0)
        return g_strdup("Nothing failed, so there is nothing to diagnose.");
    size_t causes = 0, rest = diagnosis->failures - diagnosis->accounted_for;
    for (guint i = 0; i < diagnosis->causes->len; i++)
        causes += ((const Cause *)diagnosis->causes->pdata[i])->fault.kind <= FAULT_RULE;
    if (causes == 0)
        return g_strdup_printf("No blunder, quirk or rule accounts for the %zu failure%s.", rest,
                               text_plural(rest));
    if (rest == 0)
        return g_strdup_printf("%zu cause%s for %zu failure%s.", causes,
                               causes == 1 ? " accounts" : "s account", diagnosis->failures,
                               text_plural(diagnosis->failures));
    return g_strdup_printf("%zu cause%s for %zu of %zu failures; %zu %s not accounted for.", causes,
                           causes == 1 ? " accounts" : "s account", diagnosis->accounted_for,
                           diagnosis->failures, rest, rest == 1 ? "is" : "are");
}
