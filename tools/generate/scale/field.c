#include "field.h"

#include "adapters/builtin.h"

enum { EXTRA_STEPS = 1 }; /* that an original may take after the last frame */

bool maker_is_rube2(const Maker *maker) {
    return maker->language == RUBE_LANGUAGE_RUBE2;
}

char maker_draw_symbol(Maker *maker) {
    char symbol = random_pick(&maker->random, maker->symbols);
    return (char)(symbol == '#' ? random_pick(&maker->random, "0123456789abcdef") : symbol);
}

Grid maker_draw_grid(Maker *maker, int width, int height) {
    Grid grid = grid_filled(width, height, ' ');
    for (int i = 0; i < width * height; i++)
        grid.cells[i] = maker_draw_symbol(maker);
    return grid;
}

GString *maker_draw_bytes(Maker *maker, int count, uint8_t low, uint8_t high) {
    GString *bytes = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_c(bytes, (char)random_between(&maker->random, low, high));
    return bytes;
}

Field field_enclosed(const Maker *maker, Field field) {
    if (maker_is_rube2(maker)) {
        field.grid = grid_boxed(&field.grid);
        field.columns.first++;
        field.rows.first++;
    }
    return field;
}

/* rube.c wraps a full row by itself, and a last newline would start a row that it may not have. */
static void fit_rube_c(const Maker *maker, GString *source, int height) {
    g_autoptr(GString) whole = g_string_new_len(source->str, (gssize)source->len);
    g_string_truncate(source, 0);
    for (Text rest = text_of_string(whole), line; text_next_line(&rest, &line);) {
        text_append(source, line);
        if (line.size < (size_t)maker->columns && (rest.size > 0 || height < maker->rows - 1))
            g_string_append_c(source, '\n');
    }
}

Case *field_case(const Maker *maker, const Field *field) {
    int width = band_length(field->columns, field->grid.width);
    int height = band_length(field->rows, field->grid.height);
    bool is_modern = field->is_modern ||
                     (!maker_is_rube2(maker) && (width > maker->columns || height > maker->rows));
    g_autoptr(GString) source = grid_source(&field->grid, field->columns, field->rows);
    if (!is_modern && !maker_is_rube2(maker))
        fit_rube_c(maker, source, height);
    Case *test_case = case_new("field", text_of_string(source));
    test_case->language = maker->language;
    test_case->dialect = is_modern ? RUBE_DIALECT_MODERN : RUBE_DIALECT_LEGACY;
    test_case->frames = field->frames;
    if (field->input.size > 0)
        test_case->input = g_bytes_new(field->input.data, field->input.size);
    bool has_default_size = width + 1 == maker->columns && height + 1 == maker->rows;
    if (maker_is_rube2(maker) && !is_modern && !has_default_size) {
        test_case->width = (uint32_t)width + 1;
        test_case->height = (uint32_t)height + 1;
    }
    return test_case;
}

bool field_is_defined(const Maker *maker, const Field *field) {
    g_autoptr(Case) test_case = field_case(maker, field);
    uint64_t first;
    return !builtin_undefined(test_case, test_case->frames + EXTRA_STEPS, &first);
}

void field_add(Maker *maker, Topic topic, const Field *field) {
    Case *test_case = field_case(maker, field);
    g_autofree char *name =
        g_strconcat(test_case->dialect == RUBE_DIALECT_MODERN ? "modern-" : "", topic.name, NULL);
    tier_add(maker->tier, name, topic.about, test_case);
}
