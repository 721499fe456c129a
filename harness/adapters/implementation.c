#include "adapters/implementation.h"

#include "base/error.h"

#include <errno.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { OPEN_FOLDERS = 8 };

static bool check_program(const char *program, GError **error) {
    g_autofree char *found = g_find_program_in_path(program);
    if (found || strchr(program, '{'))
        return true;
    if (strchr(program, '/') && g_file_test(program, G_FILE_TEST_EXISTS))
        return error_set(error, "no such implementation: %s is not an executable file", program);
    error_set(error, "no such implementation: %s was not found", program);
    if (g_file_test(program, G_FILE_TEST_EXISTS))
        error_add_line(error, "hint: for the file in this folder, write ./%s", program);
    return false;
}

Implementation *implementation_new(const char *command, const Adapter *adapter, double timeout,
                                   GError **error) {
    g_autoptr(Implementation) implementation = g_new(Implementation, 1);
    *implementation = (Implementation){.adapter = adapter, .timeout = timeout};
    if (!g_shell_parse_argv(command, NULL, &implementation->words, NULL)) {
        error_set(error, "--impl needs a command, with its quotes closed, not '%s'", command);
        return NULL;
    }
    if (!check_program(implementation->words[0], error))
        return NULL;
    g_autofree char *pattern = g_build_filename(g_get_tmp_dir(), "rubecheck-XXXXXX", NULL);
    if (!g_mkdtemp(pattern)) {
        error_set(error, "cannot make a folder in %s: %s", g_get_tmp_dir(), g_strerror(errno));
        return NULL;
    }
    implementation->folder = g_canonicalize_filename(pattern, NULL);
    return g_steal_pointer(&implementation);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    remove(path);
    return 0;
}

void implementation_free(Implementation *implementation) {
    if (!implementation)
        return;
    /* An implementation may have left files of its own beside the programs. */
    if (implementation->folder)
        nftw(implementation->folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    g_strfreev(implementation->words);
    g_free(implementation->folder);
    g_free(implementation);
}

char *implementation_name(const Implementation *implementation) {
    GString *name = g_string_new(NULL);
    for (char **word = implementation->words; *word; word++) {
        const char *slash = strrchr(*word, '/');
        g_string_append_printf(name, "%s ", slash ? slash + 1 : *word);
    }
    g_string_append_printf(name, "(%s adapter)", implementation->adapter->name);
    return g_string_free(name, false);
}

typedef struct {
    const char *name, *value;
} Placeholder;

/* In one pass, so that a value is never searched for placeholders. */
static char *fill_in(const char *word, const Placeholder *placeholders) {
    GString *filled = g_string_new(NULL);
    while (*word) {
        const Placeholder *found = placeholders;
        while (found->name && !g_str_has_prefix(word, found->name))
            found++;
        text_append(filled, found->name ? text_of(found->value) : (Text){word, 1});
        word += found->name ? strlen(found->name) : 1;
    }
    return g_string_free(filled, false);
}

char **implementation_command(const Implementation *implementation, const Case *test_case,
                              const Launch *launch) {
    g_autofree char *frames = g_strdup_printf("%" PRIu64, test_case->frames);
    g_autofree char *size =
        g_strdup_printf("%" PRIu32 "x%" PRIu32, test_case->width, test_case->height);
    const Placeholder placeholders[] = {
        {"{program}", launch->program_path},
        {"{frames}", frames},
        {"{language}", rube_language_describe(test_case->language)->name},
        {"{dialect}", rube_dialect_name(test_case->dialect)},
        {"{size}", test_case->width > 0 ? size : ""},
        {NULL, NULL},
    };
    GPtrArray *words = g_ptr_array_new();
    bool places_program = false;
    for (char **word = implementation->words; *word; word++) {
        places_program |= strstr(*word, "{program}") != NULL;
        g_ptr_array_add(words, fill_in(*word, placeholders));
    }
    for (guint i = 0; !places_program && i < launch->arguments->len; i++)
        g_ptr_array_add(words, g_strdup(launch->arguments->pdata[i]));
    g_ptr_array_add(words, NULL);
    return (char **)g_ptr_array_free(words, false);
}
