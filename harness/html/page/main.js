// Starts the page from the report that is embedded in it.
import { followAddress, writeView } from "./address.js";
import { showComparison } from "./comparison.js";
import { wireControls } from "./controls.js";
import { byId, fill, make } from "./dom.js";
import { EntryList, revealEntry, showEntry } from "./entries.js";
import { showOverview } from "./overview.js";
import { Player } from "./player.js";

/** @param {Report} report */
function showEntries(report) {
    /** @type {View} */
    let view = {};
    const player = new Player();
    player.onRest = () => writeView((view = { ...view, frame: String(player.frame) }), false);

    /** @type {(wanted: View, open?: Entry) => Entry} */
    const choose = (wanted, open) => {
        list.filter(wanted);
        const chosen = list.find(wanted.id) || list.fallback(open);
        view = { ...wanted, id: chosen.id, frame: chosen === open ? view.frame : wanted.frame };
        return chosen;
    };
    /** @param {Entry} chosen */
    const show = (chosen) => {
        const shown = list.find(chosen.sameAs) || chosen;
        const language = report.languages[shown.language || ""];
        const frame = /^\d+$/.test(view.frame || "") ? Number(view.frame) : undefined;
        const message = player.load(shown, language, frame);
        showEntry({ ...shown, message }, chosen, language, go);
        list.mark(chosen); // last, since the list is as tall as what the entry shows
    };
    /** @type {Go} */
    const go = (changes) => {
        const chosen = choose({ ...view, id: "", frame: "", ...changes }, list.find(view.id));
        // Typing in the filter is no step to go back through.
        writeView(view, Object.keys(changes).join() !== "filter");
        fill("unknown");
        show(chosen);
    };
    const list = new EntryList(report, go);
    /** @param {string} topic */
    const listTopic = (topic) => {
        go({ topic: `${topic}/`, cause: "", filter: "" });
        revealEntry();
    };
    if (report.topics) showOverview(report.topics, listTopic);
    wireControls(player, {
        n: () => list.move(1),
        p: () => list.move(-1),
        "/": () => list.search.focus(),
    });
    followAddress((linked) => {
        const isUnknown = linked.id && !list.find(linked.id);
        fill("unknown", isUnknown ? `This report has no failure named ${linked.id}.` : "");
        if (report.entries.length > 0) show(choose(linked));
    });
}

/** @param {Report} report */
function start(report) {
    const { entries, topics, comparison, summary = [], scope = "" } = report;
    /** @param {string[]} lines */
    const items = (lines) => lines.flatMap((line) => (line ? make("li", "", line) : []));
    document.title = `${report.title} · rubecheck`;
    fill("verdict", comparison && report.title);
    fill("implementation", report.implementation);
    fill("version", `rubecheck ${report.version}`);
    fill("scope", ...items(scope.split("\n")));
    fill("page-notes", ...items([...report.notes, ...(entries.length > 0 ? summary : [])]));
    byId("summary").hidden = !topics && !comparison;
    byId("work").hidden = entries.length === 0;
    byId("lists").hidden = !topics;
    if (comparison) {
        showComparison(comparison);
        wireControls(new Player(), {});
    } else {
        showEntries(report);
    }
}

start(JSON.parse(byId("report").textContent || ""));
