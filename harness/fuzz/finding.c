#include "fuzz/finding.h"

#include "adapters/builtin.h"
#include "diagnose/evidence.h"
#include "explain/suspects.h"

enum { PROGRAMS_SEARCHED = 4000, PROGRAMS_TO_SHOW_A_QUIRK = 12 };

/* A known rule with this share of the best suspect's weight is taken to be the cause again. */
static const double PLAUSIBLE = 0.25;

/* SplitMix64's finaliser, so that neighbouring seeds share no programs. */
static uint64_t scramble(uint64_t value) {
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

Finding *finding_generate(rube_language language, rube_dialect dialect, uint64_t seed,
                          uint64_t number) {
    rube_sample sample;
    rube_generate(language, scramble(scramble(seed) + number), &sample);
    Case *test_case = case_new("generated", (Text){sample.source, sample.source_size});
    test_case->language = language;
    test_case->dialect = dialect;
    test_case->width = sample.width;
    test_case->height = sample.height;
    test_case->frames = sample.frames;
    test_case->input = sample.input_size > 0 ? g_bytes_new(sample.input, sample.input_size) : NULL;
    return g_memdup2(&(Finding){.test_case = test_case, .number = number}, sizeof(Finding));
}

void finding_free(Finding *finding) {
    if (!finding)
        return;
    case_free(finding->test_case);
    verdict_clear(&finding->verdict);
    g_clear_pointer(&finding->suspects, g_array_unref);
    g_free(finding);
}

bool finding_is_fair(const Case *test_case, const Implementation *implementation) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, builtin_quirks(test_case), NULL);
    return machine &&
           rube_run(machine, test_case->frames + implementation->adapter->extra_steps) == RUBE_OK &&
           !rube_undefined(machine);
}

void finding_name_fault(Finding *finding, const Check *check) {
    const Verdict *verdict = &finding->verdict;
    g_clear_pointer(&finding->suspects, g_array_unref);
    finding->suspects =
        suspects_find(finding->test_case, builtin_quirks(finding->test_case), &verdict->divergence);
    finding->fault = fault_symptom(verdict->status, &verdict->divergence);
    Slip slip = evidence_slip(&check->expected, finding->test_case, verdict, NULL);
    if (slip.kind != SLIP_NONE)
        finding->fault = (Fault){.kind = FAULT_SLIP, .slip = slip};
    else if (finding->fault.kind == FAULT_UNKNOWN && finding->suspects->len > 0)
        finding->fault =
            (Fault){.kind = FAULT_RULE, .index = g_array_index(finding->suspects, Suspect, 0).rule};
}

static bool passes(const Check *check, const Case *test_case) {
    g_auto(Verdict) verdict = {0};
    return verdict_check(check, test_case, &verdict, NULL) && verdict.status == STATUS_PASS;
}

/* One small program may match a switched quirk by chance, so others that depend on it are tried. */
static bool is_always_switched(const Case *like, rube_quirk_set before, rube_quirk_set switched,
                               const Check *check) {
    const Check engines = {.expected.quirks = &before, .actual.quirks = &switched};
    unsigned shown = 0;
    for (uint64_t i = 1; i <= PROGRAMS_SEARCHED && shown < PROGRAMS_TO_SHOW_A_QUIRK; i++) {
        g_autoptr(Finding) other = finding_generate(like->language, like->dialect, 0, i);
        if (!finding_is_fair(other->test_case, check->actual.implementation) ||
            passes(&engines, other->test_case))
            continue;
        g_auto(Verdict) verdict = {0};
        if (!verdict_check(check, other->test_case, &verdict, NULL) ||
            verdict.status == STATUS_PASS ||
            evidence_reach(other->test_case, switched, &verdict) <
                evidence_reach(other->test_case, before, &verdict))
            return false;
        shown++;
    }
    return true;
}

void finding_try_quirks(Finding *finding, rube_quirk_set known, const Check *check) {
    const Case *test_case = finding->test_case;
    rube_quirk_set before = builtin_quirks(test_case) ^ known;
    for (size_t i = 0; i < rube_language_describe(test_case->language)->quirk_count; i++) {
        rube_quirk_set quirk = (rube_quirk_set)1 << i;
        if (!(known & quirk) &&
            evidence_is_reproduced(test_case, before ^ quirk, &finding->verdict) &&
            is_always_switched(test_case, before, before ^ quirk, check)) {
            finding->fault = (Fault){.kind = FAULT_QUIRK, .index = i};
            return;
        }
    }
}

bool finding_is_due_to(const Case *test_case, const Verdict *verdict, rube_quirk_set switched) {
    return switched != 0 &&
           evidence_is_reproduced(test_case, builtin_quirks(test_case) ^ switched, verdict);
}

/* A crash's message starts with how it died. */
static bool dies_alike(const Verdict *one, const Verdict *other) {
    return text_common_prefix(text_of(one->message), text_of(other->message)) >=
           strcspn(one->message, ";");
}

bool finding_is_like(const Finding *finding, const Finding *known, const Check *check) {
    const Case *test_case = finding->test_case;
    if (fault_equal(finding->fault, known->fault))
        return known->fault.kind != FAULT_CRASH || dies_alike(&finding->verdict, &known->verdict);
    switch (known->fault.kind) {
    case FAULT_SLIP:
        return evidence_slip(&check->expected, test_case, &finding->verdict, &known->fault.slip)
                   .kind != SLIP_NONE;
    case FAULT_RULE:
        return finding->fault.kind == FAULT_RULE &&
               suspects_weight(finding->suspects, known->fault.index) >=
                   PLAUSIBLE * suspects_weight(finding->suspects, finding->fault.index);
    default:
        return false;
    }
}
