/*
 * The standard streams during a run. In the legacy dialect standard output is the original's: a
 * banner, prompts, and the program's output held back to the end. Otherwise it has neither banner
 * nor prompts, and output goes out as it comes.
 */
#ifndef CLI_CUBE_CONSOLE_H
#define CLI_CUBE_CONSOLE_H

#include "cli/cube/commands.h"

typedef struct {
    const RunFlags *flags;
    bool is_legacy;
    uint8_t *held;
    size_t held_size;
    bool told_of_overflow;
    bool is_mid_line; /* the last byte that the program printed was no newline */
} Console;

/* A line of standard input with its newline, or NULL at the end. The caller frees it. */
uint8_t *console_read_line(size_t *size);

void console_ask_for_script(const Console *console);

/* `path` is NULL for a script that was typed. */
void console_show_banner(const Console *console, const char *path, const uint8_t *script,
                         size_t size);
void console_prompt(const Console *console);
void console_print(Console *console, rube_bytes output);
void console_narrate(Console *console, const rube_cube_view *before);
void console_dump(Console *console, const rube_machine *machine);

/* Waits for a line. Returns false if it asks to quit. */
bool console_pause(void);

void console_finish(Console *console);

#endif
