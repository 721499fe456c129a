// Says in words why a cell holds what it does.
import { figure, fill, make } from "./dom.js";

/** @typedef {import("./playback.js").Playback} Playback */

/**
 * @param {string} name
 * @param {Spot | undefined} spot
 * @param {boolean} isWrong
 */
function holding(name, spot, isWrong) {
    if (!spot) return undefined;
    const value = make("code", isWrong ? "value wrong" : "value", spot.text.trim() || "empty");
    return make("span", "holding", `${name} `, value);
}

/** @param {Span} span */
function lastColumnOf({ column, length }) {
    return column + length - 1;
}

/** @param {Reason} reason */
function ruleLine(reason) {
    return make("p", "rule", make("code", "rule-name", reason.name), ` ${reason.meaning}`);
}

/**
 * @param {Reason} reason
 * @param {number} frame
 */
function evidenceLine({ reads, overrode }, frame) {
    const line = make("p", "evidence");
    if (reads.length > 0) {
        line.append(
            make("span", "swatch read"),
            `It read the marked cells of frame ${figure(frame - 1)}. `
        );
    }
    if (overrode.length > 0) line.append(`It overrode ${overrode.join(", ")}.`);
    return line;
}

/**
 * @param {Playback} playback
 * @param {number} index
 * @param {Spot | undefined} spot
 */
function withoutReason(playback, index, spot) {
    if (!spot)
        return "Point at a cell, or press Shift and an arrow key, to see the rule behind it.";
    if (playback.excerpt.first + index === 0)
        return "No rule has run yet: this is the program as loaded.";
    if (!playback.knowsWhy(index))
        return "No rule is known: the built-in interpreter did not make this frame.";
    return spot.text === " " ? "No rule put anything here." : "No rule wrote this, so it stayed.";
}

/**
 * Fills the inspector, and returns the cells of the frame before that were read.
 * @param {Playback} playback
 * @param {number} index
 * @param {(Spot | undefined)[]} spots in the frame before, the expected frame and the actual one
 * @returns {Span[]}
 */
export function explain(playback, index, [before, expected, seen]) {
    const seenRows = playback.actual ? playback.actual.seenRows : 0;
    const actual = seen && seen.row <= seenRows ? seen : undefined;
    const isWrong = Boolean(actual && expected && actual.text !== expected.text);
    fill(
        "cell",
        make("strong", "", expected ? expected.label : "This step"),
        holding("before", before, false),
        holding(playback.actual ? "expected" : "now", expected, false),
        holding("actual", actual, isWrong)
    );

    const own = expected ? playback.reasonsAt(index, expected.row, lastColumnOf(expected)) : [];
    const reasons = own.length > 0 ? own : playback.reasonsAt(index, 0, 0);
    const lines = reasons.flatMap((reason) => [
        ruleLine(reason),
        evidenceLine(reason, playback.excerpt.first + index),
    ]);
    fill(
        "why",
        ...(own.length > 0 ? [] : [make("p", "quiet", withoutReason(playback, index, expected))]),
        ...lines
    );
    return reasons.flatMap((reason) => reason.reads);
}
