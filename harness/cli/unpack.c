/* rubecheck unpack */
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "cli/command.h"

#include <errno.h>

enum { FOLDER_MODE = 0777 };

static bool copy_file(const char *from, const char *to, GError **error) {
    g_autoptr(GBytes) content = files_read(from, MAX_TEXT_FILE_BYTES, error);
    if (!content)
        return false;
    g_autofree char *folder = g_path_get_dirname(to);
    if (g_mkdir_with_parents(folder, FOLDER_MODE) != 0)
        return error_set(error, "%s: cannot make the folder: %s", folder, g_strerror(errno));
    return files_write(to, text_of_bytes(content), error);
}

static bool copy_folder(const char *from, const char *to, GError **error) {
    g_autoptr(GPtrArray) paths = files_list(from, error);
    for (guint i = 0; paths && i < paths->len; i++) {
        g_autofree char *source = g_build_filename(from, paths->pdata[i], NULL);
        g_autofree char *target = g_build_filename(to, paths->pdata[i], NULL);
        if (!copy_file(source, target, error))
            return false;
    }
    return paths != NULL;
}

static bool require_absent(const char *path, GError **error) {
    return !files_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK) ||
           error_set(error, "%s is there already, and unpack overwrites nothing", path);
}

static ExitStatus unpack(const Options *options, GError **error) {
    char **operands = options->operands;
    if (options->operand_count != 1 || !*operands[0]) {
        error_set(error, "unpack needs one folder to write in, as in 'rubecheck unpack suite'");
        return EXIT_TROUBLE;
    }
    g_autofree char *cases = g_build_filename(operands[0], "cases", NULL);
    g_autofree char *golden = g_build_filename(operands[0], "golden", NULL);
    /* Goldens come last, so a suite that was cut short cannot pass for a whole one. */
    if (!require_absent(cases, error) || !require_absent(golden, error) ||
        !copy_folder(options->cases, cases, error) || !copy_folder(options->golden, golden, error))
        return EXIT_TROUBLE;
    g_autoptr(GString) command = g_string_new("rubecheck run --cases ");
    text_append_shell_word(command, cases);
    g_string_append(command, " --golden ");
    text_append_shell_word(command, golden);
    console_say("Unpacked the suite. To run this copy:");
    console_say("  %s", command->str);
    return EXIT_AGREED;
}

const Command COMMAND_UNPACK = {
    .name = "unpack",
    .operands = "DIR",
    .summary = "write the bundled suite to DIR/cases and DIR/golden, to read or change",
    .example = "rubecheck unpack suite",
    .run = unpack,
};
