/* What the harness adds to Jansson. Each function that gives a value gives a new reference. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/text.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* The string in a field of an object, or NULL. */
const char *json_text(const json_t *object, const char *field);

/* The string as it is if it is UTF-8, or else made safe. NULL gives NULL. */
json_t *json_of_text(const char *string);

/* Each byte as the character from U+0000 to U+00FF with its number. */
json_t *json_of_bytes(Text bytes);

json_t *json_of_strings(const GPtrArray *strings);

/* Appends the value in pure ASCII, with Jansson's flags, and drops the reference to it. */
void json_append(GString *out, json_t *value, size_t flags);

#endif
