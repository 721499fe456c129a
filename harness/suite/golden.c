#include "suite/golden.h"

#include "base/error.h"
#include "base/files.h"
#include "base/pending_file.h"
#include "trace/parse.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#define HASH_KEY "case-hash"

char *golden_path(const char *folder, const char *id, const char *suffix) {
    return g_strconcat(folder, g_str_has_suffix(folder, "/") ? "" : "/", id, suffix, NULL);
}

char *golden_id(const char *folder, const char *path) {
    g_autofree char *start = golden_path(folder, "", "");
    const char *suffix = g_str_has_suffix(path, ".new") ? GOLDEN_NEW_SUFFIX : GOLDEN_SUFFIX;
    return g_str_has_suffix(path, suffix)
               ? g_strndup(path + strlen(start), strlen(path) - strlen(start) - strlen(suffix))
               : NULL;
}

char *golden_header(const Case *test_case, const char *recorder) {
    g_autofree char *hash = case_hash(test_case);
    g_autofree char *safe = text_safe(recorder);
    GString *header = g_string_new(NULL);
    g_string_printf(header, "format: 1\nrecorder: %s\n" HASH_KEY ": %s\n", g_strstrip(safe), hash);
    if (case_is_switched(test_case)) {
        switches_append(g_string_append(header, GOLDEN_SWITCHES ":"), &test_case->switches,
                        test_case->language, test_case->dialect);
        g_string_append_c(header, '\n');
    }
    return g_string_free(header, false);
}

GoldenState golden_state(const char *path, const Case *test_case) {
    g_autoptr(FrameStream) trace = trace_open(path);
    return golden_state_of(trace, path, test_case);
}

GoldenState golden_state_of(FrameStream *trace, const char *path, const Case *test_case) {
    if (trace->has_ended && !files_test(path, G_FILE_TEST_EXISTS))
        return GOLDEN_MISSING;
    const char *recorded = trace_header(trace, HASH_KEY);
    g_autofree char *current = recorded ? case_hash(test_case) : NULL;
    return recorded && strcmp(recorded, current) != 0 ? GOLDEN_STALE : GOLDEN_FRESH;
}

typedef struct {
    FrameStream stream;
    FrameStream *trace;
    char *path;
    uint64_t last_frame;
    bool has_halted;
} Golden;

static bool next_frame(FrameStream *stream, Frame *frame) {
    Golden *golden = (Golden *)stream;
    bool has_frame = stream_next(golden->trace, frame);
    bool is_due = stream->count <= golden->last_frame && !golden->has_halted;
    golden->has_halted = frame->halted;
    if (golden->trace->ending != ENDING_CLEAN)
        stream_adopt(stream, golden->trace);
    else if (has_frame != is_due)
        return stream_fail(stream, ENDING_GARBAGE,
                           "%s: stale golden: it has %s frame %" PRIu64
                           ", and its case has 'frames: %" PRIu64 "'",
                           golden->path, has_frame ? "a" : "no", stream->count, golden->last_frame);
    return has_frame;
}

static void close_golden(FrameStream *stream) {
    Golden *golden = (Golden *)stream;
    stream_free(golden->trace);
    g_free(golden->path);
}

FrameStream *golden_open_file(const char *path, const Case *test_case) {
    Golden *golden = stream_new(sizeof *golden, next_frame, close_golden);
    golden->path = g_strdup(path);
    golden->trace = trace_open(golden->path);
    golden->last_frame = test_case->frames;
    return &golden->stream;
}

FrameStream *golden_open(const char *folder, const Case *test_case) {
    g_autofree char *path = golden_path(folder, test_case->id, GOLDEN_SUFFIX);
    return golden_open_file(path, test_case);
}

char *golden_recorder(const char *path) {
    g_autoptr(FrameStream) trace = trace_open(path);
    return g_strdup(trace_header(trace, "recorder"));
}

char *golden_hash(const char *path) {
    g_autoptr(FrameStream) trace = trace_open(path);
    return g_strdup(trace_header(trace, HASH_KEY));
}

bool golden_has_field(const char *path, const char *key) {
    g_autoptr(FrameStream) trace = trace_open(path);
    return trace_header(trace, key) != NULL;
}

/* The first may be a link, or read-only. */
bool golden_copy(const char *from, const char *to, GError **error) {
    g_autoptr(Reader) reader = reader_open(from, error);
    g_autoptr(PendingFile) pending = reader ? pending_file_new(to, error) : NULL;
    if (!pending)
        return false;
    for (Text chunk; (chunk = reader_peek(reader, 1)).size > 0; reader_skip(reader, chunk.size))
        pending_file_write(pending, chunk);
    return reader_problem(reader) ? error_set(error, "%s: %s", from, reader_problem(reader))
                                  : pending_file_commit(pending, to, error);
}

/* The same for every path to one file, and NULL if there is none. */
static char *identify(const char *path) {
    struct stat status;
    return stat(path, &status) == 0
               ? g_strdup_printf("%jx %jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino)
               : NULL;
}

bool golden_is_same_file(const char *one, const char *other) {
    g_autofree char *first = identify(one), *second = identify(other);
    return first && g_strcmp0(first, second) == 0;
}

static GHashTable *identify_goldens(const char *folder, const Suite *suite) {
    GHashTable *identities = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < 2 * suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i / 2];
        g_autofree char *path =
            golden_path(folder, test_case->id, i % 2 ? GOLDEN_NEW_SUFFIX : GOLDEN_SUFFIX);
        char *identity = identify(path);
        if (identity)
            g_hash_table_add(identities, identity);
    }
    return identities;
}

/* A file that a case reaches by another path, through a link or by ignoring case, is no orphan. */
GPtrArray *golden_orphans(const char *folder, const Suite *suite) {
    GPtrArray *orphans = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) names = files_list(folder, NULL);
    g_autoptr(GHashTable) in_use = NULL;
    for (guint i = 0; names && i < names->len; i++) {
        g_autofree char *path = golden_path(folder, names->pdata[i], "");
        g_autofree char *id = golden_id(folder, path);
        if (!id || !suite_lacks(suite, id))
            continue;
        in_use = in_use ? in_use : identify_goldens(folder, suite);
        g_autofree char *identity = identify(path);
        if (!identity || !g_hash_table_contains(in_use, identity))
            g_ptr_array_add(orphans, g_steal_pointer(&path));
    }
    return orphans;
}
