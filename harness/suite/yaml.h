/*
 * A YAML file as a tree of text, within the limits. No scalar is given a type: `no` stays "no".
 * It departs from YAML in one way: a block drops the blanks at its lines' ends, so that a file
 * means the same after an editor has added or stripped them.
 */
#ifndef SUITE_YAML_H
#define SUITE_YAML_H

#include "base/text.h"

typedef enum { NODE_SCALAR, NODE_LIST, NODE_MAP } NodeKind;

typedef struct {
    uint32_t line, column;
} YamlPlace;

typedef struct {
    NodeKind kind;
    YamlPlace place;
    uint32_t last_line; /* of a scalar */
    uint32_t fold_line; /* the first of its lines that YAML joins to the next with a blank, or 0 */
    uint32_t trimmed_line; /* the first line of a block that lost blanks at its end, or 0 */
    bool is_binary;        /* it was tagged !!binary, and `text` is its bytes */
    char style;            /* of a scalar: 0 if plain, else its first character: ' " | > */
    Text text;             /* of a scalar; it also ends in a NUL */
    GPtrArray *children;   /* of a list; of a map, keys and values in turn, with `<<` merged in */
    size_t weight;         /* its size with every alias written out */
} Node;

typedef struct {
    char *path;
    GString *text;
    GPtrArray *warnings;
    GPtrArray *documents; /* the root of each */
    GPtrArray *nodes;     /* owns them all */
} YamlFile;

/* `path` is only for messages. */
YamlFile *yaml_file_parse(const char *path, Text raw, GError **error);
void yaml_file_free(YamlFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(YamlFile, yaml_file_free)

/* The value of a map's key, or NULL. */
const Node *yaml_find(const Node *map, const char *key);

/* Sets an error that gives the file, line and column, and shows the line with a caret. */
bool yaml_fail(const YamlFile *file, YamlPlace place, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

void yaml_warn(const YamlFile *file, YamlPlace place, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Refuses the one way to lose a program's rows that is valid YAML: a row that starts with #. */
bool yaml_check_programs(const YamlFile *file, GError **error);

#endif
