#include "cli/watch.h"

#include "base/error.h"
#include "base/files.h"
#include "base/interrupt.h"
#include "base/output.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>

enum { LOOK_MS = 100 };

bool watch_check(char **paths, GError **error) {
    struct stat status;
    for (; paths && *paths; paths++)
        if (stat(*paths, &status) != 0)
            return error_set(error, "--watch %s: %s", *paths, g_strerror(errno));
    return true;
}

static guint64 mix(guint64 state, guint64 value) {
    return (state ^ value) * 0x100000001b3 + (state >> 32);
}

static guint64 look_at_file(guint64 state, const char *path, const GPtrArray *ignored) {
    for (guint i = 0; i < ignored->len; i++)
        if (output_is_same_file(ignored->pdata[i], path))
            return state;
    struct stat status;
    if (stat(path, &status) != 0)
        return state;
    const guint64 facts[] = {g_str_hash(path), (guint64)status.st_ino, (guint64)status.st_size,
                             (guint64)status.st_ctim.tv_sec, (guint64)status.st_ctim.tv_nsec};
    for (size_t i = 0; i < G_N_ELEMENTS(facts); i++)
        state = mix(state, facts[i]);
    return state;
}

/* A folder's hidden files are passed over too, and with them most editors' own. */
static bool is_by_product(const char *path) {
    return strstr(path, "__pycache__/") || g_str_has_suffix(path, "~") ||
           g_str_has_suffix(path, ".log");
}

guint64 watch_look(char **paths, const GPtrArray *ignored) {
    guint64 state = 1;
    for (; *paths; paths++) {
        g_autoptr(GPtrArray) files = files_list(*paths, NULL);
        if (!files)
            state = look_at_file(state, *paths, ignored);
        for (guint i = 0; files && i < files->len; i++) {
            g_autofree char *path = g_build_filename(*paths, files->pdata[i], NULL);
            if (!is_by_product(path))
                state = look_at_file(state, path, ignored);
        }
    }
    return state;
}

bool watch_wait(char **paths, const GPtrArray *ignored, guint64 before) {
    for (guint64 last = before; !interrupt_requested();) {
        poll(&(struct pollfd){interrupt_descriptor(), POLLIN, 0}, 1, LOOK_MS);
        guint64 now = watch_look(paths, ignored);
        if (now != before && now == last)
            break;
        last = now;
    }
    return !interrupt_requested();
}
