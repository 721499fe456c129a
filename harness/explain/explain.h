/* What `rubecheck explain` says of one cell. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "suite/case.h"

typedef struct {
    uint64_t frame;
    uint32_t row, column;
} Question;

/* Text that is safe to print. A frame or a cell that the run does not have is an error. */
char *explain_cell(const Case *test_case, Question question, bool coloured, GError **error);

#endif
