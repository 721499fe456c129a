// An excerpt, unpacked: any frame's rows, output and reasons on demand.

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

/** The expected or the actual frames. Indexes count from the excerpt's first frame. */
export class Side {
    /** @param {StoredSide} stored */
    constructor(stored) {
        this.stored = stored;
        this.rows = undoDeltas(stored.frames.map((frame) => frame.rows));
        this.seenRows = stored.seenRows === undefined ? Infinity : stored.seenRows;
    }

    /** @param {number} index */
    frameAt(index) {
        return this.stored.frames[index] || { rows: [] };
    }

    /** @param {number} index */
    printedBefore(index) {
        const frames = this.stored.frames.slice(0, index);
        return this.stored.earlier + frames.map((frame) => frame.out || "").join("");
    }
}

export class Playback {
    /**
     * @param {Excerpt} excerpt
     * @param {Language["rules"]} rules
     */
    constructor(excerpt, rules) {
        this.excerpt = excerpt;
        this.rules = rules;
        this.expected = new Side(excerpt.expected);
        this.actual = excerpt.actual && new Side(excerpt.actual);
        this.differing = new Set(excerpt.differs);
        this.why = undoDeltas(excerpt.why);
        this.length = Math.max(
            this.expected.rows.length,
            this.actual ? this.actual.rows.length : 0
        );
    }

    /** @param {number} index */
    knowsWhy(index) {
        return index < this.why.length;
    }

    /**
     * The rule that wrote a cell, and any that printed from it. Row 0, column 0 has the rules that
     * show in no cell.
     * @param {number} index
     * @param {number} row
     * @param {number} column
     */
    reasonsAt(index, row, column) {
        const pairs = (this.why[index] || [])[row && row - this.excerpt.top + 1] || [];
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
