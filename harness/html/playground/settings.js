// The controls that choose one side's language, dialect and quirks.
import { byId, make } from "../page/dom.js";
import { languageOf, languages, quirksOf } from "./engine.js";

export class SetupForm {
    /**
     * @param {string} id
     * @param {(setup: Setup) => void} onChange
     */
    constructor(id, onChange) {
        this.root = byId(id);
        this.language = make("select", "language");
        this.dialect = make("select", "dialect");
        this.summary = make("summary", "");
        this.list = make("div", "quirks");
        languages.forEach(({ title }, name) => this.language.add(new Option(title, name)));
        for (const name of [...languages.values()][0].dialects.keys())
            this.dialect.add(new Option(name));
        this.root.append(
            make("label", "field", "Language", this.language),
            make("label", "field", "Dialect", this.dialect),
            make("details", "", this.summary, this.list)
        );
        this.root.addEventListener("change", ({ target }) => {
            const setup = { language: this.language.value, dialect: this.dialect.value };
            const usual = quirksOf({ ...setup, switched: [] });
            const boxes = target instanceof HTMLInputElement ? this.boxes() : [];
            const switched = boxes.filter((box, i) => box.checked !== usual[i]);
            onChange({ ...setup, switched: switched.map((box) => box.name) });
        });
    }

    boxes() {
        return Array.from(this.list.querySelectorAll("input"));
    }

    /** @param {Setup | undefined} setup */
    show(setup) {
        this.root.hidden = !setup;
        if (!setup) return;
        // The list is kept while it can be, and the focus with it.
        if (this.list.dataset.language !== setup.language)
            this.list.replaceChildren(
                ...languageOf(setup).quirks.map(([name, meaning]) => {
                    const box = Object.assign(make("input", ""), { type: "checkbox", name });
                    return make(
                        "label",
                        "",
                        box,
                        make("code", "", name),
                        make("small", "", meaning)
                    );
                })
            );
        this.list.dataset.language = this.language.value = setup.language;
        this.dialect.value = setup.dialect;
        const quirks = quirksOf(setup);
        this.boxes().forEach((box, i) => {
            box.checked = quirks[i];
            box.classList.toggle("switched", setup.switched.includes(box.name));
        });
        const { length } = setup.switched;
        const count = `${quirks.filter(Boolean).length} of ${quirks.length} quirks on`;
        this.summary.textContent = length ? `${count}, ${length} switched` : count;
    }
}
