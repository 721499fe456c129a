/* A program made ready to run: one command a step, with its turns and jumps worked out. */
#ifndef CUBE_PROGRAM_H
#define CUBE_PROGRAM_H

#include "core/machine.h"
#include "cube/geometry.h"

#define CATALOG "cube/list.h"
#include "core/catalog.h"

/* The bits that each value of each face sets after a turn: six look-ups make the turn. */
typedef struct {
    uint64_t image[RUBE_CUBE_FACES][UINT8_MAX + 1];
    Turn turn;
} TurnTable;

typedef struct {
    uint8_t rule; /* the first of its rules: RULE_AND stands for X */
    char letter;
    bool reversed; /* a ' follows */
    uint8_t face;  /* the face that a prefix selects, or EVERY_FACE */
    uint32_t link; /* a turn's table, or the command to which a bracket jumps */
} Command;

enum { EVERY_FACE = RUBE_CUBE_FACES, TURN_KINDS = 30 };

/* Columns count characters, not the bytes of their UTF-8. */
typedef struct {
    uint32_t line, column;
} SourcePosition;

typedef struct {
    Command *commands;
    SourcePosition *positions; /* of each command */
    uint32_t count;
    TurnTable *tables[TURN_KINDS]; /* only those that the program uses */
} Program;

/* Fills a zeroed program, which the caller frees whatever the result. */
rube_status cube_program_read(rube_machine *machine, rube_bytes source, Program *program,
                              rube_error *error);
bool cube_program_copy(const Program *program, const rube_allocator *allocator, Program *copy);
void cube_program_free(Program *program, const rube_allocator *allocator);

static inline bool command_is_turn(const Command *command) {
    return command->rule <= RULE_TURN_SLICE;
}

#endif
