/*
 * Ctrl-C, SIGTERM and their like only ask the program to stop. Every stream then ends, which ends
 * its process and removes its files, and main dies of the signal once the command has returned.
 */
#ifndef BASE_INTERRUPT_H
#define BASE_INTERRUPT_H

#include <stdbool.h>

/* Also turns a closed pipe or a file size limit into a failed write, where it was a signal. */
void interrupt_install(void);

bool interrupt_requested(void);

/* For poll: it becomes readable, and stays so, at an interrupt. It is -1 before the install. */
int interrupt_descriptor(void);

/* Dies of the signal that came, if one did. */
void interrupt_obey(void);

#endif
