#include "cube/utf8.h"

enum { ESCAPED_BYTES = 0xdc00 };

/* The second byte's range is what rules out overlong forms, surrogates and codes past U+10FFFF. */
static bool may_follow(uint8_t lead, size_t place, uint8_t byte) {
    uint8_t low = 0x80, high = 0xbf;
    if (place == 1) {
        low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : low;
        high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : high;
    }
    return byte >= low && byte <= high;
}

Character cube_first_character(rube_bytes text) {
    uint8_t lead = text.data[0];
    if (lead < 0x80)
        return (Character){.code = lead, .size = 1};
    Character bad = {.code = ESCAPED_BYTES + lead, .size = 1, .is_bad = true};
    if (lead < 0xc2 || lead > 0xf4)
        return bad;
    size_t size = 2 + (size_t)(lead >= 0xe0) + (size_t)(lead >= 0xf0);
    uint32_t code = lead & (0x7fU >> size);
    for (size_t place = 1; place < size; place++) {
        bad.is_cut_short = place == text.size;
        if (bad.is_cut_short || !may_follow(lead, place, text.data[place]))
            return bad;
        code = code << 6 | (text.data[place] & 0x3fU);
    }
    return (Character){.code = code, .size = size};
}
