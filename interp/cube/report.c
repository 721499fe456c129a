/*
 * Tells an observer what a step did. The step itself is the usual one: this file draws the cube
 * before and after it, and says which numbers the command wrote and from which it made them.
 */
#include "cube/dump.h"

enum { MOST_READS = FACE_BITS + 1 };

typedef struct {
    rube_span spans[MOST_READS];
    size_t count;
} Reads;

typedef struct {
    const rube_machine *machine;
    const Command *command;
    Rule rule;
    Dump before, after;
    bool told[DUMP_ROWS][DUMP_COLUMNS];
} Report;

static const Reads NOTHING = {0};

Rule cube_chief_rule(const Command *command, const Cube *cube) {
    if (command->rule == RULE_LOOP_ENTER && cube->core == 0)
        return RULE_LOOP_SKIP;
    if (command->rule == RULE_LOOP_REPEAT && cube->core == 0)
        return RULE_LOOP_LEAVE;
    return command->rule;
}

static Reads reads_one(rube_span span) {
    return (Reads){{span}, 1};
}

static Reads reads_more(Reads reads, rube_span span) {
    reads.spans[reads.count++] = span;
    return reads;
}

static Reads reads_of_ring(const Report *report, rube_cube_face face) {
    Reads reads = NOTHING;
    for (unsigned bit = 0; bit < FACE_BITS; bit++)
        reads = reads_more(reads, report->before.bits[face * FACE_BITS + bit]);
    return reads;
}

static void tell(const Report *report, rube_event event, Reads reads) {
    event.reads = reads.spans;
    event.read_count = reads.count;
    machine_report(report->machine, &event);
}

static void tell_span(Report *report, Rule rule, rube_span span, Reads reads) {
    for (int32_t column = span.column; column < span.column + (int32_t)span.length; column++) {
        char symbol = report->after.rows[span.row - 1][column - 1];
        report->told[span.row - 1][column - 1] = true;
        tell(report, (rube_event){RUBE_EVENT_WRITE, rule, span.row, column, symbol, NULL, 0},
             reads);
    }
}

static void tell_without_cell(const Report *report, Reads reads) {
    tell(report, (rube_event){.kind = RUBE_EVENT_WRITE, .rule = report->rule}, reads);
}

/* Every bit cell of a face, and their sum, written from the same cells. */
static void tell_ring(Report *report, rube_cube_face face, Reads reads) {
    for (unsigned bit = 0; bit < FACE_BITS; bit++)
        tell_span(report, report->rule, report->after.bits[face * FACE_BITS + bit], reads);
    tell_span(report, report->rule, report->after.sums[face], reads);
}

static void tell_data(Report *report, rube_cube_face face, Reads reads) {
    if (face == STATIC_FACE)
        tell_span(report, RULE_STATIC_ONE, report->after.data[face], NOTHING);
    else
        tell_span(report, report->rule, report->after.data[face], reads);
}

static void tell_turn(Report *report, Turn turn) {
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        Reads sources = NOTHING;
        bool touched = false;
        for (unsigned sticker = face * FACE_BITS; sources.count < FACE_BITS; sticker++) {
            unsigned source = cube_turn_sticker(turn_undone(turn), sticker);
            sources = reads_more(sources, report->before.bits[source]);
            if (source == sticker)
                continue;
            touched = true;
            tell_span(report, report->rule, report->after.bits[sticker],
                      reads_one(report->before.bits[source]));
        }
        if (touched)
            tell_span(report, report->rule, report->after.sums[face], sources);
    }
}

static void tell_execute(Report *report, rube_cube_face face) {
    if (face != AND_FACE && face != OR_FACE && face != NOT_FACE)
        return;
    Rule rule = face == AND_FACE ? RULE_AND : face == OR_FACE ? RULE_OR : RULE_NOT;
    Reads reads = reads_of_ring(report, face);
    if (rule != RULE_NOT || !machine_has_quirk(report->machine, QUIRK_NOT_ALONE))
        reads = reads_more(reads, report->before.data[face]);
    tell_span(report, rule, report->after.data[face], reads);
}

static void tell_plane(Report *report, rube_cube_face face) {
    if (report->rule == RULE_LOAD) {
        tell_ring(report, face, reads_one(report->before.data[face]));
    } else if (report->rule == RULE_SAVE) {
        tell_data(report, face, reads_of_ring(report, face));
    } else if (report->rule == RULE_AND) {
        tell_execute(report, face);
    } else {
        tell_ring(report, face, NOTHING);
        tell_data(report, face, NOTHING);
    }
}

static void tell_planes(Report *report) {
    uint64_t planes = command_planes(report->command);
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++)
        if (planes & face_mask(face))
            tell_plane(report, face);
    if (report->rule == RULE_CLEAR && planes == ALL_FACES &&
        machine_has_quirk(report->machine, QUIRK_CLEAR_CORE))
        tell_span(report, RULE_CLEAR, report->after.core, NOTHING);
}

/* The new cube was in no earlier frame, so nothing that it shows was read from one. */
static void tell_move(Report *report) {
    tell_span(report, report->rule, report->after.core, NOTHING);
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        tell_ring(report, face, NOTHING);
        tell_span(report, report->rule, report->after.data[face], NOTHING);
    }
}

static void tell_send(const Report *report) {
    Reads reads = NOTHING;
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++)
        reads = reads_more(reads, report->before.data[face]);
    tell_without_cell(report, reads);
}

static void tell_print(const Report *report) {
    rube_span cell = report->after.data[OUTPUT_FACE];
    int32_t column = cell.column + (int32_t)cell.length - 1;
    char symbol = report->after.rows[cell.row - 1][column - 1];
    tell(report, (rube_event){RUBE_EVENT_PRINT, RULE_PRINT, cell.row, column, symbol, NULL, 0},
         reads_one(report->before.data[OUTPUT_FACE]));
}

static void tell_command(Report *report, const Program *program) {
    Reads core = reads_one(report->before.core);
    rube_span input = report->before.data[INPUT_FACE];
    switch (report->command->rule) {
    case RULE_LOAD:
    case RULE_SAVE:
    case RULE_AND:
    case RULE_CLEAR:
        tell_planes(report);
        break;
    case RULE_PREFIX:
        tell_without_cell(report, NOTHING);
        break;
    case RULE_INPUT:
        tell_data(report, INPUT_FACE, NOTHING);
        break;
    case RULE_PRINT:
        tell_print(report);
        break;
    case RULE_CORE_SET:
        tell_span(report, report->rule, report->after.core, reads_one(input));
        break;
    case RULE_CORE_ADD:
    case RULE_CORE_SUBTRACT:
        tell_span(report, report->rule, report->after.core, reads_more(core, input));
        break;
    case RULE_CORE_INCREMENT:
    case RULE_CORE_DECREMENT:
        tell_span(report, report->rule, report->after.core, core);
        break;
    case RULE_LOOP_ENTER:
    case RULE_LOOP_REPEAT:
        tell_without_cell(report, core);
        break;
    case RULE_MOVE_IN:
    case RULE_MOVE_OUT:
        tell_move(report);
        break;
    case RULE_SEND_IN:
    case RULE_SEND_OUT:
        tell_send(report);
        break;
    default:
        tell_turn(report, program->tables[report->command->link]->turn);
    }
}

/* When a number gains or loses digits, the rest of its row moves over. */
static void tell_shift(Report *report, rube_span old, rube_span new) {
    int32_t shift = (int32_t) new.length - (int32_t)old.length;
    if (shift == 0)
        return;
    for (int32_t column = new.column + (int32_t) new.length; column <= DUMP_COLUMNS; column++) {
        char symbol = report->after.rows[new.row - 1][column - 1];
        bool stays_blank = symbol == ' ' && report->before.rows[new.row - 1][column - 1] == ' ';
        if (!stays_blank && !report->told[new.row - 1][column - 1])
            tell_span(report, report->rule, (rube_span){new.row, column, 1},
                      reads_one((rube_span){new.row, column - shift, 1}));
    }
}

rube_status cube_take_observed_step(rube_machine *machine) {
    const State *state = machine->state;
    const Command *command = &state->program.commands[state->next];
    Report report = {
        .machine = machine, .command = command, .rule = cube_chief_rule(command, state->cube)};
    bool does_nothing = cube_trips_on_floats(state, command);
    cube_draw(state->cube, &report.before);
    rube_status status = cube_take_steps(machine, 1);
    if (status != RUBE_OK || does_nothing)
        return status;
    cube_draw(state->cube, &report.after);
    tell_command(&report, &state->program);
    tell_shift(&report, report.before.core, report.after.core);
    tell_shift(&report, report.before.data[INPUT_FACE], report.after.data[INPUT_FACE]);
    return RUBE_OK;
}
