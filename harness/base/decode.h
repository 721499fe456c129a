/* Text as people save it. Every text that the harness reads passes through here. */
#ifndef BASE_DECODE_H
#define BASE_DECODE_H

#include "base/reader.h"

/* Reads `raw`, which must outlive it, without a BOM and with UTF-16 turned into UTF-8. */
Reader *decode_reader(Reader *raw);

/*
 * The same for a whole text, which also gets LF line ends, no blanks at their ends, and a newline
 * after its last line. NULL, with an error that starts with `name`, if its UTF-16 is broken.
 */
GString *decode_text(const char *name, Text raw, GError **error);

/* The same, but a blank that follows `escape` is kept, even at a line's end. */
GString *decode_escaped_text(const char *name, Text raw, char escape, GError **error);

#endif
