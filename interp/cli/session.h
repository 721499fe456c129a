/* One run of a program from the command line. Every failure is reported here, and exits. */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H

#include "cli/options.h"

/* As rube_run, but supplies whatever input the steps need. It may take fewer of them. */
typedef rube_status SessionDriver(void *context, rube_machine *machine, uint64_t steps);

typedef struct {
    const Options *options;
    rube_machine *machine;
    SessionDriver *driver; /* NULL waits for standard input whenever the program asks */
    void *driver_context;
    bool told_undefined;
} Session;

/* Reads the whole file that the options name. The caller frees it. */
uint8_t *session_read_source(const Options *options, size_t *size);

/* Loads a source, and shows its warnings. */
Session session_load(const Options *options, const uint8_t *source, size_t size);

/* The two above, in one. */
Session session_open(const Options *options);

/* No step is left: the program halted, or --frames or --until-still says so. */
bool session_is_over(const Session *session);

/* Takes up to `steps` of the steps that are left, reading standard input as the program asks. */
void session_advance(Session *session, uint64_t steps);

/* Run to the end, writing a trace, or only what the program prints. */
void session_write_trace(Session *session);
void session_write_output(Session *session);

/* Returns the exit status. */
int session_close(Session *session);

#endif
