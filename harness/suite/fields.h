/* The keys of a case, and how each value is read. Only load.c needs this. */
#ifndef SUITE_FIELDS_H
#define SUITE_FIELDS_H

#include "suite/case.h"
#include "suite/yaml.h"

typedef struct {
    const YamlFile *file;
    const char *root;     /* no program_file may lie outside this folder; NULL allows none */
    const char *folder;   /* of the case file, under the root; it may be empty */
    GHashTable *programs; /* the bytes of each program_file read so far, by its real path */
    GError **error;
} FieldSource;

/* Sets one field. An unknown key is an error. The `name` is put in the id. */
bool field_read(const FieldSource *source, const Node *key, const Node *value, Case *test_case);

#endif
