#include "html/page.h"

#include "base/bundle.h"

#include <string.h>

/* The page's policy admits no style or script but the ones with these hashes. */
static void append_hash(GString *out, Text source) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)source.data, (gssize)source.size);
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

/* The markup has slots, such as {{style}} and {{style-hash}}. */
void page_write(GString *out, json_t *report) {
    Text markup = bundle_read(BUNDLE_FOLDER "/page.html");
    for (const char *open; (open = g_strstr_len(markup.data, (gssize)markup.size, "{{"));) {
        text_append(out, (Text){markup.data, (size_t)(open - markup.data)});
        markup = text_after(markup, (size_t)(open - markup.data) + strlen("{{"));
        const char *close = memchr(markup.data, '}', markup.size);
        g_assert(close);
        Text slot = {markup.data, (size_t)(close - markup.data)};
        markup = text_after(markup, slot.size + strlen("}}"));
        Text source = bundle_read(text_starts_with(slot, "style") ? BUNDLE_FOLDER "/page.css"
                                                                  : BUNDLE_FOLDER "/page.js");
        if (text_is(slot, "report"))
            append_data(out, report);
        else if (text_is(slot, "player"))
            text_append(out, bundle_read(BUNDLE_FOLDER "/player.html"));
        else if (memchr(slot.data, '-', slot.size))
            append_hash(out, source);
        else
            text_append(out, source);
    }
    text_append(out, markup);
}
