/* UTF-8 as the original's Python reads it: no overlong forms, no surrogates. */
#ifndef CUBE_UTF8_H
#define CUBE_UTF8_H

#include "rube.h"

typedef struct {
    uint32_t code; /* a byte that starts no character counts alone, as 0xdc00 plus its value */
    size_t size;
    bool is_bad;
    bool is_cut_short; /* more bytes could still make it good */
} Character;

/* Reads the first character of some text that is not empty. */
Character cube_first_character(rube_bytes text);

#endif
