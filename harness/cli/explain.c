/* rubecheck explain */
#include "explain/explain.h"
#include "base/console.h"
#include "base/error.h"
#include "base/limits.h"
#include "cli/command.h"
#include "cli/program.h"

static ProgramOptions program_options;
static char *frame, *row, *column;

static bool read_question(Question *question, GError **error) {
    uint64_t row_number, column_number;
    if (!frame || !row || !column)
        return error_set(error, "explain needs a cell: give --frame, --row and --column");
    if (!options_number("--frame", frame, 0, MAX_FRAMES, &question->frame, error) ||
        !options_number("--row", row, 1, INT32_MAX, &row_number, error) ||
        !options_number("--column", column, 1, INT32_MAX, &column_number, error))
        return false;
    question->row = (uint32_t)row_number;
    question->column = (uint32_t)column_number;
    return true;
}

static ExitStatus explain(const Options *options, GError **error) {
    if (options->operand_count != 1) {
        error_set(error, "explain needs one program, or the id of one case");
        return EXIT_TROUBLE;
    }
    if (options->reference.implementation) {
        error_set(error,
                  "explain asks the built-in interpreter's rules, so it takes no --reference");
        return EXIT_TROUBLE;
    }
    Question question = {0};
    g_auto(Program) program = {0};
    if (!read_question(&question, error) ||
        !program_load(&program, options->operands[0], options, &program_options, error))
        return EXIT_TROUBLE;
    g_autofree char *text = explain_cell(program.test_case, question, console_has_colour(), error);
    if (!text)
        return EXIT_TROUBLE;
    console_write(text);
    return EXIT_AGREED;
}

const Command COMMAND_EXPLAIN = {
    .name = "explain",
    .operands = "PROGRAM-OR-ID --frame N --row R --column C",
    .summary = "say which rule wrote a cell, what it read and what it overrode",
    .details = "The answer comes from the built-in interpreter's own rules. A file is run in the\n"
               "legacy dialect unless --dialect says otherwise. Rows and columns count from 1.\n",
    .example = "rubecheck explain belt.rub --frame 3 --row 1 --column 4",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE,
    .unlisted = "reference reference-adapter max-size tag exclude exclude-tag failed shard golden",
    .options =
        (const GOptionEntry[]){
            {"frame", 0, 0, G_OPTION_ARG_FILENAME, &frame, "the frame; 0 is as loaded", "N"},
            {"row", 0, 0, G_OPTION_ARG_FILENAME, &row, "the cell's row", "R"},
            {"column", 0, 0, G_OPTION_ARG_FILENAME, &column, "the cell's column", "C"},
            PROGRAM_SIZE_OPTION(program_options),
            PROGRAM_INPUT_OPTION(program_options),
            {0},
        },
    .run = explain,
};
