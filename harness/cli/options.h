/* The options that subcommands share, checked and ready to use. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "adapters/reference.h"
#include "cli/reports.h"
#include "suite/select.h"

#define PROJECT_FILE "rubecheck.yaml"

typedef enum {
    OPTIONS_SUITE = 1 << 0,          /* --cases --golden, and the selectors */
    OPTIONS_LANGUAGE = 1 << 1,       /* --language, and the reference: --dialect and the rest */
    OPTIONS_IMPLEMENTATION = 1 << 2, /* --impl --adapter --timeout --program-dir */
    OPTIONS_JOBS = 1 << 3,           /* --jobs */
    OPTIONS_FAIL_FAST = 1 << 4,      /* --fail-fast */
    OPTIONS_EXPECT_FAIL = 1 << 5,    /* --expect-fail */
    OPTIONS_REPORTS = 1 << 6,        /* --json and the other REPORT_FORMATS, --name, --verbose */
    OPTIONS_LOOP = 1 << 7,           /* --repeat --watch; and its failures are kept for --failed */
    OPTIONS_FOR_OTHERS = 1 << 8, /* no option: its cases are for others to run, as with --impl */
} OptionGroups;

/* The options as they were typed; NULL for each that was not. */
typedef struct {
    char *cases, *golden, *shard, *impl, *adapter, *timeout, *program_dir, *jobs, *expect_fail,
        *repeat, *reference, *reference_adapter, *max_size, *name;
    char **tags, **excluded, **excluded_tags, **languages, **dialects, **watched, **operands;
    char **quirks_on, **quirks_off, **rules_off;
    char *reports[REPORT_FORMAT_COUNT]; /* the path for each of REPORT_FORMATS */
    gboolean fail_fast, verbose, failed, no_project, unbounded;
} TypedOptions;

typedef struct {
    unsigned groups;      /* that the command takes */
    TypedOptions typed;   /* with the project file's filled in */
    TypedOptions project; /* where `typed` has the same pointer, it came from there */
    bool uses_project;
    char **operands; /* never NULL */
    unsigned operand_count;
    char *cases, *golden; /* the bundled suite's unless given */
    Selection selection;  /* its patterns are the operands */
    /* For a command that takes one program: as given, or else the adapter's language and legacy. */
    rube_language language;
    rube_dialect dialect;
    Reference reference;
    Implementation *implementation; /* NULL without --impl */
    char *subject;                  /* the name of the implementation, or of the built-in ones */
    unsigned jobs, repeat;
} Options;

/* The entries for some groups, which write to `typed`. The array ends with a zeroed entry. */
GArray *options_entries(unsigned groups, TypedOptions *typed);

/* The key of the project file that is nearest to a name, or is that name. */
const char *options_nearest_key(const char *name);

/* For a command that runs one program: refuses several languages or dialects. */
bool options_check_single(const Options *options, GError **error);

/* The entry with this long name, or NULL. */
const GOptionEntry *options_find_entry(const GArray *entries, Text name);

/* Checks options->typed, and fills in the rest from it. It can be undone, and done again. */
bool options_resolve(Options *options, GError **error);
void options_unresolve(Options *options);

void options_clear(Options *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

/* For a command's own options: reads a whole number, or leaves it alone if `text` is NULL. */
bool options_number(const char *option, const char *text, uint64_t minimum, uint64_t maximum,
                    uint64_t *number, GError **error);

/* Refuses a path that cannot be written, or that holds a case, a golden or a program. */
bool options_check_report(const char *option, const char *path, GError **error);

/* "rubecheck VERB ID ...", with the options that make it see this case as this run did. */
char *options_command_for(const Options *options, const char *verb, const Case *test_case);

#endif
