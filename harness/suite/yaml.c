#include "suite/yaml.h"

#include "base/decode.h"
#include "base/limits.h"

#include <inttypes.h>
#include <string.h>
#include <yaml.h>

enum { NODE_WEIGHT = 16 };

typedef struct {
    YamlFile *file;
    yaml_parser_t parser;
    yaml_event_t event;
    GHashTable *anchors; /* only of nodes that are complete, so an alias cannot make a loop */
    size_t weight;
    Text rest; /* of the text, from line `rest_line` on */
    uint32_t rest_line;
    Reader *saved; /* the file's lines as they were saved, from line `saved_line` on */
    uint32_t saved_line;
    GError **error;
} Builder;

static YamlPlace place_of(yaml_mark_t mark) {
    return (YamlPlace){(uint32_t)mark.line + 1, (uint32_t)mark.column + 1};
}

static YamlPlace place_of_offset(const GString *text, size_t offset) {
    YamlPlace place = {1, 1};
    for (size_t i = 0; i < MIN(offset, text->len); i++) {
        if (text->str[i] == '\n')
            place = (YamlPlace){place.line + 1, 1};
        else if ((text->str[i] & 0xc0) != 0x80)
            place.column++;
    }
    return place;
}

static bool advance(Builder *builder) {
    const yaml_parser_t *parser = &builder->parser;
    yaml_event_delete(&builder->event);
    if (yaml_parser_parse(&builder->parser, &builder->event))
        return true;
    const char *problem = parser->problem ? parser->problem : "out of memory";
    if (parser->error == YAML_READER_ERROR)
        return yaml_fail(
            builder->file, place_of_offset(builder->file->text, parser->problem_offset),
            builder->error, "%s; write such a byte as \\xNN in double quotes", problem);
    if (!parser->context)
        return yaml_fail(builder->file, place_of(parser->problem_mark), builder->error, "%s",
                         problem);
    return yaml_fail(builder->file, place_of(parser->problem_mark), builder->error,
                     "%s (%s that starts on line %zu)", problem, parser->context,
                     parser->context_mark.line + 1);
}

static void free_node(void *data) {
    Node *node = data;
    if (node->children)
        g_ptr_array_unref(node->children);
    g_free(node);
}

/* A scalar's text is kept in the same block as its node. */
static Node *add_node(Builder *builder, NodeKind kind, Text text) {
    Node *node = g_malloc0(sizeof *node + text.size + 1);
    *node = (Node){
        .kind = kind,
        .place = place_of(builder->event.start_mark),
        .text = {memcpy(node + 1, text.data, text.size), text.size},
        .children = kind == NODE_SCALAR ? NULL : g_ptr_array_new(),
        .weight = NODE_WEIGHT + text.size,
    };
    g_ptr_array_add(builder->file->nodes, node);
    builder->weight += node->weight;
    return node;
}

/* The lines must be asked for in order. */
static Text line_at(Builder *builder, uint32_t number) {
    Text line;
    for (; builder->rest_line < number; builder->rest_line++)
        text_next_line(&builder->rest, &line);
    Text rest = builder->rest;
    return text_next_line(&rest, &line) ? line : text_of("");
}

static bool ends_in_escape(Text line) {
    size_t count = 0;
    while (count < line.size && line.data[line.size - 1 - count] == '\\')
        count++;
    return count % 2 == 1;
}

/* A line break becomes a blank, unless it is escaped or there is an empty line beside it. */
static uint32_t find_fold(Builder *builder, const Node *node) {
    for (uint32_t number = node->place.line; number < node->last_line; number++) {
        Text line = line_at(builder, number);
        if (line.size > 0 && !(node->style == '"' && ends_in_escape(line)) &&
            line_at(builder, number + 1).size > 0)
            return number;
    }
    return 0;
}

static uint32_t find_trimmed_line(Builder *builder, const Node *node) {
    Text line;
    for (; builder->saved_line < node->last_line && reader_line(builder->saved, &line);) {
        size_t size = text_trim_end(line).size;
        if (builder->saved_line++ > node->place.line && size > 0 && size < line.size)
            return builder->saved_line - 1;
    }
    return 0;
}

/* Only a blank after a backslash is left to drop: in double quotes it would have been an escape. */
static void trim_block(Node *node) {
    char *text = (char *)(node + 1);
    size_t size = 0;
    for (size_t i = 0; i < node->text.size; i++)
        if (!(size > 0 && text[size - 1] == '\\' && (text[i] == ' ' || text[i] == '\t') &&
              (text[i + 1] == '\n' || i + 1 == node->text.size)))
            text[size++] = text[i];
    text[size] = '\0';
    node->text.size = size;
}

/* GLib's decoder would pass over anything that is not base64. */
static bool decode_binary(Builder *builder, Node *node) {
    char *text = (char *)(node + 1);
    size_t size = 0;
    for (size_t i = 0; i < node->text.size; i++)
        if (!g_ascii_isspace(text[i]))
            text[size++] = text[i];
    text[size] = '\0';
    size_t digits = strspn(text, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "+/");
    if (size % 4 != 0 || size - digits > 2 || strspn(text + digits, "=") != size - digits)
        return yaml_fail(builder->file, node->place, builder->error,
                         "!!binary needs base64: groups of four letters, digits, + or /, with = "
                         "to fill the last");
    node->text.size = 0;
    if (size > 0)
        g_base64_decode_inplace(text, &node->text.size);
    text[node->text.size] = '\0';
    node->is_binary = true;
    node->fold_line = node->trimmed_line = 0;
    return true;
}

static bool apply_tag(Builder *builder, Node *node, const char *tag) {
    static const char STANDARD[] = "tag:yaml.org,2002:";
    static const char *const HARMLESS[][4] = {[NODE_SCALAR] = {"str", "int", "merge", NULL},
                                              [NODE_LIST] = {"seq", NULL},
                                              [NODE_MAP] = {"map", NULL}};
    const char *name = g_str_has_prefix(tag, STANDARD) ? tag + strlen(STANDARD) : NULL;
    if (node->kind == NODE_SCALAR && g_strcmp0(name, "binary") == 0)
        return decode_binary(builder, node);
    if (strcmp(tag, "!") != 0 && !(name && g_strv_contains(HARMLESS[node->kind], name)))
        yaml_warn(builder->file, node->place,
                  "the tag %s%.60s is not known here, and is ignored; if it is text, quote it",
                  name ? "!!" : "", name ? name : tag);
    return true;
}

static Node *build_scalar(Builder *builder) {
    static const char STYLES[] = {
        [YAML_SINGLE_QUOTED_SCALAR_STYLE] = '\'',
        [YAML_DOUBLE_QUOTED_SCALAR_STYLE] = '"',
        [YAML_LITERAL_SCALAR_STYLE] = '|',
        [YAML_FOLDED_SCALAR_STYLE] = '>',
    };
    const yaml_event_t *event = &builder->event;
    Text text = {(const char *)event->data.scalar.value, event->data.scalar.length};
    Node *node = add_node(builder, NODE_SCALAR, text);
    node->style = STYLES[event->data.scalar.style];
    node->last_line = place_of(event->end_mark).line;
    if (node->style == '|' || node->style == '>') {
        if (memchr(text.data, '\\', text.size))
            trim_block(node);
        node->trimmed_line = find_trimmed_line(builder, node);
    } else {
        node->fold_line = find_fold(builder, node);
    }
    return node;
}

static Node *follow_alias(Builder *builder) {
    const char *name = (const char *)builder->event.data.alias.anchor;
    YamlPlace place = place_of(builder->event.start_mark);
    Node *node = g_hash_table_lookup(builder->anchors, name);
    if (!node)
        yaml_fail(builder->file, place, builder->error, "no anchor '&%s' comes before this", name);
    else if ((builder->weight += node->weight) > MAX_YAML_EXPANDED_BYTES)
        yaml_fail(builder->file, place, builder->error,
                  "aliases expand the file past the limit of %d MiB",
                  MAX_YAML_EXPANDED_BYTES / MEBIBYTE);
    else
        return node;
    return NULL;
}

static bool is_merge_key(const Node *key) {
    return key->style == 0 && text_is(key->text, "<<");
}

/* Adds the pairs of a map, or of each map in a list, whose keys have not been seen. */
static bool merge(Builder *builder, Node *map, const Node *from, GHashTable *seen) {
    if (from->kind == NODE_SCALAR)
        return yaml_fail(builder->file, from->place, builder->error, "'<<' needs a mapping");
    for (guint i = 0; i < from->children->len; i += from->kind == NODE_MAP ? 2 : 1) {
        Node *child = from->children->pdata[i];
        if (from->kind == NODE_LIST) {
            if (!merge(builder, map, child, seen))
                return false;
        } else if (g_hash_table_insert(seen, child + 1, child)) {
            g_ptr_array_add(map->children, child);
            g_ptr_array_add(map->children, from->children->pdata[i + 1]);
        }
    }
    return true;
}

static bool finish_map(Builder *builder, Node *map) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    guint merge_at = G_MAXUINT;
    for (guint i = 0; i < map->children->len; i += 2) {
        Node *key = map->children->pdata[i];
        if (key->kind != NODE_SCALAR)
            return yaml_fail(builder->file, key->place, builder->error, "a key must be text");
        const Node *first = g_hash_table_lookup(seen, key->text.data);
        if (first)
            return yaml_fail(builder->file, key->place, builder->error,
                             "duplicate key '%.60s': it is also on line %" PRIu32, key->text.data,
                             first->place.line);
        g_hash_table_insert(seen, key + 1, key);
        if (is_merge_key(key))
            merge_at = i;
    }
    if (merge_at == G_MAXUINT)
        return true;
    const Node *from = map->children->pdata[merge_at + 1];
    g_ptr_array_remove_range(map->children, merge_at, 2);
    return merge(builder, map, from, seen);
}

static Node *build(Builder *builder, int depth);

static Node *build_collection(Builder *builder, NodeKind kind, int depth) {
    Node *node = add_node(builder, kind, text_of(""));
    while (advance(builder)) {
        if (builder->event.type == YAML_SEQUENCE_END_EVENT)
            return node;
        if (builder->event.type == YAML_MAPPING_END_EVENT)
            return finish_map(builder, node) ? node : NULL;
        Node *child = build(builder, depth + 1);
        if (!child)
            break;
        g_ptr_array_add(node->children, child);
        node->weight += child->weight;
    }
    return NULL;
}

static const yaml_char_t *anchor_of(const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT)
        return event->data.scalar.anchor;
    return event->type == YAML_MAPPING_START_EVENT ? event->data.mapping_start.anchor
                                                   : event->data.sequence_start.anchor;
}

static const yaml_char_t *tag_of(const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT)
        return event->data.scalar.tag;
    return event->type == YAML_MAPPING_START_EVENT ? event->data.mapping_start.tag
                                                   : event->data.sequence_start.tag;
}

/* Builds the node that the current event starts. */
static Node *build(Builder *builder, int depth) {
    yaml_event_type_t type = builder->event.type;
    if (type == YAML_ALIAS_EVENT)
        return follow_alias(builder);
    if (depth > MAX_YAML_DEPTH || builder->file->nodes->len >= MAX_YAML_NODES) {
        bool is_deep = depth > MAX_YAML_DEPTH;
        yaml_fail(builder->file, place_of(builder->event.start_mark), builder->error,
                  "the file is over the limit of %d %s", is_deep ? MAX_YAML_DEPTH : MAX_YAML_NODES,
                  is_deep ? "levels of nesting" : "keys and values");
        return NULL;
    }
    g_autofree char *anchor = g_strdup((const char *)anchor_of(&builder->event));
    g_autofree char *tag = g_strdup((const char *)tag_of(&builder->event));
    NodeKind kind = type == YAML_MAPPING_START_EVENT ? NODE_MAP : NODE_LIST;
    Node *node =
        type == YAML_SCALAR_EVENT ? build_scalar(builder) : build_collection(builder, kind, depth);
    if (node && tag && !apply_tag(builder, node, tag))
        return NULL;
    if (node && anchor)
        g_hash_table_insert(builder->anchors, g_steal_pointer(&anchor), node);
    return node;
}

static bool build_documents(Builder *builder) {
    while (advance(builder)) {
        if (builder->event.type == YAML_STREAM_END_EVENT)
            return true;
        if (builder->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        Node *root = advance(builder) ? build(builder, 1) : NULL;
        if (!root)
            break;
        g_ptr_array_add(builder->file->documents, root);
    }
    return false;
}

static bool check_encoding(const YamlFile *file, GError **error) {
    const char *end;
    if (g_utf8_validate_len(file->text->str, file->text->len, &end) || *end == '\0')
        return true;
    return yaml_fail(file, place_of_offset(file->text, (size_t)(end - file->text->str)), error,
                     "byte \\x%02x is not UTF-8; save the file as UTF-8", (uint8_t)*end);
}

/* libyaml reads YAML 1.1, in which these three end a line. In YAML 1.2, as in an editor, they do
 * not. */
static void warn_of_odd_breaks(const YamlFile *file) {
    static const char *const BREAKS[] = {"\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9"};
    for (size_t i = 0; i < G_N_ELEMENTS(BREAKS); i++) {
        const char *found = strstr(file->text->str, BREAKS[i]);
        gunichar character = g_utf8_get_char(BREAKS[i]);
        if (found)
            yaml_warn(file, place_of_offset(file->text, (size_t)(found - file->text->str)),
                      "U+%04X is read as a line break; to keep it, write \\u%04x in double quotes",
                      character, character);
    }
}

YamlFile *yaml_file_parse(const char *path, Text raw, GError **error) {
    g_autoptr(YamlFile) file = g_new(YamlFile, 1);
    *file = (YamlFile){
        .path = g_strdup(path),
        .text = decode_escaped_text(path, raw, '\\', error),
        .warnings = g_ptr_array_new_with_free_func(g_free),
        .documents = g_ptr_array_new(),
        .nodes = g_ptr_array_new_with_free_func(free_node),
    };
    if (!file->text || !check_encoding(file, error))
        return NULL;
    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    warn_of_odd_breaks(file);
    g_autoptr(Reader) bytes = reader_from_memory(raw), saved = decode_reader(bytes);
    Builder builder = {.file = file,
                       .anchors = anchors,
                       .rest = text_of_string(file->text),
                       .rest_line = 1,
                       .saved = saved,
                       .saved_line = 1,
                       .error = error};
    if (!yaml_parser_initialize(&builder.parser))
        g_error("out of memory");
    yaml_parser_set_encoding(&builder.parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&builder.parser, (const yaml_char_t *)file->text->str,
                                 file->text->len);
    bool ok = build_documents(&builder);
    yaml_event_delete(&builder.event);
    yaml_parser_delete(&builder.parser);
    return ok ? g_steal_pointer(&file) : NULL;
}

void yaml_file_free(YamlFile *file) {
    if (!file)
        return;
    g_free(file->path);
    if (file->text)
        g_string_free(file->text, true);
    g_ptr_array_unref(file->warnings);
    g_ptr_array_unref(file->documents);
    g_ptr_array_unref(file->nodes);
    g_free(file);
}

const Node *yaml_find(const Node *map, const char *key) {
    for (guint i = 0; i < map->children->len; i += 2)
        if (text_is(((const Node *)map->children->pdata[i])->text, key))
            return map->children->pdata[i + 1];
    return NULL;
}
