/* The suite that comes with rubecheck. */
#ifndef CLI_BUNDLED_H
#define CLI_BUNDLED_H

/* The path of its "cases" or its "golden". Free it with g_free. */
char *bundled_folder(const char *name);

#endif
