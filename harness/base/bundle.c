#include "base/bundle.h"

#include "base/error.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum { GZIP_WINDOW_BITS = MAX_WBITS + 16 };

bool bundle_owns(const char *path) {
    return g_str_has_prefix(path, BUNDLE_FOLDER "/");
}

bool bundle_require_outside(const char *path, GError **error) {
    if (!bundle_owns(path))
        return true;
    error_set(error, "%s: cannot write: it is inside the rubecheck executable", path);
    error_add_line(error, "hint: name a folder with --golden; 'rubecheck unpack DIR' copies the "
                          "bundled suite into one");
    return false;
}

/* A path as the list of files spells it, or NULL if it leads out of the bundle. */
static char *name_of(const char *path) {
    g_autofree char *plain = bundle_owns(path) ? g_canonicalize_filename(path, "/") : NULL;
    return plain && bundle_owns(plain) ? g_strdup(plain + strlen(BUNDLE_FOLDER "/")) : NULL;
}

/* The first file that sorts at or after the name, if its path starts with it. */
static const BundledFile *first_starting_with(const char *name) {
    size_t low = 0, high = BUNDLE.file_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (strcmp(BUNDLE.files[middle].path, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    bool is_found = low < BUNDLE.file_count && g_str_has_prefix(BUNDLE.files[low].path, name);
    return is_found ? &BUNDLE.files[low] : NULL;
}

static const BundledFile *find_file(const char *path) {
    g_autofree char *name = name_of(path);
    const BundledFile *file = name ? first_starting_with(name) : NULL;
    return file && strcmp(file->path, name) == 0 ? file : NULL;
}

/* What the path of each file under the folder starts with, or NULL. */
static char *prefix_of(const char *folder) {
    g_autofree char *name = name_of(folder);
    return name ? g_strconcat(name, "/", NULL) : NULL;
}

bool bundle_has_folder(const char *path) {
    g_autofree char *prefix = prefix_of(path);
    return prefix && first_starting_with(prefix);
}

static void unpack_block(Text block, void *out) {
    z_stream stream = {
        .next_in = (const Bytef *)block.data,
        .avail_in = (uInt)block.size,
        .next_out = out,
        .avail_out = (uInt)BUNDLE.block_bytes,
    };
    if (inflateInit2(&stream, GZIP_WINDOW_BITS) != Z_OK ||
        inflate(&stream, Z_FINISH) != Z_STREAM_END)
        g_error("the files inside this executable are damaged");
    inflateEnd(&stream);
}

Text bundle_read(const char *path) {
    /* There is room for every block, but only the pages of those that are unpacked get touched. */
    static char *unpacked;
    static gsize *is_unpacked;
    const BundledFile *file = find_file(path);
    if (!file)
        return (Text){NULL, 0};
    if (g_once_init_enter(&unpacked)) {
        is_unpacked = g_new0(gsize, BUNDLE.block_count);
        g_once_init_leave(&unpacked, g_malloc_n(BUNDLE.block_count, BUNDLE.block_bytes));
    }
    size_t step = BUNDLE.block_bytes;
    for (size_t i = file->start / step; i * step < (size_t)file->start + file->size; i++)
        if (g_once_init_enter(&is_unpacked[i])) {
            unpack_block(BUNDLE.blocks[i], unpacked + i * step);
            g_once_init_leave(&is_unpacked[i], true);
        }
    return (Text){unpacked + file->start, file->size};
}

GPtrArray *bundle_list(const char *folder) {
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *prefix = prefix_of(folder);
    const BundledFile *file = prefix ? first_starting_with(prefix) : NULL;
    const BundledFile *end = BUNDLE.files + BUNDLE.file_count;
    for (; file && file < end && g_str_has_prefix(file->path, prefix); file++)
        g_ptr_array_add(paths, g_strdup(file->path + strlen(prefix)));
    return paths;
}
