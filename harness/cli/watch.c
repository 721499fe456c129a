#include "cli/watch.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/interrupt.h"
#include "base/output.h"
#include "report/comparison.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

enum { LOOK_MS = 100, LOG_TAIL_BYTES = 64 };
static const char LAST_WORDS[] = "Ctrl-C ends it.";

struct Watch {
    const TypedOptions *flags;
    GHashTable *stamps;  /* by path: each file as it was when the run began */
    GHashTable *written; /* the paths that have changed during every run so far */
    unsigned runs;
};

/* A folder's hidden files are passed over too, and with them most editors' own. */
static bool is_by_product(const char *path) {
    static const char *const PATTERNS[] = {"*/__pycache__/*", "*~",    "*/#*#", "*.log",
                                           "*.swp",           "*.bak", "*.tmp"};
    for (size_t i = 0; i < G_N_ELEMENTS(PATTERNS); i++)
        if (fnmatch(PATTERNS[i], path, 0) == 0)
            return true;
    return false;
}

static void add_stamp(GHashTable *stamps, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        g_hash_table_insert(stamps, g_strdup(path),
                            g_strdup_printf("%jx %jx %jx %lx", (uintmax_t)status.st_ino,
                                            (uintmax_t)status.st_size,
                                            (uintmax_t)status.st_ctim.tv_sec,
                                            (unsigned long)status.st_ctim.tv_nsec));
}

static GHashTable *look(const TypedOptions *flags) {
    GHashTable *stamps = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (!flags->no_project)
        add_stamp(stamps, PROJECT_FILE);
    for (char **watched = flags->watched; *watched; watched++) {
        g_autoptr(GPtrArray) files = files_list(*watched, NULL);
        if (!files)
            add_stamp(stamps, *watched);
        for (guint i = 0; files && i < files->len; i++) {
            g_autofree char *path = g_build_filename(*watched, files->pdata[i], NULL);
            if (!is_by_product(path))
                add_stamp(stamps, path);
        }
    }
    return stamps;
}

/* A report, or a copy of the console. One that `tee` makes is known only by how it ends. */
static bool is_our_output(const TypedOptions *flags, const char *path) {
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
        if (flags->reports[i] && output_is_same_file(flags->reports[i], path))
            return true;
    char tail[LOG_TAIL_BYTES + 1] = "";
    int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0)
        return false;
    lseek(file, -LOG_TAIL_BYTES, SEEK_END);
    bool is_log = read(file, tail, LOG_TAIL_BYTES) > 0 && strstr(tail, LAST_WORDS);
    close(file);
    return is_log || output_is_same_file("/dev/stdout", path) ||
           output_is_same_file("/dev/stderr", path);
}

/* The set of paths that differ between two looks, other than our own output. */
static GHashTable *find_changes(const TypedOptions *flags, GHashTable *one, GHashTable *other) {
    GHashTable *changed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int side = 0; side < 2; side++) {
        GHashTableIter paths;
        g_hash_table_iter_init(&paths, side == 0 ? one : other);
        for (void *path, *stamp; g_hash_table_iter_next(&paths, &path, &stamp);)
            if (g_strcmp0(stamp, g_hash_table_lookup(side == 0 ? other : one, path)) != 0 &&
                !is_our_output(flags, path))
                g_hash_table_add(changed, g_strdup(path));
    }
    return changed;
}

/* Waits until the files lie still, and returns the stamps from before. */
static GHashTable *settle(Watch *watch) {
    GHashTable *before = g_hash_table_ref(watch->stamps);
    for (bool is_still = false; !is_still && !interrupt_requested();) {
        poll(&(struct pollfd){interrupt_descriptor(), POLLIN, 0}, 1, LOOK_MS);
        g_autoptr(GHashTable) last = watch->stamps;
        watch->stamps = look(watch->flags);
        g_autoptr(GHashTable) moving = find_changes(watch->flags, last, watch->stamps);
        is_still = g_hash_table_size(moving) == 0;
    }
    return before;
}

Watch *watch_new(const TypedOptions *flags, GError **error) {
    struct stat status;
    for (char **path = flags->watched; *path; path++)
        if (stat(*path, &status) != 0) {
            error_set(error, "--watch %s: %s", *path, g_strerror(errno));
            return NULL;
        }
    return g_memdup2(&(Watch){.flags = flags, .stamps = look(flags)}, sizeof(Watch));
}

void watch_free(Watch *watch) {
    g_hash_table_unref(watch->stamps);
    g_clear_pointer(&watch->written, g_hash_table_unref);
    g_free(watch);
}

static gboolean is_absent(void *path, void *unused, void *set) {
    (void)unused;
    return !g_hash_table_contains(set, path);
}

/* What changes during every run is the run's own work, and would start another without end. */
static bool was_saved_during_run(Watch *watch, GHashTable *changed) {
    if (watch->runs++ == 0) {
        watch->written = g_hash_table_ref(changed);
        return g_hash_table_size(changed) > 0;
    }
    g_hash_table_foreach_remove(watch->written, is_absent, changed);
    g_autoptr(GList) written = g_hash_table_get_keys(watch->written);
    if (written && watch->runs == 2)
        console_say("%s changed during both runs, so that starts no other; %s",
                    (const char *)written->data, LAST_WORDS);
    return g_hash_table_size(changed) > g_hash_table_size(watch->written);
}

static bool is_saved_next(Watch *watch) {
    g_autoptr(GHashTable) before = settle(watch);
    g_autoptr(GHashTable) changed = find_changes(watch->flags, before, watch->stamps);
    return g_hash_table_size(changed) > 0;
}

bool watch_wait(Watch *watch) {
    char **paths = watch->flags->watched;
    g_autoptr(GHashTable) at_start = settle(watch), at_end = g_hash_table_ref(watch->stamps);
    if (interrupt_requested())
        return false;
    console_say("Watching %s%s for changes; %s", paths[0], paths[1] ? " and more" : "", LAST_WORDS);
    bool is_saved = is_saved_next(watch); /* by now a copy of the console has those words */
    g_autoptr(GHashTable) changed = find_changes(watch->flags, at_start, at_end);
    is_saved |= was_saved_during_run(watch, changed);
    while (!is_saved && !interrupt_requested() && console_is_open())
        is_saved = is_saved_next(watch);
    return !interrupt_requested() && console_is_open();
}

void watch_show_change(const Results *results) {
    static Outcomes *before;
    Outcomes *after = outcomes_of(results, NULL);
    g_autoptr(GString) out = g_string_new(NULL);
    if (before)
        comparison_append_change(out, before, after, console_has_colour());
    console_write(out->str);
    g_clear_pointer(&before, outcomes_free);
    before = after;
}
