/* Playback as the page's player reads it: a Film of page/data.d.ts. */
#ifndef HTML_FILM_H
#define HTML_FILM_H

#include "base/json.h"
#include "replay/playback.h"

/* As many frames around the focus as fit in about `size` bytes, and always those next to it. */
json_t *film_of(const Playback *playback, size_t size);

/* A Place. */
json_t *film_place(Focus focus);

#endif
