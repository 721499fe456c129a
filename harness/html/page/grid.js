// The view of a frame as a playfield: one tile for each cell that holds something.
import { clamp, make } from "./dom.js";

/** The most that a phone's browser allows a canvas. */
const MOST_PIXELS = 1 << 24;

/** @param {Point} point */
function keyOf(point) {
    return point.y * MOST_PIXELS + point.x;
}

/**
 * A tile for each place where two pictures differ: the second's, if it has one.
 * @type {(first: Tile[], second: Tile[]) => Tile[]}
 */
export function differences(first, second) {
    const unmatched = new Map(first.map((tile) => [keyOf(tile), tile]));
    for (const tile of second) {
        const twin = unmatched.get(keyOf(tile));
        if (twin && twin.text === tile.text && twin.look === tile.look)
            unmatched.delete(keyOf(tile));
        else unmatched.set(keyOf(tile), tile);
    }
    return [...unmatched.values()];
}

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

    return {
        view: "grid",
        width,
        height,
        aspect: 1.25,
        units: [10, 30],
        get tiles() {
            const tiles = [];
            for (let y = 0; y < Math.min(rows.length, height); y++)
                for (let x = 0; x < Math.min(rows[y].length, width); x++)
                    if (rows[y][x] !== " ") tiles.push(tileAt(x, y));
            return tiles;
        },
        spotAt: ({ x, y }) => (holds(x, y) ? spot(Math.floor(x), Math.floor(y)) : undefined),
        spotsIn: ({ row, column, length }) =>
            Array.from({ length }, (_, i) => column - left + i)
                .filter((x) => holds(x, row - top))
                .map((x) => spot(x, row - top)),
        spotBeside: ({ x, y }, right, down) =>
            spot(clamp(x + right, 0, width - 1), clamp(y + down, 0, height - 1)),
    };
}

/** Draws a playfield's tiles on a canvas: as elements, they are too slow to play. */
export class Painter {
    /** @param {HTMLElement} layer whose styles give each look */
    constructor(layer) {
        this.layer = layer;
        this.canvas = make("canvas", "");
        this.cell = { width: 0, height: 0 };
        this.scale = 1;
        /** @type {Tile[]} */
        this.painted = [];
        /** @type {Map<string, HTMLCanvasElement>} */
        this.stamps = new Map();
    }

    /** @type {(scene: Scene, unit: number) => void} */
    start({ width, height, aspect }, unit) {
        const most = Math.sqrt(MOST_PIXELS / (width * height * aspect)) / unit;
        this.scale = Math.min(devicePixelRatio, most);
        const [across, down] = [unit, Math.round(unit * aspect)].map((n) =>
            Math.floor(n * this.scale)
        );
        this.cell = { width: across, height: down };
        Object.assign(this.canvas, { width: width * across, height: height * down });
        this.layer.replaceChildren(this.canvas);
        this.painted = [];
        this.stamps.clear();
    }

    /** @param {Tile} tile */
    stampFor({ look, text }) {
        const known = this.stamps.get(look + text);
        if (known) return known;
        const { width, height } = this.cell;
        const stamp = Object.assign(make("canvas", ""), this.cell);
        const pen = /** @type {CanvasRenderingContext2D} */ (stamp.getContext("2d"));
        const model = this.layer.appendChild(make("span", look));
        const style = getComputedStyle(model);
        pen.roundRect(0, 0, width, height, (width * parseFloat(style.borderRadius)) / 100);
        pen.clip();
        pen.fillStyle = style.backgroundColor;
        pen.fill();
        Object.assign(pen, { strokeStyle: style.outlineColor, lineWidth: 2 * this.scale });
        pen.stroke();
        pen.font = `${style.fontWeight} ${parseFloat(style.fontSize) * this.scale}px ${
            style.fontFamily
        }`;
        Object.assign(pen, { fillStyle: style.color, textAlign: "center", textBaseline: "middle" });
        pen.fillText(text, width / 2, height * 0.54);
        model.remove();
        this.stamps.set(look + text, stamp);
        return stamp;
    }

    /** @param {Tile[]} tiles */
    paint(tiles) {
        const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
        const { width, height } = this.cell;
        const present = new Set(tiles);
        for (const tile of differences(this.painted, tiles)) {
            const [x, y] = [tile.x * width, tile.y * height];
            pen.clearRect(x, y, width, height);
            if (present.has(tile)) pen.drawImage(this.stampFor(tile), x, y);
        }
        this.painted = tiles;
    }
}
