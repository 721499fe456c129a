// The transport: which frame shows, and playing.
import { byId, clamp, figure, fill, make } from "./dom.js";
import { Playback } from "./playback.js";
import { Screen } from "./screen.js";
import { showTranscripts } from "./transcript.js";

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
        this.speed = /** @type {HTMLSelectElement} */ (byId("speed"));
        /** @type {Playback | undefined} */
        this.playback = undefined;
        this.index = 0;
        this.timer = 0;
        this.scrubber.addEventListener("input", () => this.seek(this.scrubber.valueAsNumber));
    }

    /**
     * @param {Entry} entry
     * @param {Language["rules"]} rules
     */
    load({ excerpt, divergence, language = "" }, rules) {
        this.pause();
        byId("player").hidden = !excerpt;
        const playback = (this.playback = excerpt && new Playback(excerpt, rules));
        if (!playback) return;
        this.scrubber.max = String(playback.length - 1);
        byId("timeline").style.setProperty("--frames", String(playback.length));
        byId("bands").replaceChildren(
            ...bands(playback.length, "differs", (index) => playback.differing.has(index)),
            ...bands(playback.length, "prints", (at) => "out" in playback.expected.frameAt(at))
        );
        byId("to-divergence").hidden = !divergence;
        this.screen.load(playback, language);
        this.toFocus();
    }

    /** @param {number} index */
    show(index) {
        const { playback } = this;
        if (!playback) return;
        this.index = clamp(index, 0, playback.length - 1);
        const { first } = playback.excerpt;
        const [frame, last] = [this.index, playback.length - 1].map((i) => figure(first + i));
        this.scrubber.value = String(this.index);
        this.scrubber.setAttribute("aria-valuetext", `Frame ${frame} of ${last}`);
        fill("position", "frame ", make("strong", "", frame.padStart(last.length)), ` of ${last}`);
        this.screen.show(this.index);
        showTranscripts(playback, this.index);
    }

    /** @param {number} index */
    seek(index) {
        this.pause();
        this.show(index);
    }

    /** @param {number} frames */
    step(frames) {
        this.seek(this.index + frames);
    }

    /** The first divergence, or where the player opened if there is none. */
    toFocus() {
        if (!this.playback) return;
        const { focus, first } = this.playback.excerpt;
        this.seek(focus.frame - first);
        this.screen.goToCell(focus);
    }

    isAtEnd() {
        return !this.playback || this.index === this.playback.length - 1;
    }

    togglePlay() {
        if (this.timer) return this.pause();
        if (this.isAtEnd()) this.show(0);
        return this.playOn();
    }

    playOn() {
        if (this.isAtEnd()) return this.pause();
        const tick = () => {
            this.show(this.index + 1);
            this.playOn();
        };
        return this.setTimer(window.setTimeout(tick, 1000 / Number(this.speed.value)));
    }

    pause() {
        window.clearTimeout(this.timer);
        this.setTimer(0);
    }

    /** @param {number} timer */
    setTimer(timer) {
        this.timer = timer;
        byId("play").setAttribute("aria-label", timer ? "Pause" : "Play");
        byId("player").classList.toggle("playing", timer !== 0);
        // A screen reader could not keep up with the frames.
        byId("inspector").setAttribute("aria-live", timer ? "off" : "polite");
    }
}
