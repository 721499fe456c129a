/*
 * Linked into the single file alone. GLib mentions the user database, which rubecheck never asks
 * for, and glibc's way to it would load shared libraries. So here the database is empty.
 */
#include <pwd.h>
#include <stddef.h>

/* NOLINTBEGIN(readability-*): glibc chose these prototypes, and other names for the parameters. */
struct passwd *getpwuid(uid_t user) {
    (void)user;
    return NULL;
}

int getpwuid_r(uid_t user, struct passwd *entry, char *buffer, size_t size, struct passwd **found) {
    (void)user, (void)entry, (void)buffer, (void)size;
    *found = NULL;
    return 0;
}

int getpwnam_r(const char *name, struct passwd *entry, char *buffer, size_t size,
               struct passwd **found) {
    (void)name;
    return getpwuid_r(0, entry, buffer, size, found);
}
/* NOLINTEND(readability-*) */
