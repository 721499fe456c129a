// The lists of causes and of failures, and all about the chosen one but its frames.
import { byId, clamp, counted, figure, fill, make, makeButton, withCode } from "./dom.js";
import { STATUS_WORDS, splitId } from "./overview.js";

/** @param {HTMLElement} body */
function copyButton(body) {
    const copy = async () => {
        try {
            await navigator.clipboard.writeText(body.textContent || "");
            button.textContent = "Copied";
        } catch {
            // A browser keeps the clipboard from a page that is served without TLS.
            /** @type {Selection} */ (getSelection()).selectAllChildren(body);
            button.textContent = "Selected";
        }
    };
    const button = makeButton("copy link", copy, "Copy");
    return button;
}

/**
 * @param {string} title
 * @param {string | undefined} text
 * @param {boolean} isOpen
 * @param {"" | "exact" | "command"} kind only what is exact, or a command, is offered for copying
 */
function folder(title, text, isOpen, kind = "") {
    if (!text) return undefined;
    const body = make("pre", "", text);
    body.tabIndex = 0;
    const copy = kind ? [copyButton(body)] : [];
    const details = make("details", kind, make("summary", "", title), ...copy, body);
    details.open = isOpen;
    return details;
}

/**
 * @param {Cause} cause
 * @param {Go} go
 */
function aboutCause({ number, text, docs, failures, wouldPass }, go) {
    const list = () => go({ cause: String(number), topic: "", filter: "", id: failures[0] });
    const rest = failures.length - wouldPass;
    return [
        `${text} `,
        docs && make("span", "docs", "Read ", make("code", "", docs), ". "),
        wouldPass > 0 && rest > 0
            ? `Of its failures, ${figure(rest)} would still fail by another cause. `
            : "",
        makeButton("link", list, `List ${counted(failures.length, "failure")}`),
    ];
}

/** @param {Entry} entry */
function aboutCase({ about = "", alike }) {
    return [
        ...withCode(about),
        alike ? ` It stands for ${figure(alike)} more with the same cause.` : "",
    ];
}

/**
 * @param {Entry} entry
 * @param {Entry} chosen the entry itself, or a failure that it stands for
 * @param {Language | undefined} language
 * @param {Go} go
 */
export function showEntry(entry, chosen, language, go) {
    const { status, excerpt, cause, message, remarks, isShrunk = false } = entry;
    const isStandIn = chosen.id !== entry.id;
    const why = `You chose ${chosen.id} (${chosen.message}). This entry stands for it, since they`;
    fill("stand-in", isStandIn ? `${why} fail by the same cause.` : "");
    fill("status", cause ? `Cause ${cause.number}` : status);
    byId("status").className = `badge ${cause ? "numbered" : status}`;
    fill("name", cause ? cause.title : entry.id);
    fill("facts", cause ? cause.gain : language && `${language.title}, ${entry.dialect}`);
    fill("about", ...(cause ? aboutCause(cause, go) : aboutCase(entry)));
    fill("message", message && make("strong", "", message), remarks && make("span", "", remarks));
    const exactness = entry.isExact ? "exact" : "";
    const notes = excerpt ? excerpt.notes : [];
    fill("notes", ...notes.map((note) => make("li", "", note)));
    fill(
        "texts",
        folder("Report", entry.details, true),
        folder("Standard error", entry.stderr, true),
        folder("Run this program", entry.reproduce, true, "command"),
        folder(isShrunk ? "Run the whole case" : "Run it again", chosen.rerun, true, "command"),
        folder(`Program${entry.needs || ""}`, entry.program, isShrunk, exactness),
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
     * @param {Go} go
     */
    constructor({ causes, entries }, go) {
        this.go = go;
        this.search = /** @type {HTMLInputElement} */ (byId("search"));
        this.entries = new Map([...causes, ...entries].map((entry) => [entry.id, entry]));
        for (const first of entries.map(({ sameAs }) => this.find(sameAs)))
            if (first) first.alike = (first.alike || 0) + 1;
        this.items = entries.map((entry) => ({ entry, button: this.buttonFor(entry) }));
        this.causes = causes.map((entry) => ({ entry, button: this.buttonFor(entry) }));
        byId("diagnosis").hidden = causes.length === 0;
        fill("causes", ...this.causes.map(({ button }) => make("li", "", button)));
        this.shown = this.items;
        this.listedFor = "";
        this.isNarrowed = false;
        /** @type {Entry | undefined} */
        this.chosen = undefined;
        this.search.addEventListener("input", () => go({ filter: this.search.value }));
        byId("lists").addEventListener("keydown", (event) => this.takeKey(event));
    }

    /** @param {KeyboardEvent} event */
    takeKey(event) {
        const { key, target } = event;
        const chosen = this.shown.find(({ entry }) => entry === this.chosen);
        if (target === this.search && key === "Enter" && chosen) chosen.button.focus();
        else if (/^Arrow(Up|Down)$/.test(key) && !event.shiftKey)
            this.move(key === "ArrowUp" ? -1 : 1);
        else return;
        event.preventDefault();
    }

    /** @param {string | undefined} id */
    find(id = "") {
        return this.entries.get(id);
    }

    /** @param {Entry} entry */
    buttonFor(entry) {
        const { topic, name } = splitId(entry.id);
        const { status = "", divergence, alike, cause } = entry;
        const choose = () => {
            this.go({ id: entry.id });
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

    /**
     * Lists the failures that a view asks for.
     * @param {View} view
     */
    filter({ filter = "", topic = "", cause: number = "" }) {
        const listedFor = JSON.stringify([filter, topic, number]);
        if (listedFor === this.listedFor) return;
        this.listedFor = listedFor;
        this.search.value = filter;
        const { cause } = this.find(`cause-${number}`) || {};
        const ofCause = new Set(cause && cause.failures);
        const words = filter.toLowerCase().match(/\S+/g) || [];
        const isNarrowed = (this.isNarrowed = Boolean(cause || topic || words.length > 0));
        /** @param {Entry} entry */
        const matches = ({ id: own, status = "" }) => {
            const text = `${own} ${status} ${STATUS_WORDS[status]} failed failure`.toLowerCase();
            return (
                (!cause || ofCause.has(own)) &&
                (!topic || `${splitId(own).topic}/` === topic) &&
                words.every((word) => text.includes(word))
            );
        };
        // Failures with one cause share an entry, until they are looked for.
        this.shown = this.items.filter(({ entry }) =>
            isNarrowed ? matches(entry) : !this.find(entry.sameAs)
        );
        const [shown, all] = [figure(this.shown.length), figure(this.items.length)];
        const folded = shown === all ? all : `${all}, grouped into ${shown}`;
        fill("entry-count", isNarrowed ? `${shown} of ${all}` : folded);
        byId("entries").replaceChildren();
        for (const { button } of this.shown) byId("entries").append(make("li", "", button));
        this.showChip(cause ? cause.title : topic.slice(0, -1));
    }

    /**
     * The entry to open if none is asked for: the one that is open, unless it is filtered out.
     * @param {Entry | undefined} open
     */
    fallback(open) {
        if (open && (!this.isNarrowed || this.shown.length === 0)) return open;
        const items = [...(this.isNarrowed ? [] : this.causes), ...this.shown, ...this.items];
        return (this.shown.find(({ entry }) => entry === open) || items[0]).entry;
    }

    /** @param {string} name what the list is narrowed to, if anything */
    showChip(name) {
        const widen = () => {
            this.go({ topic: "", cause: "" });
            this.search.focus();
        };
        const chip = makeButton("chip", widen, `${name} ✕`);
        chip.setAttribute("aria-label", `Showing only ${name}. Show all`);
        fill("narrowing", name && chip);
    }

    /** @param {Entry} chosen */
    mark(chosen) {
        const isListed = this.shown.some((item) => item.entry === chosen);
        const entry = (this.chosen = (!isListed && this.find(chosen.sameAs)) || chosen);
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
     * Among the causes if one is chosen.
     * @param {number} places
     */
    move(places) {
        const items = this.chosen && this.chosen.cause ? this.causes : this.shown;
        const at = items.findIndex(({ entry }) => entry === this.chosen);
        const item = items[clamp(at + places, 0, items.length - 1)];
        if (item) this.go({ id: item.entry.id });
    }
}
