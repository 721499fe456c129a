#include "diagnose/model.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "diagnose/loading.h"

#include <string.h>

/* What a symbol that is taken for text becomes. No dialect gives it a meaning. */
static const char TEXT = '\'';

/* A group with fewer rules than this is named by its rules. */
enum { FEWEST_RULES_OF_A_GROUP = 3 };

/* A comparison ends with the frame in which it has found more. */
enum { MOST_MISMATCHES = 2000 };

/* The engine as a model has it, on one case. */
typedef struct {
    const Model *model;
    rube_machine *machine;
    GString *program;
    PastEnd past_end;
    bool swallows;
    bool has_text;
    SymbolSet text;
    GString *owed; /* output that the implementation is holding back */
    GArray *mismatches;
} Run;

static const rube_rule *rule_at(rube_language language, size_t rule) {
    return &rube_language_describe(language)->rules[rule];
}

static void add_changes(GArray *changes, CauseKind kind, size_t first, size_t count) {
    for (size_t index = first; index < count; index++)
        g_array_append_vals(changes, &(Change){kind, .index = index}, 1);
}

/* Where the evidence fits two alike, the earlier is named. */
GArray *model_list_changes(rube_language language) {
    const rube_language_info *info = rube_language_describe(language);
    GArray *changes = g_array_new(false, false, sizeof(Change));
    add_changes(changes, CAUSE_QUIRK, 0, info->quirk_count);
    add_changes(changes, CAUSE_RULE, 0, info->rule_count);
    if (language != RUBE_LANGUAGE_RUBE)
        return changes;
    g_autoptr(GPtrArray) groups = symbols_list_groups(language);
    for (guint i = 0; i < groups->len; i++) {
        const char *group = g_intern_string(groups->pdata[i]);
        size_t rules = 0;
        for (size_t rule = 0; rule < info->rule_count; rule++)
            rules += symbols_are_needed(group, &info->rules[rule]);
        if (rules >= FEWEST_RULES_OF_A_GROUP && !symbol_is_of(language, *group, RUBE_CLASS_CRATE))
            g_array_append_vals(changes, &(Change){CAUSE_SYMBOL, .symbols = group}, 1);
        for (size_t member = RUBE_CLASS_CRATE; !group[1] && member <= RUBE_CLASS_WALL; member <<= 1)
            g_array_append_vals(changes, &(Change){CAUSE_CLASS, .index = member, .symbols = group},
                                1);
        g_array_append_vals(changes, &(Change){CAUSE_SYMBOL, FORM_TEXT, .symbols = group}, 1);
    }
    add_changes(changes, CAUSE_LOADING, LOADING_FIRST_MODELLED, LOADING_COUNT);
    return changes;
}

size_t model_find(const Model *model, Change change) {
    size_t index = 0;
    while (index < model->count && !change_is_like(model->changes[index], change))
        index++;
    return index;
}

size_t model_find_lack_of(const Model *model, rube_language language, size_t rule) {
    for (size_t index = 0; index < model->count; index++)
        if (model->changes[index].kind == CAUSE_SYMBOL &&
            symbols_are_needed(model->changes[index].symbols, rule_at(language, rule)))
            return index;
    return model_find(model, (Change){CAUSE_RULE, .index = rule});
}

Model model_without(const Model *model, size_t index) {
    Model rest = {0};
    for (size_t i = 0; i < model->count; i++)
        if (i != index)
            rest.changes[rest.count++] = model->changes[i];
    return rest;
}

Model model_with(const Model *model, Change change) {
    g_assert(change.kind >= CAUSE_LOADING && change.kind <= CAUSE_QUIRK);
    Model more = model_without(model, model_find(model, change));
    if (more.count == MOST_CHANGES)
        return more;
    size_t index = more.count++;
    for (; index > 0 && more.changes[index - 1].kind > change.kind; index--)
        more.changes[index] = more.changes[index - 1];
    more.changes[index] = change;
    return more;
}

Switches model_switches(const Model *model, const Case *like) {
    const rube_language_info *language = rube_language_describe(like->language);
    Switches switches = like->switches;
    for (const Change *change = model->changes; change < model->changes + model->count; change++) {
        if (change->form != FORM_SWITCHED)
            continue;
        if (change->kind == CAUSE_QUIRK)
            switches.quirks ^= (rube_quirk_set)1 << change->index;
        if (change->kind == CAUSE_RULE && switches_lack_rule(&switches, change->index) ==
                                              switches_lack_rule(&like->switches, change->index))
            switches_flip_rule(&switches, change->index);
        for (size_t rule = 0; change->kind == CAUSE_SYMBOL && rule < language->rule_count; rule++)
            if (!switches_lack_rule(&switches, rule) &&
                symbols_are_needed(change->symbols, &language->rules[rule]))
                switches_flip_rule(&switches, rule);
    }
    return switches;
}

bool model_may_matter(Change change, const Evidence *evidence) {
    if (change.symbols)
        return symbols_have_any(&evidence->symbols, text_of(change.symbols));
    return change.kind != CAUSE_RULE ||
           symbols_suffice(&evidence->symbols, rule_at(evidence->test_case.language, change.index));
}

bool model_carries_on(rube_language language) {
    return language == RUBE_LANGUAGE_RUBE;
}

static void misload(Run *run, const Loading *loading, Case *test_case) {
    test_case->width = MAX(test_case->width, loading->width);
    test_case->height = MAX(test_case->height, loading->height);
    run->past_end = MAX(run->past_end, loading->past_end);
    run->swallows |= loading->swallows;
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
    bool has_ended = false;
    for (Text rest = text_of_string(run->program); row <= rube_height(run->machine);) {
        Text line = {0};
        bool has_end = text_next_line(&rest, &line) && line.data[line.size] == '\n';
        for (; line.size >= width && width > 0; row++) /* it wraps */
            line.size -= width;
        uint32_t end = (uint32_t)line.size, last = width;
        if (run->past_end == PAST_END_FIRST)
            last = end + has_end;
        if (run->past_end == PAST_END_OF_FILE)
            last = end + (!has_end && !has_ended);
        has_ended |= !has_end;
        for (uint32_t column = end + 1; column <= last; column++)
            rube_write_cell(run->machine, row, column, symbol);
        row++;
    }
}

static void switch_rules(const Run *run, bool is_first_step) {
    for (size_t i = 0; i < run->model->count; i++) {
        Change change = run->model->changes[i];
        if (change.form == (is_first_step ? FORM_MISSING_FIRST : FORM_MISSING_LATER))
            rube_disable_rule(run->machine, change.index);
        else if (change.form == FORM_MISSING_FIRST)
            rube_enable_rule(run->machine, change.index);
    }
}

static Run load(const Model *model, const Case *original) {
    Run run = {model, .program = g_string_new(NULL)};
    Case test_case = *original;
    text_append(run.program, text_of_bytes(original->program));
    const Change *end = model->changes + model->count;
    for (const Change *change = model->changes; change < end; change++) {
        if (change->kind == CAUSE_LOADING)
            misload(&run, &LOADINGS[change->index], &test_case);
        if (change->form == FORM_TEXT)
            symbols_add(&run.text, text_of(change->symbols));
        run.has_text |= change->form == FORM_TEXT;
    }
    for (size_t i = 0; run.has_text && i < run.program->len; i++)
        if (run.text.has[(uint8_t)run.program->str[i]])
            run.program->str[i] = TEXT;
    g_autoptr(GBytes) program = g_bytes_new_static(run.program->str, run.program->len);
    test_case.program = program;
    test_case.switches = model_switches(model, original);
    run.machine = builtin_load(&test_case, NULL);
    if (!run.machine)
        return run;
    for (const Change *change = model->changes; change < end; change++) {
        rube_class member = (rube_class)change->index;
        if (change->kind == CAUSE_CLASS &&
            memchr(run.program->str, *change->symbols, run.program->len))
            rube_set_class(run.machine, *change->symbols, member,
                           !symbol_is_of(original->language, *change->symbols, member));
    }
    switch_rules(&run, true);
    if (run.past_end != PAST_END_NONE && !run.swallows)
        fill_past_ends(&run, LOADING_SOLID);
    return run;
}

static bool advance(const Run *run, uint64_t frame) {
    while (run->machine && rube_frame(run->machine) < frame) {
        rube_take_output(run->machine);
        if (rube_frame(run->machine) == 1)
            switch_rules(run, false);
        if (rube_is_halted(run->machine) || rube_step(run->machine) != RUBE_OK ||
            interrupt_requested())
            return false;
        if (run->swallows)
            fill_past_ends(run, ' ');
    }
    return run->machine != NULL;
}

rube_machine *model_run(const Model *model, const Case *test_case, uint64_t frame) {
    Run run = load(model, test_case);
    if (!advance(&run, frame))
        g_clear_pointer(&run.machine, rube_free);
    g_string_free(run.program, true);
    return run.machine;
}

static void note(const Run *run, Divergence mismatch) {
    g_array_append_val(run->mismatches, mismatch);
}

static char as_seen(const Run *run, char symbol) {
    return (char)(run->text.has[(uint8_t)symbol] ? TEXT : symbol);
}

static void compare_row(const Run *run, uint32_t row, Text own, Text actual) {
    if (!run->has_text && own.size == actual.size && memcmp(own.data, actual.data, own.size) == 0)
        return;
    for (size_t at = 0; at < MAX(own.size, actual.size); at++) {
        char held = (char)(at < own.size ? own.data[at] : ' ');
        char wanted = as_seen(run, (char)(at < actual.size ? actual.data[at] : ' '));
        if (held == wanted)
            continue;
        if (as_seen(run, held) != wanted && run->mismatches->len <= MOST_MISMATCHES)
            note(run, (Divergence){DIVERGENCE_CELL, rube_frame(run->machine), row, (uint32_t)at + 1,
                                   .digest = (guint)held});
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
            note(run, (Divergence){DIVERGENCE_OUTPUT, actual->number,
                                   .digest = g_string_hash(run->owed)});
        g_string_truncate(run->owed, 0);
    }
    if (rube_is_halted(machine) != actual->halted)
        note(run, (Divergence){DIVERGENCE_HALT, .frame = actual->number});
}

static GArray *compare(const Model *model, const Evidence *evidence, uint64_t last,
                       bool carries_on) {
    Run run = load(model, &evidence->test_case);
    run.owed = g_string_new(NULL);
    run.mismatches = g_array_new(false, false, sizeof(Divergence));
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
            note(&run, (Divergence){DIVERGENCE_MISSING, .frame = actual->number});
        goes_on &= run.mismatches->len <= (carries_on ? MOST_MISMATCHES : 0);
        next = actual->number + 1;
    }
    /* With other quirks the engine may refuse a program, and that can look like a crash. */
    if (goes_on && evidence->crashed && last > evidence->last &&
        (advance(&run, next) || (run.machine && rube_is_halted(run.machine))))
        note(&run, (Divergence){DIVERGENCE_MISSING, .frame = next});
    rube_free(run.machine);
    g_string_free(run.program, true);
    g_string_free(run.owed, true);
    return run.mismatches;
}

GArray *model_compare(const Model *model, const Evidence *evidence, uint64_t last) {
    return compare(model, evidence, last, model_carries_on(evidence->test_case.language));
}

bool model_agrees(const Model *model, const Evidence *evidence, uint64_t last, Divergence *first) {
    g_autoptr(GArray) mismatches = compare(model, evidence, last, false);
    if (first && mismatches->len > 0)
        *first = g_array_index(mismatches, Divergence, 0);
    return mismatches->len == 0;
}
