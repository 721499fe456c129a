/* JUnit XML, with one test suite for each topic. */
#include "report/report.h"
#include "report/scores.h"

#include <string.h>

/* The text is safe to print, so it holds no character that XML forbids. */
static G_GNUC_PRINTF(2, 3) void append_markup(GString *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(out, markup);
}

static void open_element(GString *out, const char *start, const char *name, const Tally *tally) {
    size_t errors = tally->of[STATUS_CRASH] + tally->of[STATUS_TIMEOUT];
    g_string_append(out, start);
    append_markup(out, " name=\"%s\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\"", name,
                  tally->total, tally->failed - errors, errors);
}

/* Jenkins's schema allows three decimals. */
static void append_time(GString *out, double seconds) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(out, " time=\"%s\"",
                           g_ascii_formatd(number, sizeof number, "%.3f", seconds));
}

static void append_outcome(GString *out, const Result *result) {
    Status status = result->verdict.status;
    const char *message = result->verdict.message ? result->verdict.message : "";
    if (status == STATUS_PARTIAL) {
        append_markup(out, "      <system-out>partial: %s</system-out>\n", message);
    } else if (!status_is_failure(status)) {
        append_markup(out, "      <skipped message=\"%s: %s\"/>\n", status_name(status), message);
    } else {
        const char *element =
            status == STATUS_CRASH || status == STATUS_TIMEOUT ? "error" : "failure";
        append_markup(out, "      <%s type=\"%s\" message=\"%s\">%s</%s>\n", element,
                      status_name(status), message, result->details ? result->details : "",
                      element);
    }
}

/* Returns the test cases of each topic, as XML. */
static GHashTable *describe_cases(const Results *results) {
    GHashTable *topics = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        g_autofree char *topic = scores_topic_of(result->test_case->id);
        g_autofree char *id = text_safe(result->test_case->id);
        const char *name = strrchr(id, '/') ? strrchr(id, '/') + 1 : id;
        GString *out = g_hash_table_lookup(topics, topic);
        if (!out)
            g_hash_table_insert(topics, g_strdup(topic), out = g_string_new(NULL));
        append_markup(out, "    <testcase classname=\"%s\" name=\"%s\"", topic, name);
        append_time(out, result->seconds);
        if (result->verdict.status == STATUS_PASS) {
            g_string_append(out, "/>\n");
            continue;
        }
        g_string_append(out, ">\n");
        append_outcome(out, result);
        g_string_append(out, "    </testcase>\n");
    }
    return topics;
}

void report_junit(GString *out, const Report *report) {
    const Results *results = report->results;
    Tally tally = results_tally(results);
    g_autoptr(GHashTable) cases = describe_cases(results);
    g_autoptr(GArray) topics = scores_by_topic(results);
    g_autofree char *scope = scores_describe_scope(results);
    g_string_append(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    open_element(out, "<testsuites", "rubecheck", &tally);
    append_time(out, tally.seconds);
    g_string_append(out, ">\n");
    for (guint i = 0; i < topics->len; i++) {
        const Score *topic = &g_array_index(topics, Score, i);
        g_autoptr(GString) elements = g_hash_table_lookup(cases, topic->name);
        open_element(out, "  <testsuite", topic->name, &topic->tally);
        append_time(out, topic->tally.seconds);
        /* Only a testsuite may have properties, so each has the same. */
        append_markup(out,
                      " skipped=\"%zu\">\n"
                      "    <properties><property name=\"scope\" value=\"%s\"/></properties>\n",
                      topic->tally.of[STATUS_SKIP] + topic->tally.of[STATUS_XFAIL], scope);
        g_string_append_printf(out, "%s  </testsuite>\n", elements->str);
    }
    g_string_append(out, "</testsuites>\n");
}
