#include "inspect/inspection.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "inspect/effects.h"

#include <inttypes.h>
#include <string.h>

enum {
    LEAST_COMPARED = 100,
    CELL_STEPS_COMPARED = 2000000, /* each quirk costs a run, so they get fewer frames */
    ROUNDS_TO_FILL_A_BUFFER = 4096,
};

void inspection_clear(Inspection *inspection) {
    g_free(inspection->why);
}

static bool holds(const Case *test_case, const rube_symbol *symbol) {
    Text program = text_of_bytes(test_case->program);
    return program.size > 0 && memchr(program.data, *symbol->characters, program.size);
}

static void find_quirks(const Case *test_case, Inspection *inspection) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    g_autofree Case *others = g_new(Case, language->quirk_count);
    size_t count = 0;
    rube_quirk_set inert = 0, present = 0;
    for (size_t i = 0; i < language->symbol_count; i++) {
        inert |= language->symbols[i].inert;
        present |= holds(test_case, &language->symbols[i]) ? language->symbols[i].inert : 0;
    }
    for (size_t quirk = 0; quirk < language->quirk_count; quirk++) {
        if ((inert & ~present) >> quirk & 1) /* it is about a part that the program lacks */
            continue;
        others[count] = *test_case;
        others[count++].switches.quirks ^= UINT64_C(1) << quirk;
    }
    g_autofree Effect *effects = g_new(Effect, count);
    effects_find(test_case, others, count, effects);
    for (size_t i = 0; i < count; i++) {
        rube_quirk_set quirk = others[i].switches.quirks ^ test_case->switches.quirks;
        inspection->change_output |= effects[i].kind == EFFECT_OUTPUT ? quirk : 0;
        inspection->change_frames |= effects[i].kind == EFFECT_FRAMES ? quirk : 0;
    }
}

static char *say_if_too_large(const Case *original) {
    uint32_t width, height;
    case_measure(original, &width, &height);
    g_autoptr(rube_machine) machine = builtin_load(original, NULL);
    if (!machine || !rube_language_describe(original->language)->is_grid ||
        (width <= rube_width(machine) && height <= rube_height(machine)))
        return NULL;
    return g_strdup_printf("at %" PRIu32 "x%" PRIu32
                           " it is too large, and gets a playfield of %" PRIu32 "x%" PRIu32,
                           width, height, rube_width(machine), rube_height(machine));
}

static char *say_if_undefined(const Case *original, const Cycle *cycle) {
    uint64_t rounds = cycle->round.size > 0 ? ROUNDS_TO_FILL_A_BUFFER : 1, first;
    uint64_t last = cycle->period > 0 ? cycle->start + cycle->period * rounds : cycle->frames;
    const char *reason = builtin_undefined(original, MIN(last, cycle->frames), &first);
    return reason ? g_strdup_printf("it is undefined from frame %" PRIu64 ": %s", first, reason)
                  : NULL;
}

/* Letters are often only comments, so a part counts if switching it on changes something. */
static char *say_if_parts_are_lacking(const Case *test_case, rube_quirk_set matter) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < language->symbol_count; i++) {
        const rube_symbol *symbol = &language->symbols[i];
        if (symbol->inert & matter && holds(test_case, symbol))
            g_string_append_printf(out, "%s the %s %c", out->len > 0 ? "," : "it lacks",
                                   symbol->name, *symbol->characters);
    }
    return g_string_free(out, out->len == 0);
}

static void compare_with_original(const Case *test_case, Inspection *inspection) {
    Case original = *test_case, own = *test_case;
    original.dialect = RUBE_DIALECT_LEGACY;
    original.switches = (Switches){0};
    if (own.dialect == RUBE_DIALECT_LEGACY && !case_is_switched(&own))
        own.dialect = RUBE_DIALECT_MODERN;
    g_autoptr(rube_machine) machine = builtin_load(&own, NULL);
    inspection->dialect = machine ? own.dialect : test_case->dialect;
    Effect effect;
    effects_find(machine ? &own : test_case, &original, 1, &effect);
    char *why = effect.kind != EFFECT_NONE ? say_if_too_large(&original) : NULL;
    why = why ? why : say_if_undefined(&original, &inspection->cycle);
    inspection->is_as_original = effect.kind == EFFECT_NONE && !why;
    why = why ? why
              : say_if_parts_are_lacking(test_case,
                                         inspection->change_output | inspection->change_frames);
    if (!why && effect.kind != EFFECT_NONE)
        why = g_strdup_printf("it differs from frame %" PRIu64 ", %s", effect.frame,
                              effect.kind == EFFECT_OUTPUT ? "and prints something else"
                                                           : "but prints the same");
    inspection->why = why;
}

bool inspection_make(const Case *test_case, Inspection *inspection, GError **error) {
    *inspection = (Inspection){0};
    const Cycle *cycle = &inspection->cycle;
    if (!cycle_find(test_case, &inspection->cycle, error))
        return false;
    uint64_t needed = cycle->period > 0 ? cycle->start + 2 * cycle->period : cycle->frames;
    Case shorter = *test_case;
    uint64_t most = MIN(cycle->frames, CELL_STEPS_COMPARED / cycle->cells + 1);
    shorter.frames = inspection->compared = MIN(MAX(needed, LEAST_COMPARED), most);
    find_quirks(&shorter, inspection);
    compare_with_original(&shorter, inspection);
    return !interrupt_requested() || error_set(error, "interrupted");
}
