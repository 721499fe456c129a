/* Errors mean that the check could not be made. Each message is complete and safe to print. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <glib.h>
#include <stdbool.h>

/* Sets *error, unless error is NULL, with any control bytes escaped. Returns false. */
bool error_set(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Adds a line to an error that is set. */
void error_add_line(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
