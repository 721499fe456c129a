// The work in hand: its history, its run, and keeping it across a reload.
import { clamp, figure, fill } from "../page/dom.js";
import { Player } from "../page/player.js";
import { bytesOf, languageOf } from "./engine.js";
import { checkWork } from "./link.js";
import { Live, MOST_BYTES } from "./live.js";

const STORE = "rubecheck-playground";
const MOST_UNDONE = 500;
const MOST_STORED = 20;

/** @param {string} bytes */
export function decode(bytes) {
    const encoding = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[bytes.slice(0, 2)];
    return new TextDecoder(encoding, { ignoreBOM: !encoding }).decode(bytesOf(bytes));
}

/**
 * A browser may refuse storage or a new address, and what was stored may be of another version.
 * @type {<Result>(action: () => Result) => Result | undefined}
 */
function unlessRefused(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}

/** @param {string} link */
export function showLink(link) {
    unlessRefused(() => history.replaceState(null, "", location.href.split("#")[0] + link));
}

export class Session {
    constructor() {
        this.player = new Player();
        /** @type {Work[]} */
        this.history = [];
        this.place = -1;
        /** @type {Live | undefined} */
        this.live = undefined;
        this.onChange = () => {};
        this.player.onRest = () => this.keep(this.player.index, false);
    }

    get work() {
        return this.history[this.place];
    }

    /** @param {string} message */
    say(message) {
        fill("notice", message);
    }

    /**
     * Takes up the history that this tab left, or else any tab, and gives where it was.
     * @returns {{ frame: number, plays: boolean } | undefined}
     */
    restore() {
        return unlessRefused(() => {
            const kept = JSON.parse(sessionStorage[STORE] || localStorage[STORE]);
            this.history = [...kept.works].map((work) => checkWork(work, kept.frame));
            this.place = this.history.length - 1;
            return kept;
        });
    }

    /** @type {(frame: number, plays: boolean) => void} */
    keep(frame, plays) {
        const works = this.history.slice(0, this.place + 1).slice(-MOST_STORED);
        const text = JSON.stringify({ works, frame, plays });
        unlessRefused(() => (localStorage[STORE] = sessionStorage[STORE] = text));
        // A reload would go back to a link that stayed.
        if (location.hash) showLink("");
    }

    /**
     * @param {Partial<Work>} changes
     * @param {number} frame to go to
     */
    change(changes, frame, plays = false) {
        const work = { ...this.work, ...changes };
        if (Math.max(work.program.length, work.input.length) > MOST_BYTES) {
            this.onChange();
            this.say(`A program, or its input, may have at most ${figure(MOST_BYTES)} bytes here.`);
            return;
        }
        if (JSON.stringify(work) !== JSON.stringify(this.work)) {
            this.history = [...this.history.slice(0, this.place + 1).slice(-MOST_UNDONE), work];
            this.place = this.history.length - 1;
        }
        this.restart(frame, plays);
    }

    /** @param {number} changes back, or forward if it is negative */
    undo(changes) {
        this.place = clamp(this.place - changes, 0, this.history.length - 1);
        this.restart(0, false);
    }

    /** @type {(frame: number, plays: boolean) => void} */
    restart(frame, plays) {
        const { player, work } = this;
        player.setJob(undefined);
        if (this.live) this.live.free();
        const live = (this.live = new Live(work, decode(work.program)));
        player.open(live, languageOf(work.setups[0]));
        this.say("");
        this.onChange();
        this.keep(frame, plays);
        function* resume() {
            yield* player.going(0);
            if (frame > 0) yield* player.going(frame);
            if (plays && !live.endsAt(player.index)) yield* player.playing(live);
        }
        player.perform(resume());
    }
}
