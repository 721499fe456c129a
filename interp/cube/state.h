/* A running CUBE program, and the parts of the engine that work on it. */
#ifndef CUBE_STATE_H
#define CUBE_STATE_H

#include "cube/program.h"

/* The faces by their jobs. */
#define INPUT_FACE RUBE_CUBE_UP
#define STATIC_FACE RUBE_CUBE_FRONT
#define AND_FACE RUBE_CUBE_RIGHT
#define OR_FACE RUBE_CUBE_LEFT
#define NOT_FACE RUBE_CUBE_BACK
#define OUTPUT_FACE RUBE_CUBE_DOWN

typedef struct {
    uint64_t bits, data; /* a byte to a face */
    int64_t core;
    uint16_t input_excess; /* the input cell above its low byte: only a float holds any */
    bool has_floats, has_byte_core;
} Cube;

typedef struct {
    Program program;
    uint32_t next; /* the command to run */

    /* Arrays of the cubes reached so far: depths 0, 1, 2... and -1, -2... */
    Buffer inner, outer;
    int32_t depth;
    Cube *cube; /* the one at `depth` */

    uint64_t inputs;
    bool is_mid_line; /* the last I's line is not yet read to its end */
    bool prints_numbers;
} CubeState;

static inline Cube fresh_cube(void) {
    return (Cube){.data = on_face(STATIC_FACE, 1)};
}

static inline uint32_t data_cell(const Cube *cube, rube_cube_face face) {
    uint32_t excess = face == INPUT_FACE ? cube->input_excess : 0;
    return excess << FACE_BITS | face_value(cube->data, face);
}

/* The rule that decides what a command does on this cube. */
static inline Rule deciding_rule(const Command *command, const Cube *cube) {
    if (command->rule == RULE_LOOP_ENTER && cube->core == 0)
        return RULE_LOOP_SKIP;
    if (command->rule == RULE_LOOP_REPEAT && cube->core == 0)
        return RULE_LOOP_LEAVE;
    return command->rule;
}

/* Finds the cube at a depth no more than one past those reached so far, making it if need be. */
rube_status cube_reach(rube_machine *machine, int32_t depth, Cube **cube);

/* Some cells of a cube. The masks have a byte to a face, as the cube's own cells do. */
typedef struct {
    uint64_t bits, data;
    bool core;
} Cells;

/* Unless the rule is a turn, a cell on a face is made from the cells read on that same face. */
typedef struct {
    Rule rule;
    Cells written, read;
} Write;

/* What one step did. */
typedef struct {
    Write writes[4];
    size_t count;
} Effects;

/* step.c: the first runs as Engine's `run` does, with every rule on and no observer. */
rube_status cube_take_steps(rube_machine *machine, uint64_t steps);
rube_status cube_take_step(rube_machine *machine, Effects *effects);

/* events.c: runs one command, and reports its effects. */
rube_status cube_take_observed_step(rube_machine *machine);

/* Reads the value for an I. `value` is left alone where the original crashes. */
rube_status cube_read_input(rube_machine *machine, uint32_t *value);

void cube_generate(Random *random, rube_sample *sample);

#endif
