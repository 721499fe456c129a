/* The three jobs of the cube command. Each returns the exit status. */
#ifndef CLI_CUBE_COMMANDS_H
#define CLI_CUBE_COMMANDS_H

#include "cli/options.h"

/* What the original's flags ask for. */
typedef struct {
    bool narrates;       /* -dl 2 */
    bool dumps;          /* -dc True */
    bool pauses;         /* -ds True */
    bool prints_numbers; /* -a False */
} RunFlags;

int run_program(const Options *options, const RunFlags *flags);

/* argv[0] is "find" or "say". */
int find_main(int argc, char **argv);
int say_main(int argc, char **argv);

/* To standard output. It runs alike in every dialect. */
void write_program_that_prints(const uint8_t *values, size_t count);

/* Both exit if memory runs out. */
rube_cube_route route_from(const uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face, uint8_t value);
void *resized(void *block, size_t size);

#endif
