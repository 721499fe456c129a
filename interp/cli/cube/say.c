/* cube say: writes a program that prints a text. */
#include "cli/cube/commands.h"
#include "cli/message.h"
#include "cli/session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char HELP[] =
    "Usage: cube say [--dialect D] [--] [TEXT]...\n"
    "Writes a program that prints TEXT, or else standard input, byte for byte.\n"
    "ASCII text prints the same in every dialect. The legacy dialect can print no character\n"
    "past U+00FF, and needs --dialect legacy for those from U+0080.\n\n"
    "Example:\n"
    "  cube say 'Hello' | cube -\n";

static const Command COMMAND = {.name = "cube say", .language = RUBE_LANGUAGE_CUBE};

static void read_flags(Options *options, int argc, char **argv) {
    static const struct option FLAGS[] = {
        {"dialect", required_argument, NULL, 'd'}, {"help", no_argument, NULL, 'h'}, {0}};
    for (int flag; (flag = getopt_long(argc, argv, "+:h", FLAGS, NULL)) != -1;) {
        if (flag == 'h') {
            fputs(HELP, stdout);
            message_flush_output("cube");
            exit(EXIT_SUCCESS);
        }
        if (flag == '?')
            options_refuse(options, "there is no such option; put -- before a text that starts "
                                    "with -");
        if (flag == ':' || !rube_dialect_find(optarg, &options->dialect))
            options_refuse(options, "--dialect takes legacy, modern or manual");
    }
    options->load = rube_options_for(RUBE_LANGUAGE_CUBE, options->dialect);
}

static uint8_t *joined(char **words, int count, size_t *size) {
    uint8_t *text = NULL;
    *size = 0;
    for (int i = 0; i < count; i++) {
        size_t length = strlen(words[i]);
        text = resized(text, *size + length + 1);
        if (i > 0)
            text[(*size)++] = ' ';
        memcpy(text + *size, words[i], length);
        *size += length;
    }
    return text;
}

/* The original's P writes UTF-8, so each character must become the one value that prints it. */
static size_t narrow_to_latin1(const Options *options, uint8_t *text, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        uint8_t lead = text[i];
        if (lead < 0x80)
            text[count++] = lead;
        else if ((lead & 0xfe) == 0xc2 && i + 1 < size && (text[i + 1] & 0xc0) == 0x80)
            text[count++] = (uint8_t)(lead << 6 | (text[++i] & 0x3f));
        else
            options_refuse(options,
                           "byte %zu of the text starts no character up to U+00FF, and the legacy "
                           "dialect can print no others",
                           i + 1);
    }
    return count;
}

int say_main(int argc, char **argv) {
    Options options = {
        .command = &COMMAND, .dialect = RUBE_DIALECT_MODERN, .path = "-", .frames = UINT64_MAX};
    read_flags(&options, argc, argv);
    size_t size;
    uint8_t *text = optind < argc ? joined(argv + optind, argc - optind, &size)
                                  : session_read_source(&options, &size);
    if (options.dialect == RUBE_DIALECT_LEGACY)
        size = narrow_to_latin1(&options, text, size);
    write_program_that_prints(text, size);
    free(text);
    message_flush_output("cube");
    return EXIT_SUCCESS;
}
