/* rubecheck init. A starter is the files of tools/starters/common, and those of its language. */
#include "base/bundle.h"
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "cli/command.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* All but the name are filled in where a file says @TITLE@, @SOURCE@ and so on. */
typedef struct {
    const char *name, *title, *source, *needs, *impl, *watched;
    const char *build; /* NULL if there is nothing to build: lines with @BUILD@ are left out */
} Starter;

static const Starter STARTERS[] = {
    {"python", "Python", "rube.py", "Python 3.9 or later", "python3 rube.py", "rube.py", NULL},
    {"javascript", "JavaScript", "rube.js", "Node", "node rube.js", "rube.js", NULL},
    {"c", "C", "rube.c", "make and a C compiler", "./rube", "rube", "make"},
};

typedef struct {
    char *path;
    GString *content;
} NewFile;

static void clear_new_file(void *pointer) {
    NewFile *file = pointer;
    g_free(file->path);
    g_string_free(file->content, true);
}

static GString *fill_in(const Starter *starter, Text rest) {
    GString *content = g_string_new(NULL);
    for (Text line; text_next_line(&rest, &line);)
        if (starter->build || !g_strstr_len(line.data, (gssize)line.size, "@BUILD@"))
            g_string_append_printf(content, "%.*s\n", (int)line.size, line.data);
    g_string_replace(content, "@TITLE@", starter->title, 0);
    g_string_replace(content, "@SOURCE@", starter->source, 0);
    g_string_replace(content, "@NEEDS@", starter->needs, 0);
    g_string_replace(content, "@IMPL@", starter->impl, 0);
    g_string_replace(content, "@WATCHED@", starter->watched, 0);
    if (starter->build)
        g_string_replace(content, "@BUILD@", starter->build, 0);
    return content;
}

static void add_files(GArray *files, const Starter *starter, const char *part, const char *folder) {
    g_autofree char *root = g_build_filename(BUNDLE_FOLDER, "starters", part, NULL);
    g_autoptr(GPtrArray) names = bundle_list(root);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *source = g_build_filename(root, names->pdata[i], NULL);
        NewFile file = {g_build_filename(folder, names->pdata[i], NULL),
                        fill_in(starter, bundle_read(source))};
        g_array_append_val(files, file);
    }
}

static bool check_all_new(const GArray *files, GError **error) {
    g_autoptr(GString) taken = g_string_new(NULL);
    for (guint i = 0; i < files->len; i++) {
        const char *path = g_array_index(files, NewFile, i).path;
        if (lstat(path, &(struct stat){0}) == 0)
            g_string_append_printf(taken, "%s%s", taken->len > 0 ? ", " : "", path);
    }
    if (taken->len == 0)
        return true;
    error_set(error, "nothing was written, since the starter would replace %s", taken->str);
    error_add_line(error, "hint: name a new folder, and copy from it what you want");
    return false;
}

/* It fails, and leaves nothing, rather than replace a file. */
static bool create(const NewFile *file, GError **error) {
    g_autofree char *folder = g_path_get_dirname(file->path);
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return error_set(error, "cannot make the folder %s: %s", folder, g_strerror(errno));
    mode_t mode = g_str_has_prefix(file->content->str, "#!") ? 0777 : 0666;
    int descriptor = open(file->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor < 0)
        return error_set(error, "cannot write %s: %s", file->path, g_strerror(errno));
    close(descriptor);
    if (files_write(file->path, text_of_string(file->content), error))
        return true;
    unlink(file->path);
    return false;
}

/* All or none, so that the command can be given again after a failure. */
static bool create_all(const GArray *files, GError **error) {
    guint count = 0;
    while (count < files->len && create(&g_array_index(files, NewFile, count), error))
        count++;
    if (count == files->len)
        return true;
    while (count > 0)
        unlink(g_array_index(files, NewFile, --count).path);
    return false;
}

static void say_what_next(const Starter *starter, const char *folder) {
    g_autoptr(GString) word = g_string_new(folder[0] == '-' ? "./" : NULL);
    text_append_shell_word(word, folder);
    console_say("Wrote the start of a RUBE in %s. Its README.md says how to go on.",
                starter->title);
    console_say("  cd %s", word->str);
    if (starter->build)
        console_say("  %s", starter->build);
    console_say("  rubecheck run");
}

static const Starter *find_starter(const Options *options, GError **error) {
    if (options->operand_count != 2 || !*options->operands[1]) {
        error_set(error, "init needs a language and a folder, as in: rubecheck init python mine");
        return NULL;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(STARTERS); i++)
        if (g_ascii_strcasecmp(options->operands[0], STARTERS[i].name) == 0)
            return &STARTERS[i];
    error_set(error, "there is no starter in '%s': choose python, javascript or c",
              options->operands[0]);
    return NULL;
}

static ExitStatus init(const Options *options, GError **error) {
    const Starter *starter = find_starter(options, error);
    if (!starter)
        return EXIT_TROUBLE;
    const char *folder = options->operands[1];
    g_autoptr(GArray) files = g_array_new(false, false, sizeof(NewFile));
    g_array_set_clear_func(files, clear_new_file);
    add_files(files, starter, "common", folder);
    add_files(files, starter, starter->name, folder);
    if (!check_all_new(files, error) || !create_all(files, error))
        return EXIT_TROUBLE;
    say_what_next(starter, folder);
    return EXIT_AGREED;
}

const Command COMMAND_INIT = {
    .name = "init",
    .operands = "LANGUAGE DIR",
    .summary = "start an implementation of RUBE in python, javascript or c",
    .details =
        "It writes an interpreter that passes the first topic, the specification, a README,\n"
        "a CI workflow, and a rubecheck.yaml so that a bare 'rubecheck run' checks it. If\n"
        "any of those files is there already, it writes nothing.\n",
    .example = "rubecheck init python my-rube",
    .run = init,
};
