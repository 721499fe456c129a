/* Tells an observer what a step did, by finding in the frames the cells that the step has noted. */
#include "cube/dump.h"

typedef struct {
    rube_span spans[FACE_BITS + 1];
    size_t count;
} Reads;

typedef struct {
    const rube_machine *machine;
    Rule rule;
    Dump before, after;
    bool reported[DUMP_ROWS][DUMP_COLUMNS];
} Report;

/* Where the cells stood in the frame before: the core, and those on some faces. */
static Reads reads_of(const Report *report, Cells cells, uint64_t faces) {
    Reads reads = {{report->before.core}, cells.core};
    for (unsigned sticker = 0; sticker < STICKERS; sticker++)
        if ((cells.bits & faces) >> sticker & 1)
            reads.spans[reads.count++] = report->before.bits[sticker];
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++)
        if (face_value(cells.data & faces, face))
            reads.spans[reads.count++] = report->before.data[face];
    return reads;
}

static void send(const Report *report, rube_event_kind kind, int32_t row, int32_t column,
                 Reads reads) {
    char symbol = (char)(row ? report->after.rows[row - 1][column - 1] : 0);
    machine_report(report->machine, &(rube_event){kind, report->rule, row, column, symbol,
                                                  reads.spans, reads.count, 0, 0});
}

static void report_span(Report *report, rube_span span, Reads reads) {
    for (int32_t column = span.column; column < span.column + (int32_t)span.length; column++) {
        report->reported[span.row - 1][column - 1] = true;
        send(report, RUBE_EVENT_WRITE, span.row, column, reads);
    }
}

static void report_turn(Report *report, Turn turn) {
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        Reads sources = {0};
        bool has_moved = false;
        for (unsigned sticker = face * FACE_BITS; sources.count < FACE_BITS; sticker++) {
            unsigned source = cube_turn_sticker(turn_undone(turn), sticker);
            sources.spans[sources.count++] = report->before.bits[source];
            if (source == sticker)
                continue;
            has_moved = true;
            report_span(report, report->after.bits[sticker],
                        (Reads){{report->before.bits[source]}, 1});
        }
        if (has_moved)
            report_span(report, report->after.sums[face], sources);
    }
}

static void report_write(Report *report, Cells written, Cells read) {
    rube_span output = report->after.data[OUTPUT_FACE];
    if (report->rule == RULE_PRINT)
        send(report, RUBE_EVENT_PRINT, output.row, output.column + (int32_t)output.length - 1,
             reads_of(report, read, ALL_FACES));
    else if (written.core)
        report_span(report, report->after.core, reads_of(report, read, ALL_FACES));
    else if (!written.bits && !written.data)
        send(report, RUBE_EVENT_WRITE, 0, 0, reads_of(report, read, ALL_FACES));
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        Reads reads = reads_of(report, read, face_mask(face));
        for (unsigned bit = 0; face_value(written.bits, face) && bit < FACE_BITS; bit++)
            report_span(report, report->after.bits[face * FACE_BITS + bit], reads);
        if (face_value(written.bits, face))
            report_span(report, report->after.sums[face], reads);
        if (face_value(written.data, face))
            report_span(report, report->after.data[face], reads);
    }
}

/* When a number gains or loses digits, the rest of its row moves over. */
static void report_shift(Report *report, rube_span old, rube_span new) {
    int32_t shift = (int32_t) new.length - (int32_t)old.length;
    if (shift == 0)
        return;
    for (int32_t column = new.column + (int32_t) new.length; column <= DUMP_COLUMNS; column++) {
        char symbol = report->after.rows[new.row - 1][column - 1];
        bool stays_blank = symbol == ' ' && report->before.rows[new.row - 1][column - 1] == ' ';
        if (!stays_blank && !report->reported[new.row - 1][column - 1])
            report_span(report, (rube_span){new.row, column, 1},
                        (Reads){{{new.row, column - shift, 1}}, 1});
    }
}

rube_status cube_take_observed_step(rube_machine *machine) {
    const CubeState *state = machine->state;
    const Command *command = &state->program.commands[state->next];
    Report report = {.machine = machine};
    Effects effects = {0};
    cube_draw(state->cube, &report.before);
    rube_status status = cube_take_step(machine, &effects);
    cube_draw(state->cube, &report.after);
    for (const Write *write = effects.writes; write < effects.writes + effects.count; write++) {
        report.rule = write->rule;
        if (command_is_turn(command))
            report_turn(&report, state->program.tables[command->link]->turn);
        else
            report_write(&report, write->written, write->read);
    }
    report_shift(&report, report.before.core, report.after.core);
    report_shift(&report, report.before.data[INPUT_FACE], report.after.data[INPUT_FACE]);
    return status;
}
