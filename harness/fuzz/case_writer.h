/* Saves a case that was made in memory, with its golden from the built-in interpreter. */
#ifndef FUZZ_CASE_WRITER_H
#define FUZZ_CASE_WRITER_H

#include "suite/case.h"

/* The id is "FILE/NAME", in plain words, and FILE.yaml is written to hold this case alone. */
bool case_writer_save(const Case *test_case, const char *cases_folder, const char *golden_folder,
                      GError **error);

#endif
