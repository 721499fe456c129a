// The view of a CUBE frame as an unfolded cube. The frame is a row of totals over nine rows that
// give each face twelve columns: a label, then three numbers of three columns each.

const TOTALS = /^(Core Cell: )(\S+)(Sum of Bit Cell: )((?:[^,]+,){6})$/;
const NUMBER_WIDTH = 3;
const FACE_COLUMNS = 12;

/** In the order of the totals, each with its place on the net. */
const FACES = [
    { name: "Up", role: "input", across: 1, down: 0 },
    { name: "Front", role: "one", across: 1, down: 1 },
    { name: "Right", role: "and", across: 2, down: 1 },
    { name: "Left", role: "or", across: 0, down: 1 },
    { name: "Back", role: "not", across: 3, down: 1 },
    { name: "Down", role: "output", across: 1, down: 2 },
];

const PLACES = ["top left", "top", "top right", "left", "", "right"].concat([
    "bottom left",
    "bottom",
    "bottom right",
]);

// In units of one bit cell.
const CAPTION = 0.7;
const GAP = 0.2;
const [FACE_WIDTH, FACE_HEIGHT] = [3 + GAP, CAPTION + 3 + GAP];

/** @typedef {typeof FACES[0]} Face */

/** @param {Face} face */
function cornerOf(face) {
    return { x: GAP + face.across * FACE_WIDTH, y: GAP + face.down * FACE_HEIGHT };
}

/**
 * @param {string[]} rows
 * @param {Span} span
 * @param {Box & { look: string, label: string }} shape
 * @returns {Spot}
 */
function numberSpot(rows, span, shape) {
    const text = rows[span.row - 1].slice(span.column - 1, span.column - 1 + span.length).trim();
    return { ...span, ...shape, text };
}

/**
 * @param {string[]} rows
 * @param {Face} face
 */
function faceSpots(rows, face) {
    const corner = cornerOf(face);
    return PLACES.map((place, i) => {
        const [right, down] = [i % 3, Math.floor(i / 3)];
        const row = 2 + 3 * face.down + down;
        // Only the input cell can outgrow its columns, and its face is alone in its row.
        const extra = face.down === 0 ? Math.max(0, rows[row - 1].length - 2 * FACE_COLUMNS) : 0;
        const start = face.across * FACE_COLUMNS + (right + 1) * NUMBER_WIDTH + 1;
        const column = start + (right === 2 ? extra : 0);
        const length = NUMBER_WIDTH + (right === 1 ? extra : 0);
        const spot = numberSpot(
            rows,
            { row, column, length },
            {
                x: corner.x + right,
                y: corner.y + CAPTION + down,
                width: 1,
                height: 1,
                look: `${place ? "bit" : "data"} ${face.name.toLowerCase()}`,
                label: `${face.name} face, ${place ? `${place} bit` : "data"} cell`,
            }
        );
        return place && spot.text !== "0" ? { ...spot, look: `${spot.look} set` } : spot;
    });
}

/**
 * @param {string[]} rows
 * @param {RegExpExecArray} totals
 */
function totalSpots(rows, [, coreLabel, core, sumLabel, sums]) {
    const coreSpan = { row: 1, column: coreLabel.length + 1, length: core.length };
    const coreBox = { x: 2 * FACE_WIDTH + 1, y: GAP + CAPTION + 1, width: 5, height: 1 };
    const spots = [numberSpot(rows, coreSpan, { ...coreBox, look: "core", label: "Core cell" })];
    let column = coreSpan.column + core.length + sumLabel.length;
    sums.split(",", FACES.length).forEach(({ length }, i) => {
        const { x, y } = cornerOf(FACES[i]);
        const label = `${FACES[i].name} face, value of the bit cells`;
        const shape = { x: x + 2, y, width: 1, height: CAPTION, look: "sum", label };
        spots.push(numberSpot(rows, { row: 1, column, length }, shape));
        column += length + 1;
    });
    return spots;
}

/**
 * @param {Point} corner
 * @param {string} text
 * @returns {Tile}
 */
function caption({ x, y }, text) {
    return { x, y, width: 2, height: CAPTION, text, look: "caption" };
}

/**
 * The nearest spot in a direction, preferring those in line.
 * @param {Spot[]} spots
 * @param {Spot} from
 * @param {number} right
 * @param {number} down
 */
function nearestSpot(spots, from, right, down) {
    /** @param {Spot} spot */
    const cost = (spot) => {
        const [x, y] = [spot.x - from.x, spot.y - from.y];
        const [ahead, aside] = [x * right + y * down, Math.abs(x * down + y * right)];
        return ahead > 0.1 && aside <= 2 * ahead ? ahead + 3 * aside : Infinity;
    };
    return spots.reduce((best, spot) => (cost(spot) < cost(best) ? spot : best), from);
}

/**
 * Nothing if the rows are not a cube, as a wrong implementation's may not be.
 * @param {string[]} rows
 * @returns {Scene | undefined}
 */
export function cubeScene(rows) {
    const totals = rows.length === 10 && TOTALS.exec(rows[0]);
    if (!totals) return undefined;
    const spots = totalSpots(rows, totals).concat(FACES.flatMap((face) => faceSpots(rows, face)));
    if (!spots.every((spot) => /^-?\d+$/.test(spot.text))) return undefined;
    const captions = FACES.map((face) => caption(cornerOf(face), `${face.name[0]} ${face.role}`));

    return {
        view: "cube",
        width: 4 * FACE_WIDTH + GAP,
        height: 3 * FACE_HEIGHT + GAP,
        aspect: 1,
        units: [22, 36],
        tiles: [...spots, ...captions, caption({ ...spots[0], y: spots[0].y - CAPTION }, "core")],
        spotAt: ({ x, y }) =>
            spots.find((s) => x >= s.x && x < s.x + s.width && y >= s.y && y < s.y + s.height),
        spotsIn: ({ row, column, length }) =>
            spots.filter(
                (s) => s.row === row && s.column < column + length && column < s.column + s.length
            ),
        spotBeside: (spot, right, down) => nearestSpot(spots, spot, right, down),
    };
}
