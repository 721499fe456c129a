#include "adapters/children.h"

#include "base/system.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

/* POSIX leaves this to its user to declare, as macOS does. */
extern char **environ; // NOLINT(readability-redundant-declaration)

/* The thread reads the clock at every tick, so a far longer gap means that we were stopped. */
enum { TICK_MICROSECONDS = 20000, GAP_MICROSECONDS = 10 * TICK_MICROSECONDS };

static GRWLock starting; /* shared while a child exists that is not in `running` */
static GMutex lock;      /* for all below */
static GHashTable *running;
static GThread *thread;
static GCond ending;
static GArray *inherited; /* of pid_t: children from before an exec, such as a shell's `>(tee)` */
static gint64 last_reading, suspended_time;

static sigset_t set_of(int first, int second) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, first);
    sigaddset(&set, second);
    return set;
}

static gint64 read_clock(gint64 longest_gap) {
    gint64 now = g_get_monotonic_time();
    if (thread && now - last_reading > longest_gap)
        suspended_time += now - last_reading;
    last_reading = now;
    return now - suspended_time;
}

gint64 children_clock(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    return read_clock(GAP_MICROSECONDS);
}

static void set_running(pid_t child, bool is_running) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (!running)
        running = g_hash_table_new_full(g_int_hash, g_int_equal, g_free, NULL);
    if (is_running)
        g_hash_table_add(running, g_memdup2(&child, sizeof child));
    else
        g_hash_table_remove(running, &child);
}
G_STATIC_ASSERT(sizeof(pid_t) == sizeof(int));

static bool is_running(pid_t child) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    return running && g_hash_table_contains(running, &child);
}

int children_start(pid_t *child, char **arguments, char **environment, const int *descriptors) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = STDIN_FILENO; i <= STDERR_FILENO; i++)
        posix_spawn_file_actions_adddup2(&actions, descriptors[i], i);
    /* A Ctrl-Z may reach it before it has left our group. Stopped there, it would never exec. */
    sigset_t blocked = set_of(SIGTSTP, SIGTSTP), ignored_here = set_of(SIGPIPE, SIGXFSZ);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &blocked);
    posix_spawnattr_setsigdefault(&attributes, &ignored_here);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF |
                                              POSIX_SPAWN_SETSIGMASK);
    g_rw_lock_reader_lock(&starting);
    int failure = posix_spawnp(child, arguments[0], &actions, &attributes, arguments,
                               environment ? environment : environ);
    if (!failure)
        set_running(*child, true);
    g_rw_lock_reader_unlock(&starting);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

int children_stop(pid_t child) {
    g_assert(child > 0); /* a kill of group 0 would be of our own */
    kill(-child, SIGKILL);
    /* It may have moved to another group; or to another user, and then we cannot wait for it. */
    bool is_dying = kill(child, SIGKILL) == 0;
    siginfo_t info;
    while (is_dying && waitid(P_PID, (id_t)child, &info, WEXITED | WNOWAIT) < 0 && errno == EINTR)
        continue;
    int status = 0;
    g_rw_lock_reader_lock(&starting);
    set_running(child, false);
    waitpid(child, &status, WNOHANG);
    g_rw_lock_reader_unlock(&starting);
    return status;
}

static void signal_groups(int number) {
    GHashTableIter children;
    if (!running)
        return;
    g_hash_table_iter_init(&children, running);
    for (void *child; g_hash_table_iter_next(&children, &child, NULL);)
        kill(-*(pid_t *)child, number);
}

/*
 * Every thread blocks both signals, so a SIGTSTP waits until it is let through here. If a SIGCONT
 * has overtaken it by then, the system has dropped it; a handler could not know, and would stop.
 */
static void pass_on_suspension(void) {
    sigset_t pending, both = set_of(SIGTSTP, SIGCONT);
    sigpending(&pending);
    if (!sigismember(&pending, SIGTSTP) && !sigismember(&pending, SIGCONT))
        return;
    g_rw_lock_writer_lock(&starting);
    g_mutex_lock(&lock);
    read_clock(GAP_MICROSECONDS);
    signal_groups(SIGSTOP);
    pthread_sigmask(SIG_UNBLOCK, &both, NULL);
    pthread_sigmask(SIG_BLOCK, &both, NULL);
    signal_groups(SIGCONT);
    read_clock(0);
    g_mutex_unlock(&lock);
    g_rw_lock_writer_unlock(&starting);
}

/* Some child that has exited and is left as it is; 0 if none has; -1 if we have no child at all. */
static pid_t find_exited(void) {
    siginfo_t info = {0};
    return waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT) == 0 ? info.si_pid : -1;
}

static void bury_orphans(void) {
    for (pid_t child; (child = find_exited()) > 0 && !is_running(child);) {
        g_rw_lock_writer_lock(&starting);
        if (!is_running(child))
            waitpid(child, NULL, WNOHANG);
        g_rw_lock_writer_unlock(&starting);
    }
}

static bool await_tick(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (thread)
        g_cond_wait_until(&ending, &lock, g_get_monotonic_time() + TICK_MICROSECONDS);
    read_clock(GAP_MICROSECONDS);
    return thread != NULL;
}

static void *supervise(void *unused) {
    while (await_tick()) {
        pass_on_suspension();
        bury_orphans();
    }
    return unused;
}

static GArray *list_children(void) {
    return find_exited() < 0 ? g_array_new(false, false, sizeof(pid_t)) : system_children();
}

void children_begin(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (thread)
        return;
    if (!inherited)
        inherited = list_children();
    system_adopt_orphans();
    read_clock(0);
    sigset_t both = set_of(SIGTSTP, SIGCONT);
    pthread_sigmask(SIG_BLOCK, &both, NULL);
    if (!(thread = g_thread_try_new("children", supervise, NULL, NULL)))
        pthread_sigmask(SIG_UNBLOCK, &both, NULL);
}

static bool is_inherited(pid_t child) {
    for (guint i = 0; i < inherited->len; i++)
        if (g_array_index(inherited, pid_t, i) == child)
            return true;
    return false;
}

/* Returns whether it ended any, whose own children are then ours in turn. */
static bool end_orphans(void) {
    g_autoptr(GArray) children = list_children();
    bool has_ended = false;
    for (guint i = 0; i < children->len; i++) {
        pid_t child = g_array_index(children, pid_t, i);
        if (!is_inherited(child) && !is_running(child) && kill(child, SIGKILL) == 0) {
            children_stop(child);
            has_ended = true;
        }
    }
    return has_ended;
}

void children_end(void) {
    g_mutex_lock(&lock);
    GThread *ended = g_steal_pointer(&thread);
    g_cond_signal(&ending);
    g_mutex_unlock(&lock);
    if (!ended)
        return;
    g_thread_join(ended);
    while (end_orphans())
        continue;
    sigset_t both = set_of(SIGTSTP, SIGCONT);
    pthread_sigmask(SIG_UNBLOCK, &both, NULL);
}
