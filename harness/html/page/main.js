// Starts the page from the report that is embedded in it.
import { wireControls } from "./controls.js";
import { byId, fill, make } from "./dom.js";
import { EntryList, showEntry } from "./entries.js";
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
    const { entries, topics } = report;
    fill("implementation", report.implementation);
    fill("version", `rubecheck ${report.version}`);
    fill("page-notes", ...report.notes.map((note) => make("li", "", note)));
    byId("work").hidden = entries.length === 0;
    byId("failures").hidden = !topics;

    /** @param {Entry} entry */
    const linkTo = (entry) => `#${encodeURIComponent(entry.id).replace(/%2F/g, "/")}`;
    const linked = () => entries.find((entry) => linkTo(entry) === location.hash);
    const opening = linked();

    const player = new Player();
    const list = new EntryList(entries, (entry) => {
        const language = report.languages[entry.language || ""];
        showEntry(entry, language);
        player.load(entry, language ? language.rules : []);
        if (topics) showLink(linkTo(entry));
    });
    showOverview(report, (name, keeps, id) => {
        list.narrow(name, keeps);
        const first = entries.find((entry) => entry.id === id);
        if (first) list.choose(first);
        byId("work").scrollIntoView({ block: "nearest" });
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
