/* Playback as the page's player reads it: an Excerpt of page/data.d.ts. */
#ifndef HTML_EXCERPT_H
#define HTML_EXCERPT_H

#include "base/json.h"
#include "replay/playback.h"

/* As many frames around the focus as fit in about `size` bytes, and always those next to it. */
json_t *excerpt_of(const Playback *playback, size_t size);

/* A Place. */
json_t *excerpt_place(Focus focus);

#endif
