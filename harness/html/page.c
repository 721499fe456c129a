#include "html/page.h"

#include <string.h>

/* tools/make/html.mk makes these from the files in page/. */
static const unsigned char MARKUP[] = {
#include "html/markup.inc"
    0};
static const unsigned char STYLE[] = {
#include "html/style.inc"
    0};
static const unsigned char SCRIPT[] = {
#include "html/script.inc"
    0};

/* The page's policy admits no style or script but the ones with these hashes. */
static void append_hash(GString *out, const unsigned char *source) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, source, -1);
    guint8 digest[32];
    gsize size = sizeof digest;
    g_checksum_get_digest(checksum, digest, &size);
    g_autofree char *encoded = g_base64_encode(digest, size);
    g_string_append_printf(out, "sha256-%s", encoded);
}

/* Whatever could start a tag is escaped. Any other < is left, as belts are made of them. */
static void append_data(GString *out, json_t *value) {
    g_autoptr(GString) json = g_string_new(NULL);
    json_append(json, value, JSON_COMPACT);
    for (const char *at = json->str; *at; at++) {
        if (*at == '<' && (g_ascii_isalpha(at[1]) || strchr("/!?", at[1])))
            g_string_append(out, "\\u003C");
        else
            g_string_append_c(out, *at);
    }
}

size_t page_size_of(json_t *value) {
    g_autoptr(GString) data = g_string_new(NULL);
    append_data(data, json_incref(value));
    return data->len;
}

void page_write(GString *out, json_t *report) {
    g_autoptr(GRegex) slot = g_regex_new("{{(.*?)}}", 0, 0, NULL);
    g_auto(GStrv) pieces = g_regex_split(slot, (const char *)MARKUP, 0);
    for (size_t i = 0; pieces[i]; i++) {
        const char *piece = pieces[i];
        const unsigned char *source = g_str_has_prefix(piece, "style") ? STYLE : SCRIPT;
        if (i % 2 == 0)
            g_string_append(out, piece);
        else if (strcmp(piece, "report") == 0)
            append_data(out, report);
        else if (g_str_has_suffix(piece, "-hash"))
            append_hash(out, source);
        else
            g_string_append(out, (const char *)source);
    }
}
