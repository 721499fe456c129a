/* cube find: the fewest turns that give a plane a value. */
#include "cli/cube/commands.h"
#include "cli/message.h"
#include "cli/session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { EXIT_UNREACHABLE = 1 };
enum { FLAG_PLANE = 1, FLAG_AFTER, FLAG_BITS };

static const char HELP[] =
    "Usage: cube find [OPTION]... VALUE\n"
    "Prints the fewest turns after which a plane's bit cells hold VALUE, from 0 to 255.\n"
    "Exits 1 if no turns can do it.\n\n"
    "Options:\n"
    "  --plane P           a face (U F R L B D), its job (input static and or not output) or\n"
    "                      its number in a dump (0 to 5); the default is output\n"
    "  --after SCRIPT      start where this program ends (the default is 'X*')\n"
    "  -s, --script FILE   start where the program in this file ends\n"
    "  --bits U,F,R,L,B,D  start with these values in the bit cells; those left out are 0\n"
    "  --dialect D         run the program in this dialect\n"
    "  --frames N          stop the program after N steps\n"
    "  -h, --help          show this help\n\n"
    "Example:\n"
    "  cube find --after \"X*LR'\" 65\n";

static const char *const PLANE_NAMES[RUBE_CUBE_FACES][4] = {
    {"input", "up", "U", "0"}, {"static", "front", "F", "1"}, {"and", "right", "R", "2"},
    {"or", "left", "L", "3"},  {"not", "back", "B", "4"},     {"output", "down", "D", "5"},
};

typedef struct {
    rube_cube_face face;
    int start; /* the flag that gave the start, or 0 */
    const char *start_value;
} FindFlags;

static rube_cube_face plane_named(const Options *options, const char *name) {
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++)
        for (size_t i = 0; i < sizeof *PLANE_NAMES / sizeof **PLANE_NAMES; i++)
            if (strcasecmp(name, PLANE_NAMES[face][i]) == 0)
                return face;
    options_refuse(options, "--plane takes U, F, R, L, B, D, a plane's job or 0 to 5, not '%s'",
                   name);
}

static void take_flag(Options *options, int flag, const char *value, void *context) {
    FindFlags *flags = context;
    if (flag == 'h') {
        fputs(HELP, stdout);
        message_flush_output("cube");
        exit(EXIT_SUCCESS);
    }
    if (flag == FLAG_PLANE) {
        flags->face = plane_named(options, value);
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
    FindFlags flags = {.face = RUBE_CUBE_DOWN, .start_value = "X*"};
    Options options = options_parse(&COMMAND, argc, argv, &flags);
    if (!options.path)
        options_refuse(&options, "name the value to find, from 0 to 255");
    uint8_t value = (uint8_t)options_number(&options, "VALUE", options.path, UINT8_MAX);
    uint8_t bits[RUBE_CUBE_FACES] = {0};
    read_start(&options, &flags, bits);

    rube_cube_route route = route_from(bits, flags.face, value);
    if (!route.found) {
        message_say("cube find: unreachable: from this start, no turns give the %s plane %d",
                    PLANE_NAMES[flags.face][0], value);
        return EXIT_UNREACHABLE;
    }
    puts(route.turns);
    message_flush_output("cube");
    return EXIT_SUCCESS;
}
