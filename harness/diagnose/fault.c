#include "diagnose/fault.h"

#include "compare/blunder.h"
#include "diagnose/loading.h"
#include "diagnose/symbols.h"

FaultKind fault_symptom(const Verdict *verdict) {
    if (verdict->status == STATUS_CRASH || verdict->status == STATUS_TIMEOUT)
        return verdict->status == STATUS_CRASH ? FAULT_CRASH : FAULT_TIMEOUT;
    DivergenceKind kind = verdict->divergence.kind;
    bool is_bad = kind == DIVERGENCE_NONE || kind == DIVERGENCE_MISSING || kind == DIVERGENCE_EXTRA;
    return is_bad ? FAULT_BAD_TRACE : FAULT_UNKNOWN;
}

bool fault_is_like(Fault one, Fault other) {
    return one.kind == other.kind && one.index == other.index;
}

const char *fault_kind_name(FaultKind kind) {
    static const char *const NAMES[] = {
        [FAULT_BLUNDER] = "blunder", [FAULT_STILL] = "still",     [FAULT_LOADING] = "loading",
        [FAULT_SYMBOL] = "symbol",   [FAULT_RULE] = "rule",       [FAULT_QUIRK] = "quirk",
        [FAULT_CRASH] = "crash",     [FAULT_TIMEOUT] = "timeout", [FAULT_BAD_TRACE] = "bad-trace",
        [FAULT_UNKNOWN] = "unknown",
    };
    return NAMES[kind];
}

const char *fault_name(rube_language language, Fault fault) {
    switch (fault.kind) {
    case FAULT_BLUNDER:
        return blunder_name((BlunderKind)fault.index);
    case FAULT_LOADING:
        return fault.form == FORM_OTHER ? "loading" : LOADINGS[fault.index].name;
    case FAULT_SYMBOL:
        return SYMBOL_GROUPS[fault.index];
    case FAULT_RULE:
        return rube_language_describe(language)->rules[fault.index].name;
    case FAULT_QUIRK:
        return rube_language_describe(language)->quirks[fault.index].name;
    default:
        return fault_kind_name(fault.kind);
    }
}
