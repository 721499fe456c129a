// Says in words why a cell holds what it does.
import { figure, fill, make } from "./dom.js";

/** The characters shown on each side of a command: a phone has room for them. */
const NEIGHBOURS = 18;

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

/**
 * @param {Reason} reason
 * @param {string} whose
 */
function ruleLine({ name, meaning }, whose = "") {
    return make("p", "rule", whose, make("code", "rule-name", name), ` ${meaning}`);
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
 * @param {number} frame
 * @param {Spot | undefined} spot
 * @param {boolean} isKnown
 */
function withoutReason(frame, spot, isKnown) {
    if (!spot)
        return "Point at a cell, or press Shift and an arrow key, to see the rule behind it.";
    if (frame === 0) return "No rule has run yet: this is the program as loaded.";
    if (!isKnown) return "No rule is known: the built-in interpreter did not make this frame.";
    return spot.text === " " ? "No rule put anything here." : "No rule wrote this, so it stayed.";
}

/** @type {(side: Side, index: number, spot: Spot | undefined) => Reason[] | undefined} */
export function reasonsOf(side, index, spot) {
    return spot && side.reasonsAt(index, spot.row, spot.column + spot.length - 1);
}

/**
 * Fills the inspector, and returns the cells of the frame before that were read.
 * @param {Playback} playback
 * @param {number} index
 * @param {(Spot | undefined)[]} spots in the frame before, the expected frame and the actual one
 * @returns {Span[]}
 */
export function explain({ sides: [side, other], extent }, index, [before, expected, seen]) {
    const actual = seen && other && seen.row <= other.seenRows ? seen : undefined;
    const isWrong = Boolean(actual && expected && actual.text !== expected.text);
    fill(
        "cell",
        make("strong", "", expected ? expected.label : "This step"),
        holding("before", before, false),
        holding(side.title.toLowerCase(), expected, false),
        other && holding(other.title.toLowerCase(), actual, isWrong)
    );

    const frame = extent.first + index;
    const own = reasonsOf(side, index, expected);
    const hasOwn = own && own.length > 0;
    const reasons = hasOwn ? own : side.reasonsAt(index, 0, 0) || [];
    const others = (isWrong && reasonsOf(other, index, actual)) || [];
    fill(
        "why",
        hasOwn ? undefined : make("p", "quiet", withoutReason(frame, expected, Boolean(own))),
        ...reasons.flatMap((reason) => [ruleLine(reason), evidenceLine(reason, frame)]),
        ...others.map((reason) => ruleLine(reason, `${other.title}: `))
    );
    return reasons.flatMap((reason) => reason.reads);
}

/**
 * Shows the command of CUBE that made a frame, marked among its neighbours.
 * @param {Playback} playback
 * @param {number} index
 */
export function showCommand({ sides: [side], program }, index) {
    const { command } = side.frameAt(index) || {};
    if (!command) return fill("command", make("span", "quiet", "No command ran."));
    const [text, line, column] = command;
    const characters = [...(program.split("\n", line)[line - 1] || "")];
    const start = Math.max(column - 1 - NEIGHBOURS, 0);
    const near = characters.slice(start, column + NEIGHBOURS);
    const before = near.splice(0, column - 1 - start).join("");
    // The place is in the program as it was cleaned, which may not be as it is shown.
    const after = near.join("").startsWith(text) ? near.slice(text.length).join("") : undefined;
    const mark = make("mark", "", text);
    return fill(
        "command",
        make("span", "quiet", `Ran line ${line}, column ${column}`),
        make("code", "", ...(after === undefined ? [mark] : [before, mark, after]))
    );
}
