#include "base/error.h"

#include "base/text.h"

bool error_set(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *message = text_safe(raw);
    g_set_error_literal(error, g_quark_from_static_string("rubecheck"), 0, message);
    return false;
}

void error_add_line(GError **error, const char *format, ...) {
    if (!error || !*error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = text_safe(raw);
    g_autofree char *before = (*error)->message;
    (*error)->message = g_strconcat(before, "\n", line, NULL);
}
