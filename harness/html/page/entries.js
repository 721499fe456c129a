// The list of failures, and all about the chosen one but its frames.
import { byId, clamp, figure, fill, make, makeButton } from "./dom.js";

/** @param {string} id */
export function splitId(id) {
    const cut = id.lastIndexOf("/");
    return { topic: id.slice(0, Math.max(cut, 0)), name: id.slice(cut + 1) };
}

/**
 * @param {string} title
 * @param {string | undefined} text
 * @param {boolean} isOpen
 * @param {string} className
 */
function folder(title, text, isOpen, className = "") {
    if (!text) return undefined;
    const body = make("pre", "", text);
    body.tabIndex = 0;
    const details = make("details", className, make("summary", "", title), body);
    details.open = isOpen;
    return details;
}

/**
 * @param {Entry} entry
 * @param {Language | undefined} language
 */
export function showEntry(entry, language) {
    const { status, excerpt } = entry;
    fill("status", status);
    byId("status").className = `badge ${status}`;
    fill("name", entry.id);
    fill("facts", language && `${language.title}, ${entry.dialect}`);
    const pieces = (entry.about || "").split(/`([^`]+)`/);
    fill("about", ...pieces.map((piece, i) => (i % 2 ? make("code", "", piece) : piece)));
    const { message, remarks } = entry;
    fill("message", message && make("strong", "", message), remarks && make("span", "", remarks));
    fill("notes", ...(excerpt ? excerpt.notes : []).map((note) => make("li", "", note)));
    fill(
        "texts",
        folder("Report", entry.details, true),
        folder("Standard error", entry.stderr, true),
        folder("Run it again", entry.rerun, true, "command"),
        folder("Program", entry.program, Boolean(language && !language.isGrid)),
        folder("Input", entry.input, false)
    );
}

export class EntryList {
    /**
     * @param {Entry[]} entries
     * @param {(entry: Entry) => void} onChoice
     */
    constructor(entries, onChoice) {
        this.onChoice = onChoice;
        this.search = /** @type {HTMLInputElement} */ (byId("search"));
        this.items = entries.map((entry) => ({ entry, button: this.buttonFor(entry) }));
        this.shown = this.items;
        /** @type {Entry | undefined} */
        this.chosen = undefined;
        /** @type {(entry: Entry) => boolean} */
        this.keeps = () => true;
        this.search.addEventListener("input", () => this.refresh());
    }

    /** @param {Entry} entry */
    buttonFor(entry) {
        const { topic, name } = splitId(entry.id);
        const { status, divergence } = entry;
        const outcome =
            status === "fail" && divergence ? `frame ${figure(divergence.frame)}` : status;
        return makeButton(
            "entry",
            () => this.choose(entry),
            make("span", "entry-name", name),
            make("span", "entry-topic", topic),
            make("span", "entry-outcome", outcome || "")
        );
    }

    refresh() {
        const words = this.search.value.toLowerCase().split(/\s+/);
        /** @param {Entry} entry */
        const matches = ({ id, status }) =>
            words.every((word) => `${id} ${status}`.toLowerCase().includes(word));
        this.shown = this.items.filter(({ entry }) => this.keeps(entry) && matches(entry));
        const [shown, all] = [figure(this.shown.length), figure(this.items.length)];
        fill("entry-count", shown === all ? all : `${shown} of ${all}`);
        byId("entries").replaceChildren();
        for (const { button } of this.shown) byId("entries").append(make("li", "", button));
        if (!this.shown.some(({ entry }) => entry === this.chosen)) this.move(0);
    }

    /**
     * Lists only some entries, under a name. Without one, lists them all again.
     * @param {string} name
     * @param {(entry: Entry) => boolean} keeps
     */
    narrow(name, keeps) {
        this.keeps = keeps;
        this.search.value = "";
        const widen = () => {
            this.narrow("", () => true);
            this.search.focus();
        };
        const chip = makeButton("chip", widen, make("span", "", name), "✕");
        chip.setAttribute("aria-label", `Showing only ${name}. Show all`);
        fill("narrowing", name && chip);
        this.refresh();
    }

    /** @param {Entry} entry */
    choose(entry) {
        this.chosen = entry;
        this.onChoice(entry); // first, since the list is as tall as what it shows
        for (const { entry: other, button } of this.items) {
            button.setAttribute("aria-current", String(other === entry));
            // The list is one stop for the Tab key, however long it is.
            button.tabIndex = other === entry ? 0 : -1;
            if (other === entry) this.reveal(button);
        }
    }

    /** @param {HTMLElement} button */
    reveal(button) {
        const list = byId("entries");
        const bottom = button.offsetTop + button.offsetHeight - list.clientHeight;
        list.scrollTop = clamp(list.scrollTop, bottom, button.offsetTop);
        if (list.contains(document.activeElement)) button.focus({ preventScroll: true });
    }

    /** @param {number} places */
    move(places) {
        const at = this.shown.findIndex(({ entry }) => entry === this.chosen);
        const item = this.shown[clamp(at + places, 0, this.shown.length - 1)];
        if (item) this.choose(item.entry);
    }
}
