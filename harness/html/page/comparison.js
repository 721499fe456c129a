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
 * @param {ComparedCase[]} cases
 * @param {string} id a topic with a slash after it, or empty for all
 */
function casesIn(cases, id) {
    return cases.filter((one) => !id || `${splitId(one.id).topic}/` === id);
}

/**
 * @param {Comparison} comparison
 * @param {(view: View) => void} go
 */
function showTable({ reports, cases }, go) {
    /** @param {string} id */
    const rowOf = (id) => {
        const inTopic = casesIn(cases, id);
        const cells = reports.map((_, run) => {
            const ran = inTopic.flatMap(({ statuses }) => statuses[run] || []);
            if (ran.length === 0) return make("td", "quiet", "not run");
            const score = `${ran.filter(isPass).length}/${ran.length}`;
            const bar = meter(ran.map((status) => ({ name: "", counts: { [status]: 1 } })));
            const button = makeButton("share", () => go({ id, report: `${run + 1}` }), score, bar);
            button.dataset.view = `${id} ${run + 1}`;
            return make("td", "", button);
        });
        const parts = (id.slice(0, -1) || "All topics").split(/(\/)/);
        const heading = make("th", "", ...parts.flatMap((part) => [part, make("wbr", "")]));
        return make("tr", "", Object.assign(heading, { scope: "row" }), ...cells);
    };
    const names = reports.map(({ name }) => make("th", "", name));
    const topics = [...new Set(cases.map(({ id }) => `${splitId(id).topic}/`))].sort();
    fill("shares", make("tr", "", make("td", ""), ...names), ...["", ...topics].map(rowOf));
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
        group("Partial, and now failing", ids.partial_lost),
        group("Gained", ids.gained),
        group(`Only in ${reports[0].name}`, ids.only_first),
        group(`Only in ${reports[1].name}`, ids.only_second),
    ];
}

/**
 * @param {Comparison} comparison
 * @param {View} view
 */
function showCases(comparison, { id = "", report = "" }) {
    const { reports, cases } = comparison;
    const run = Number(report) - 1;
    const inTopic = casesIn(cases, id);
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
    const runs = comparison.reports.map(({ name, about }) =>
        make("li", "", make("strong", "", name), `: ${about}`)
    );
    fill("runs", ...runs);
    byId("keys").hidden = true;
    byId("comparison").hidden = false;
    byId("differences").addEventListener("click", () => go({}));
    showTable(comparison, go);
    followAddress((view) => showCases(comparison, view));
}
