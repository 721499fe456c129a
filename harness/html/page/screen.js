// The panes of the player, and the cell that is being asked about.
import { cubeScene } from "./cube.js";
import { byId, clamp, figure } from "./dom.js";
import { differences, gridScene } from "./grid.js";
import { explain, reasonsOf } from "./inspector.js";
import { Pane, centreOf } from "./pane.js";

/** The pixels of a pane that are not its picture. */
const PANE_MARGIN = 58;

/**
 * @param {Side} side
 * @param {number} index
 * @param {number} first
 */
function absenceOf(side, index, first) {
    if (side.seenRows === 0) return "This adapter sees only what is printed.";
    if (side.frameAt(index)) return "";
    if (side.length === 0) return "No frame came.";
    return `Ended after frame ${figure(first + side.length - 1)}.`;
}

export class Screen {
    constructor() {
        this.panes = ["before", "expected", "actual"].map((id) => new Pane(id));
        /** The others scroll as it does. Their own scrolling is an echo, which would fight it. */
        this.leader = this.panes[1];
        /** @type {Playback | undefined} */
        this.playback = undefined;
        /** @type {Language | undefined} */
        this.language = undefined;
        this.index = 0;
        /**
         * The frame before, the expected frame and the actual one.
         * @type {Scene[]}
         */
        this.scenes = [];
        /** @type {Record<string, Box[]>} */
        this.marks = {};
        /** @type {Point | undefined} */
        this.pinned = undefined;
        /** @type {Point | undefined} */
        this.hovered = undefined;
        /**
         * While a program is edited: its rows, which stand for frame 0, and the selected block.
         * @type {{ rows: string[], selection: Box } | undefined}
         */
        this.draft = undefined;
        /**
         * Unless the reader has chosen, it shows if there is room.
         * @type {boolean | undefined}
         */
        this.wantsBefore = undefined;
        this.asText = false;
        this.zoom = 0;
        this.leastUnit = 0;
        this.panes.forEach((pane) => this.listenTo(pane));
        new ResizeObserver(() => this.draw()).observe(byId("panes"));
    }

    /** @param {Pane} pane */
    listenTo(pane) {
        /** @param {Point | undefined} point */
        const hover = (point) => {
            this.hovered = point;
            this.inspect();
        };
        pane.board.addEventListener("mousemove", (event) => hover(pane.pointOf(event)));
        pane.board.addEventListener("mouseleave", () => hover(undefined));
        pane.board.addEventListener("click", (event) => this.pin(pane.pointOf(event)));
        // pane.css makes a change of theme known in this way.
        pane.board.addEventListener("transitionend", () => {
            pane.layout = "";
            this.draw();
        });
        for (const name of ["pointerover", "focus"])
            pane.scroller.addEventListener(name, () => (this.leader = pane));
        pane.scroller.addEventListener("scroll", () => {
            if (pane === this.leader) this.panes.forEach((other) => other.follow(pane));
        });
    }

    /** @param {number} index */
    show(index) {
        const { playback, language } = this;
        if (!playback) return;
        this.index = index;
        const [expected, actual] = playback.sides;
        const frames = [
            expected.frameAt(index - 1),
            (index === 0 && this.draft) || expected.frameAt(index),
            actual && actual.frameAt(index),
        ].map((frame) => frame && frame.rows);
        const grids = frames.map((rows) => gridScene(rows || [], playback.extent, language));
        // Bare traces name no language, and may be of a cube.
        const isGrid = language && language.isGrid;
        const viewed = isGrid ? [] : frames.map((rows) => rows && cubeScene(rows));
        // The cube is drawn only if it can show every frame, and every difference.
        const model = viewed.find(Boolean);
        byId("as-text").hidden = !model;
        this.scenes = grids;
        if (model && !this.asText && frames.every((rows, i) => !rows || viewed[i])) {
            const scenes = viewed.map((scene) => scene || { ...model, tiles: [] });
            const hides = String(frames[1]) !== String(frames[2] || frames[1]);
            if (!hides || differences(scenes[1].tiles, scenes[2].tiles).length > 0)
                this.scenes = scenes;
        }
        this.findMarks(playback, Boolean(frames[1] && frames[2]));
        this.draw();
    }

    /**
     * @param {Playback} playback
     * @param {boolean} comparable
     */
    findMarks({ sides: [, actual], extent }, comparable) {
        const { width, height } = this.scenes[1];
        const seen = actual && comparable ? clamp(actual.seenRows - extent.top + 1, 0, height) : 0;
        const differing = seen > 0 ? differences(this.scenes[1].tiles, this.scenes[2].tiles) : [];
        this.marks = {
            differs: differing.filter((box) => box.y < seen),
            unseen:
                comparable && seen < height
                    ? [{ x: 0, y: seen, width, height: height - seen }]
                    : [],
        };
    }

    /**
     * Chooses which panes show, and gives the width of a unit in pixels.
     * @param {Scene} scene
     * @param {number} sides
     */
    arrange(scene, sides) {
        /** @param {number} count */
        const fit = (count) => (byId("panes").clientWidth / count - PANE_MARGIN) / scene.width;
        const [least, most] = scene.units.map((unit) => Math.max(unit, this.leastUnit));
        const hasRoom = fit(sides + 1) >= least + 3;
        const withBefore = this.wantsBefore === undefined ? hasRoom : this.wantsBefore;
        const count = sides + Number(withBefore);
        // A playfield scrolls well, but a cube must be seen whole.
        const isStacked = scene.view === "cube" && fit(count) < least;
        const tallest = (0.55 * window.innerHeight) / scene.aspect / scene.height;
        const fitted = clamp(Math.min(fit(isStacked ? 1 : count), tallest), least, most);

        this.panes[0].root.hidden = !withBefore;
        this.panes[2].root.hidden = sides === 1;
        byId("panes").classList.toggle("stacked", isStacked);
        byId("with-before").setAttribute("aria-pressed", String(withBefore));
        byId("as-text").setAttribute("aria-pressed", String(this.asText));
        return Math.floor(fitted * 1.25 ** this.zoom);
    }

    draw() {
        const { playback, index, panes, scenes } = this;
        if (!playback || !scenes[1]) return;
        const { sides, extent } = playback;
        const { first } = extent;
        const unit = this.arrange(scenes[1], sides.length);

        /** @type {(pane: Pane, title: string, side: Side, at: number) => void} */
        const label = (pane, title, side, at) => {
            const { halt } = side.frameAt(at) || {};
            const detail = `frame ${figure(first + at)}${halt ? ", halts" : ""}`;
            pane.label(title, detail, absenceOf(side, at, first));
        };
        const start = first === 0 ? "Frame 0 is the program as loaded." : "Not in this page.";
        if (index === 0) panes[0].label("Before", "no frame", start);
        else label(panes[0], "Before", sides[0], index - 1);
        sides.forEach((side, i) => label(panes[i + 1], side.title, side, index));
        if (index === 0 && this.draft) panes[1].label("Program", "type over any cell", "");
        panes.forEach((pane, i) => pane.root.hidden || pane.draw(scenes[i], extent, unit));
        this.inspect();
    }

    inspect() {
        const { playback, scenes, panes, marks } = this;
        if (!playback) return;
        const point = [this.hovered, this.pinned].find((at) => at && scenes[1].spotAt(at));
        const spots = scenes.map((scene, i) => {
            const absent = !panes[i].absence.hidden || i > playback.sides.length;
            return point && !absent ? scene.spotAt(point) : undefined;
        });
        const read = explain(playback, this.index, spots).flatMap((at) => scenes[0].spotsIn(at));
        const spot = point && scenes[1].spotAt(point);
        const cursor = spot ? [spot] : [];
        panes[0].mark({ read, cursor });
        panes[1].mark({
            read: panes[0].root.hidden ? read : [],
            differs: marks.differs,
            selection: this.draft ? [this.draft.selection] : [],
            cursor,
        });
        panes[2].mark({ ...marks, cursor });
    }

    /** The cell that was last chosen. */
    get chosen() {
        return this.pinned && this.scenes[1].spotAt(this.pinned);
    }

    /** @param {Point | undefined} point */
    pin(point) {
        this.pinned = point;
        this.hovered = undefined;
        this.inspect();
    }

    /** @param {Spot | undefined} spot */
    goTo(spot) {
        this.pin(spot && centreOf(spot));
        this.panes.forEach((pane) => pane.reveal(spot || { x: 0, y: 0 }));
    }

    /** @param {Place} place */
    goToCell({ row, column }) {
        const scene = this.scenes[1];
        const named = row && column ? scene.spotsIn({ row, column, length: 1 }) : [];
        const spots = [...named, ...this.marks.differs.map((box) => scene.spotAt(centreOf(box)))];
        /** @param {Spot | undefined} spot */
        const isWritten = (spot) =>
            spot && this.playback && (reasonsOf(this.playback.sides[0], this.index, spot) || [])[0];
        // A cube's first differing character may be in a label, or in the sum of cells that differ.
        const cells = spots.filter((spot) => spot && spot.look !== "sum");
        this.goTo((scene.view === "cube" && cells.find(isWritten)) || cells[0] || spots[0]);
    }

    /**
     * @param {number} right
     * @param {number} down
     */
    moveCursor(right, down) {
        const scene = this.scenes[1];
        const from = this.chosen;
        const start = () =>
            scene.spotAt(centreOf(scene.tiles[0] || { x: 0, y: 0, width: 1, height: 1 }));
        this.goTo(from ? scene.spotBeside(from, right, down) : start());
    }

    /** @param {number} steps */
    zoomBy(steps) {
        this.zoom = clamp(this.zoom + steps, -3, 4);
        this.draw();
    }

    toggleBefore() {
        this.wantsBefore = Boolean(this.panes[0].root.hidden);
        this.draw();
        this.panes[0].follow(this.panes[1]);
    }

    toggleText() {
        this.asText = !this.asText;
        this.pinned = undefined;
        this.show(this.index);
    }
}
