#include "diagnose/fault.h"

static const struct {
    const char *name, *meaning;
} KINDS[] = {
    [FAULT_SLIP] = {"blunder", NULL},
    [FAULT_QUIRK] = {"quirk", NULL},
    [FAULT_RULE] = {"rule", NULL},
    [FAULT_LOADING] = {"loading", "Frame 0 differs, so the program is loaded or shown wrongly."},
    [FAULT_CRASH] = {"crash", "The implementation dies, or exits with an error."},
    [FAULT_TIMEOUT] = {"timeout", "The implementation does not finish in time."},
    [FAULT_BAD_TRACE] = {"bad-trace", "What it prints is not the frames that were asked for."},
    [FAULT_UNKNOWN] = {"unknown", "No quirk reproduces this, and no rule acts where it shows."},
};

Fault fault_symptom(Status status, const Divergence *divergence) {
    if (status == STATUS_CRASH || status == STATUS_TIMEOUT)
        return (Fault){.kind = status == STATUS_CRASH ? FAULT_CRASH : FAULT_TIMEOUT};
    DivergenceKind kind = divergence->kind;
    if (kind == DIVERGENCE_NONE || kind == DIVERGENCE_MISSING || kind == DIVERGENCE_EXTRA)
        return (Fault){.kind = FAULT_BAD_TRACE};
    bool is_first = divergence->frame == 0 && kind != DIVERGENCE_TRANSCRIPT;
    return (Fault){.kind = is_first ? FAULT_LOADING : FAULT_UNKNOWN};
}

bool fault_equal(Fault one, Fault other) {
    return one.kind == other.kind && one.index == other.index && one.slip.kind == other.slip.kind;
}

const char *fault_kind_name(FaultKind kind) {
    return KINDS[kind].name;
}

const char *fault_name(rube_language language, Fault fault) {
    switch (fault.kind) {
    case FAULT_SLIP:
        return slip_name(fault.slip.kind);
    case FAULT_QUIRK:
        return rube_language_describe(language)->quirks[fault.index].name;
    case FAULT_RULE:
        return rube_language_describe(language)->rules[fault.index].name;
    default:
        return KINDS[fault.kind].name;
    }
}

char *fault_meaning(rube_language language, Fault fault) {
    switch (fault.kind) {
    case FAULT_SLIP:
        return slip_describe(fault.slip);
    case FAULT_QUIRK:
        return g_strdup(rube_language_describe(language)->quirks[fault.index].meaning);
    case FAULT_RULE:
        return g_strdup(rube_language_describe(language)->rules[fault.index].meaning);
    default:
        return g_strdup(KINDS[fault.kind].meaning);
    }
}
