/*
 * Each thread starts on the same shares in every round, which are still in its cache, and then
 * takes any that are left. So the caller never waits for a helper that has not been scheduled.
 */
#include "core/crew.h"

#include "core/memory.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

enum {
    SHARES_A_THREAD = 8,
    STACK_BYTES = 1 << 18,
    /* Waking a thread takes about as long as a round, so it looks for the next one for a while. */
    LOOKS_BETWEEN_YIELDS = 4096,
    YIELDS_BEFORE_SLEEP = 64,
};

typedef struct {
    Crew *crew;
    pthread_t thread;
    unsigned first_share;
} Helper;

struct Crew {
    CrewJob *job; /* with its context, it may be read by whoever has claimed a share */
    void *context;
    unsigned shares, helper_count;
    Helper helpers[CREW_MOST_THREADS - 1];
    pthread_mutex_t lock;
    pthread_cond_t wake;
    atomic_uint_least64_t round, finished; /* `finished` counts the shares of all rounds */
    atomic_uint_least64_t claimed[CREW_MOST_THREADS * SHARES_A_THREAD]; /* in which round */
    atomic_bool dismissed;
};

static void take_shares(Crew *crew, uint64_t round, unsigned first) {
    for (unsigned i = 0; i < crew->shares; i++) {
        unsigned share = (first + i) % crew->shares;
        uint_least64_t before = round - 1;
        if (crew->claimed[share] == before &&
            atomic_compare_exchange_strong(&crew->claimed[share], &before, round)) {
            crew->job(crew->context, share, crew->shares);
            crew->finished++;
        }
    }
}

/* Gives up after some microseconds, and lets another thread have the processor. */
static bool soon_reaches(const atomic_uint_least64_t *counter, uint64_t least) {
    for (int look = 0; look < LOOKS_BETWEEN_YIELDS; look++)
        if (*counter >= least)
            return true;
    sched_yield();
    return false;
}

static void await_round(Crew *crew, uint64_t round) {
    for (int yields = 0; yields < YIELDS_BEFORE_SLEEP; yields++)
        if (soon_reaches(&crew->round, round))
            return;
    pthread_mutex_lock(&crew->lock);
    while (crew->round < round)
        pthread_cond_wait(&crew->wake, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
}

static void *help(void *context) {
    const Helper *helper = context;
    Crew *crew = helper->crew;
    for (uint64_t round = 0;;) {
        await_round(crew, round + 1);
        round = crew->round;
        if (crew->dismissed)
            return NULL;
        take_shares(crew, round, helper->first_share);
    }
}

static uint64_t start_round(Crew *crew) {
    pthread_mutex_lock(&crew->lock);
    uint64_t round = ++crew->round;
    pthread_cond_broadcast(&crew->wake);
    pthread_mutex_unlock(&crew->lock);
    return round;
}

/* They block every signal, which is for the caller's own threads to take. */
static void start_helpers(Crew *crew, unsigned count) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t every, usual;
    sigfillset(&every);
    pthread_sigmask(SIG_SETMASK, &every, &usual);
    for (; crew->helper_count < count; crew->helper_count++) {
        Helper *helper = &crew->helpers[crew->helper_count];
        *helper = (Helper){.crew = crew, .first_share = (crew->helper_count + 1) * SHARES_A_THREAD};
        if (pthread_create(&helper->thread, &attributes, help, helper) != 0)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    pthread_attr_destroy(&attributes);
}

Crew *crew_new(const rube_allocator *allocator, unsigned size) {
    Crew *crew = memory_new(allocator, 1, sizeof *crew);
    if (!crew)
        return NULL;
    size = size < CREW_MOST_THREADS ? size : CREW_MOST_THREADS;
    crew->shares = size * SHARES_A_THREAD;
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->wake, NULL);
    start_helpers(crew, size - 1);
    return crew;
}

void crew_run(Crew *crew, CrewJob *job, void *context) {
    crew->job = job;
    crew->context = context;
    uint64_t round = start_round(crew);
    take_shares(crew, round, 0);
    while (!soon_reaches(&crew->finished, round * crew->shares))
        continue;
}

void crew_free(const rube_allocator *allocator, Crew *crew) {
    if (!crew)
        return;
    crew->dismissed = true;
    start_round(crew);
    for (unsigned i = 0; i < crew->helper_count; i++)
        pthread_join(crew->helpers[i].thread, NULL);
    pthread_cond_destroy(&crew->wake);
    pthread_mutex_destroy(&crew->lock);
    memory_free(allocator, crew);
}
