// The written cases, by topic.
import { byId, make, makeButton, withCode } from "../page/dom.js";

/**
 * @param {Work[]} examples whose names are their ids
 * @param {(work: Work) => void} onChoice
 */
export function wireGallery(examples, onChoice) {
    const filter = /** @type {HTMLInputElement} */ (byId("filter"));

    /** @type {(topic: string, works: Work[], isOpen: boolean) => HTMLElement} */
    const folderOf = (topic, works, isOpen) => {
        const summary = make("summary", "", topic, make("small", "", String(works.length)));
        const folder = make("details", "", summary);
        /** @param {Work} work */
        const buttonFor = (work) => {
            const name = make("strong", "", work.name.slice(topic.length + 1));
            const about = make("small", "", ...withCode(work.about));
            return makeButton("example", () => onChoice(work), name, about);
        };
        // Filled late, since there are many.
        const fillIn = () => folder.children.length > 1 || folder.append(...works.map(buttonFor));
        folder.addEventListener("toggle", fillIn);
        folder.open = isOpen;
        if (isOpen) fillIn();
        return folder;
    };
    const list = () => {
        const words = filter.value.toLowerCase().split(/\s+/);
        const found = examples.filter(({ name, about }) =>
            words.every((word) => `${name} ${about}`.toLowerCase().includes(word))
        );
        /** @type {Map<string, Work[]>} */
        const topics = new Map();
        for (const work of found) {
            const topic = work.name.replace(/\/[^/]*$/, "");
            topics.set(topic, [...(topics.get(topic) || []), work]);
        }
        byId("topics").replaceChildren(
            ...[...topics].map(([topic, works], i) =>
                folderOf(topic, works, !i || found.length < 60)
            )
        );
    };
    filter.addEventListener("input", list);
    list();
}
