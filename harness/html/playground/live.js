// Runs that are made as they play, in the shape that the player reads.
import { clamp, figure } from "../page/dom.js";
import { Machine, languageOf } from "./engine.js";

/** docs/playground.md states each of these. */
export const MOST_BYTES = 1 << 16;
export const MOST_COLUMNS = 200;
export const MOST_ROWS = 80;
export const MOST_FRAMES = 10000000;
const MOST_CELLS = 1 << 17;

/** Enough to halve the way to any frame, down to one step. */
const MOST_MACHINES = 40;
const CELLS_AT_ONCE = 1 << 20;

/** @param {string[]} rows */
export function widthOf(rows) {
    return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

/** @type {(work: Work, setup: Setup) => ReturnType<typeof Machine.load>} */
export function loadIfSmall(work, setup) {
    const lines = languageOf(setup).isGrid ? work.program.split(/\r\n?|\n/) : [];
    const [width, height = 0] = work.size.split("x").map(Number);
    const cells = Math.max(width, widthOf(lines)) * Math.max(height, lines.length);
    const loaded = cells <= MOST_CELLS ? Machine.load(work, setup) : undefined;
    if (loaded && (!loaded.machine || loaded.machine.cells <= MOST_CELLS)) return loaded;
    if (loaded && loaded.machine) loaded.machine.free();
    return { problems: [`The playground runs at most ${figure(MOST_CELLS)} cells. Use rube.`] };
}

/** @implements {Side} */
export class Run {
    /**
     * @param {string} title
     * @param {Work} work
     * @param {Setup} setup
     */
    constructor(title, work, setup) {
        const { machine, problems } = loadIfSmall(work, setup);
        this.title = title;
        this.rules = languageOf(setup).rules;
        this.problems = problems;
        /** Copies at some frames, the least lately used first. */
        this.machines = machine ? [machine] : [];
        this.length = !machine ? 0 : machine.isHalted ? 1 : MOST_FRAMES + 1;
        /** Why it takes no step after its last frame, unless it halts. */
        this.refusal = "";
        this.seenRows = Infinity;
        this.shown = 0;
    }

    /** @param {Machine} machine */
    drop(machine) {
        this.machines = this.machines.filter((other) => other !== machine);
        machine.free();
    }

    /** @param {Machine} original */
    fork(original) {
        const copy = original.copy();
        this.machines.push(copy);
        const needed = [0, this.shown - 1, this.shown].map((frame) => this.at(frame));
        const spare = this.machines.find((machine) => !needed.includes(machine));
        if (spare && this.machines.length > MOST_MACHINES) this.drop(spare);
        return copy;
    }

    /**
     * Takes steps on a fork. If the run ends first, the fork is dropped.
     * @type {(machine: Machine, steps: number) => boolean}
     */
    advance(machine, steps) {
        const goal = machine.frame + steps;
        const refusal = machine.advance(steps);
        if (refusal || machine.isHalted) [this.length, this.refusal] = [machine.frame + 1, refusal];
        if (machine.frame === goal) return true;
        this.drop(machine);
        return false;
    }

    /**
     * The machine at a frame, or at the last. A copy is left halfway, then halfway again, so that
     * going backwards costs little more than going forwards.
     * @type {(frame: number) => Job<Machine | undefined>}
     */
    *reach(frame) {
        while (this.length > 0) {
            const goal = clamp(frame, 0, this.length - 1);
            const start = this.machines
                .filter((machine) => machine.frame <= goal)
                .reduce((best, machine) => (machine.frame > best.frame ? machine : best));
            this.machines = [...this.machines.filter((machine) => machine !== start), start];
            if (start.frame === goal) return start;
            const fork = this.fork(start);
            const stride = Math.ceil(CELLS_AT_ONCE / (fork.cells + 1));
            for (let left = Math.ceil((goal - start.frame) / 2); left > 0; left -= stride) {
                if (!this.advance(fork, Math.min(left, stride))) break;
                yield;
            }
        }
        return undefined;
    }

    /** @param {number} frame */
    at(frame) {
        return this.machines.find((machine) => machine.frame === frame);
    }

    /** @type {Side["frameAt"]} */
    frameAt(index) {
        const [before, machine] = [this.at(index - 1), this.at(index)];
        if (!machine) return undefined;
        const command = before && before.nextCommand();
        return { rows: machine.readRows(), out: machine.out, halt: machine.isHalted, command };
    }

    /** @type {Side["printedBefore"]} */
    printedBefore(index) {
        const machine = this.at(Math.min(index, this.length - 1));
        return machine ? machine.earlier + (machine.frame < index ? machine.out : "") : "";
    }

    /** @type {Side["reasonsAt"]} */
    reasonsAt(index, row, column) {
        const before = this.at(index - 1);
        // Only CUBE has rules that show in no cell, and an observed step of a playfield is slow.
        const events =
            before && (row || before.nextCommand()) ? before.nextEvents(row, column) : [];
        const lost = events.filter((event) => row && !event.isPrint).slice(0, -1);
        return events
            .filter((event) => !lost.includes(event))
            .map(({ rule, reads, isPrint }) => {
                const [name, meaning] = this.rules[rule];
                const names = new Set(
                    isPrint ? [] : lost.map((event) => this.rules[event.rule][0])
                );
                return { name, meaning, reads, overrode: [...names].filter((n) => n !== name) };
            });
    }

    /**
     * What the reader should know at a frame.
     * @param {number} frame
     */
    notesAt(frame) {
        const { undefinedBy = "", isStill = false, isHalted = false } = this.at(frame) || {};
        const stops = this.refusal && frame >= this.length - 1;
        return [
            ...this.problems,
            undefinedBy && `This frame is undefined: ${undefinedBy}.`,
            isStill && !isHalted ? "It is still: nothing more will move or be printed." : "",
            stops ? `It stops at frame ${figure(this.length - 1)}: ${this.refusal}.` : "",
        ].filter(Boolean);
    }
}

/** @implements {Playback} */
export class Live {
    /**
     * @param {Work} work
     * @param {string} program as text
     */
    constructor(work, program) {
        const titles = work.setups.length === 1 ? ["Now"] : ["First", "Second"];
        this.sides = work.setups.map((setup, i) => new Run(titles[i], work, setup));
        this.program = program;
        this.extent = { first: 0, top: 1, left: 1, width: 0, height: 0 };
        this.furthest = work.frames;
        this.isCropped = false;
    }

    free() {
        for (const side of this.sides) side.machines.forEach((machine) => side.drop(machine));
    }

    get last() {
        return clamp(Math.max(...this.sides.map((side) => side.length)) - 1, 0, this.furthest);
    }

    /**
     * The picture only grows, and in large steps, so that it seldom changes its scale.
     * @type {(width: number, height: number) => void}
     */
    makeRoom(width, height) {
        const { extent } = this;
        extent.width = clamp(4 * Math.ceil((width + 1) / 4), extent.width || 24, MOST_COLUMNS);
        extent.height = clamp(4 * Math.ceil((height + 1) / 4), extent.height || 8, MOST_ROWS);
        if (width > MOST_COLUMNS || height > MOST_ROWS) this.isCropped = true;
    }

    /** @type {Playback["reach"]} */
    *reach(index) {
        let reached = 0;
        for (const side of this.sides) {
            const machine = yield* side.reach(index);
            if (!machine) continue;
            reached = Math.max(reached, machine.frame);
            const rows = machine.readRows();
            this.makeRoom(widthOf(rows), rows.length);
            yield* side.reach(machine.frame - 1);
        }
        for (const side of this.sides) side.shown = Math.min(reached, side.length - 1);
        this.furthest = Math.max(this.furthest, reached);
        return reached;
    }

    /** @type {Playback["endsAt"]} */
    endsAt(index) {
        return this.sides.every(
            (side) => index >= side.length - 1 || (side.at(index) || {}).isStill
        );
    }
}
