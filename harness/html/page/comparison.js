// The page of `rubecheck compare`: topics by report, and the cases behind a cell.
import { followAddress, writeView } from "./address.js";
import { byId, counted, fill, make, makeButton } from "./dom.js";
import { STATUS_WORDS, meter, splitId } from "./overview.js";

/** @typedef {[title: string, cases: ComparedCase[]]} CaseGroup */

/** @param {string | null} status */
function isPass(status) {
    return status === "pass" || status === "xpass";
}

/**
 * @param {Comparison} comparison
 * @param {(view: View) => void} go
 */
function showTable({ reports }, go) {
    /** @param {string | undefined} topic all of them, if none is given */
    const rowOf = (topic) => {
        const isAll = topic === undefined;
        const shares = reports.map((run) => (isAll ? run.summary : run.topics[topic]));
        const cells = shares.map(({ passed, total }, index) => {
            if (total === 0) return make("td", "quiet", "not run");
            const view = { id: isAll ? "" : `${topic}/`, report: String(index + 1) };
            const bar = meter([{ name: "", counts: { pass: passed, fail: total - passed } }]);
            const button = makeButton("share", () => go(view), `${passed}/${total}`, bar);
            button.dataset.view = `${view.id} ${view.report}`;
            return make("td", "", button);
        });
        const heading = make("th", "", isAll ? "All topics" : topic);
        return make("tr", "", Object.assign(heading, { scope: "row" }), ...cells);
    };
    const names = reports.map(({ name }) => make("th", "", name));
    const rows = [undefined, ...Object.keys(reports[0].topics)].map(rowOf);
    fill("shares", make("tr", "", make("td", ""), ...names), ...rows);
}

/**
 * @param {Comparison} comparison
 * @returns {CaseGroup[]}
 */
function groupChanges({ reports, cases, ...ids }) {
    /** @type {(title: string, listed?: string[]) => CaseGroup} */
    const group = (title, listed) => {
        const wanted = new Set(listed);
        return [title, cases.filter(({ id }) => wanted.has(id))];
    };
    if (reports.length > 2) return [group("They disagree", ids.disagreements)];
    return [
        group("Lost", ids.lost),
        group("Gained", ids.gained),
        group(`Only in ${reports[0].name}`, ids.only_first),
        group(`Only in ${reports[1].name}`, ids.only_second),
    ];
}

/**
 * @param {Comparison} comparison
 * @param {View} view its id is a topic with a slash after it, or empty for all
 */
function showCases(comparison, { id = "", report = "" }) {
    const { reports, cases } = comparison;
    const run = Number(report) - 1;
    const inTopic = cases.filter((one) => !id || `${splitId(one.id).topic}/` === id);
    /** @type {(status: [string, string]) => CaseGroup} */
    const withStatus = ([status, words]) => [
        words,
        inTopic.filter(({ statuses }) => statuses[run] === status),
    ];
    const groups = reports[run]
        ? Object.entries(STATUS_WORDS).reverse().map(withStatus)
        : groupChanges(comparison);
    /** @param {ComparedCase} compared */
    const itemOf = ({ id: name, statuses }) => {
        const passers = reports.filter((_, i) => isPass(statuses[i])).map((one) => one.name);
        const isTold = passers.length > 0 && (reports[run] ? !isPass(statuses[run]) : reports[2]);
        const where = make("span", "quiet", isTold ? `passes in ${passers.join(", ")}` : "");
        return make("li", "", name, where);
    };
    const lists = groups
        .filter(([, listed]) => listed.length > 0)
        .flatMap(([title, listed]) => [
            make("h3", "", `${title}: ${counted(listed.length, "case")}`),
            make("ul", "", ...listed.map(itemOf)),
        ]);
    const where = id.slice(0, -1) || "all topics";
    fill("cases-title", reports[run] ? `${reports[run].name}, ${where}` : "Where they differ");
    fill("cases", ...(lists.length > 0 ? lists : ["In no case."]));
    byId("cases").scrollTop = 0;
    byId("differences").hidden = !reports[run];
    for (const button of Array.from(byId("shares").querySelectorAll("button")))
        button.setAttribute("aria-pressed", String(button.dataset.view === `${id} ${report}`));
}

/** @param {Comparison} comparison */
export function showComparison(comparison) {
    /** @param {View} view */
    const go = (view) => {
        writeView(view, true);
        showCases(comparison, view);
        byId("cases-title").scrollIntoView({ block: "nearest" });
    };
    const runs = comparison.reports.map(({ name, implementation, reference, selection }) => {
        const against = reference ? `, against ${reference}` : "";
        const facts = `: ${implementation}${against}; ${selection}`;
        return make("li", "", make("strong", "", name), facts);
    });
    fill("scope", ...runs);
    byId("comparison").hidden = false;
    byId("differences").addEventListener("click", () => go({}));
    showTable(comparison, go);
    followAddress((view) => showCases(comparison, view));
}
