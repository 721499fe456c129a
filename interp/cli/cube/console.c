#include "cli/cube/console.h"

#include "cli/message.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HELD_MIB = 64, MOST_HELD = HELD_MIB << 20, LONGEST_LINE = 1 << 20 };

/* A byte at a time, since what follows the line is the program's to read. */
uint8_t *console_read_line(size_t *size) {
    message_flush_output("cube");
    uint8_t *line = resized(NULL, LONGEST_LINE);
    for (*size = 0; read(STDIN_FILENO, line + *size, 1) == 1;) {
        if (line[(*size)++] == '\n')
            break;
        if (*size == LONGEST_LINE) {
            message_say("cube: standard input: a line is over the limit of %d MiB",
                        LONGEST_LINE >> 20);
            exit(EXIT_TROUBLE);
        }
    }
    if (*size > 0)
        return line;
    free(line);
    return NULL;
}

static void tell_terminal(const char *text) {
    if (!isatty(STDIN_FILENO))
        return;
    message_flush_output("cube");
    fputs(text, stderr);
}

void console_ask_for_script(const Console *console) {
    if (console->is_legacy)
        puts("Input your script");
    else
        tell_terminal("Type a program on one line (cube --help says more):\n");
}

/* Python reads a file's CRLF or CR as one LF, but leaves those of a typed line alone. */
void console_show_banner(const Console *console, const char *path, const uint8_t *script,
                         size_t size) {
    static const char RULE[] = "**************************************************";
    if (!console->is_legacy)
        return;
    uint8_t *text = resized(NULL, size + 1);
    size_t text_size = 0, characters = 0;
    for (size_t i = 0; i < size; i++) {
        if (path && i > 0 && script[i - 1] == '\r' && script[i] == '\n')
            continue;
        text[text_size++] = path && script[i] == '\r' ? '\n' : script[i];
        characters += (script[i] & 0xc0) != 0x80;
    }
    if (path)
        printf("Reading From File: %s\n", path);
    printf("Script Loaded with Length %zu\n", characters);
    fwrite(text, 1, text_size, stdout);
    printf("\n%s\n%30s\n%s\n", RULE, "Result", RULE);
    free(text);
}

void console_prompt(const Console *console) {
    if (console->is_legacy)
        fputs(" >> ", stdout);
    else
        tell_terminal(" >> ");
}

static void release_held(Console *console) {
    if (console->held)
        fwrite(console->held, 1, console->held_size, stdout);
    console->held_size = 0;
}

/* The block is asked for whole: the system supplies only the pages that get used. */
static void hold(Console *console, rube_bytes output) {
    if (!console->held)
        console->held = resized(NULL, MOST_HELD);
    if (output.size > MOST_HELD - console->held_size) {
        if (!console->told_of_overflow)
            message_say("cube: warning: output past %d MiB is not held back to the end", HELD_MIB);
        console->told_of_overflow = true;
        release_held(console);
    }
    memcpy(console->held + console->held_size, output.data, output.size);
    console->held_size += output.size;
}

void console_print(Console *console, rube_bytes output) {
    if (output.size == 0)
        return;
    if (console->is_legacy) {
        hold(console, output);
        return;
    }
    fwrite(output.data, 1, output.size, stdout);
    console->is_mid_line = output.data[output.size - 1] != '\n';
    message_flush_output("cube");
}

static void start_line(Console *console) {
    if (console->is_mid_line)
        putchar('\n');
    console->is_mid_line = false;
}

void console_narrate(Console *console, const rube_cube_view *before) {
    const rube_rule *rule = &rube_language_describe(RUBE_LANGUAGE_CUBE)->rules[before->next_rule];
    start_line(console);
    printf("%s: %s in cube %d\n", before->next, before->next[0] == 'X' ? "execute" : rule->name,
           (int)before->depth);
}

void console_dump(Console *console, const rube_machine *machine) {
    char *cells = resized(NULL, rube_width(machine));
    start_line(console);
    for (uint32_t row = 1; row <= rube_height(machine); row++)
        printf("%.*s\n", (int)rube_read_row(machine, row, cells), cells);
    putchar('\n');
    free(cells);
}

bool console_pause(void) {
    tell_terminal("Enter steps, q quits: ");
    size_t size;
    uint8_t *line = console_read_line(&size);
    bool goes_on = !line || line[0] != 'q';
    free(line);
    return goes_on;
}

void console_finish(Console *console) {
    if (console->is_legacy) {
        if (console->flags->narrates)
            putchar('\n');
        release_held(console);
        putchar('\n');
    } else if (isatty(STDOUT_FILENO)) {
        start_line(console);
    }
    free(console->held);
}
