// Starts the page from the report that is embedded in it.
import { wireControls } from "./controls.js";
import { byId, fill, make } from "./dom.js";
import { EntryList, revealEntry, showEntry } from "./entries.js";
import { showOverview } from "./overview.js";
import { Player } from "./player.js";

/** @param {string} link */
function showLink(link) {
    try {
        history.replaceState(null, "", link);
    } catch {
        // A browser may refuse in a sandboxed frame, or when it is asked often. Nothing is lost.
    }
}

/** @param {Report} report */
function start(report) {
    const { causes, entries, topics } = report;
    fill("implementation", report.implementation);
    fill("version", `rubecheck ${report.version}`);
    fill("page-notes", ...report.notes.map((note) => make("li", "", note)));
    byId("work").hidden = entries.length === 0;
    byId("lists").hidden = !topics;

    /** @param {Entry} entry */
    const linkTo = (entry) => `#${encodeURIComponent(entry.id).replace(/%2F/g, "/")}`;
    const linked = () => [...causes, ...entries].find((entry) => linkTo(entry) === location.hash);
    const opening = linked() || causes[0];

    const player = new Player();
    /** @param {Cause} cause */
    const listFailures = ({ title, failures }) => {
        list.narrow(title, (entry) => failures.includes(entry.id));
        const smallest = entries.find((entry) => entry.id === failures[0]);
        if (smallest) list.choose(smallest);
    };
    const list = new EntryList(report, (entry) => {
        const language = report.languages[entry.language || ""];
        showEntry(entry, language, () => entry.cause && listFailures(entry.cause));
        player.load(entry, language ? language.rules : []);
        if (topics) showLink(linkTo(entry));
    });
    showOverview(report, (name, keeps) => {
        list.narrow(name, keeps);
        revealEntry();
    });
    wireControls(player, list);
    list.refresh();
    if (opening) list.choose(opening);
    window.addEventListener("hashchange", () => {
        const entry = linked();
        if (entry) list.choose(entry);
    });
}

start(JSON.parse(byId("report").textContent || ""));
