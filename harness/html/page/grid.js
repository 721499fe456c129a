// The view of a frame as a playfield: one tile for each cell that holds something.
import { clamp } from "./dom.js";

/**
 * @param {string[]} rows
 * @param {Extent} extent
 * @param {Language | undefined} language
 * @returns {Scene}
 */
export function gridScene(rows, extent, language) {
    const { top, left, width, height } = extent;
    const kinds = language ? language.kinds : {};

    /** @type {(x: number, y: number) => Tile} */
    const tileAt = (x, y) => {
        const text = (rows[y] || "")[x] || " ";
        return { x, y, width: 1, height: 1, text, look: kinds[text] || "plain" };
    };
    /** @type {(x: number, y: number) => Spot} */
    const spot = (x, y) => {
        const [row, column] = [top + y, left + x];
        return { ...tileAt(x, y), row, column, length: 1, label: `Row ${row}, column ${column}` };
    };
    /** @type {(x: number, y: number) => boolean} */
    const holds = (x, y) => x >= 0 && x < width && y >= 0 && y < height;

    /** @type {Tile[]} */
    const tiles = [];
    rows.forEach((row, y) => {
        for (let x = 0; x < row.length; x++) if (row[x] !== " ") tiles.push(tileAt(x, y));
    });

    return {
        view: "grid",
        width,
        height,
        aspect: 1.25,
        units: [10, 30],
        tiles,
        spotAt: ({ x, y }) => (holds(x, y) ? spot(Math.floor(x), Math.floor(y)) : undefined),
        spotsIn: ({ row, column, length }) =>
            Array.from({ length }, (_, i) => column - left + i)
                .filter((x) => holds(x, row - top))
                .map((x) => spot(x, row - top)),
        spotBeside: ({ x, y }, right, down) =>
            spot(clamp(x + right, 0, width - 1), clamp(y + down, 0, height - 1)),
    };
}
