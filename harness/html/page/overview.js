// The verdict, and the scoreboard by topic.
import { byId, counted, figure, fill, make, makeButton } from "./dom.js";

const FAILURES = ["fail", "crash", "timeout", "xpass"];

/** @type {Record<string, string>} */
export const STATUS_WORDS = {
    pass: "passed",
    partial: "partly seen",
    skip: "skipped",
    xfail: "failed as expected",
    xpass: "passed unexpectedly",
    timeout: "timed out",
    crash: "crashed",
    fail: "diverged",
};
const STATUSES = Object.keys(STATUS_WORDS);

/** @param {string} id */
export function splitId(id) {
    const cut = id.lastIndexOf("/");
    return { topic: id.slice(0, Math.max(cut, 0)), name: id.slice(cut + 1) };
}

/**
 * @param {Counts} counts
 * @param {string[]} statuses
 */
export function tally(counts, statuses = STATUSES) {
    return statuses.reduce((sum, status) => sum + (counts[status] || 0), 0);
}

/** @param {Counts} counts */
export function meter(counts) {
    const parts = STATUSES.filter((status) => counts[status]).map((status) => {
        const part = make("span", status);
        part.style.flexGrow = String(counts[status]);
        return part;
    });
    return make("span", "meter", ...parts);
}

/** @param {Counts} counts */
function showVerdict(counts) {
    const [cases, failed] = [counted(tally(counts), "case"), tally(counts, FAILURES)];
    const success = counts.pass === tally(counts) ? `${cases} passed` : `No failure in ${cases}`;
    fill("verdict", failed ? `${figure(failed)} of ${cases} failed` : success);
    const legend = STATUSES.filter((status) => counts[status]).map((status) => {
        const words = `${figure(counts[status])} ${STATUS_WORDS[status]}`;
        return make("li", "", make("span", `swatch ${status}`), words);
    });
    fill("totals", meter(counts), make("ul", "legend", ...legend));
}

/**
 * @param {Record<string, Counts>} topics
 * @param {(topic: string) => void} choose
 */
export function showOverview(topics, choose) {
    /** @param {string} status */
    const sum = (status) => Object.values(topics).reduce((all, counts) => all + counts[status], 0);
    showVerdict(Object.fromEntries(STATUSES.map((status) => [status, sum(status)])));
    /** @param {string} name */
    const failed = (name) => tally(topics[name], FAILURES);
    /** @param {string} name */
    const itemOf = (name) => {
        const counts = topics[name];
        const score = make("span", "quiet", `${counts.pass}/${tally(counts)}`);
        const parts = [make("span", "topic-name", name), score, meter(counts)];
        if (!failed(name)) return make("li", "topic", ...parts);
        return make("li", "", makeButton("topic", () => choose(name), ...parts));
    };
    const names = Object.keys(topics).sort((a, b) => failed(b) - failed(a));
    fill("topics", ...names.map(itemOf));
    byId("scoreboard").hidden = false;
}
