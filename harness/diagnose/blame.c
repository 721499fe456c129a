#include "diagnose/blame.h"

static const struct {
    const char *name, *meaning;
} KINDS[] = {
    [BLAME_BLUNDER] = {"blunder", NULL},
    [BLAME_QUIRK] = {"quirk", NULL},
    [BLAME_RULE] = {"rule", NULL},
    [BLAME_LOADING] = {"loading", "Frame 0 differs, so the program is loaded or shown wrongly."},
    [BLAME_CRASH] = {"crash", "The implementation dies, or exits with an error."},
    [BLAME_TIMEOUT] = {"timeout", "The implementation does not finish in time."},
    [BLAME_BAD_TRACE] = {"bad-trace", "What it prints is not the frames that were asked for."},
    [BLAME_UNKNOWN] = {"unknown", "No quirk reproduces this, and no rule acts where it shows."},
};

Blame blame_symptom(Status status, const Divergence *divergence) {
    if (status == STATUS_CRASH || status == STATUS_TIMEOUT)
        return (Blame){.kind = status == STATUS_CRASH ? BLAME_CRASH : BLAME_TIMEOUT};
    DivergenceKind kind = divergence->kind;
    if (kind == DIVERGENCE_NONE || kind == DIVERGENCE_MISSING || kind == DIVERGENCE_EXTRA)
        return (Blame){.kind = BLAME_BAD_TRACE};
    bool is_first = divergence->frame == 0 && kind != DIVERGENCE_TRANSCRIPT;
    return (Blame){.kind = is_first ? BLAME_LOADING : BLAME_UNKNOWN};
}

bool blame_equal(Blame one, Blame other) {
    return one.kind == other.kind && one.index == other.index &&
           one.blunder.kind == other.blunder.kind;
}

const char *blame_kind_name(BlameKind kind) {
    return KINDS[kind].name;
}

const char *blame_name(rube_language language, Blame blame) {
    switch (blame.kind) {
    case BLAME_BLUNDER:
        return blunder_name(blame.blunder.kind);
    case BLAME_QUIRK:
        return rube_language_describe(language)->quirks[blame.index].name;
    case BLAME_RULE:
        return rube_language_describe(language)->rules[blame.index].name;
    default:
        return KINDS[blame.kind].name;
    }
}

char *blame_meaning(rube_language language, Blame blame) {
    switch (blame.kind) {
    case BLAME_BLUNDER:
        return blunder_describe(blame.blunder);
    case BLAME_QUIRK:
        return g_strdup(rube_language_describe(language)->quirks[blame.index].meaning);
    case BLAME_RULE:
        return g_strdup(rube_language_describe(language)->rules[blame.index].meaning);
    default:
        return g_strdup(KINDS[blame.kind].meaning);
    }
}
