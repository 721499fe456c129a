/* Threads that help one caller through a job cut into shares, many times a millisecond. */
#ifndef CORE_CREW_H
#define CORE_CREW_H

#include "rube.h"

enum { CREW_MOST_THREADS = 16 };

typedef struct Crew Crew;

/* Does share number `share` of `shares`. Any number of them may be under way at once. */
typedef void CrewJob(void *context, unsigned share, unsigned shares);

/* The size counts the caller. A thread that cannot be started is done without. NULL: no memory. */
Crew *crew_new(const rube_allocator *allocator, unsigned size);

/* Returns when every share is done. */
void crew_run(Crew *crew, CrewJob *job, void *context);

/* Takes NULL. */
void crew_free(const rube_allocator *allocator, Crew *crew);

#endif
