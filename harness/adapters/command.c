#include "adapters/command.h"

#include "base/console.h"
#include "base/error.h"

#include <inttypes.h>
#include <string.h>

/* The last two stay the same from one request of a batch to the next. */
typedef enum { PROGRAM, FRAMES, SIZE, LANGUAGE, DIALECT, PLACEHOLDER_COUNT } Placeholder;
static const char *const PLACEHOLDERS[] = {"{program}",  "{frames}",  "{size}",
                                           "{language}", "{dialect}", NULL};
static const char NAME_CHARACTERS[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_";

static Placeholder placeholder_at(const char *text) {
    Placeholder found = 0;
    while (found < PLACEHOLDER_COUNT && !g_str_has_prefix(text, PLACEHOLDERS[found]))
        found++;
    return found;
}

static bool refuse_shell_syntax(Text syntax, GError **error) {
    error_set(error, "--impl is not given to a shell, so its '%.*s' would mean nothing",
              (int)syntax.size, syntax.data);
    error_add_line(error, "hint: start a shell yourself, with \"$@\" where the arguments go: "
                          "--impl \"sh -c 'DEBUG=1 ./my-rube \\\"\\$@\\\" | cat' sh\"");
    error_add_line(error, "hint: or, if it is meant as an argument, put it in quotes");
    return false;
}

/* A name that is like none of ours is most often another word for the program. */
static const char *guess_placeholder(const char *name) {
    static const char *const COUNTS[] = {"{n}", "{steps}", "{ticks}", "{count}", NULL};
    if (g_strv_contains(COUNTS, name))
        return PLACEHOLDERS[FRAMES];
    for (const char *const *known = PLACEHOLDERS; *known; known++)
        if (strncmp(name, *known, strlen("{abc")) == 0 || text_distance(name, *known) <= 1)
            return *known;
    return PLACEHOLDERS[PROGRAM];
}

static bool refuse_placeholder(Text typed, GError **error) {
    g_autofree char *name = g_ascii_strdown(typed.data, (gssize)typed.size);
    error_set(error, "--impl has no placeholder %.*s; did you mean %s?", (int)typed.size,
              typed.data, guess_placeholder(name));
    error_add_line(error, "hint: there are {program}, {frames}, {size}, {language} and {dialect}; "
                          "any other braces need quotes");
    return false;
}

/* The size of what a shell would act on at this place, which is outside quotes; or 0. */
static size_t measure_shell_syntax(const char *command, const char *place) {
    bool starts_value = place == command || g_ascii_isspace(place[-1]) || place[-1] == '=';
    if (starts_value && place[0] == '~')
        return 1;
    if (starts_value && place[0] == '$' && place[1] && !g_ascii_isspace(place[1]))
        return strcspn(place, " \t/");
    return strspn(place, "|&;<>`");
}

static bool check_unquoted_text(const char *command, GError **error) {
    const char *first = command + strspn(command, " \t");
    size_t name = strspn(first, NAME_CHARACTERS), size;
    if (name > 0 && first[name] == '=')
        return refuse_shell_syntax((Text){first, strcspn(first, " \t")}, error);
    char quote = 0;
    for (const char *next = command; *next; next++) {
        if (*next == '\\' && quote != '\'' && next[1])
            next++;
        else if (quote ? *next == quote : *next == '\'' || *next == '"')
            quote = (char)(quote ? 0 : *next);
        else if (quote)
            continue;
        else if ((size = measure_shell_syntax(command, next)) > 0)
            return refuse_shell_syntax((Text){next, size}, error);
        else if (*next == '{' && next[size = 1 + strspn(next + 1, NAME_CHARACTERS)] == '}' &&
                 placeholder_at(next) == PLACEHOLDER_COUNT)
            return refuse_placeholder((Text){next, size + 1}, error);
    }
    return true;
}

static bool check_batch_placeholders(const char *command, GError **error) {
    for (Placeholder each = 0; each < LANGUAGE; each++)
        if (strstr(command, PLACEHOLDERS[each]))
            return error_set(error,
                             "--impl cannot have %s under --adapter batch: one process runs many "
                             "cases, and reads that from each request",
                             PLACEHOLDERS[each]);
    return true;
}

static bool can_start(const char *program) {
    g_autofree char *found = g_find_program_in_path(program);
    return found != NULL;
}

static bool check_interpreter(const char *script, Text line, GError **error) {
    g_autofree char *text = g_strndup(line.data, line.size);
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(text, NULL, &words, NULL))
        return true;
    bool searches = g_str_has_suffix(words[0], "/env") && words[1] && words[1][0] != '-';
    const char *missing = !can_start(words[0])               ? words[0]
                          : searches && !can_start(words[1]) ? words[1]
                                                             : NULL;
    if (!missing)
        return true;
    error_set(error, "%s cannot be started: its first line asks for %s, which was not found",
              script, missing);
    error_add_line(error, "hint: install that, or correct the #! line");
    return false;
}

/* The system reports each of these as a missing file, or fails every case with it. */
static bool check_script(const char *script, const char *path, GError **error) {
    g_autoptr(Reader) reader = reader_open(path, NULL);
    Text start = reader ? reader_peek(reader, 1) : text_of(""), line;
    bool has_bom = text_starts_with(start, "\xef\xbb\xbf#!");
    if (!has_bom && !text_starts_with(start, "#!"))
        return true;
    text_next_line(&start, &line);
    if (!has_bom && !memchr(line.data, '\r', line.size))
        return check_interpreter(script, text_after(line, 2), error);
    error_set(error, "%s cannot be started: its #! line %s", script,
              has_bom ? "comes after a byte-order mark" : "ends in a CR (Windows line ends)");
    error_add_line(error, "hint: save it with LF line ends and no byte-order mark");
    return false;
}

static bool check_program(const char *program, GError **error) {
    if (strchr(program, '{'))
        return true;
    g_autofree char *found = g_find_program_in_path(program);
    if (found)
        return check_script(program, found, error);
    bool exists = g_file_test(program, G_FILE_TEST_EXISTS);
    if (exists && strchr(program, '/')) {
        error_set(error, "--impl: no such implementation: %s is not an executable file", program);
        if (!g_file_test(program, G_FILE_TEST_IS_DIR))
            error_add_line(error, "hint: make it one with chmod +x, or put its interpreter first");
        return false;
    }
    error_set(error, "--impl: no such implementation: %s was not found", program);
    error_add_line(error,
                   exists ? "hint: for the file in this folder, write ./%s"
                   : strchr(program, '/')
                       ? "hint: has %s been built?"
                       : "hint: --impl starts with a program, and no %s is on the PATH",
                   program);
    return false;
}

char **command_parse(const char *command, const Adapter *adapter, GError **error) {
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(command, NULL, &words, NULL)) {
        error_set(error, "--impl needs a command, with its quotes closed, not '%s'", command);
        return NULL;
    }
    bool ok = check_unquoted_text(command, error) &&
              (!adapter->is_batch || check_batch_placeholders(command, error)) &&
              check_program(words[0], error);
    if (ok && g_str_equal(adapter->name, "trace") && strstr(command, PLACEHOLDERS[PROGRAM]) &&
        !strstr(command, PLACEHOLDERS[FRAMES]))
        console_warn("warning: --impl has {program} but no {frames}, so nothing tells it how many "
                     "steps to take");
    return ok ? g_steal_pointer(&words) : NULL;
}

/* In one pass, so that a value is never searched for placeholders. */
static char *fill_in(const char *word, const char *const *values) {
    GString *filled = g_string_new(NULL);
    while (*word) {
        Placeholder found = *word == '{' ? placeholder_at(word) : PLACEHOLDER_COUNT;
        text_append(filled, found < PLACEHOLDER_COUNT ? text_of(values[found]) : (Text){word, 1});
        word += found < PLACEHOLDER_COUNT ? strlen(PLACEHOLDERS[found]) : 1;
    }
    return g_string_free(filled, false);
}

char **command_for_case(char **words, const Case *test_case, const Launch *launch) {
    g_autofree char *frames = g_strdup_printf("%" PRIu64, test_case->frames);
    g_autofree char *size =
        g_strdup_printf("%" PRIu32 "x%" PRIu32, test_case->width, test_case->height);
    const char *const values[PLACEHOLDER_COUNT] = {
        [PROGRAM] = launch->program_path,
        [FRAMES] = frames,
        [SIZE] = test_case->width > 0 ? size : "",
        [LANGUAGE] = rube_language_describe(test_case->language)->name,
        [DIALECT] = rube_dialect_name(test_case->dialect),
    };
    GPtrArray *filled = g_ptr_array_new();
    bool places_program = false;
    for (char **word = words; *word; word++) {
        places_program |= strstr(*word, PLACEHOLDERS[PROGRAM]) != NULL;
        g_ptr_array_add(filled, fill_in(*word, values));
    }
    for (guint i = 0; !places_program && i < launch->arguments->len; i++)
        g_ptr_array_add(filled, g_strdup(launch->arguments->pdata[i]));
    g_ptr_array_add(filled, NULL);
    return (char **)g_ptr_array_free(filled, false);
}
