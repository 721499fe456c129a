#include "diagnose/model.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "diagnose/loading.h"

#include <string.h>

/* What a symbol that is taken for text becomes. No dialect gives it a meaning. */
static const char TEXT = '\'';

/* A group with fewer rules than this is named by its rules. */
enum { FEWEST_RULES_OF_A_GROUP = 3 };

/* The engine as a model has it, on one case. */
typedef struct {
    const Model *model;
    rube_machine *machine;
    GString *program;
    PastEnd past_end;
    bool has_text, is_text[UINT8_MAX + 1];
    GString *owed; /* output that the implementation is holding back */
    GArray *mismatches;
} Run;

int mismatch_compare(const Mismatch *one, const Mismatch *other) {
    if (one->frame != other->frame)
        return one->frame < other->frame ? -1 : 1;
    if (one->row != other->row)
        return one->row < other->row ? -1 : 1;
    return (one->column > other->column) - (one->column < other->column);
}

bool mismatch_is_ending(const Mismatch *mismatch) {
    return mismatch->row == MISMATCH_NO_ROW && mismatch->column == MISMATCH_ENDING;
}

static bool needs(size_t rule, size_t group) {
    return symbols_needed_by(rule) >> group & 1;
}

static void add_faults(GArray *faults, FaultKind kind, FaultForm form, size_t count) {
    for (size_t index = 0; index < count; index++)
        g_array_append_vals(faults, &(Fault){kind, form, index}, 1);
}

/* Where the evidence fits two alike, the earlier is named. */
GArray *model_possible_faults(rube_language language) {
    const rube_language_info *info = rube_language_describe(language);
    GArray *faults = g_array_new(false, false, sizeof(Fault));
    add_faults(faults, FAULT_QUIRK, FORM_MISSING, info->quirk_count);
    add_faults(faults, FAULT_RULE, FORM_MISSING, info->rule_count);
    if (language != RUBE_LANGUAGE_RUBE)
        return faults;
    size_t group = 0;
    for (; SYMBOL_GROUPS[group]; group++) {
        size_t rules = 0;
        for (size_t rule = 0; rule < info->rule_count; rule++)
            rules += needs(rule, group);
        if (rules >= FEWEST_RULES_OF_A_GROUP)
            g_array_append_vals(faults, &(Fault){FAULT_SYMBOL, FORM_MISSING, group}, 1);
    }
    add_faults(faults, FAULT_SYMBOL, FORM_TEXT, group);
    add_faults(faults, FAULT_LOADING, FORM_MISSING, LOADING_COUNT);
    return faults;
}

size_t model_find(const Model *model, Fault fault) {
    size_t index = 0;
    while (index < model->count && !fault_is_like(model->faults[index], fault))
        index++;
    return index;
}

size_t model_find_lack_of(const Model *model, size_t rule) {
    for (size_t index = 0; index < model->count; index++)
        if (model->faults[index].kind == FAULT_SYMBOL && needs(rule, model->faults[index].index))
            return index;
    return model_find(model, (Fault){.kind = FAULT_RULE, .index = rule});
}

Model model_without(const Model *model, size_t index) {
    Model rest = {0};
    for (size_t i = 0; i < model->count; i++)
        if (i != index)
            rest.faults[rest.count++] = model->faults[i];
    return rest;
}

Model model_with(const Model *model, Fault fault) {
    g_assert(fault.kind >= FAULT_LOADING && fault.kind <= FAULT_QUIRK && fault.form != FORM_OTHER);
    Model more = model_without(model, model_find(model, fault));
    if (more.count == MOST_FAULTS)
        return more;
    size_t index = more.count++;
    for (; index > 0 && more.faults[index - 1].kind > fault.kind; index--)
        more.faults[index] = more.faults[index - 1];
    more.faults[index] = fault;
    return more;
}

rube_quirk_set model_quirks(const Model *model, const Case *like) {
    rube_quirk_set quirks = builtin_quirks(like);
    for (size_t i = 0; i < model->count; i++)
        if (model->faults[i].kind == FAULT_QUIRK)
            quirks ^= (rube_quirk_set)1 << model->faults[i].index;
    return quirks;
}

bool model_may_matter(Fault fault, const Evidence *evidence) {
    if (fault.kind == FAULT_SYMBOL)
        return evidence->symbols >> fault.index & 1;
    return fault.kind != FAULT_RULE || evidence->test_case->language != RUBE_LANGUAGE_RUBE ||
           (symbols_needed_by(fault.index) & ~evidence->symbols) == 0;
}

bool model_carries_on(rube_language language) {
    return language == RUBE_LANGUAGE_RUBE;
}

static void misload(Run *run, const Loading *loading, Case *test_case) {
    test_case->width = MAX(test_case->width, loading->width);
    test_case->height = MAX(test_case->height, loading->height);
    run->past_end = MAX(run->past_end, loading->past_end);
    if (!loading->rewrite)
        return;
    GString *seen = g_string_sized_new(run->program->len);
    for (Text rest = text_of_string(run->program), line; text_next_line(&rest, &line);)
        loading->rewrite((Text){line.data, line.size + (line.data[line.size] == '\n')}, seen);
    g_string_free(run->program, true);
    run->program = seen;
}

static void fill_past_ends(const Run *run, char symbol) {
    uint32_t row = 1, width = rube_width(run->machine);
    for (Text rest = text_of_string(run->program); row <= rube_height(run->machine);) {
        Text line = {0};
        bool has_end = text_next_line(&rest, &line) && line.data[line.size] == '\n';
        for (; line.size >= width && width > 0; row++) /* it wraps */
            line.size -= width;
        uint32_t end = (uint32_t)line.size;
        uint32_t last = run->past_end == PAST_END_FIRST_SOLID ? end + has_end : width;
        for (uint32_t column = end + 1; column <= last; column++)
            rube_write_cell(run->machine, row, column, symbol);
        row++;
    }
}

static void switch_rules(const Run *run, bool is_first_step) {
    for (const Fault *fault = run->model->faults; fault < run->model->faults + run->model->count;
         fault++) {
        if (fault->kind == FAULT_SYMBOL && fault->form == FORM_MISSING && is_first_step)
            for (size_t rule = 0; rule < rube_language_describe(RUBE_LANGUAGE_RUBE)->rule_count;
                 rule++)
                if (needs(rule, fault->index))
                    rube_disable_rule(run->machine, rule);
        if (fault->kind != FAULT_RULE)
            continue;
        if (is_first_step == (fault->form != FORM_MISSING_LATER))
            rube_disable_rule(run->machine, fault->index);
        else if (fault->form == FORM_MISSING_FIRST)
            rube_enable_rule(run->machine, fault->index);
    }
}

static void load(Run *run, const Case *original) {
    Case test_case = *original;
    text_append(run->program, text_of_bytes(original->program));
    for (size_t i = 0; i < run->model->count; i++) {
        Fault fault = run->model->faults[i];
        if (fault.kind == FAULT_LOADING)
            misload(run, &LOADINGS[fault.index], &test_case);
        if (fault.kind == FAULT_SYMBOL && fault.form == FORM_TEXT)
            for (const char *symbol = SYMBOL_GROUPS[fault.index]; *symbol; symbol++)
                run->has_text = run->is_text[(uint8_t)*symbol] = true;
    }
    for (size_t i = 0; run->has_text && i < run->program->len; i++)
        if (run->is_text[(uint8_t)run->program->str[i]])
            run->program->str[i] = TEXT;
    g_autoptr(GBytes) program = g_bytes_new_static(run->program->str, run->program->len);
    test_case.program = program;
    run->machine = builtin_load(&test_case, model_quirks(run->model, original), NULL);
    if (!run->machine)
        return;
    switch_rules(run, true);
    if (run->past_end == PAST_END_FIRST_SOLID || run->past_end == PAST_END_SOLID)
        fill_past_ends(run, LOADING_SOLID);
}

static bool advance(const Run *run, uint64_t frame) {
    while (run->machine && rube_frame(run->machine) < frame) {
        rube_take_output(run->machine);
        if (rube_frame(run->machine) == 1)
            switch_rules(run, false);
        if (rube_is_halted(run->machine) || rube_step(run->machine) != RUBE_OK ||
            interrupt_requested())
            return false;
        if (run->past_end == PAST_END_LOST)
            fill_past_ends(run, ' ');
    }
    return run->machine != NULL;
}

static void note(const Run *run, Mismatch mismatch) {
    g_array_append_val(run->mismatches, mismatch);
}

static char as_seen(const Run *run, char symbol) {
    return (char)(run->is_text[(uint8_t)symbol] ? TEXT : symbol);
}

static void compare_row(const Run *run, uint32_t row, Text own, Text actual) {
    if (!run->has_text && own.size == actual.size && memcmp(own.data, actual.data, own.size) == 0)
        return;
    for (size_t at = 0; at < MAX(own.size, actual.size); at++) {
        char held = (char)(at < own.size ? own.data[at] : ' ');
        char wanted = as_seen(run, (char)(at < actual.size ? actual.data[at] : ' '));
        if (held == wanted)
            continue;
        if (as_seen(run, held) != wanted)
            note(run, (Mismatch){rube_frame(run->machine), row, (uint32_t)at + 1, held});
        rube_write_cell(run->machine, row, (uint32_t)at + 1, wanted);
    }
}

static void compare_frame(const Run *run, const Frame *actual) {
    rube_machine *machine = run->machine;
    g_autofree char *cells = g_malloc(rube_width(machine) + 1);
    Text rest = text_of_string(actual->rows);
    for (uint32_t row = 1;
         (row <= rube_height(machine) || rest.size > 0) && frame_shows_row(actual, row); row++) {
        Text line = text_of("");
        text_next_line(&rest, &line);
        compare_row(run, row, (Text){cells, rube_read_row(machine, row, cells)}, line);
    }
    rube_bytes printed = rube_take_output(machine);
    text_append(run->owed, (Text){(const char *)printed.data, printed.size});
    if (!actual->output_is_held) {
        if (!g_string_equal(run->owed, actual->output))
            note(run, (Mismatch){actual->number, MISMATCH_NO_ROW, MISMATCH_OUTPUT,
                                 (char)g_string_hash(run->owed)});
        g_string_truncate(run->owed, 0);
    }
    if (rube_is_halted(machine) != actual->halted)
        note(run, (Mismatch){actual->number, MISMATCH_NO_ROW, MISMATCH_HALT, 0});
}

static GArray *compare(const Model *model, const Evidence *evidence, uint64_t last,
                       bool carries_on) {
    Run run = {.model = model,
               .program = g_string_new(NULL),
               .owed = g_string_new(NULL),
               .mismatches = g_array_new(false, false, sizeof(Mismatch))};
    load(&run, evidence->test_case);
    uint64_t next = 0;
    bool goes_on = true;
    for (const GList *link = evidence->frames->frames.head; link && goes_on; link = link->next) {
        const Frame *actual = link->data;
        if (actual->number > MIN(last, evidence->last))
            break;
        goes_on = advance(&run, actual->number);
        if (goes_on)
            compare_frame(&run, actual);
        else
            note(&run, (Mismatch){actual->number, MISMATCH_NO_ROW, MISMATCH_ENDING, 0});
        goes_on &= carries_on || run.mismatches->len == 0;
        next = actual->number + 1;
    }
    /* With other quirks the engine may refuse a program, and that can look like a crash. */
    if (goes_on && evidence->crashed && last > evidence->last &&
        (advance(&run, next) || (run.machine && rube_is_halted(run.machine))))
        note(&run, (Mismatch){next, MISMATCH_NO_ROW, MISMATCH_ENDING, 0});
    rube_free(run.machine);
    g_string_free(run.program, true);
    g_string_free(run.owed, true);
    return run.mismatches;
}

GArray *model_compare(const Model *model, const Evidence *evidence, uint64_t last) {
    return compare(model, evidence, last, model_carries_on(evidence->test_case->language));
}

bool model_agrees(const Model *model, const Evidence *evidence, uint64_t last, Mismatch *first) {
    g_autoptr(GArray) mismatches = compare(model, evidence, last, false);
    if (first && mismatches->len > 0)
        *first = g_array_index(mismatches, Mismatch, 0);
    return mismatches->len == 0;
}
