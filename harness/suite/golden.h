/* The golden folder: one trace for each case, at ID.trace. */
#ifndef SUITE_GOLDEN_H
#define SUITE_GOLDEN_H

#include "suite/suite.h"
#include "trace/stream.h"

#define GOLDEN_SUFFIX ".trace"
#define GOLDEN_NEW_SUFFIX ".trace.new"
#define GOLDEN_BUILT_IN_RECORDER "rubecheck's built-in interpreter"

typedef enum { GOLDEN_FRESH, GOLDEN_MISSING, GOLDEN_STALE } GoldenState;

/* The caller frees these two with g_free. */
char *golden_path(const char *folder, const char *id, const char *suffix);
char *golden_header(const Case *test_case, const char *recorder);

/* Reads only the header. A file with no hash in it is taken to be fresh. */
GoldenState golden_state(const char *path, const Case *test_case);

/* An error that lists the cases whose goldens are missing or stale, if there are any. */
bool golden_require(const char *folder, const GPtrArray *cases, GError **error);

/* The frames of a case's golden. It ends badly unless it has as many as the case asks for. */
FrameStream *golden_open(const char *folder, const Case *test_case);
FrameStream *golden_open_file(const char *path, const Case *test_case);

/* What the file says it was recorded from, or NULL. Free it with g_free. */
char *golden_recorder(const char *path);

/* The same for the hash of its case. */
char *golden_hash(const char *path);

/* Whether two paths are one file: through a link, or on a system that ignores case. */
bool golden_is_same_file(const char *one, const char *other);

/* The paths of the goldens, and of the .new files, whose case is not in the suite. */
GPtrArray *golden_orphans(const char *folder, const Suite *suite);

#endif
