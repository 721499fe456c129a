// The lists of causes and of failures, and all about the chosen one but its frames.
import { byId, clamp, counted, figure, fill, make, makeButton } from "./dom.js";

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
 * @param {() => void} showFailures
 */
function aboutCause({ cause }, showFailures) {
    if (!cause) return [];
    const { text, docs, failures } = cause;
    const button = makeButton("link", showFailures, `List ${counted(failures.length, "failure")}`);
    return [
        `${text} `,
        docs && make("span", "docs", "Read ", make("code", "", docs), ". "),
        failures.length > 0 ? button : undefined,
    ];
}

/** @param {Entry} entry */
function aboutCase({ about = "", alike }) {
    const pieces = about.split(/`([^`]+)`/);
    return [
        ...pieces.map((piece, i) => (i % 2 ? make("code", "", piece) : piece)),
        alike ? ` It stands for ${figure(alike)} more with the same cause.` : "",
    ];
}

/**
 * @param {Entry} entry
 * @param {Language | undefined} language
 * @param {() => void} showFailures
 */
export function showEntry(entry, language, showFailures) {
    const { status, excerpt, cause } = entry;
    fill("status", cause ? `Cause ${cause.number}` : status);
    byId("status").className = `badge ${cause ? "numbered" : status}`;
    fill("name", cause ? cause.title : entry.id);
    fill("facts", cause ? cause.gain : language && `${language.title}, ${entry.dialect}`);
    fill("about", ...(cause ? aboutCause(entry, showFailures) : aboutCase(entry)));
    const isGrid = !language || language.isGrid;
    const { message, remarks } = entry;
    fill("message", message && make("strong", "", message), remarks && make("span", "", remarks));
    fill("notes", ...(excerpt ? excerpt.notes : []).map((note) => make("li", "", note)));
    fill(
        "texts",
        folder("Report", entry.details, true),
        folder("Standard error", entry.stderr, true),
        folder("Run it again", entry.rerun, true, "command"),
        folder("Program", entry.program, entry.isReduced || !isGrid),
        folder("Input", entry.input, false)
    );
}

/** On a narrow screen the lists are below the entry. */
export function revealEntry() {
    if (byId("entry").getBoundingClientRect().top < 0) byId("entry").scrollIntoView();
}

export class EntryList {
    /**
     * @param {Report} report
     * @param {(entry: Entry) => void} onChoice
     */
    constructor({ causes, entries, summary = [] }, onChoice) {
        this.onChoice = onChoice;
        this.search = /** @type {HTMLInputElement} */ (byId("search"));
        this.items = entries.map((entry) => ({ entry, button: this.buttonFor(entry) }));
        this.causes = causes.map((entry) => ({ entry, button: this.buttonFor(entry) }));
        byId("diagnosis").hidden = causes.length === 0;
        fill("causes", ...this.causes.map(({ button }) => make("li", "", button)));
        fill("diagnosis-summary", summary.join(" "));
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
        const { status = "", divergence, alike, cause } = entry;
        const choose = () => {
            this.choose(entry);
            revealEntry();
        };
        if (cause) {
            const number = make("span", "cause-number", String(cause.number));
            const title = make("span", "cause-title", cause.title);
            const gain = make("span", "cause-gain", cause.gain);
            return makeButton("cause", choose, number, title, gain);
        }
        const outcome =
            status === "fail" && divergence ? `frame ${figure(divergence.frame)}` : status;
        return makeButton(
            "entry",
            choose,
            make("span", "entry-name", name),
            make("span", "entry-topic", topic),
            make("span", "entry-outcome", alike ? `and ${figure(alike)} alike` : outcome)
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
        for (const { entry, button } of this.shown) {
            button.setAttribute("aria-current", String(entry === this.chosen));
            byId("entries").append(make("li", "", button));
        }
        const kept = this.shown.find(({ entry }) => entry === this.chosen);
        if (!kept) this.move(0);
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
        for (const items of [this.causes, this.shown]) {
            // Each list is one stop for the Tab key, however long it is.
            const stop = items.find((item) => item.entry === entry) || items[0];
            for (const item of items) {
                item.button.setAttribute("aria-current", String(item.entry === entry));
                item.button.tabIndex = item === stop ? 0 : -1;
                if (item.entry === entry) this.reveal(item.button);
            }
        }
    }

    /** @param {HTMLElement} button */
    reveal(button) {
        const list = button.closest("ol, ul") || button;
        const bottom = button.offsetTop + button.offsetHeight - list.clientHeight;
        list.scrollTop = clamp(list.scrollTop, bottom, button.offsetTop);
        if (list.contains(document.activeElement)) button.focus({ preventScroll: true });
    }

    /**
     * Among the causes if one is chosen. With no places to go, to the nearest failure.
     * @param {number} places
     */
    move(places) {
        const items = places !== 0 && this.chosen && this.chosen.cause ? this.causes : this.shown;
        const at = items.findIndex(({ entry }) => entry === this.chosen);
        const item = items[clamp(at + places, 0, items.length - 1)];
        if (item) this.choose(item.entry);
    }
}
