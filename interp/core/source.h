/* Cleans a program's file, so that it runs the same however it was saved. */
#ifndef CORE_SOURCE_H
#define CORE_SOURCE_H

#include "core/machine.h"

/* The steps of cleaning to leave out, and what the bytes that are kept do in this language. */
typedef struct {
    bool keep_encoding;  /* a BOM, UTF-16, tabs and non-ASCII bytes */
    bool keep_line_ends; /* CR */
    bool keep_blanks;    /* blanks at line ends */
    bool keep_file_end;  /* empty lines at the end, or a missing last newline */
    /* Each ends a warning, as in "a tab is ...". */
    const char *bom_effect, *utf16_effect, *cr_effect, *tab_effect, *non_ascii_effect;
} SourceStyle;

/*
 * Appends the cleaned text to an empty buffer, which the caller frees whatever the result. Warns
 * of each character that became a blank, and once of each kind of raw byte that was kept.
 */
rube_status source_clean(rube_machine *machine, rube_bytes raw, const SourceStyle *style,
                         Buffer *text);

#endif
