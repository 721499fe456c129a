#include "core/source.h"

#include <string.h>

enum { NON_ASCII = 0x80, SNIFFED_BYTES = 256 };

typedef struct {
    const char *mark;
    size_t mark_size;
    size_t unit; /* bytes in a code unit */
    bool big_endian;
} Encoding;

typedef struct {
    const uint8_t *next, *end;
    Encoding encoding;
} Decoder;

typedef struct {
    rube_machine *machine;
    const SourceStyle *style;
    Buffer *text;
    uint32_t line;
    size_t line_start;
    bool warned_of_cr, warned_of_tab, warned_of_non_ascii;
} Cleaner;

/* Without a BOM, UTF-16 gives itself away: every other byte is NUL, and none between them. */
static bool is_unmarked_utf16(rube_bytes raw, size_t high_byte) {
    size_t units = (raw.size < SNIFFED_BYTES ? raw.size : SNIFFED_BYTES) / 2, ascii_units = 0;
    for (size_t i = 0; i < units; i++)
        ascii_units += raw.data[2 * i + high_byte] == 0 && raw.data[2 * i + 1 - high_byte] != 0;
    return raw.size % 2 == 0 && units > 0 && ascii_units * 4 >= units * 3;
}

static Encoding detect_encoding(rube_bytes raw) {
    static const Encoding MARKED[] = {
        {"\xef\xbb\xbf", 3, 1, false}, {"\xff\xfe\0\0", 4, 4, false}, {"\0\0\xfe\xff", 4, 4, true},
        {"\xff\xfe", 2, 2, false},     {"\xfe\xff", 2, 2, true},
    };
    for (size_t i = 0; i < COUNT_OF(MARKED); i++)
        if (raw.size >= MARKED[i].mark_size &&
            memcmp(raw.data, MARKED[i].mark, MARKED[i].mark_size) == 0)
            return MARKED[i];
    if (is_unmarked_utf16(raw, 1))
        return (Encoding){.unit = 2};
    if (is_unmarked_utf16(raw, 0))
        return (Encoding){.unit = 2, .big_endian = true};
    return (Encoding){.unit = 1};
}

/* A unit that the file's end cuts short counts as a non-ASCII character. */
static uint32_t take_unit(Decoder *decoder) {
    size_t size = decoder->encoding.unit;
    if ((size_t)(decoder->end - decoder->next) < size) {
        decoder->next = decoder->end;
        return NON_ASCII;
    }
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | decoder->next[decoder->encoding.big_endian ? i : size - 1 - i];
    decoder->next += size;
    return unit;
}

/* Takes `count` units if all are there and in range. */
static bool take_units_in(Decoder *decoder, size_t count, uint32_t low, uint32_t high) {
    Decoder ahead = *decoder;
    for (size_t i = 0; i < count; i++) {
        if (ahead.next == ahead.end)
            return false;
        uint32_t unit = take_unit(&ahead);
        if (unit < low || unit > high)
            return false;
    }
    *decoder = ahead;
    return true;
}

/* A lead byte with no tail after it is a character of some one-byte code page. */
static void skip_character_tail(Decoder *decoder, uint32_t lead) {
    if (decoder->encoding.unit == 1 && lead >= 0xc2 && lead <= 0xf4)
        take_units_in(decoder, 1 + (size_t)(lead >= 0xe0) + (size_t)(lead >= 0xf0), 0x80, 0xbf);
    else if (decoder->encoding.unit == 2 && lead >= 0xd800 && lead <= 0xdbff)
        take_units_in(decoder, 1, 0xdc00, 0xdfff);
}

static uint32_t next_column(const Cleaner *cleaner) {
    return (uint32_t)(cleaner->text->size - cleaner->line_start + 1);
}

static void put(Cleaner *cleaner, uint32_t byte) {
    cleaner->text->data[cleaner->text->size++] = (uint8_t)byte;
}

static void put_raw(Cleaner *cleaner, uint32_t byte, bool *warned, const char *what,
                    const char *effect) {
    if (!*warned)
        machine_warn(cleaner->machine, cleaner->line, next_column(cleaner), "%s is %s", what,
                     effect);
    *warned = true;
    put(cleaner, byte);
}

static void put_blank_for(Cleaner *cleaner, const char *what) {
    machine_warn(cleaner->machine, cleaner->line, next_column(cleaner), "%s counts as one blank",
                 what);
    put(cleaner, ' ');
}

static void drop_last(Buffer *text, uint8_t byte) {
    while (text->size > 0 && text->data[text->size - 1] == byte)
        text->size--;
}

static void end_line(Cleaner *cleaner) {
    if (!cleaner->style->keep_blanks)
        drop_last(cleaner->text, ' ');
    put(cleaner, '\n');
    cleaner->line++;
    cleaner->line_start = cleaner->text->size;
}

static void clean_character(Cleaner *cleaner, Decoder *decoder) {
    const SourceStyle *style = cleaner->style;
    uint32_t unit = take_unit(decoder);
    if (unit == '\n') {
        end_line(cleaner);
    } else if (unit == '\r' && style->keep_line_ends) {
        put_raw(cleaner, unit, &cleaner->warned_of_cr, "a carriage return", style->cr_effect);
    } else if (unit == '\r') {
        take_units_in(decoder, 1, '\n', '\n');
        end_line(cleaner);
    } else if (unit == '\t' && style->keep_encoding) {
        put_raw(cleaner, unit, &cleaner->warned_of_tab, "a tab", style->tab_effect);
    } else if (unit == '\t') {
        put_blank_for(cleaner, "a tab");
    } else if (unit >= NON_ASCII && style->keep_encoding) {
        put_raw(cleaner, unit, &cleaner->warned_of_non_ascii, "a non-ASCII character",
                style->non_ascii_effect);
    } else if (unit >= NON_ASCII) {
        skip_character_tail(decoder, unit);
        put_blank_for(cleaner, "a non-ASCII character");
    } else {
        put(cleaner, unit);
    }
}

/* Most of any file needs no cleaning, and is copied a run at a time. */
static void copy_plain_run(Cleaner *cleaner, Decoder *decoder) {
    const uint8_t *end = decoder->next;
    while (end < decoder->end && *end >= ' ' && *end < NON_ASCII)
        end++;
    size_t size = (size_t)(end - decoder->next);
    memcpy(cleaner->text->data + cleaner->text->size, decoder->next, size);
    cleaner->text->size += size;
    decoder->next = end;
}

static void warn_of_kept_encoding(Cleaner *cleaner, Encoding encoding) {
    if (encoding.unit > 1)
        machine_warn(cleaner->machine, 1, 1, "UTF-%zu text is %s", encoding.unit * 8,
                     cleaner->style->utf16_effect);
    else if (encoding.mark)
        machine_warn(cleaner->machine, 1, 1, "a byte-order mark (BOM) is %s",
                     cleaner->style->bom_effect);
    cleaner->warned_of_non_ascii = encoding.mark != NULL;
}

rube_status source_clean(rube_machine *machine, rube_bytes raw, const SourceStyle *style,
                         Buffer *text) {
    /* Cleaning adds one byte at most: the last newline. */
    if (!buffer_reserve(text, &machine->options.allocator, raw.size + 1))
        return RUBE_NO_MEMORY;
    Cleaner cleaner = {.machine = machine, .style = style, .text = text, .line = 1};
    Encoding encoding = detect_encoding(raw);
    if (style->keep_encoding) {
        warn_of_kept_encoding(&cleaner, encoding);
        encoding = (Encoding){.unit = 1};
    }
    Decoder decoder = {raw.data + encoding.mark_size, raw.data + raw.size, encoding};
    while (decoder.next < decoder.end) {
        if (encoding.unit == 1)
            copy_plain_run(&cleaner, &decoder);
        if (decoder.next < decoder.end)
            clean_character(&cleaner, &decoder);
    }
    if (!style->keep_blanks)
        drop_last(text, ' ');
    if (!style->keep_file_end) {
        drop_last(text, '\n');
        if (text->size > 0)
            put(&cleaner, '\n');
    }
    return RUBE_OK;
}
