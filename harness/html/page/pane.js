// One picture of a frame, with its rulers and marks, in a box that scrolls.
import { byId, make } from "./dom.js";
import { Painter } from "./grid.js";

/** @param {Box} box */
export function centreOf(box) {
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export class Pane {
    /** @param {string} id */
    constructor(id) {
        this.root = byId(id);
        this.title = make("span", "pane-title");
        this.detail = make("span", "pane-detail");
        this.tileLayer = make("div", "tiles");
        this.markLayer = make("div", "marks");
        this.board = make("div", "board", this.tileLayer, this.markLayer);
        this.columnRuler = make("div", "ruler columns");
        this.rowRuler = make("div", "ruler rows");
        const sheet = make("div", "sheet", this.columnRuler, this.rowRuler, this.board);
        this.scroller = make("div", "scroller", sheet);
        this.scroller.tabIndex = 0;
        this.scroller.setAttribute("role", "img");
        this.absence = make("p", "absence");
        const caption = make("figcaption", "", this.title, this.detail);
        this.root.append(caption, make("div", "stage", this.scroller, this.absence));

        this.painter = new Painter(this.tileLayer);
        /** @type {Scene | undefined} */
        this.scene = undefined;
        this.layout = "";
    }

    /**
     * @param {string} title
     * @param {string} detail
     * @param {string} absence why there is no picture, if there is none
     */
    label(title, detail, absence) {
        this.title.textContent = title;
        this.detail.textContent = detail;
        this.absence.textContent = absence;
        this.absence.hidden = !absence;
        this.scroller.setAttribute("aria-label", `${title}, ${detail}`);
    }

    /**
     * @param {Scene} scene
     * @param {Extent} extent
     * @param {number} unit in pixels
     */
    draw(scene, extent, unit) {
        this.scene = scene;
        const { top, left } = extent;
        const layout = [scene.view, scene.width, scene.height, top, left, unit].join();
        if (layout !== this.layout) this.layOut(scene, extent, unit);
        this.layout = layout;

        if (scene.view === "grid") this.painter.paint(scene.tiles);
        else
            this.tileLayer.replaceChildren(
                ...scene.tiles.map((t) => this.place(t, t.look, t.text))
            );
    }

    /**
     * @param {Scene} scene
     * @param {Extent} extent
     * @param {number} unit
     */
    layOut(scene, extent, unit) {
        this.root.dataset.view = scene.view;
        const { style } = this.root;
        style.setProperty("--across", `${unit}px`);
        style.setProperty("--down", `${Math.round(unit * scene.aspect)}px`);
        style.setProperty("--width", String(scene.width));
        style.setProperty("--height", String(scene.height));
        if (scene.view === "grid") this.painter.start(scene, unit);

        /** @type {(count: number, start: number, every: number) => HTMLElement[]} */
        const numbers = (count, start, every) =>
            Array.from({ length: scene.view === "grid" ? count : 0 }, (_, i) =>
                make("span", "", (start + i) % every === 0 ? String(start + i) : "")
            );
        this.columnRuler.replaceChildren(...numbers(scene.width, extent.left, unit < 22 ? 5 : 1));
        this.rowRuler.replaceChildren(...numbers(scene.height, extent.top, 1));
    }

    /**
     * @param {Box} box
     * @param {string} className
     */
    place(box, className, text = "") {
        const element = make("span", className, text);
        element.style.left = `calc(${box.x} * var(--across))`;
        element.style.top = `calc(${box.y} * var(--down))`;
        if (box.width !== 1) element.style.width = `calc(${box.width} * var(--across))`;
        if (box.height !== 1) element.style.height = `calc(${box.height} * var(--down))`;
        return element;
    }

    /** @param {Record<string, Box[]>} marks by the name of their style */
    mark(marks) {
        const layers = Object.entries(marks);
        const elements = layers.flatMap(([look, boxes]) => boxes.map((b) => this.place(b, look)));
        this.markLayer.replaceChildren(...elements);
    }

    /**
     * @param {MouseEvent} event
     * @returns {Point | undefined}
     */
    pointOf(event) {
        const { left, top, width, height } = this.board.getBoundingClientRect();
        return (
            this.scene && {
                x: ((event.clientX - left) / width) * this.scene.width,
                y: ((event.clientY - top) / height) * this.scene.height,
            }
        );
    }

    /**
     * Scrolls a point to the middle, unless it is well in view.
     * @param {Point} point
     */
    reveal(point) {
        if (!this.scene) return;
        const { scroller, board } = this;
        const x = board.offsetLeft + (point.x / this.scene.width) * board.offsetWidth;
        const y = board.offsetTop + (point.y / this.scene.height) * board.offsetHeight;
        /** @type {(at: number, start: number, size: number) => number} */
        const scroll = (at, start, size) =>
            at > start + 50 && at < start + size - 30 ? start : at - size / 2;
        scroller.scrollLeft = scroll(x, scroller.scrollLeft, scroller.clientWidth);
        scroller.scrollTop = scroll(y, scroller.scrollTop, scroller.clientHeight);
    }

    /** @param {Pane} leader */
    follow(leader) {
        if (leader !== this)
            this.scroller.scrollTo(leader.scroller.scrollLeft, leader.scroller.scrollTop);
    }
}
