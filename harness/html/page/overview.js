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
 * @param {Score[]} scores
 * @param {string[]} statuses
 */
function tally(scores, statuses) {
    const counts = scores.flatMap((score) => statuses.map((status) => score.counts[status] || 0));
    return counts.reduce((sum, count) => sum + count, 0);
}

/** @param {Score[]} scores */
export function meter(scores) {
    const parts = STATUSES.filter((status) => tally(scores, [status]) > 0).map((status) => {
        const part = make("span", status);
        part.style.flexGrow = String(tally(scores, [status]));
        return part;
    });
    return make("span", "meter", ...parts);
}

/** @param {Score[]} topics */
function showVerdict(topics) {
    const [total, failed] = [tally(topics, STATUSES), tally(topics, FAILURES)];
    const cases = counted(total, "case");
    const success =
        tally(topics, ["pass"]) === total ? `${cases} passed` : `No failure in ${cases}`;
    fill("verdict", failed ? `${figure(failed)} of ${cases} failed` : success);
    const legend = STATUSES.filter((status) => tally(topics, [status]) > 0).map((status) => {
        const words = `${figure(tally(topics, [status]))} ${STATUS_WORDS[status]}`;
        return make("li", "", make("span", `swatch ${status}`), words);
    });
    fill("totals", meter(topics), make("ul", "legend", ...legend));
}

/**
 * @param {Score[]} topics
 * @param {(topic: string) => void} choose
 */
export function showOverview(topics, choose) {
    showVerdict(topics);
    /** @param {Score} topic */
    const partsOf = (topic) => [
        make("span", "topic-name", topic.name),
        make("span", "topic-score", `${tally([topic], ["pass"])}/${tally([topic], STATUSES)}`),
        meter([topic]),
    ];
    /** @param {Score} topic */
    const failingItem = (topic) =>
        make("li", "", makeButton("topic failing", () => choose(topic.name), ...partsOf(topic)));
    const failing = topics.filter((topic) => tally([topic], FAILURES) > 0);
    const others = topics.filter((topic) => !failing.includes(topic));
    failing.sort((a, b) => tally([b], FAILURES) - tally([a], FAILURES));
    const items = others.map((topic) => make("li", "", make("div", "topic", ...partsOf(topic))));
    const rest = make("ul", "topics", ...items);
    const summary = make("summary", "", `${counted(others.length, "topic")} without a failure`);
    byId("scoreboard").hidden = false;
    if (failing.length === 0) return fill("topics", rest);
    const folded = others.length > 0 ? make("details", "", summary, rest) : undefined;
    return fill("topics", make("ul", "topics", ...failing.map(failingItem)), folded);
}
