// What each side has printed up to a frame.
import { byId, fill, make, spellBytes } from "./dom.js";

/** Bytes from before the frame: more would only slow the player. */
export const MOST_SHOWN = 2000;

/**
 * @param {string} id
 * @param {Side} side
 * @param {number} index
 */
function showPrinted(id, side, index) {
    const before = side.printedBefore(index);
    const { out: fresh = "", misprints } = side.frameAt(index) || {};
    const parts = spellBytes(before.slice(-MOST_SHOWN));
    if (before.length > MOST_SHOWN) parts.unshift(make("span", "escape", "…"));
    if (fresh) parts.push(make("mark", misprints ? "wrong" : "", ...spellBytes(fresh)));
    else if (misprints) parts.push(make("mark", "wrong", "(nothing)"));
    const box = byId(id);
    box.replaceChildren(...parts.filter(Boolean));
    box.scrollTop = box.scrollHeight;
}

/**
 * @param {Playback} playback
 * @param {number} index
 */
export function showTranscripts({ sides }, index) {
    byId("actual-transcript").hidden = sides.length === 1;
    sides.forEach((side, i) => {
        const id = ["expected-output", "actual-output"][i];
        const title = sides.length === 1 ? "Output" : `${side.title} output`;
        fill(`${id}-title`, title, side.holdsOutput ? ", held to the end" : "");
        showPrinted(id, side, index);
    });
}
