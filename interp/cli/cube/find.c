/* cube find: the fewest turns that give a plane a value. */
#include "cli/cube/commands.h"
#include "cli/message.h"
#include "cli/session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { EXIT_UNREACHABLE = 1, BATCH = 1 << 20, MOST_STEPS = 100000000 };
enum { FLAG_PLANE = 1, FLAG_AFTER, FLAG_BITS };

static const char HELP[] =
    "Usage: cube find [OPTION]... VALUE\n"
    "Prints the fewest turns after which a plane's bit cells hold VALUE, from 0 to 255.\n"
    "Exits 1 if no turns can do it.\n\n"
    "Options:\n"
    "  --plane P           a face (U F R L B D), its job (input static and or not output) or\n"
    "                      its number: 0 to 5 as in a frame, or 1 to 6 as on a die with\n"
    "                      --dialect manual; the default is output\n"
    "  --after SCRIPT      start where this program ends (the default is 'X*')\n"
    "  -s, --script FILE   start where the program in this file ends\n"
    "  --bits U,F,R,L,B,D  start with these values in the bit cells; those left out are 0\n"
    "  --dialect D         run the program in this dialect\n"
    "  --frames N          stop the program after N steps\n"
    "  -h, --help          show this help\n\n"
    "Example:\n"
    "  cube find --after \"X*LR'\" 65\n";

/* The last name is the plane's number in a frame, and then in the manual. */
static const char *const PLANE_NAMES[RUBE_CUBE_FACES][4] = {
    {"input", "up", "U", "02"}, {"static", "front", "F", "11"}, {"and", "right", "R", "24"},
    {"or", "left", "L", "33"},  {"not", "back", "B", "46"},     {"output", "down", "D", "55"},
};

typedef struct {
    const char *plane;
    int start; /* the flag that gave the start, or 0 */
    const char *start_value;
} FindFlags;

static rube_cube_face plane_named(const Options *options, const char *name) {
    bool is_manual = options->dialect == RUBE_DIALECT_MANUAL;
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        const char *const *names = PLANE_NAMES[face], number[] = {names[3][is_manual], '\0'};
        if (strcasecmp(name, names[0]) == 0 || strcasecmp(name, names[1]) == 0 ||
            strcasecmp(name, names[2]) == 0 || strcmp(name, number) == 0)
            return face;
    }
    options_refuse(options, "--plane takes U, F, R, L, B, D, a plane's job or %s, not '%s'",
                   is_manual ? "1 to 6" : "0 to 5", name);
}

static void take_flag(Options *options, int flag, const char *value, void *context) {
    FindFlags *flags = context;
    if (flag == 'h') {
        fputs(HELP, stdout);
        message_flush_output("cube");
        exit(EXIT_SUCCESS);
    }
    if (flag == FLAG_PLANE) {
        flags->plane = value;
        return;
    }
    if (flags->start)
        options_refuse(options, "give one start: --after, --script or --bits");
    flags->start = flag;
    flags->start_value = value;
}

static void read_bits(const Options *options, const char *list, uint8_t *bits) {
    static const char SEPARATORS[] = ", ";
    const char *next = list + strspn(list, " ");
    for (size_t face = 0; face == 0 || *next; face++) {
        char *end;
        unsigned long value = strtoul(next, &end, 10);
        if (face == RUBE_CUBE_FACES || *next < '0' || *next > '9' || value > UINT8_MAX ||
            !strchr(SEPARATORS, *end))
            options_refuse(options, "--bits takes up to six numbers from 0 to 255, not '%s'", list);
        bits[face] = (uint8_t)value;
        next = end + (*end == ',');
        next += strspn(next, " ");
    }
}

/* Runs a script to its end on a fresh cube, and reads the bit cells that it leaves. */
static void bits_after(const Options *options, const uint8_t *script, size_t size,
                       uint8_t bits[RUBE_CUBE_FACES]) {
    Session session = session_load(options, script, size);
    while (!session_is_over(&session)) {
        if (options->frames == UINT64_MAX && rube_frame(session.machine) >= MOST_STEPS)
            options_refuse(options,
                           "the script has not ended after %d steps; --frames N starts from "
                           "where it is after N",
                           MOST_STEPS);
        session_advance(&session, BATCH);
        rube_take_output(session.machine);
    }
    rube_cube_view view;
    rube_cube_inspect(session.machine, &view);
    memcpy(bits, view.bits, sizeof view.bits);
    session_close(&session);
}

static void read_start(Options *options, const FindFlags *flags, uint8_t *bits) {
    if (flags->start == FLAG_BITS) {
        read_bits(options, flags->start_value, bits);
    } else if (flags->start == 's') {
        size_t size;
        options->path = flags->start_value;
        uint8_t *script = session_read_source(options, &size);
        bits_after(options, script, size, bits);
        free(script);
    } else {
        options->path = "--after";
        bits_after(options, (const uint8_t *)flags->start_value, strlen(flags->start_value), bits);
    }
}

int find_main(int argc, char **argv) {
    static const struct option LONG_FLAGS[] = {
        {"plane", required_argument, NULL, FLAG_PLANE},
        {"after", required_argument, NULL, FLAG_AFTER},
        {"bits", required_argument, NULL, FLAG_BITS},
        {"script", required_argument, NULL, 's'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    static const Command COMMAND = {.name = "cube find",
                                    .language = RUBE_LANGUAGE_CUBE,
                                    .short_flags = "s:h",
                                    .long_flags = LONG_FLAGS,
                                    .take_flag = take_flag};
    FindFlags flags = {.plane = "output", .start_value = "X*"};
    Options options = options_parse(&COMMAND, argc, argv, &flags);
    if (!options.path)
        options_refuse(&options, "name the value to find, from 0 to 255");
    uint8_t value = (uint8_t)options_number(&options, "VALUE", options.path, UINT8_MAX);
    rube_cube_face face = plane_named(&options, flags.plane);
    uint8_t bits[RUBE_CUBE_FACES] = {0};
    read_start(&options, &flags, bits);

    rube_cube_route route = route_from(bits, face, value);
    if (!route.found) {
        message_say("cube find: unreachable: from this start, no turns give the %s plane %d",
                    PLANE_NAMES[face][0], value);
        return EXIT_UNREACHABLE;
    }
    puts(route.turns);
    message_flush_output("cube");
    return EXIT_SUCCESS;
}
