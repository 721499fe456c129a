/* Lays a source out as frame 0. */
#include "core/source.h"
#include "rube2/rules/state.h"

#include <inttypes.h>

enum { USUAL_WIDTH = 80, USUAL_HEIGHT = 22 };

typedef struct {
    const uint8_t *next, *end;
} Lines;

/* Returns false at the end of the text. */
static bool take_line(Lines *lines, rube_bytes *line) {
    if (lines->next == lines->end)
        return false;
    const uint8_t *newline = memchr(lines->next, '\n', (size_t)(lines->end - lines->next));
    *line = (rube_bytes){lines->next, (size_t)((newline ? newline : lines->end) - lines->next)};
    lines->next = newline ? newline + 1 : lines->end;
    return true;
}

static rube_status clean(rube_machine *machine, rube_bytes source, Buffer *text) {
    bool raw_end = machine_has_quirk(machine, QUIRK_LAST_BYTE_TWICE);
    SourceStyle style = {
        .keep_encoding = machine_has_quirk(machine, QUIRK_RAW_ENCODING),
        .keep_line_ends = machine_has_quirk(machine, QUIRK_RAW_LINE_ENDS),
        .keep_blanks = raw_end,
        .keep_file_end = raw_end,
        .bom_effect = "three invisible objects, which shift the first row",
        .utf16_effect = "read a byte at a time, so invisible objects come between the symbols",
        .cr_effect = "an invisible object that falls and gets in the way",
        .tab_effect = "one invisible object that falls and gets in the way",
        .non_ascii_effect = "an invisible object for each of its bytes",
    };
    return source_clean(machine, source, &style, text);
}

static rube_status choose_size(rube_machine *machine, Lines lines, rube_error *error) {
    uint64_t width = machine->options.width ? machine->options.width : USUAL_WIDTH;
    uint64_t height = machine->options.height ? machine->options.height : USUAL_HEIGHT;
    bool grows = !machine_has_quirk(machine, QUIRK_FIXED_SIZES);
    rube_bytes line;
    for (uint64_t row = 1; grows && take_line(&lines, &line); row++) {
        width = line.size > width ? line.size : width;
        height = row > height ? row : height;
    }
    machine->width = (uint32_t)width;
    machine->height = (uint32_t)height;
    return error_check_cells(error, width, height);
}

static void note_stray(Rube2State *state, uint32_t row, uint32_t column, uint8_t symbol) {
    /* Cleaning has warned of the bytes that it knows. */
    if (symbol == '\r' || symbol == '\t' || symbol >= 0x80 || state->has_strays)
        return;
    state->has_strays = true;
    const char *effect = has_quirk(state, QUIRK_STRAYS_SINK) ? "it sinks and gets in the way"
                                                             : "it stands like a girder";
    if (symbol > ' ' && symbol <= '~')
        machine_warn(state->machine, row, column, "'%c' is not a symbol of RUBE II: %s", symbol,
                     effect);
    else
        machine_warn(state->machine, row, column, "byte 0x%02x is not a symbol of RUBE II: %s",
                     symbol, effect);
}

static inline void load_cell(Rube2State *state, uint32_t row, uint32_t column, uint8_t symbol) {
    if (symbol == ' ')
        return;
    if (!ROLES[symbol])
        note_stray(state, row, column, symbol);
    if (row <= state->machine->height || has_quirk(state, QUIRK_MARGIN))
        state->symbols[index_of(state, (Index)row, (Index)column)] = symbol;
    state->printers += symbol == 'N' || symbol == 'C';
    state->readers += symbol == 'I';
}

/* The column of the first symbol after `kept` cells, or 0. */
static uint32_t first_lost(rube_bytes line, size_t kept) {
    for (size_t i = kept; i < line.size; i++)
        if (line.data[i] != ' ' && line.data[i] != '\r')
            return (uint32_t)i + 1;
    return 0;
}

static void double_last_byte(Rube2State *state, uint32_t row, rube_bytes line) {
    if (line.size < state->machine->width)
        load_cell(state, row, (uint32_t)line.size + 1, line.data[line.size - 1]);
    else if (has_quirk(state, QUIRK_FIXED_SIZES))
        machine_leave_defined(state->machine, "Klickenklacker hangs on a last line that fills the "
                                              "playfield's width and has no newline");
}

static void load_lines(Rube2State *state, Lines lines) {
    rube_machine *machine = state->machine;
    bool warned = false;
    rube_bytes line;
    for (uint32_t row = 1; take_line(&lines, &line); row++) {
        /* One row more than the playfield's goes into the margin. */
        bool loaded = row <= machine->height + 1;
        for (uint32_t i = 0; loaded && i < line.size && i < machine->width; i++)
            load_cell(state, row, i + 1, line.data[i]);
        if (loaded && line.data + line.size == lines.end && has_quirk(state, QUIRK_LAST_BYTE_TWICE))
            double_last_byte(state, row, line);
        uint32_t lost = warned ? 0 : first_lost(line, row <= machine->height ? machine->width : 0);
        if (lost)
            machine_warn(machine, row, lost,
                         "what lies outside the playfield of %" PRIu32 "x%" PRIu32 " is cut off",
                         machine->width, machine->height);
        warned = warned || lost;
    }
}

static rube_status load_text(rube_machine *machine, const Buffer *text, rube_error *error) {
    Lines lines = {text->data, text->data + text->size};
    rube_status status = choose_size(machine, lines, error);
    if (status == RUBE_OK)
        status = rube2_grid_new(machine);
    if (status == RUBE_OK)
        load_lines(machine->state, lines);
    return status;
}

rube_status rube2_load(rube_machine *machine, rube_bytes source, rube_error *error) {
    if (source.size == 0 && machine_has_quirk(machine, QUIRK_LAST_BYTE_TWICE))
        machine_leave_defined(machine, "from an empty file Klickenklacker loads a byte that it "
                                       "never read");
    Buffer text = {0};
    rube_status status = clean(machine, source, &text);
    if (status == RUBE_OK)
        status = load_text(machine, &text, error);
    buffer_free(&text, &machine->options.allocator);
    return status;
}
