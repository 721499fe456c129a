/* Whether the files of a suite can be checked out on Windows and macOS. */
#ifndef SUITE_PORTABLE_H
#define SUITE_PORTABLE_H

/* Why a relative path cannot, or NULL if it can. */
const char *portable_problem(const char *path);

/* Two paths with one key are one file where case is ignored. Free it with g_free. */
char *portable_key(const char *path);

#endif
