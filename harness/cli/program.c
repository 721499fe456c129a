#include "cli/program.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "suite/load.h"

#include <inttypes.h>

static bool find_by_extension(const char *path, rube_language *found) {
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        if (g_str_has_suffix(path, rube_language_describe(language)->extension)) {
            *found = language;
            return true;
        }
    return false;
}

static bool check_and_warn(const Case *test_case, GError **error) {
    g_autoptr(GError) cause = NULL;
    g_autoptr(rube_machine) machine = builtin_load(test_case, &cause);
    if (!machine)
        return error_set(error, "%s: %s", test_case->id, cause->message);
    const rube_error *warning;
    for (size_t i = 0; (warning = rube_warning(machine, i)); i++)
        if (warning->line > 0)
            console_warn("%s:%" PRIu32 ":%" PRIu32 ": warning: %s", test_case->id, warning->line,
                         warning->column, warning->message);
        else
            console_warn("%s: warning: %s", test_case->id, warning->message);
    return true;
}

/* Klickenklacker cuts off what its default playfield cannot hold, which would then go unchecked. */
static void make_room(Case *test_case) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    if (!machine || (width <= rube_width(machine) && height <= rube_height(machine) &&
                     test_case->dialect == RUBE_DIALECT_LEGACY))
        return;
    test_case->width = MAX(width, rube_width(machine));
    test_case->height = MAX(height, rube_height(machine));
}

static bool load_file(Program *program, const char *path, const Options *options,
                      const ProgramOptions *typed, GError **error) {
    g_autoptr(GBytes) source = files_read(path, RUBE_MAX_SOURCE_BYTES, error);
    if (!source)
        return false;
    Case *test_case = program->test_case = case_new(path, text_of_bytes(source));
    test_case->language = options->language;
    if (!options->typed.languages && !options->typed.adapter)
        find_by_extension(path, &test_case->language);
    test_case->dialect = options->dialect;
    test_case->frames = typed->default_frames;
    if (!reference_apply(&options->reference, test_case, error))
        return false;
    if (typed->size && !rube_parse_size(typed->size, &test_case->width, &test_case->height))
        return error_set(error, "--size needs WxH, as in 80x25, not '%s'", typed->size);
    if (!typed->size && options->implementation &&
        g_str_has_prefix(options->implementation->adapter->name, "klik"))
        make_room(test_case);
    if (typed->input &&
        !(test_case->input = files_read(typed->input, RUBE_MAX_SOURCE_BYTES, error))) {
        g_prefix_error(error, "--input ");
        return false;
    }
    return check_and_warn(test_case, error);
}

static bool load_case(Program *program, const char *id, const Options *options,
                      const ProgramOptions *typed, GError **error) {
    bool has_suite = options->typed.cases || files_test(options->cases, G_FILE_TEST_IS_DIR);
    if (has_suite && !(program->suite = suite_load_for(options->cases, id, error)))
        return false;
    rube_language language;
    if (!has_suite || (!suite_find(program->suite, id) && find_by_extension(id, &language)))
        return error_set(error, "%s: there is no such file, and no case with that id", id);
    if (!(program->test_case = select_one(program->suite, &options->selection, id, error)))
        return false;
    if (typed->size || typed->input)
        return error_set(error, "--size and --input are for a file: a case has its own");
    /* Here --dialect can only mean to run the case in it. */
    Reference reference = options->reference;
    reference.takes_every_program =
        options->typed.dialects && !options->typed.dialects[1] &&
        (!options->typed.cases || options->typed.dialects != options->project.dialects);
    return reference_apply(&reference, program->test_case, error);
}

bool program_check_selectors(const Options *options, GError **error) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    if (typed->tags == project->tags && typed->excluded == project->excluded &&
        typed->excluded_tags == project->excluded_tags)
        return true;
    Selection selection = options->selection;
    selection.languages = selection.dialects = 0; /* these are the program's */
    g_autoptr(Suite) suite = suite_load(options->cases, error);
    return suite && select_check(suite, &selection, error);
}

bool program_load(Program *program, const char *operand, const Options *options,
                  const ProgramOptions *typed, GError **error) {
    bool is_file = g_str_equal(operand, "-") || g_file_test(operand, G_FILE_TEST_EXISTS);
    if (!options_check_single(options, error) || !program_check_selectors(options, error) ||
        !(is_file ? load_file : load_case)(program, operand, options, typed, error))
        return false;
    if (typed->frames) /* a case's transcript is for its own count of frames */
        g_clear_pointer(&program->test_case->output, g_bytes_unref);
    return options_number("--frames", typed->frames, 0, MAX_FRAMES, &program->test_case->frames,
                          error);
}

void program_clear(Program *program) {
    if (!program->suite)
        case_free(program->test_case);
    suite_free(program->suite);
    *program = (Program){0};
}
