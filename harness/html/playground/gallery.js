// The written cases, by topic.
import { byId, make, makeButton, withCode } from "../page/dom.js";

const MOST_UNFOLDED = 60;

/**
 * @param {Work[]} examples whose names are their ids
 * @param {(work: Work) => void} onChoice
 */
export function wireGallery(examples, onChoice) {
    const filter = /** @type {HTMLInputElement} */ (byId("filter"));

    /** @param {Work} work */
    const buttonFor = (work) => {
        const name = make("strong", "", work.name.replace(/^.*\//, ""));
        const about = make("small", "", ...withCode(work.about));
        return makeButton("example", () => onChoice(work), name, about);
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
        const folders = [...topics].map(([topic, works], i) => {
            const summary = make("summary", "", topic, make("small", "", String(works.length)));
            const folder = make("details", "", summary, ...works.map(buttonFor));
            return Object.assign(folder, { open: i === 0 || found.length <= MOST_UNFOLDED });
        });
        byId("topics").replaceChildren(...folders);
    };
    filter.addEventListener("input", list);
    list();
}
