// Says in words why a cell holds what it does.
import { figure, fill, make } from "./dom.js";

/** @typedef {import("./reel.js").Reel} Reel */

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

/** @param {Cause} cause */
function ruleLine(cause) {
    return make("p", "rule", make("code", "rule-name", cause.name), ` ${cause.meaning}`);
}

/**
 * @param {Cause} cause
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
 * @param {Reel} reel
 * @param {number} index
 * @param {Spot | undefined} spot
 */
function withoutCause(reel, index, spot) {
    if (!spot)
        return "Point at a cell, or press Shift and an arrow key, to see the rule behind it.";
    if (reel.film.first + index === 0) return "No rule has run yet: this is the program as loaded.";
    if (!reel.knowsWhy(index))
        return "No rule is known: the built-in interpreter did not make this frame.";
    return spot.text === " " ? "No rule put anything here." : "No rule wrote this, so it stayed.";
}

/**
 * Fills the inspector, and returns the cells of the frame before that were read.
 * @param {Reel} reel
 * @param {number} index
 * @param {(Spot | undefined)[]} spots in the frame before, the expected frame and the actual one
 * @returns {Span[]}
 */
export function explain(reel, index, [before, expected, seen]) {
    const actual = seen && reel.actual && seen.row <= reel.actual.seenRows ? seen : undefined;
    const isWrong = Boolean(actual && expected && actual.text !== expected.text);
    fill(
        "cell",
        make("strong", "", expected ? expected.label : "This step"),
        holding("before", before, false),
        holding(reel.actual ? "expected" : "now", expected, false),
        holding("actual", actual, isWrong)
    );

    const own = expected ? reel.causesAt(index, expected.row, lastColumnOf(expected)) : [];
    const causes = own.length > 0 ? own : reel.causesAt(index, 0, 0);
    const lines = causes.flatMap((cause) => [
        ruleLine(cause),
        evidenceLine(cause, reel.film.first + index),
    ]);
    fill(
        "why",
        ...(own.length > 0 ? [] : [make("p", "quiet", withoutCause(reel, index, expected))]),
        ...lines
    );
    return causes.flatMap((cause) => cause.reads);
}
