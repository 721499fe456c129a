/* What every language's machine has in common, and what a language must supply. */
#ifndef CORE_MACHINE_H
#define CORE_MACHINE_H

#include "core/memory.h"
#include "core/random.h"
#include "rube.h"

#include <assert.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { MAX_WARNINGS = 12, MAX_RULES = 128 };

typedef struct {
    rube_language_info info;
    /* Sets `state`, `width` and `height`. After a failure, `release` still runs. */
    rube_status (*load)(rube_machine *machine, rube_bytes source, rube_error *error);
    /* Takes up to `steps` steps, at least one, counting each in `frame` and setting `still`. */
    rube_status (*run)(rube_machine *machine, uint64_t steps);
    /* Fills `width` cells of a row counted from 0. Unprintable bytes are blanked afterwards. */
    void (*read_row)(const rube_machine *machine, uint32_t row, char *cells);
    /* NULL unless the language is a grid. The cell is counted from 0. */
    void (*write_cell)(rube_machine *machine, uint32_t row, uint32_t column, char symbol);
    /* Sets the `state` of `made`, which has the rest. After a failure, `release` still runs. */
    rube_status (*copy)(const rube_machine *machine, rube_machine *made);
    bool (*same_state)(const rube_machine *one, const rube_machine *other);
    void (*release)(rube_machine *machine);
    /* The sample arrives zeroed. */
    void (*generate)(Random *random, rube_sample *sample);
} Engine;

/* What rube_set_class has said of one symbol: about which classes, and which of them it is in. */
typedef struct {
    uint8_t changed, members;
} ClassChange;

struct rube_machine {
    const Engine *engine;
    rube_options options;
    void *state; /* the engine's own */

    uint64_t frame;
    uint32_t width, height;
    bool halted, still;
    const char *undefined;

    Buffer output, print_sizes;
    Buffer input;
    size_t input_used;
    bool input_ended;

    bool disabled_rules[MAX_RULES], any_rule_disabled, rules_changed;
    ClassChange classes[128];
    bool any_class_changed;

    rube_observer *observer;
    void *observer_context;
    int32_t watched_row, watched_column;

    rube_error warnings[MAX_WARNINGS];
    size_t warning_count;
};

static inline bool machine_has_quirk(const rube_machine *machine, unsigned quirk) {
    return (machine->options.quirks >> quirk) & 1U;
}

static inline bool machine_has_rule(const rube_machine *machine, unsigned rule) {
    return !machine->disabled_rules[rule];
}

/* Keeps the first reason. It is a clause, which callers put into sentences of their own. */
static inline void machine_leave_defined(rube_machine *machine, const char *reason) {
    assert(reason[strlen(reason) - 1] != '.');
    if (!machine->undefined)
        machine->undefined = reason;
}

static inline void machine_report(const rube_machine *machine, const rube_event *event) {
    if (machine->observer)
        machine->observer(machine->observer_context, event);
}

/* The input that is given and not yet used. Consume it by advancing `input_used`. */
rube_bytes machine_unread_input(const rube_machine *machine);

__attribute__((format(printf, 4, 5))) void machine_warn(rube_machine *machine, uint32_t line,
                                                        uint32_t column, const char *format, ...);

/* Fills in the error and returns `status`. */
__attribute__((format(printf, 5, 6))) rube_status error_set(rube_error *error, rube_status status,
                                                            uint32_t line, uint32_t column,
                                                            const char *format, ...);

/* Refuses a playfield of more than RUBE_MAX_CELLS. */
rube_status error_check_cells(rube_error *error, uint64_t width, uint64_t height);

/* NULL for a language out of range. */
const Engine *engine_for(rube_language language);

#endif
