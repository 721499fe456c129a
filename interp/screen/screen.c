#include "screen.h"

#include <inttypes.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

/* A signal that comes just before a wait does not end it, so no wait is long. */
enum { LONGEST_WAIT_MS = 100, SHORTEST_WAIT_MS = 15 };

static const double LEAST_SPEED = 0.25;

static const char SHARED_HELP[] = "Space         play or pause\n"
                                  "+ -           play faster or slower\n"
                                  "Up Down       scroll (also PageUp PageDown)\n"
                                  "< >           scroll sideways\n"
                                  "q             quit\n"
                                  "\n"
                                  "Any key closes this.\n";

static Look look_of(rube_language language, char character) {
    if (character == ' ' || !rube_language_describe(language)->is_grid)
        return LOOK_PLAIN;
    const rube_symbol *symbol = rube_symbol_find(language, character);
    return symbol ? LOOK_OF(symbol->kind) : LOOK_TEXT;
}

void screen_draw_row(Screen *screen, Area line, const char *cells, size_t size,
                     const rube_language *language) {
    size_t first = screen->corner.column - 1;
    for (int i = 0; i < line.width && first + (size_t)i < size; i++) {
        const char *cell = cells + first + i;
        canvas_write(&screen->canvas, (Area){line.top, line.left + i, line.height, 1},
                     language ? look_of(*language, *cell) : LOOK_PLAIN, cell, 1);
    }
}

void screen_draw_bar(Screen *screen, uint64_t frame, uint64_t last, const char *state,
                     const char *title) {
    char total[32] = "", bar[2048];
    if (last != UINT64_MAX)
        snprintf(total, sizeof total, " of %" PRIu64, last);
    snprintf(bar, sizeof bar, "frame %" PRIu64 "%s%s%s  %s %.4g/s  %s", frame, total,
             *state ? "  " : "", state, screen->is_playing ? "playing" : "paused", screen->speed,
             title);
    canvas_text(&screen->canvas, canvas_line(&screen->canvas, 0), LOOK_BAR, bar);
    canvas_mark(&screen->canvas, canvas_line(&screen->canvas, 0), LOOK_BAR);
}

static bool is_in_view(uint32_t place, uint32_t corner, uint32_t shown) {
    return place >= corner && place - corner < shown;
}

bool screen_shows(const Screen *screen, ScreenPosition cell) {
    return is_in_view(cell.row, screen->corner.row, screen->pane_size.row) &&
           is_in_view(cell.column, screen->corner.column, screen->pane_size.column);
}

static uint32_t kept_inside(int64_t corner, uint32_t shown, uint32_t size) {
    int64_t last = (int64_t)size - shown + 1;
    corner = corner < last ? corner : last;
    return corner > 1 ? (uint32_t)corner : 1;
}

void screen_scroll(Screen *screen, int64_t down, int64_t right) {
    ScreenPosition *corner = &screen->corner, shown = screen->pane_size, size = screen->field_size;
    corner->row = kept_inside(corner->row + down, shown.row, size.row);
    corner->column = kept_inside(corner->column + right, shown.column, size.column);
}

/* How far to scroll to centre a place that is out of view. */
static int64_t distance_to(uint32_t sought, uint32_t corner, uint32_t shown) {
    return sought == 0 || is_in_view(sought, corner, shown) ? 0
                                                            : (int64_t)sought - shown / 2 - corner;
}

void screen_fit(Screen *screen, ScreenPosition pane_size, ScreenPosition field_size,
                ScreenPosition sought) {
    screen->pane_size = pane_size;
    screen->field_size = field_size;
    screen_scroll(screen, distance_to(sought.row, screen->corner.row, pane_size.row),
                  distance_to(sought.column, screen->corner.column, pane_size.column));
}

static void press_shared(Screen *screen, int key) {
    int64_t page = screen->pane_size.row, half_width = screen->pane_size.column / 2 + 1;
    if (key == ' ')
        screen->is_playing = !screen->is_playing;
    else if ((key == '+' || key == '=') && screen->speed * 2 <= SCREEN_TOP_SPEED)
        screen->speed *= 2;
    else if (key == '-' && screen->speed / 2 >= LEAST_SPEED)
        screen->speed /= 2;
    else if (key == KEY_UP || key == KEY_DOWN)
        screen_scroll(screen, key == KEY_UP ? -1 : 1, 0);
    else if (key == KEY_PAGE_UP || key == KEY_PAGE_DOWN)
        screen_scroll(screen, key == KEY_PAGE_UP ? -page : page, 0);
    else if (key == '<' || key == '>')
        screen_scroll(screen, 0, key == '<' ? -half_width : half_width);
    else if (key == '?')
        screen->shows_help = true;
    else if (key == 'q')
        screen->is_over = true;
}

static void press(Screen *screen, const ScreenClient *client, void *context, int key) {
    if (key == KEY_REDRAW)
        canvas_resize(&screen->canvas);
    if (key == KEY_GONE)
        screen->is_over = true;
    else if (screen->shows_help && key != KEY_REDRAW)
        screen->shows_help = false;
    else if (!client->press(context, key))
        press_shared(screen, key);
}

/* Returns the line below. */
static int draw_lines(Canvas *canvas, int top, const char *lines) {
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1)
        canvas_write(canvas, canvas_line(canvas, top++), LOOK_PLAIN, lines, (size_t)(end - lines));
    return top;
}

static void draw(Screen *screen, const ScreenClient *client, void *context) {
    Canvas *canvas = &screen->canvas;
    canvas_erase(canvas);
    if (screen->shows_help)
        draw_lines(canvas, draw_lines(canvas, 0, client->help), SHARED_HELP);
    else
        client->draw(context);
    canvas_send(canvas);
}

/* `played_at` is when the last frame was due. After a stall, frames are not made up for. */
static uint64_t frames_due(const Screen *screen, double *played_at) {
    double now = terminal_seconds(), most = 1 + screen->speed * LONGEST_WAIT_MS / 1000;
    double due = screen->is_playing ? (now - *played_at) * screen->speed : 0;
    uint64_t frames = (uint64_t)(due < most ? due : most);
    *played_at =
        screen->is_playing && due < most ? *played_at + (double)frames / screen->speed : now;
    return frames;
}

static int wait_ms(const Screen *screen, double played_at) {
    double left = (played_at + 1 / screen->speed - terminal_seconds()) * 1000 + 1;
    if (screen->is_busy)
        return 0;
    if (!screen->is_playing || left > LONGEST_WAIT_MS)
        return LONGEST_WAIT_MS;
    return left > SHORTEST_WAIT_MS ? (int)left : SHORTEST_WAIT_MS;
}

/* The locale that is named need not be installed, so only its encoding is taken from it. */
static locale_t open_locale(void) {
    if (!terminal_takes_utf8())
        return (locale_t)0;
    locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    return locale ? locale : newlocale(LC_CTYPE_MASK, "", (locale_t)0);
}

Screen screen_new(double speed, bool is_playing) {
    return (Screen){.corner = {1, 1}, .speed = speed, .is_playing = is_playing};
}

bool screen_run(Screen *screen, int file, const ScreenClient *client, void *context) {
    fflush(stdout);
    if (!terminal_take(file, TERMINAL_WHOLE))
        return false;
    locale_t users_locale = open_locale();
    locale_t usual_locale = uselocale(users_locale);
    canvas_resize(&screen->canvas);
    client->play(context, 0);
    double played_at = terminal_seconds();
    /* Drawing comes first, since it tells the keys how large a pane is. */
    for (bool is_stale = true; !screen->is_over;) {
        if (is_stale)
            draw(screen, client, context);
        int key = terminal_read_key(wait_ms(screen, played_at));
        for (is_stale = key != KEY_NONE; key != KEY_NONE;) {
            press(screen, client, context, key);
            client->play(context, 0);
            key = screen->is_over ? KEY_NONE : terminal_read_key(0);
        }
        if (!screen->is_over)
            is_stale |= client->play(context, frames_due(screen, &played_at));
    }
    screen->shows_help = false;
    if (client->stays)
        draw(screen, client, context);
    terminal_release();
    if (client->stays)
        canvas_print(&screen->canvas);
    canvas_free(&screen->canvas);
    uselocale(usual_locale);
    if (users_locale)
        freelocale(users_locale);
    return true;
}
