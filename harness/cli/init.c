/* rubecheck init. A starter joins three folders, such as common, cube/common, cube/python. */
#include "base/bundle.h"
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "cli/command.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* A programming language that there are starters in. */
typedef struct {
    const char *name, *title, *source, *needs, *impl, *watched;
    const char *build; /* NULL if there is nothing to build: lines with @BUILD@ are left out */
} Starter;

static const Starter STARTERS[] = {
    {"python", "Python", "@LANGUAGE@.py", "Python 3.9 or later", "python3 @SOURCE@", "@SOURCE@",
     NULL},
    {"javascript", "JavaScript", "@LANGUAGE@.js", "Node", "node @SOURCE@", "@SOURCE@", NULL},
    {"c", "C", "@LANGUAGE@.c", "make and a C compiler", "./@LANGUAGE@", "@LANGUAGE@", "make"},
};

static char *typed_language;

static GString *fill_in(const Starter *starter, rube_language language, Text rest) {
    GString *content = g_string_new(NULL);
    for (Text line; text_next_line(&rest, &line);)
        if (starter->build || !g_strstr_len(line.data, (gssize)line.size, "@BUILD@"))
            g_string_append_printf(content, "%.*s\n", (int)line.size, line.data);
    const rube_language_info *info = rube_language_describe(language);
    /* In order, since a value may hold a later mark. */
    const char *const values[][2] = {
        {"@WRITTEN_IN@", starter->title},
        {"@NEEDS@", starter->needs},
        {"@BUILD@", starter->build ? starter->build : ""},
        {"@IMPL@", starter->impl},
        {"@WATCHED@", starter->watched},
        {"@SOURCE@", starter->source},
        {"@LANGUAGE@", info->name},
        {"@TITLE@", info->title},
        {"@EXTENSION@", info->extension},
        {"@VERSION@", RUBE_VERSION},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        g_string_replace(content, values[i][0], values[i][1], 0);
    return content;
}

static char *folder_of(rube_language language, const char *part) {
    const char *name = rube_language_describe(language)->name;
    return g_build_filename(BUNDLE_FOLDER, "starters", name, part, NULL);
}

/* Adds each of the starter's files to `sources`, and the path that it gets to `paths`. */
static void list_files(const Starter *starter, rube_language language, const char *folder,
                       GPtrArray *sources, GPtrArray *paths) {
    g_autofree char *common = folder_of(language, "common");
    g_autofree char *own = folder_of(language, starter->name);
    const char *const roots[] = {BUNDLE_FOLDER "/starters/common", common, own};
    for (size_t root = 0; root < G_N_ELEMENTS(roots); root++) {
        g_autoptr(GPtrArray) names = bundle_list(roots[root]);
        for (guint i = 0; i < names->len; i++) {
            g_ptr_array_add(sources, g_build_filename(roots[root], names->pdata[i], NULL));
            g_ptr_array_add(paths, g_build_filename(folder, names->pdata[i], NULL));
        }
    }
}

static bool check_all_new(const GPtrArray *paths, GError **error) {
    g_autoptr(GString) taken = g_string_new(NULL);
    for (guint i = 0; i < paths->len; i++)
        if (files_test(paths->pdata[i], G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
            g_string_append_printf(taken, "%s%s", taken->len > 0 ? ", " : "",
                                   (char *)paths->pdata[i]);
    if (taken->len == 0)
        return true;
    error_set(error, "nothing was written, since the starter would replace %s", taken->str);
    error_add_line(error, "hint: name a new folder, and copy from it what you want");
    return false;
}

/* It fails, and leaves nothing, rather than replace a file. */
static bool create(const char *path, const GString *content, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return error_set(error, "cannot make the folder %s: %s", folder, g_strerror(errno));
    mode_t mode = g_str_has_prefix(content->str, "#!") ? 0777 : 0666;
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor < 0)
        return error_set(error, "cannot write %s: %s", path, g_strerror(errno));
    close(descriptor);
    if (files_write(path, text_of_string(content), error))
        return true;
    unlink(path);
    return false;
}

/* All or none, so that the command can be given again after a failure. */
static bool create_all(const Starter *starter, rube_language language, const char *folder,
                       GError **error) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    list_files(starter, language, folder, sources, paths);
    if (!check_all_new(paths, error))
        return false;
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GString) content = fill_in(starter, language, bundle_read(sources->pdata[i]));
        if (!create(paths->pdata[i], content, error)) {
            while (i > 0)
                unlink(paths->pdata[--i]);
            return false;
        }
    }
    return true;
}

/* Appends what starts this rubecheck from inside the new folder. */
static void append_own_command(GString *out, const char *folder) {
    /* npx finds a command only within a project that has it, and _npx is its cache of others. */
    const char *project = g_getenv("npm_config_local_prefix");
    const char *name = g_get_prgname();
    g_autofree char *real = files_real_path(folder);
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    g_autofree char *inside = g_strconcat(real, "/", NULL);
    g_autofree char *root = g_build_filename(project ? project : "/", "/", NULL);
    bool is_npx = g_strcmp0(g_getenv("npm_command"), "exec") == 0;
    if (is_npx && g_str_has_prefix(inside, root) && !strstr(name, "/_npx/"))
        g_string_append(out, "npx rubecheck");
    else
        text_append_shell_word(out, strchr(name, '/') ? path : name);
}

static void say_what_next(const Starter *starter, rube_language language, const char *folder) {
    g_autoptr(GString) word = g_string_new(folder[0] == '-' ? "./" : NULL);
    text_append_shell_word(word, folder);
    g_autoptr(GString) command = g_string_new(NULL);
    append_own_command(command, folder);
    console_say("Wrote the start of a %s in %s. Its README.md says how to go on.",
                rube_language_describe(language)->title, starter->title);
    console_say("  cd %s", word->str);
    if (starter->build)
        console_say("  %s", starter->build);
    console_say("  %s run", command->str);
}

static const Starter *find_starter(const char *name, rube_language language, GError **error) {
    const char *choices[G_N_ELEMENTS(STARTERS)];
    size_t count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(STARTERS); i++) {
        g_autofree char *folder = folder_of(language, STARTERS[i].name);
        if (!bundle_has_folder(folder))
            continue;
        if (g_ascii_strcasecmp(name, STARTERS[i].name) == 0)
            return &STARTERS[i];
        choices[count++] = STARTERS[i].name;
    }
    g_autoptr(GString) list = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        text_append_item(list, i, count, " or ", choices[i]);
    error_set(error, "there is no starter of %s in '%s': choose %s",
              rube_language_describe(language)->title, name, list->str);
    if (rube_language_find(name, &language))
        error_add_line(error, "hint: rubecheck init python DIR --language %s", name);
    return NULL;
}

static ExitStatus init(const Options *options, GError **error) {
    rube_language language = RUBE_LANGUAGE_RUBE;
    const Starter *starter = NULL;
    if (options->operand_count != 2 || !*options->operands[1])
        error_set(error, "init needs a language and a folder, as in: rubecheck init python mine");
    else if (typed_language && !rube_language_find(typed_language, &language))
        error_set(error, "--language must be %s, not '%s'", case_language_names(), typed_language);
    else
        starter = find_starter(options->operands[0], language, error);
    if (!starter || !create_all(starter, language, options->operands[1], error))
        return EXIT_TROUBLE;
    say_what_next(starter, language, options->operands[1]);
    return EXIT_AGREED;
}

const Command COMMAND_INIT = {
    .name = "init",
    .operands = "LANGUAGE DIR",
    .summary = "start an implementation in python, javascript or c",
    .details =
        "It writes an interpreter that passes the first topic, the specification, a README,\n"
        "a CI workflow, and a rubecheck.yaml so that a bare 'rubecheck run' checks it. If\n"
        "any of those files is there already, it writes nothing. Python has a starter for\n"
        "every --language; the others have one for RUBE.\n",
    .example = "rubecheck init python my-rube\nrubecheck init python my-cube --language cube",
    .options =
        (const GOptionEntry[]){
            {"language", 0, 0, G_OPTION_ARG_FILENAME, &typed_language,
             "the language to implement (default: rube)", "L"},
            {0},
        },
    .run = init,
};
