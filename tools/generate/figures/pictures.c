#include "figures.h"

#include "base/error.h"
#include "suite/golden.h"

#include <inttypes.h>

enum { PAGE_WIDTH = 96, GAP = 3, LABEL_WIDTH = 7 };

typedef struct {
    uint32_t width, height;
    const char *blank;
} Panel;

static bool is_listed(char **numbers, uint64_t number) {
    g_autofree char *word = g_strdup_printf("%" PRIu64, number);
    return !*numbers || g_strv_contains((const char *const *)numbers, word);
}

static void end_line(GString *out) {
    g_string_truncate(out, text_trim_end(text_of_string(out)).size);
    g_string_append_c(out, '\n');
}

static void append_band(GString *out, Frame **frames, guint count, Panel panel) {
    int pitch = (int)MAX(panel.width, LABEL_WIDTH) + GAP;
    for (guint i = 0; i < count; i++)
        g_string_append_printf(out, "frame %-*" PRIu64, pitch - 6, frames[i]->number);
    end_line(out);
    for (uint32_t row = 1; row <= panel.height; row++) {
        for (guint i = 0; i < count; i++) {
            for (uint32_t column = 1; column <= panel.width; column++) {
                char cell[] = {frame_cell(frames[i], row, column), '\0'};
                g_string_append(out, *cell == ' ' ? panel.blank : cell);
            }
            g_string_append_printf(out, "%*s", pitch - (int)panel.width, "");
        }
        end_line(out);
    }
}

static void append_frames(GString *out, const GPtrArray *frames, bool is_grid) {
    Panel panel = {1, 1, is_grid ? "·" : " "};
    for (guint i = 0; i < frames->len; i++) {
        uint32_t width, height;
        frame_measure(frames->pdata[i], &width, &height);
        panel.width = MAX(panel.width, width);
        panel.height = MAX(panel.height, height);
    }
    guint abreast = MAX(1, (PAGE_WIDTH + GAP) / (MAX(panel.width, LABEL_WIDTH) + GAP));
    for (guint i = 0; i < frames->len; i += abreast) {
        g_string_append(out, i > 0 ? "\n" : "");
        append_band(out, (Frame **)frames->pdata + i, MIN(abreast, frames->len - i), panel);
    }
}

static void append_outputs(GString *out, const GPtrArray *frames) {
    for (guint i = 0; i < frames->len; i++) {
        const Frame *frame = frames->pdata[i];
        if (frame->output->len == 0)
            continue;
        g_string_append_printf(out, "frame %" PRIu64 " prints ", frame->number);
        text_append_quoted(out, text_of_string(frame->output));
        end_line(out);
    }
}

static void free_frame(gpointer frame) {
    frame_free(frame);
}

bool figure_case(GString *out, const Sources *sources, char **words, GError **error) {
    const Case *test_case = suite_find(sources->suite, words[0]);
    if (!test_case)
        return error_set(error, "there is no case %s", words[0]);
    g_autofree char *path = golden_path(sources->golden, test_case->id, GOLDEN_SUFFIX);
    if (golden_state(path, test_case) != GOLDEN_FRESH)
        return error_set(error, "%s is missing or stale", path);

    g_autoptr(FrameStream) golden = golden_open(sources->golden, test_case);
    g_autoptr(GPtrArray) frames = g_ptr_array_new_with_free_func(free_frame);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(golden, frame))
        if (is_listed(words + 1, frame->number))
            g_ptr_array_add(frames, frame_copy(frame));
    if (golden->ending != ENDING_CLEAN)
        return error_set(error, "%s cannot be read to its end", path);
    if (frames->len < g_strv_length(words + 1))
        return error_set(error, "%s does not have each of those frames", test_case->id);

    g_string_append_printf(out, "`%s`", test_case->id);
    if (test_case->about) {
        g_string_append(out, ": ");
        text_append_safe(out, text_trim(text_of(test_case->about)));
    }
    g_string_append(out, "\n\n```text\n");
    append_frames(out, frames, rube_language_describe(test_case->language)->is_grid);
    append_outputs(out, frames);
    g_string_append(out, "```\n");
    return true;
}
