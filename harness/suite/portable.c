#include "suite/portable.h"

#include "base/text.h"

#include <string.h>

/* Windows takes these for devices in any folder, in any case, and with any extension. */
static bool is_device(Text name) {
    static const char *const PLAIN[] = {"con", "prn", "aux", "nul", "conin$", "conout$"};
    name.size = MIN(name.size, strcspn(name.data, ".:"));
    name = text_trim_end(name);
    for (size_t i = 0; i < G_N_ELEMENTS(PLAIN); i++)
        if (name.size == strlen(PLAIN[i]) &&
            g_ascii_strncasecmp(name.data, PLAIN[i], name.size) == 0)
            return true;
    if (name.size < 4 || (g_ascii_strncasecmp(name.data, "com", 3) != 0 &&
                          g_ascii_strncasecmp(name.data, "lpt", 3) != 0))
        return false;
    Text number = text_after(name, 3);
    return (number.size == 1 && g_ascii_isdigit(*number.data)) || text_is(number, "\xc2\xb9") ||
           text_is(number, "\xc2\xb2") || text_is(number, "\xc2\xb3");
}

const char *portable_problem(const char *path) {
    for (const char *next = path; *next; next++) {
        if ((unsigned char)*next < ' ')
            return "Windows allows no control character in a file's name";
        if (!g_ascii_isalnum(*next) && strchr("<>:\"\\|?*", *next))
            return "Windows allows none of < > : \" \\ | ? * in a file's name";
    }
    if (!g_utf8_validate(path, -1, NULL))
        return "macOS allows only UTF-8 in a file's name";
    for (Text part; *path; path += part.size + (path[part.size] == '/')) {
        part = (Text){path, strcspn(path, "/")};
        if (is_device(part))
            return "Windows keeps that name for a device";
        if (part.size > 0 && strchr(". ", path[part.size - 1]) && !text_is(part, ".") &&
            !text_is(part, ".."))
            return "Windows allows no dot or blank at the end of a file's or a folder's name";
    }
    return NULL;
}

char *portable_key(const char *path) {
    if (g_str_is_ascii(path) || !g_utf8_validate(path, -1, NULL))
        return g_ascii_strdown(path, -1);
    g_autofree char *folded = g_utf8_casefold(path, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFD);
}
