// An excerpt, unpacked: any frame's rows, output and reasons on demand.
import { clamp } from "./dom.js";

/**
 * Unchanged rows stay shared, so a long excerpt takes little memory.
 * @template Row
 * @param {Delta<Row>[][]} frames
 * @returns {Row[][]}
 */
function undoDeltas(frames) {
    /** @type {Row[]} */
    let before = [];
    return frames.map((rows) => (before = rows.map((row, i) => (row === 0 ? before[i] : row))));
}

/** @implements {Side} */
class ExcerptSide {
    /**
     * @param {string} title
     * @param {StoredSide} stored
     * @param {Excerpt} excerpt
     * @param {Language["rules"]} rules
     */
    constructor(title, stored, excerpt, rules) {
        const rows = undoDeltas(stored.frames.map((frame) => frame.rows));
        this.title = title;
        this.excerpt = excerpt;
        this.rules = rules;
        this.frames = stored.frames.map((frame, i) => ({ ...frame, rows: rows[i] }));
        this.length = rows.length;
        this.earlier = stored.earlier;
        this.seenRows = stored.seenRows === undefined ? Infinity : stored.seenRows;
        this.holdsOutput = stored.holdsOutput;
        this.why = stored === excerpt.expected ? undoDeltas(excerpt.why) : [];
    }

    /** @type {Side["frameAt"]} */
    frameAt(index) {
        return this.frames[index];
    }

    /** @type {Side["printedBefore"]} */
    printedBefore(index) {
        return this.frames.slice(0, index).reduce((all, { out = "" }) => all + out, this.earlier);
    }

    /** @type {Side["reasonsAt"]} */
    reasonsAt(index, row, column) {
        if (index >= this.why.length) return undefined;
        const pairs = this.why[index][row && row - this.excerpt.top + 1] || [];
        return pairs
            .filter((_, i) => i % 2 === 1 && pairs[i - 1] === column)
            .map((reason) => this.unpackReason(reason, row, column));
    }

    /**
     * @param {number} reason
     * @param {number} row
     * @param {number} column
     * @returns {Reason}
     */
    unpackReason(reason, row, column) {
        const [rule, overrode, triples] = this.excerpt.reasons[reason];
        const [name, meaning] = this.rules[rule];
        const reads = [];
        for (let i = 0; i < triples.length; i += 3) {
            const [down, right, length] = triples.slice(i, i + 3);
            reads.push({ row: row + down, column: column + right, length });
        }
        return { name, meaning, overrode: overrode.map((i) => this.rules[i][0]), reads };
    }
}

/**
 * @param {Excerpt} excerpt
 * @param {Language["rules"]} rules
 * @param {string} program
 * @returns {Playback}
 */
export function playbackOf(excerpt, rules, program) {
    const { expected, actual } = excerpt;
    const sides = [new ExcerptSide(actual ? "Expected" : "Now", expected, excerpt, rules)];
    if (actual) sides.push(new ExcerptSide("Actual", actual, excerpt, rules));
    const last = Math.max(...sides.map((side) => side.length)) - 1;
    return {
        extent: excerpt,
        sides,
        program,
        last,
        // eslint-disable-next-line require-yield
        *reach(index) {
            return clamp(index, 0, last);
        },
        endsAt: (index) => index >= last,
    };
}
