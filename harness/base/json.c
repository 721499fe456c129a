#include "base/json.h"

const char *json_text(const json_t *object, const char *field) {
    return json_string_value(json_object_get(object, field));
}

json_t *json_of_text(const char *string) {
    if (!string || g_utf8_validate(string, -1, NULL))
        return json_string(string);
    g_autofree char *safe = text_safe(string);
    return json_string(safe);
}

json_t *json_of_bytes(Text bytes) {
    g_autoptr(GString) characters = g_string_sized_new(bytes.size);
    for (size_t i = 0; i < bytes.size; i++)
        g_string_append_unichar(characters, (uint8_t)bytes.data[i]);
    return json_stringn(characters->str, characters->len);
}

json_t *json_of_strings(const GPtrArray *strings) {
    json_t *array = json_array();
    for (guint i = 0; i < strings->len; i++)
        json_array_append_new(array, json_of_text(strings->pdata[i]));
    return array;
}

/* Jansson leaves DEL as it is, and it can stand only in a string. */
static int append_piece(const char *piece, size_t size, void *context) {
    GString *out = context;
    for (size_t i = 0; i < size; i++) {
        if (piece[i] == '\x7f')
            g_string_append(out, "\\u007F");
        else
            g_string_append_c(out, piece[i]);
    }
    return 0;
}

void json_append(GString *out, json_t *value, size_t flags) {
    json_dump_callback(value, append_piece, out, flags | JSON_ENSURE_ASCII | JSON_ENCODE_ANY);
    json_decref(value);
}
