/*
 * Each kind of cut numbers the text's bytes by row, column, symbol or place. Runs of those numbers
 * are taken out, long ones first, and the cuts are repeated until none succeeds.
 */
#include "shrink/cuts.h"

#include "base/text.h"

enum { LONG_LINE = 40 };

typedef enum { CUT_ROWS, CUT_COLUMNS, CUT_SYMBOLS, CUT_END_BLANKS, CUT_BYTES } Cut;

typedef struct {
    GBytes *text;
    GHashTable *refused; /* a set of GBytes */
    ShrinkTest *test;
    void *context;
    const long *tries;
} Cutter;

typedef struct {
    size_t row, column, symbols, index;
    size_t blanks_end; /* of the run of blanks that it is in */
} Cursor;

static const size_t EXEMPT = SIZE_MAX;

static bool ends_in_blanks(Cursor *cursor, size_t index, const char *text, size_t size) {
    size_t *end = &cursor->blanks_end;
    for (*end = MAX(*end, index); *end < size && (text[*end] == ' ' || text[*end] == '\r');)
        ++*end;
    return *end == size || text[*end] == '\n';
}

/* The number that a cut gives the byte at the cursor, which then moves on. */
static size_t number_next(Cut cut, Cursor *cursor, const char *text, size_t size) {
    Cursor at = *cursor;
    char byte = text[cursor->index++];
    bool is_symbol = byte != ' ' && byte != '\n';
    cursor->symbols += is_symbol;
    cursor->row += byte == '\n';
    cursor->column = byte == '\n' ? 0 : cursor->column + 1;
    switch (cut) {
    case CUT_ROWS:
        return at.row;
    case CUT_COLUMNS:
        return byte == '\n' ? EXEMPT : at.column;
    case CUT_SYMBOLS:
        return is_symbol ? at.symbols : EXEMPT;
    case CUT_END_BLANKS:
        return byte != '\n' && ends_in_blanks(cursor, at.index, text, size) ? at.row : EXEMPT;
    default:
        return at.index;
    }
}

static size_t count_numbers(GBytes *bytes, Cut cut) {
    size_t size, count = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    for (Cursor cursor = {0}; cursor.index < size;) {
        size_t number = number_next(cut, &cursor, text, size);
        if (number != EXEMPT)
            count = MAX(count, number + 1);
    }
    return count;
}

static GBytes *cut_out(GBytes *bytes, Cut cut, size_t first, size_t length) {
    size_t size;
    const char *text = g_bytes_get_data(bytes, &size);
    GString *rest = g_string_sized_new(size);
    for (Cursor cursor = {0}; cursor.index < size;) {
        char byte = text[cursor.index];
        size_t number = number_next(cut, &cursor, text, size);
        if (number < first || number >= first + length)
            g_string_append_c(rest, byte);
        else if (cut == CUT_SYMBOLS)
            g_string_append_c(rest, ' ');
    }
    return g_string_free_to_bytes(rest);
}

static bool try_cut(Cutter *cutter, Cut cut, size_t first, size_t length) {
    g_autoptr(GBytes) candidate = cut_out(cutter->text, cut, first, length);
    if (g_bytes_equal(candidate, cutter->text) || g_hash_table_contains(cutter->refused, candidate))
        return false;
    if (!cutter->test(cutter->context, candidate)) {
        g_hash_table_add(cutter->refused, g_steal_pointer(&candidate));
        return false;
    }
    g_bytes_unref(cutter->text);
    cutter->text = g_steal_pointer(&candidate);
    return true;
}

/* It works from the end, so that a cut leaves the numbers still to be tried as they were. */
static bool cut_runs(Cutter *cutter, Cut cut) {
    bool shrank = false;
    size_t length = *cutter->tries > 0 ? count_numbers(cutter->text, cut) : 0;
    for (; length > 0 && *cutter->tries > 0; length = length == 1 ? 0 : (length + 1) / 2)
        for (size_t past = count_numbers(cutter->text, cut); past > 0 && *cutter->tries > 0;) {
            size_t taken = MIN(past, length);
            past -= taken;
            shrank |= try_cut(cutter, cut, past, taken);
        }
    return shrank;
}

/* Only then can a byte's going do what the going of a row, a column or a symbol cannot. */
static bool has_odd_lines(GBytes *bytes) {
    for (Text rest = text_of_bytes(bytes), line; text_next_line(&rest, &line);)
        for (size_t i = 0; i < line.size; i++)
            if (i >= LONG_LINE || !g_ascii_isprint(line.data[i]))
                return true;
    return false;
}

void shrink_text(GBytes *text, bool is_grid, ShrinkTest *test, void *context, const long *tries) {
    g_autoptr(GHashTable) refused =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    Cutter cutter = {g_bytes_ref(text), refused, test, context, tries};
    for (bool shrank = true; shrank;) {
        shrank = false;
        for (Cut cut = CUT_ROWS; is_grid && cut < CUT_BYTES; cut++)
            shrank |= cut_runs(&cutter, cut);
        if (!is_grid || has_odd_lines(cutter.text))
            shrank |= cut_runs(&cutter, CUT_BYTES);
    }
    g_bytes_unref(cutter.text);
}

size_t shrink_count_symbols(GBytes *text) {
    size_t size, count = 0;
    const char *bytes = g_bytes_get_data(text, &size);
    for (size_t i = 0; i < size; i++)
        count += g_ascii_isgraph(bytes[i]);
    return count;
}
