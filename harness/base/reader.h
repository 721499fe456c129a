/* Buffered bytes from memory, a file or a process, so that one parser serves all three. */
#ifndef BASE_READER_H
#define BASE_READER_H

#include "base/text.h"

typedef struct Reader Reader;

/* Returns how many bytes it wrote: 0 at the end, or -1 with errno set. */
typedef gssize ReaderFill(void *context, char *buffer, size_t size);

/* `destroy`, unless NULL, gets the context when the reader is freed. */
Reader *reader_new(ReaderFill *fill, void *context, GDestroyNotify destroy);

/* The bytes must outlive the reader. */
Reader *reader_from_memory(Text bytes);

/* "-" is standard input, and the path may be a bundled one. */
Reader *reader_open(const char *path, GError **error);

/* The reader itself, or NULL; but if it holds gzip data, one that owns it and gives the content. */
Reader *reader_gunzip(Reader *reader);

void reader_free(Reader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reader, reader_free)

/*
 * What is buffered, after waiting for at least `size` bytes: fewer come only at the end. Like a
 * line, it is valid until the next peek or line.
 */
Text reader_peek(Reader *reader, size_t size);
void reader_skip(Reader *reader, size_t size);

/* Skips these bytes if they come next. */
bool reader_accept(Reader *reader, const char *bytes);

/* The next line, without its LF or CRLF (or CR, if the first line ends so). False at the end. */
bool reader_line(Reader *reader, Text *line);

/* Skips everything that is left. */
void reader_drain(Reader *reader);

/*
 * From now on the reader ends, with a problem, rather than take in more than this many bytes. It
 * is what bounds the memory of every parser. Each call starts a new count.
 */
void reader_allow(Reader *reader, size_t size);

/* Why the reader ended early (a read error, a line too long, the allowance), or NULL. */
const char *reader_problem(const Reader *reader);

#endif
