/* The calls of rube.h that take or give structures, in terms that WebAssembly can pass. */
#include <rube.h>

#include <stdlib.h>

/* Only engine.js calls what is defined here, and it defines these. */
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
void on_language(const char *name, const char *title, const char *extension, bool is_grid);
void on_rule(const char *name, const char *meaning);
void on_quirk(const char *name, const char *meaning);
void on_dialect(const char *name, const char *quirks);
void on_symbol(const char *characters, const char *kind, const char *name, const char *meaning,
               const char *inert);
void on_text(void *context, const char *text, size_t size);
void on_problem(uint32_t line, uint32_t column, const char *message);
void on_command(const char *text, uint32_t line, uint32_t column);
void on_event(bool is_print, size_t rule, int32_t from_row, int32_t from_column,
              const rube_span *reads, size_t read_count);

/* A set of quirks crosses as a string, with a 0 or a 1 for each. */
enum { MOST_QUIRKS = 64 };

static const char *spell(rube_quirk_set quirks, char text[MOST_QUIRKS + 1]) {
    for (unsigned i = 0; i < MOST_QUIRKS; i++)
        text[i] = quirks >> i & 1 ? '1' : '0';
    return text;
}

void glue_describe(void) {
    char text[MOST_QUIRKS + 1] = "";
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        const rube_language_info *info = rube_language_describe(language);
        on_language(info->name, info->title, info->extension, info->is_grid);
        for (size_t i = 0; i < info->rule_count; i++)
            on_rule(info->rules[i].name, info->rules[i].meaning);
        for (size_t i = 0; i < info->quirk_count; i++)
            on_quirk(info->quirks[i].name, info->quirks[i].meaning);
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
            on_dialect(rube_dialect_name(dialect),
                       spell(rube_dialect_quirks(language, dialect), text));
        for (size_t i = 0; i < info->symbol_count; i++) {
            const rube_symbol *symbol = &info->symbols[i];
            on_symbol(symbol->characters, rube_kind_name(symbol->kind), symbol->name,
                      symbol->meaning, spell(symbol->inert, text));
        }
    }
}

rube_machine *glue_load(rube_language language, const char *quirks, uint32_t width, uint32_t height,
                        const char *source, size_t size) {
    rube_options options = rube_options_for(language, RUBE_DIALECT_LEGACY);
    options.quirks = 0;
    for (unsigned i = 0; quirks[i]; i++)
        options.quirks |= (rube_quirk_set)(quirks[i] == '1') << i;
    options.width = width;
    options.height = height;
    rube_machine *machine;
    rube_error error;
    if (rube_load(&options, source, size, &machine, &error) != RUBE_OK)
        on_problem(error.line, error.column, error.message);
    const rube_error *warning;
    for (size_t i = 0; machine && (warning = rube_warning(machine, i)); i++)
        on_problem(warning->line, warning->column, warning->message);
    return machine;
}

rube_machine *glue_copy(const rube_machine *machine) {
    rube_machine *copy;
    return rube_copy(machine, &copy) == RUBE_OK ? copy : NULL;
}

/* Gives only its end. */
void glue_take_output(rube_machine *machine, size_t most) {
    rube_bytes output = rube_take_output(machine);
    size_t skipped = output.size > most ? output.size - most : 0;
    if (output.size > 0)
        on_text(NULL, (const char *)output.data + skipped, output.size - skipped);
}

void glue_next_command(const rube_machine *machine) {
    rube_cube_view view;
    if (rube_cube_inspect(machine, &view))
        on_command(view.next, view.next_line, view.next_column);
}

void glue_write_frame(rube_machine *machine) {
    if (rube_write_frame(machine, on_text, NULL) != RUBE_OK)
        abort();
}

static void pass_on(void *context, const rube_event *event) {
    const rube_span *cell = context;
    if (event->row == cell->row && event->column == cell->column)
        on_event(event->kind == RUBE_EVENT_PRINT, event->rule, event->from_row, event->from_column,
                 event->reads, event->read_count);
}

/* Tells what the next step does at a cell. */
void glue_observe(const rube_machine *machine, int32_t row, int32_t column) {
    rube_machine *copy = glue_copy(machine);
    if (!copy)
        return;
    rube_observe(copy, pass_on, &(rube_span){row, column, 1});
    rube_step(copy);
    rube_free(copy);
}
