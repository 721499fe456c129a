// What each side has printed up to a frame.
import { byId, fill, make, spellBytes } from "./dom.js";

/** @typedef {import("./playback.js").Playback} Playback */
/** @typedef {import("./playback.js").Side} Side */

/** Bytes from before the frame: more would only slow the player. */
const MOST_SHOWN = 2000;

/**
 * @param {string} id
 * @param {Side} side
 * @param {number} index
 */
function showPrinted(id, side, index) {
    const before = side.printedBefore(index);
    const { out: fresh = "", misprints } = side.frameAt(index);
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
export function showTranscripts({ expected, actual, length }, index) {
    byId("transcripts").hidden = ![expected, actual].some((s) => s && s.printedBefore(length));
    byId("actual-transcript").hidden = !actual;
    fill("expected-output-title", actual ? "Expected output" : "Output");
    showPrinted("expected-output", expected, index);
    if (!actual) return;
    fill(
        "actual-output-title",
        "Actual output",
        actual.stored.holdsOutput ? ", held to the end" : ""
    );
    showPrinted("actual-output", actual, index);
}
