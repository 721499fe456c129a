/* One run of a program from the command line. Every failure is reported here, and exits. */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H

#include "cli/options.h"

typedef enum {
    INPUT_AWAITED, /* a step that needs input waits for it */
    INPUT_POLLED,  /* steps go on without it, and get it when it comes */
    INPUT_ENDED,
} InputState;

enum { LONGEST_INPUT_LINE = 1024 };

/* Under -i, the last line that was typed for the program. */
typedef struct {
    char text[LONGEST_INPUT_LINE];
    size_t size, used;
    uint64_t step_of_digit; /* the step that was given the last byte, if that is a digit */
} InputLine;

typedef struct Session {
    const Options *options;
    rube_machine *machine;
    /* As rube_run, but it supplies the input that steps need. See input.h. */
    rube_status (*run)(struct Session *session, uint64_t steps);
    InputState input;
    InputLine line;
    bool never_waits; /* `run` returns RUBE_NEEDS_INPUT instead */
    bool has_quit;
    bool told_undefined;
} Session;

/* The program's file, as messages name it. */
const char *session_source_name(const Options *options);

/* Reads the whole file that the options name. The caller frees it. */
uint8_t *session_read_source(const Options *options, size_t *size);

/* Loads a source, and shows its warnings. */
Session session_load(const Options *options, const uint8_t *source, size_t size);

/* The two above, in one. */
Session session_open(const Options *options);

/* Says so the first time that it is. */
void session_warn_if_undefined(Session *session);

/* No step is left: the program halted, the user quit, or --frames or --until-still says so. */
bool session_is_over(const Session *session);

/* Takes up to `steps` of the steps that are left, reading standard input as the program asks. */
void session_advance(Session *session, uint64_t steps);

/* Writes the current frame as a trace has it. */
void session_write_frame(Session *session);

/* Run to the end, writing a trace, or only what the program prints. */
void session_write_trace(Session *session);
void session_write_output(Session *session);

/* Returns a block that was just allocated, or exits if that is NULL. */
void *session_require(const Options *options, void *block);

/* Returns the exit status. */
int session_close(Session *session);

#endif
