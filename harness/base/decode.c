#include "base/decode.h"

#include "base/error.h"

#include <errno.h>
#include <string.h>

enum { MAX_UTF8_BYTES = 4, UNIT_BYTES = 2, PAIR_BYTES = 4 };

typedef enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } Encoding;

typedef struct {
    Reader *raw;
    Encoding encoding;
    char pending[MAX_UTF8_BYTES]; /* the part of a character that did not fit */
    size_t pending_size;
} Decoder;

/* Without a BOM, UTF-16 is known by the NUL beside each of two ASCII characters. */
static Encoding detect(Reader *raw) {
    if (reader_accept(raw, "\xef\xbb\xbf"))
        return ENCODING_BYTES;
    if (reader_accept(raw, "\xff\xfe"))
        return ENCODING_UTF16_LE;
    if (reader_accept(raw, "\xfe\xff"))
        return ENCODING_UTF16_BE;
    Text start = reader_peek(raw, 4);
    if (start.size >= 4 && start.data[0] && !start.data[1] && start.data[2] && !start.data[3])
        return ENCODING_UTF16_LE;
    if (start.size >= 4 && !start.data[0] && start.data[1] && !start.data[2] && start.data[3])
        return ENCODING_UTF16_BE;
    return ENCODING_BYTES;
}

static gunichar unit_at(const Decoder *decoder, const char *bytes) {
    gunichar first = (uint8_t)bytes[0], second = (uint8_t)bytes[1];
    return decoder->encoding == ENCODING_UTF16_LE ? second << 8 | first : first << 8 | second;
}

/* Moves one character into `pending`. False if what comes next is not UTF-16. */
static bool decode_character(Decoder *decoder) {
    Text text = reader_peek(decoder->raw, UNIT_BYTES);
    if (text.size < UNIT_BYTES)
        return text.size == 0;
    gunichar character = unit_at(decoder, text.data);
    size_t size = UNIT_BYTES;
    if ((character & 0xfc00) == 0xd800) {
        text = reader_peek(decoder->raw, size = PAIR_BYTES);
        gunichar low = text.size >= size ? unit_at(decoder, text.data + UNIT_BYTES) : 0;
        if ((low & 0xfc00) == 0xdc00)
            character = 0x10000 + ((character & 0x3ff) << 10 | (low & 0x3ff));
    }
    if (!g_unichar_validate(character))
        return false;
    reader_skip(decoder->raw, size);
    decoder->pending_size = (size_t)g_unichar_to_utf8(character, decoder->pending);
    return true;
}

static gssize fill_from_utf16(Decoder *decoder, char *buffer, size_t size) {
    size_t count = 0;
    /* Having something to give, it does not wait for more. */
    while (count < size && (count == 0 || reader_peek(decoder->raw, 0).size >= PAIR_BYTES)) {
        if (decoder->pending_size == 0 && !decode_character(decoder)) {
            errno = EILSEQ;
            return count > 0 ? (gssize)count : -1;
        }
        if (decoder->pending_size == 0)
            break;
        buffer[count++] = decoder->pending[0];
        memmove(decoder->pending, decoder->pending + 1, --decoder->pending_size);
    }
    return (gssize)count;
}

static gssize fill_decoded(void *context, char *buffer, size_t size) {
    Decoder *decoder = context;
    if (decoder->encoding == ENCODING_UNKNOWN)
        decoder->encoding = detect(decoder->raw);
    if (decoder->encoding != ENCODING_BYTES)
        return fill_from_utf16(decoder, buffer, size);
    Text text = reader_peek(decoder->raw, 1);
    size = MIN(size, text.size);
    memcpy(buffer, text.data, size);
    reader_skip(decoder->raw, size);
    return (gssize)size;
}

Reader *decode_reader(Reader *raw) {
    return reader_new(fill_decoded, g_memdup2(&(Decoder){.raw = raw}, sizeof(Decoder)), g_free);
}

static void end_line(GString *text, char escape) {
    size_t size = text_trim_end(text_of_string(text)).size;
    g_string_truncate(text, size + (escape && size > 0 && text->str[size - 1] == escape));
    g_string_append_c(text, '\n');
}

GString *decode_escaped_text(const char *name, Text raw, char escape, GError **error) {
    g_autoptr(Reader) bytes = reader_from_memory(raw);
    g_autoptr(Reader) decoded = decode_reader(bytes);
    g_autoptr(GString) text = g_string_sized_new(raw.size + 1);
    size_t line = 1;
    char last = '\n';
    for (Text chunk; (chunk = reader_peek(decoded, 1)).size > 0; reader_skip(decoded, chunk.size))
        for (size_t i = 0; i < chunk.size; last = chunk.data[i++]) {
            size_t start = i;
            while (i < chunk.size && chunk.data[i] != '\r' && chunk.data[i] != '\n')
                i++;
            if (i > start) {
                text_append(text, (Text){chunk.data + start, i-- - start});
            } else if (chunk.data[i] == '\r' || last != '\r') {
                end_line(text, escape);
                line++;
            }
        }
    if (reader_problem(decoded)) {
        error_set(error, "%s:%zu: the file starts as UTF-16, but is broken here", name, line);
        return NULL;
    }
    if (last != '\n' && last != '\r')
        end_line(text, escape);
    return g_steal_pointer(&text);
}

GString *decode_text(const char *name, Text raw, GError **error) {
    return decode_escaped_text(name, raw, 0, error);
}
