#include "html/page.h"

#include "base/bundle.h"

#include <string.h>

/* The page's policy admits no style or script but the ones with these hashes. */
static void fill_slot(GString *page, const char *slot, const char *hash_slot, const char *path) {
    Text source = bundle_read(path);
    g_autofree char *text = g_strndup(source.data, source.size);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)source.data, (gssize)source.size);
    guint8 digest[32];
    gsize size = sizeof digest;
    g_checksum_get_digest(checksum, digest, &size);
    g_autofree char *hash = g_base64_encode(digest, size);
    g_string_replace(page, slot, text, 1);
    if (hash_slot)
        g_string_replace(page, hash_slot, hash, 1);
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

/* The report goes in last, so that nothing in it is taken for a slot. */
void page_write(GString *out, json_t *report) {
    text_append(out, bundle_read(BUNDLE_FOLDER "/page.html"));
    fill_slot(out, "{{style}}", "{{style-hash}}", BUNDLE_FOLDER "/page.css");
    fill_slot(out, "{{script}}", "{{script-hash}}", BUNDLE_FOLDER "/page.js");
    fill_slot(out, "{{player}}", NULL, BUNDLE_FOLDER "/player.html");
    g_autoptr(GString) data = g_string_new(NULL);
    append_data(data, report);
    g_string_replace(out, "{{report}}", data->str, 1);
}
