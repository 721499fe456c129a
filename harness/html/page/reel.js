// A film, unpacked: any frame's rows, output and causes on demand.

/**
 * Unchanged rows stay shared, so a long film takes little memory.
 * @template Row
 * @param {Delta<Row>[][]} frames
 * @returns {Row[][]}
 */
function undoDeltas(frames) {
    /** @type {Row[]} */
    let before = [];
    return frames.map((rows) => (before = rows.map((row, i) => (row === 0 ? before[i] : row))));
}

/** The expected or the actual frames. Indexes count from the film's first frame. */
export class Side {
    /** @param {Track} track */
    constructor(track) {
        this.track = track;
        this.rows = undoDeltas(track.frames.map((frame) => frame.rows));
        this.seenRows = track.seenRows === undefined ? Infinity : track.seenRows;
    }

    /** @param {number} index */
    frameAt(index) {
        return this.track.frames[index] || { rows: [] };
    }

    /** @param {number} index */
    printedBefore(index) {
        const frames = this.track.frames.slice(0, index);
        return this.track.earlier + frames.map((frame) => frame.out || "").join("");
    }
}

export class Reel {
    /**
     * @param {Film} film
     * @param {Language["rules"]} rules
     */
    constructor(film, rules) {
        this.film = film;
        this.rules = rules;
        this.expected = new Side(film.expected);
        this.actual = film.actual && new Side(film.actual);
        this.differing = new Set(film.differs);
        this.why = undoDeltas(film.why);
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
    causesAt(index, row, column) {
        const pairs = (this.why[index] || [])[row && row - this.film.top + 1] || [];
        return pairs
            .filter((_, i) => i % 2 === 1 && pairs[i - 1] === column)
            .map((cause) => this.unpackCause(cause, row, column));
    }

    /**
     * @param {number} cause
     * @param {number} row
     * @param {number} column
     * @returns {Cause}
     */
    unpackCause(cause, row, column) {
        const [rule, overrode, triples] = this.film.causes[cause];
        const [name, meaning] = this.rules[rule];
        const reads = [];
        for (let i = 0; i < triples.length; i += 3) {
            const [down, right, length] = triples.slice(i, i + 3);
            reads.push({ row: row + down, column: column + right, length });
        }
        return { name, meaning, overrode: overrode.map((i) => this.rules[i][0]), reads };
    }
}
