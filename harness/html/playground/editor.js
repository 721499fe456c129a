// Editing on the grid. A field that is not seen takes the keys, as phones and clipboards need.
import { byId, clamp, make, makeButton } from "../page/dom.js";
import { centreOf } from "../page/pane.js";
import { languageOf, quirksOf } from "./engine.js";
import { MOST_COLUMNS, MOST_ROWS, widthOf } from "./live.js";

/** @typedef {import("./session.js").Session} Session */

/** @type {Record<string, [right: number, down: number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Editor {
    /** @param {Session} session */
    constructor(session) {
        this.session = session;
        this.screen = session.player.screen;
        this.keys = /** @type {HTMLInputElement} */ (byId("keys"));
        /**
         * The corner of the selection that is not the cursor.
         * @type {Point | undefined}
         */
        this.anchor = undefined;
        /** Where Enter returns to. */
        this.margin = 0;
        this.copied = "";
        this.paletteFor = {};
        this.isActive = false;
        this.isExtending = false;
        this.screen.panes[1].scroller.before(this.keys);
        this.listenToKeys();
        this.listenToPointer();
    }

    listenToKeys() {
        const { keys } = this;
        keys.addEventListener("focus", () => this.place(this.cursor, Boolean(this.anchor)));
        keys.addEventListener("keydown", (event) => this.takeKey(event) && event.preventDefault());
        keys.addEventListener("input", () => {
            const typed = keys.value;
            keys.value = "";
            this.type(typed);
        });
        for (const name of /** @type {const} */ (["copy", "cut", "paste"]))
            keys.addEventListener(name, (event) => {
                if (!event.clipboardData) return;
                event.preventDefault();
                if (name === "paste") this.paste(event.clipboardData.getData("text"));
                else event.clipboardData.setData("text", this.copy(name === "cut"));
            });
    }

    listenToPointer() {
        const [, pane] = this.screen.panes;
        /** @type {(event: MouseEvent, extend: boolean) => void} */
        const point = (event, extend) => {
            const at = pane.pointOf(event);
            if (!at || this.keys.hidden) return;
            event.preventDefault();
            this.keys.focus({ preventScroll: true });
            this.place({ x: Math.floor(at.x), y: Math.floor(at.y) }, extend);
        };
        pane.board.addEventListener("mousedown", (event) => {
            point(event, event.shiftKey || this.isExtending);
            this.setExtending(false);
        });
        pane.board.addEventListener("mousemove", (event) => event.buttons && point(event, true));
    }

    /**
     * Whether the key is the editor's.
     * @param {KeyboardEvent} event
     */
    takeKey({ key, shiftKey, ctrlKey, metaKey }) {
        const { player } = this.session;
        const { x, y } = this.cursor;
        /** @type {Record<string, () => void>} */
        const actions = {
            Enter: () => this.moveTo(this.margin, y + 1),
            Home: () => this.moveTo(0, y, shiftKey),
            End: () => this.moveTo((this.rows[y] || "").length, y, shiftKey),
            Delete: () => this.erase(),
            Backspace: () => {
                if (!this.anchor) this.moveTo(x - 1, y);
                this.erase();
            },
            Escape: () => {
                this.screen.panes[1].scroller.focus();
                this.setActive(false);
            },
        };
        if (player.job || player.index > 0) actions[" "] = () => player.togglePlay();
        if (ARROWS[key]) this.moveTo(x + ARROWS[key][0], y + ARROWS[key][1], shiftKey);
        else if ((ctrlKey || metaKey) && key === "a") this.selectAll();
        else if (actions[key] && !ctrlKey && !metaKey) actions[key]();
        else return false;
        return true;
    }

    get cursor() {
        const { x, y } = this.screen.pinned || { x: 0, y: 0 };
        return { x: Math.floor(x), y: Math.floor(y) };
    }

    get selection() {
        const { cursor, anchor = cursor } = this;
        const [x, y] = [Math.min(anchor.x, cursor.x), Math.min(anchor.y, cursor.y)];
        const [width, height] = [anchor.x - cursor.x, anchor.y - cursor.y].map(Math.abs);
        return { x, y, width: width + 1, height: height + 1 };
    }

    /** A program with tabs, a BOM or the like is edited as the engine has laid it out. */
    get rows() {
        const { work, live } = this.session;
        const loaded = /[^ -~\n]/.test(work.program) && live && live.sides[0].frameAt(0);
        return loaded ? [...loaded.rows, ""] : work.program.split("\n");
    }

    /** @param {boolean} isActive */
    setActive(isActive) {
        this.isActive = isActive;
        this.refresh();
        this.screen.show(this.screen.index);
    }

    /** @param {boolean} isExtending the next tap selects, for want of a Shift key */
    setExtending(isExtending) {
        this.isExtending = isExtending;
        byId("select").setAttribute("aria-pressed", String(isExtending));
    }

    /** Tells the screen what to draw in place of frame 0. */
    refresh() {
        const { live } = this.session;
        this.screen.draft = undefined;
        if (!live || this.keys.hidden || (!this.isActive && live.sides[0].length > 0)) return;
        const { rows, cursor, selection } = this;
        live.makeRoom(Math.max(widthOf(rows), cursor.x), Math.max(rows.length - 1, cursor.y));
        this.screen.draft = { rows, selection };
    }

    /** @type {(to: Point, extend: boolean) => void} */
    place(to, extend) {
        const from = this.anchor || this.cursor;
        this.anchor = extend && (from.x !== to.x || from.y !== to.y) ? from : undefined;
        this.margin = to.x;
        this.screen.pin(centreOf({ ...to, width: 1, height: 1 }));
        this.setActive(true);
    }

    /** @type {(x: number, y: number, extend?: boolean) => void} */
    moveTo(x, y, extend = false) {
        this.place({ x: clamp(x, 0, MOST_COLUMNS - 1), y: clamp(y, 0, MOST_ROWS - 1) }, extend);
        this.screen.panes.forEach((pane) => pane.reveal(this.cursor));
    }

    selectAll() {
        this.moveTo(widthOf(this.rows) - 1, this.rows.length - 2);
        this.moveTo(0, 0, true);
    }

    /**
     * Writes lines over the program from the selection's corner, and goes back to frame 0.
     * @param {string[]} lines
     */
    write(lines) {
        const { rows } = this;
        const { x, y } = this.selection;
        if (x + widthOf(lines) > MOST_COLUMNS || y + lines.length > MOST_ROWS)
            return this.session.say(`The grid has ${MOST_COLUMNS} columns and ${MOST_ROWS} rows.`);
        lines.forEach((line, i) => {
            const old = rows[y + i] || "";
            const rest = old.slice(x + line.length);
            const row = old.slice(0, x).padEnd(x) + line + rest;
            // Blanks that end a row count in legacy, so only an edit at its end drops them.
            if (row.trimEnd() === old && !rest) return;
            while (rows.length <= y + i + 1) rows.push("");
            rows[y + i] = rest ? row : row.trimEnd();
        });
        return this.session.change({ program: rows.join("\n") }, 0);
    }

    /** @param {string} text which fills a block, or else moves the cursor on */
    type(text) {
        const { margin, anchor, selection } = this;
        if (/[^ -~]/.test(text)) this.session.say("A cell holds one ASCII character.");
        else if (anchor) this.write(Array(selection.height).fill(text[0].repeat(selection.width)));
        else if (text) {
            this.write([text]);
            this.moveTo(selection.x + text.length, selection.y);
            this.margin = margin;
        }
    }

    erase() {
        const { width, height } = this.selection;
        this.write(Array(height).fill(" ".repeat(width)));
    }

    /** @param {boolean} erases otherwise the block is taken from the frame that shows */
    copy(erases) {
        const { live, player } = this.session;
        const { x, y, width, height } = this.selection;
        const { rows } =
            (!erases && player.index && live && live.sides[0].frameAt(player.index)) || this;
        const lines = Array.from({ length: height }, (_, i) => rows[y + i] || "");
        this.copied = lines.map((line) => `${line.slice(x, x + width).padEnd(width)}\n`).join("");
        if (erases) this.erase();
        return this.copied;
    }

    /** @param {string} text */
    paste(text) {
        const lines = text.replace(/^\ufeff|(\r\n?|\n)$/g, "").split(/\r\n?|\n/);
        if (lines.some((line) => /[^ -~]/.test(line)))
            this.session.say(
                "That text has a tab or is not ASCII. Paste it under Program as text."
            );
        else this.write(lines);
    }

    /** @param {Setup} setup */
    showPalette(setup) {
        // The buttons are kept while they can be, and the focus with them.
        if (setup === this.paletteFor) return;
        this.paletteFor = setup;
        const quirks = quirksOf(setup);
        /** @type {Map<string, HTMLElement>} */
        const groups = new Map();
        for (const { characters, kind, name, meaning, inert } of languageOf(setup).parts) {
            if (quirks[inert.indexOf("1")]) continue;
            const group = groups.get(name) || make("span", "part", make("span", "quiet", name));
            groups.set(name, group);
            for (const character of characters) {
                const button = makeButton(kind, () => this.type(character), character);
                button.title = `${name}: ${meaning}`;
                button.setAttribute("aria-label", `${name} ${character}`);
                button.addEventListener("mousedown", (event) => event.preventDefault());
                group.append(button);
            }
        }
        byId("palette").replaceChildren(...groups.values());
    }
}
