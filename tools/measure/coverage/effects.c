#include "effects.h"

#include "adapters/builtin.h"
#include "base/error.h"

typedef struct {
    bool *shown;
    GHashTable *deciders; /* in the step being taken: the last rule to write each cell */
} Rules;

static void note_event(void *context, const rube_event *event) {
    const Rules *rules = context;
    if (event->kind == RUBE_EVENT_NEAR_MISS)
        return;
    if (event->kind == RUBE_EVENT_PRINT || (event->row == 0 && event->column == 0))
        rules->shown[event->rule] = true;
    else
        g_hash_table_insert(rules->deciders, g_strdup_printf("%d,%d", event->row, event->column),
                            &rules->shown[event->rule]);
}

static gboolean credit_decider(gpointer cell, gpointer is_shown, gpointer unused) {
    (void)cell;
    (void)unused;
    *(bool *)is_shown = true;
    return true;
}

bool mark_rules_shown(const Case *test_case, bool *shown, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, error);
    if (!machine) {
        g_prefix_error(error, "%s: ", test_case->id);
        return false;
    }
    g_autoptr(GHashTable) deciders = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Rules rules = {.deciders = deciders};
    rules.shown = shown;
    rube_observe(machine, note_event, &rules);
    while (rube_frame(machine) < test_case->frames && !rube_is_halted(machine)) {
        rube_status status = rube_step(machine);
        if (status != RUBE_OK)
            return error_set(error, "%s: %s", test_case->id, rube_status_message(status));
        g_hash_table_foreach_remove(deciders, credit_decider, NULL);
    }
    return true;
}

/* A program that can no longer be loaded has a different trace too. */
bool quirks_change_trace(const Case *test_case, rube_quirk_set quirks) {
    Case other = *test_case;
    other.switches.quirks = rube_dialect_quirks(other.language, other.dialect) ^ quirks;
    g_autoptr(FrameStream) usual = builtin_open(test_case);
    g_autoptr(FrameStream) switched = builtin_open(&other);
    g_autoptr(Frame) expected = frame_new();
    g_autoptr(Frame) actual = frame_new();
    while (stream_next(usual, expected))
        if (!stream_next(switched, actual) || !frame_equal(expected, actual))
            return true;
    return false;
}
