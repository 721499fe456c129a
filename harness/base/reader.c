#include "base/reader.h"

#include "base/bundle.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

enum { CHUNK_BYTES = 16384, GZIP_WINDOW_BITS = MAX_WBITS + 16 };

struct Reader {
    ReaderFill *fill;
    void *context;
    GDestroyNotify destroy;
    char *buffer;
    size_t start, end, capacity;
    size_t taken, allowance;
    char line_end; /* 0 until the first line has shown it */
    bool ended;
    char *problem;
};

Reader *reader_new(ReaderFill *fill, void *context, GDestroyNotify destroy) {
    Reader *reader = g_new(Reader, 1);
    *reader = (Reader){
        .fill = fill,
        .context = context,
        .destroy = destroy,
        .buffer = g_malloc(CHUNK_BYTES),
        .capacity = CHUNK_BYTES,
        .allowance = SIZE_MAX,
    };
    return reader;
}

static gssize fill_from_memory(void *context, char *buffer, size_t size) {
    Text *rest = context;
    size = MIN(size, rest->size);
    memcpy(buffer, rest->data, size);
    *rest = text_after(*rest, size);
    return (gssize)size;
}

Reader *reader_from_memory(Text bytes) {
    return reader_new(fill_from_memory, g_memdup2(&bytes, sizeof bytes), g_free);
}

static gssize fill_from_file(void *context, char *buffer, size_t size) {
    gssize count;
    do
        count = read(*(int *)context, buffer, size);
    while (count < 0 && errno == EINTR && !interrupt_requested());
    return count;
}

static void close_file(void *context) {
    close(*(int *)context);
    g_free(context);
}

Reader *reader_open(const char *path, GError **error) {
    Text bundled = bundle_read(path);
    if (bundled.data)
        return reader_from_memory(bundled);
    int file = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                      : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        error_set(error, "%s: cannot read: %s", path, g_strerror(errno));
        return NULL;
    }
    return reader_new(fill_from_file, g_memdup2(&file, sizeof file), close_file);
}

void reader_free(Reader *reader) {
    if (!reader)
        return;
    if (reader->destroy)
        reader->destroy(reader->context);
    g_free(reader->buffer);
    g_free(reader->problem);
    g_free(reader);
}

/* What is buffered is dropped, so that no parser takes a cut-off line for a whole one. */
static void give_up(Reader *reader, char *problem) {
    g_free(reader->problem);
    reader->problem = problem;
    reader->ended = true;
    reader->start = reader->end;
}

typedef struct {
    Reader *packed, *unpacked;
    z_stream stream;
} Gunzip;

static gssize fill_from_gzip(void *context, char *buffer, size_t size) {
    Gunzip *gunzip = context;
    z_stream *stream = &gunzip->stream;
    stream->next_out = (Bytef *)buffer;
    stream->avail_out = (uInt)size;
    while (stream->avail_out == size) {
        Text packed = reader_peek(gunzip->packed, 1);
        if (packed.size == 0 && stream->total_in == 0)
            break;
        stream->next_in = (const Bytef *)packed.data;
        stream->avail_in = (uInt)packed.size;
        int status = inflate(stream, Z_NO_FLUSH);
        reader_skip(gunzip->packed, packed.size - stream->avail_in);
        if (status == Z_STREAM_END) {
            inflateReset(stream); /* another member may follow */
        } else if (status != Z_OK) {
            give_up(gunzip->unpacked, g_strdup("its gzip data is damaged or cut short"));
            return 0;
        }
    }
    return (gssize)(size - stream->avail_out);
}

static void close_gzip(void *context) {
    Gunzip *gunzip = context;
    inflateEnd(&gunzip->stream);
    reader_free(gunzip->packed);
    g_free(gunzip);
}

Reader *reader_gunzip(Reader *reader) {
    if (!reader || !text_starts_with(reader_peek(reader, 2), "\x1f\x8b"))
        return reader;
    Gunzip *gunzip = g_new0(Gunzip, 1);
    if (inflateInit2(&gunzip->stream, GZIP_WINDOW_BITS) != Z_OK)
        g_error("out of memory");
    gunzip->packed = reader;
    gunzip->unpacked = reader_new(fill_from_gzip, gunzip, close_gzip);
    return gunzip->unpacked;
}

static void make_room(Reader *reader) {
    if (reader->start > 0) {
        memmove(reader->buffer, reader->buffer + reader->start, reader->end - reader->start);
        reader->end -= reader->start;
        reader->start = 0;
    }
    if (reader->end == reader->capacity) {
        reader->capacity = MAX(2 * reader->capacity, CHUNK_BYTES);
        reader->buffer = g_realloc(reader->buffer, reader->capacity);
    }
}

static void read_more(Reader *reader) {
    make_room(reader);
    size_t room = MIN(reader->capacity - reader->end, (size_t)4 * CHUNK_BYTES);
    gssize count = reader->fill(reader->context, reader->buffer + reader->end, room);
    if (count < 0) {
        give_up(reader, g_strdup_printf("cannot read: %s", g_strerror(errno)));
        return;
    }
    g_assert((size_t)count <= room);
    reader->end += (size_t)count;
    reader->taken += (size_t)count;
    reader->ended = count == 0;
    if (reader->taken > reader->allowance)
        give_up(reader, g_strdup_printf("a flood: over the limit of %zu MiB for one frame",
                                        reader->allowance / MEBIBYTE));
}

Text reader_peek(Reader *reader, size_t size) {
    while (reader->end - reader->start < size && !reader->ended)
        read_more(reader);
    return (Text){reader->buffer + reader->start, reader->end - reader->start};
}

void reader_skip(Reader *reader, size_t size) {
    reader->start += MIN(size, reader->end - reader->start);
}

bool reader_accept(Reader *reader, const char *bytes) {
    size_t size = strlen(bytes);
    for (size_t i = 0; i < size; i++) {
        Text next = reader_peek(reader, i + 1);
        if (next.size <= i || next.data[i] != bytes[i])
            return false;
    }
    reader_skip(reader, size);
    return true;
}

/* A CR is a line end of its own only in a text whose first line ends with one. */
static void learn_line_end(Reader *reader, Text text, size_t from) {
    for (size_t i = from > 0 ? from - 1 : 0; i < text.size && !reader->line_end; i++) {
        if (text.data[i] == '\n')
            reader->line_end = '\n';
        else if (i > 0 && text.data[i - 1] == '\r' && text.data[i] != '\r')
            reader->line_end = '\r';
    }
}

bool reader_line(Reader *reader, Text *line) {
    size_t searched = 0;
    const char *end = NULL;
    Text text;
    while (!end && (text = reader_peek(reader, searched + 1)).size > searched) {
        if (!reader->line_end) {
            learn_line_end(reader, text, searched);
            searched = reader->line_end ? 0 : text.size;
        }
        end = memchr(text.data + searched, reader->line_end, text.size - searched);
        searched = text.size;
        if (!end && searched > MAX_LINE_BYTES)
            give_up(reader, g_strdup_printf("a flood: a line is over the limit of %d MiB",
                                            MAX_LINE_BYTES / MEBIBYTE));
    }
    *line = (Text){text.data, end ? (size_t)(end - text.data) : text.size};
    reader_skip(reader, line->size + 1);
    while (line->size > 0 && line->data[line->size - 1] == '\r')
        line->size--;
    return text.size > 0;
}

void reader_drain(Reader *reader) {
    for (Text text; (text = reader_peek(reader, 1)).size > 0;)
        reader_skip(reader, text.size);
}

void reader_allow(Reader *reader, size_t size) {
    reader->taken = 0;
    reader->allowance = size;
}

const char *reader_problem(const Reader *reader) {
    return reader->problem;
}
