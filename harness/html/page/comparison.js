// The page of `rubecheck compare`: topics by report, and the cases behind a cell.
import { followAddress, writeView } from "./address.js";
import { byId, counted, fill, make, makeButton } from "./dom.js";
import { STATUS_WORDS, meter, splitId, tally } from "./overview.js";

const PASSES = ["pass", "xpass"];

/**
 * For each report, the ids of a topic's cases by status.
 * @param {Comparison} comparison
 * @param {string} topic with a slash after it, or empty for all
 * @returns {[string, string[]][][]}
 */
function casesOf({ reports, cases }, topic) {
    const ids = Object.keys(cases).filter((id) => !topic || `${splitId(id).topic}/` === topic);
    const statuses = Object.keys(STATUS_WORDS).reverse();
    return reports.map((_, run) =>
        statuses.map((status) => [status, ids.filter((id) => cases[id][run] === status)])
    );
}

/**
 * @param {Comparison} comparison
 * @param {Go} go
 */
function showTable(comparison, go) {
    const { reports, cases } = comparison;
    /** @param {string} id */
    const rowOf = (id) => {
        const cells = casesOf(comparison, id).map((groups, run) => {
            const counts = Object.fromEntries(groups.map(([status, ids]) => [status, ids.length]));
            if (tally(counts) === 0) return make("td", "", make("div", "share quiet", "not run"));
            const parts = [`${tally(counts, PASSES)}/${tally(counts)}`, meter(counts)];
            const button = makeButton("share", () => go({ id, report: `${run + 1}` }), ...parts);
            button.value = `${id} ${run + 1}`;
            return make("td", "", button);
        });
        const parts = (id.slice(0, -1) || "All topics").split(/(\/)/);
        const heading = make("th", "", ...parts.flatMap((part) => [part, make("wbr", "")]));
        return make("tr", "", Object.assign(heading, { scope: "row" }), ...cells);
    };
    const names = reports.map(({ name }) => make("th", "", name));
    const topics = [...new Set(Object.keys(cases).map((id) => `${splitId(id).topic}/`))].sort();
    fill("shares", make("tr", "", make("td", ""), ...names), ...["", ...topics].map(rowOf));
}

/**
 * @param {Comparison} comparison
 * @param {View} view
 */
function showCases(comparison, { id = "", report = "" }) {
    const run = Number(report) - 1;
    const chosen = comparison.reports[run];
    const groups = chosen ? casesOf(comparison, id)[run] : Object.entries(comparison.groups);
    const lists = groups
        .filter(([, ids]) => ids.length > 0)
        .flatMap(([title, ids]) => [
            make("h3", "", `${STATUS_WORDS[title] || title}: ${counted(ids.length, "case")}`),
            make("ul", "", ...ids.map((listed) => make("li", "", listed))),
        ]);
    const where = id.slice(0, -1) || "all topics";
    fill("cases-title", chosen ? `${chosen.name}, ${where}` : "Where they differ");
    fill("cases", ...(lists.length > 0 ? lists : ["In no case."]));
    byId("cases").scrollTop = 0;
    byId("differences").hidden = !chosen;
    for (const button of Array.from(byId("shares").querySelectorAll("button")))
        button.setAttribute("aria-pressed", String(button.value === `${id} ${report}`));
}

/** @param {Comparison} comparison */
export function showComparison(comparison) {
    /** @type {Go} */
    const go = (view) => {
        writeView(view, true);
        showCases(comparison, view);
        byId("cases").scrollIntoView({ block: "nearest" });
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
