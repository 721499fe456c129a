/* Saves a case that was made in memory, with its golden from the built-in interpreter. */
#ifndef SHRINK_CASE_WRITER_H
#define SHRINK_CASE_WRITER_H

#include "suite/case.h"

/* Appends one entry of a file's `cases`. Without a `program_file`, the program must be ASCII. */
void case_append_yaml(GString *yaml, const Case *test_case, const char *name,
                      const char *program_file);

/* The id is "FILE/NAME", in plain words, and FILE.yaml is written to hold this case alone. */
bool case_writer_save(const Case *test_case, const char *cases_folder, const char *golden_folder,
                      GError **error);

#endif
