// The transport: which frame shows, and playing.
import { byId, figure, fill, make } from "./dom.js";
import { showCommand } from "./inspector.js";
import { playbackOf } from "./playback.js";
import { Screen } from "./screen.js";
import { showTranscripts } from "./transcript.js";

/** The time between two paints, and how much of it a job may take. */
const PAINT_MS = 1000 / 60;
const SLICE_MS = 10;

/**
 * Bands under the scrubber for the runs of frames that pass a test.
 * @param {number} length
 * @param {string} look
 * @param {(index: number) => boolean} test
 */
function bands(length, look, test) {
    const found = [];
    for (let start = 0; start < length; start++) {
        if (!test(start)) continue;
        let end = start + 1;
        while (end < length && test(end)) end++;
        const band = make("span", look);
        band.style.left = `${(100 * start) / length}%`;
        band.style.width = `${(100 * (end - start)) / length}%`;
        found.push(band);
        start = end;
    }
    return found;
}

export class Player {
    constructor() {
        this.screen = new Screen();
        this.scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
        this.number = /** @type {HTMLInputElement} */ (byId("frame"));
        this.speed = /** @type {HTMLSelectElement} */ (byId("speed"));
        /** @type {Playback | undefined} */
        this.playback = undefined;
        /**
         * Where the first divergence is, or where an excerpt without one opens.
         * @type {Place | undefined}
         */
        this.focus = undefined;
        this.index = 0;
        /** @type {Job | undefined} */
        this.job = undefined;
        /** Called for each frame that shows, and once the frame has come to rest. */
        this.onShow = () => {};
        this.onRest = () => {};
        this.scrubber.addEventListener("input", () => this.seek(this.scrubber.valueAsNumber));
        this.number.addEventListener("focus", () => this.number.select());
        this.number.addEventListener("change", () => this.goToTyped());
        this.number.addEventListener("keydown", ({ key }) => {
            if (key === "Escape") this.showPosition(true);
            if (key === "Escape" || key === "Enter") this.number.blur();
        });
    }

    get frame() {
        return this.playback && this.playback.extent.first + this.index;
    }

    /**
     * @param {Playback | undefined} playback
     * @param {Language | undefined} language
     */
    open(playback, language) {
        this.setJob(undefined);
        this.playback = this.screen.playback = playback;
        this.screen.language = language;
        byId("player").hidden = !playback;
        byId("command").hidden = !language || language.isGrid;
    }

    /**
     * Opens an entry of a report, and gives its message in the words of the picture.
     * @param {Entry} entry
     * @param {Language | undefined} language
     * @param {number} [frame] to show in place of the focus
     */
    load({ excerpt, divergence, program = "", message }, language, frame) {
        const { screen } = this;
        const playback = excerpt && playbackOf(excerpt, language ? language.rules : [], program);
        this.open(playback, language);
        if (!excerpt || !playback) return message;
        const { sides, last } = playback;
        const differing = new Set(excerpt.differs);
        byId("bands").replaceChildren(
            ...bands(last + 1, "differs", (index) => differing.has(index)),
            ...bands(last + 1, "prints", (index) => "out" in (sides[0].frameAt(index) || {}))
        );
        byId("to-divergence").hidden = !divergence;
        byId("transcripts").hidden = !sides.some((side) => side.printedBefore(last + 1));
        screen.zoom = 0;
        this.focus = excerpt.focus;
        this.show(this.focus.frame - excerpt.first);
        screen.goToCell(this.focus);
        const { chosen, scenes, marks } = screen;
        const { misprints } = sides[sides.length - 1].frameAt(this.index) || {};
        byId("player").classList.toggle("output-first", !!misprints && !marks.differs.length);
        if (frame !== undefined) this.seek(frame - excerpt.first);
        if (!message || !chosen || scenes[1].view !== "cube") return message;
        return message.replace(/row \d+, column \d+/, chosen.label);
    }

    /** @param {number} index of a frame that has been reached */
    show(index) {
        const { playback } = this;
        if (!playback) return;
        this.index = index;
        this.screen.show(index);
        this.showPosition(document.activeElement !== this.number);
        if (!byId("command").hidden) showCommand(playback, index);
        this.onShow();
        showTranscripts(playback, index);
    }

    /** @param {boolean} withNumber which must not change while it is being typed */
    showPosition(withNumber) {
        if (!this.playback) return;
        const { extent, last } = this.playback;
        const [frame, end] = [this.index, last].map((index) => figure(extent.first + index));
        this.scrubber.max = String(last);
        this.scrubber.value = String(this.index);
        this.scrubber.setAttribute("aria-valuetext", `Frame ${frame} of ${end}`);
        byId("timeline").style.setProperty("--frames", String(last + 1));
        this.number.style.setProperty("--digits", String(Math.max(end.length, 3)));
        if (withNumber) this.number.value = frame;
        fill("last-frame", ` of ${end}`);
    }

    goToTyped() {
        const digits = this.number.value.replace(/[,\s]/g, "");
        this.number.blur();
        this.showPosition(true);
        if (this.playback && /^\d+$/.test(digits))
            this.seek(Number(digits) - this.playback.extent.first);
    }

    /**
     * Runs a job in place of any other, a slice at each paint. Pausing drops it.
     * @param {Job} job
     */
    perform(job) {
        const work = () => {
            const deadline = performance.now() + SLICE_MS;
            while (this.job === job) {
                const { done, value: waits } = job.next();
                if (done) return this.pause();
                if (waits || performance.now() > deadline) return requestAnimationFrame(work);
            }
            return undefined;
        };
        this.setJob(job);
        work();
    }

    /** @param {Job | undefined} job */
    setJob(job) {
        const dropped = this.job;
        this.job = job;
        if (dropped) dropped.return();
        byId("play").setAttribute("aria-label", job ? "Pause" : "Play");
        byId("player").classList.toggle("playing", Boolean(job));
        // A screen reader could not keep up with the frames.
        byId("inspector").setAttribute("aria-live", job ? "off" : "polite");
    }

    pause() {
        this.setJob(undefined);
        this.onRest();
    }

    /** @type {(index: number) => Job} */
    *going(index) {
        if (this.playback) this.show(yield* this.playback.reach(index));
    }

    /** @param {number} index */
    seek(index) {
        this.perform(this.going(index));
    }

    /** @param {number} frames */
    step(frames) {
        this.seek(this.index + frames);
    }

    toFocus() {
        if (!this.playback || !this.focus) return;
        this.seek(this.focus.frame - this.playback.extent.first);
        this.screen.goToCell(this.focus);
    }

    /** @type {(playback: Playback) => Job} */
    *playing(playback) {
        if (playback.endsAt(this.index)) yield* this.going(0);
        for (let due = performance.now(); !playback.endsAt(this.index); ) {
            const speed = Number(this.speed.value);
            const frames = Math.max(1, Math.round((speed * PAINT_MS) / 1000));
            due = Math.max(due + (1000 * frames) / speed, performance.now());
            do yield true;
            while (performance.now() < due - PAINT_MS);
            yield* this.going(this.index + frames);
        }
    }

    togglePlay() {
        if (this.job || !this.playback) this.pause();
        else this.perform(this.playing(this.playback));
    }
}
