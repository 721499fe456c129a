/* Writes a case that was made in memory as a case file has it. */
#ifndef SUITE_CASE_WRITER_H
#define SUITE_CASE_WRITER_H

#include "suite/case.h"

/* Appends one entry of a file's `cases`. Without a `program_file`, the program must be ASCII. */
void case_append_yaml(GString *yaml, const Case *test_case, const char *name,
                      const char *program_file);

/* The id is "FILE/NAME", in plain words, and FILE.yaml is written to hold this case alone. */
bool case_write(const Case *test_case, const char *folder, GError **error);

#endif
