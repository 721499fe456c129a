/* The golden folder: one trace for each case, at ID.trace. */
#ifndef SUITE_GOLDEN_H
#define SUITE_GOLDEN_H

#include "suite/suite.h"
#include "trace/stream.h"

#define GOLDEN_SUFFIX ".trace"
#define GOLDEN_NEW_SUFFIX ".trace.new"
#define GOLDEN_BUILT_IN_RECORDER "rubecheck's built-in interpreter"

/* The header key for the switches that it was recorded under. */
#define GOLDEN_SWITCHES "switches"

typedef enum { GOLDEN_FRESH, GOLDEN_MISSING, GOLDEN_STALE } GoldenState;

/* The caller frees these three with g_free. The second undoes the first, or gives NULL. */
char *golden_path(const char *folder, const char *id, const char *suffix);
char *golden_id(const char *folder, const char *path);
char *golden_header(const Case *test_case, const char *recorder);

/* Reads only the header. A file with no hash in it is taken to be fresh. */
GoldenState golden_state(const char *path, const Case *test_case);
GoldenState golden_state_of(FrameStream *trace, const char *path, const Case *test_case);

/*
 * The frames of a case's golden. It ends badly unless it has as many as the case asks for, and as
 * ENDING_SKIPPED if it says that the case could not be recorded.
 */
FrameStream *golden_open(const char *folder, const Case *test_case);
FrameStream *golden_open_file(const char *path, const Case *test_case);

/* What the file says it was recorded from, or NULL. Free it with g_free. */
char *golden_recorder(const char *path);

/* The same for the hash of its case. */
char *golden_hash(const char *path);

bool golden_has_field(const char *path, const char *key);

/* Byte for byte, so that it still names its recorder. `to` must not be a golden that is there. */
bool golden_copy(const char *from, const char *to, GError **error);

/* Whether two paths are one file: through a link, or on a system that ignores case. */
bool golden_is_same_file(const char *one, const char *other);

/* The paths of the goldens, and of the .new files, whose case is not in the suite. */
GPtrArray *golden_orphans(const char *folder, const Suite *suite);

#endif
