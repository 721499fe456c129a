// Work as a link, and the check of work that comes from outside the page.
import { bytesOf, languages, textOf } from "./engine.js";
import { MOST_BYTES, MOST_FRAMES } from "./live.js";

const PREFIX = "#1.";
const MOST_UNPACKED = 1 << 20;

/** @type {(value: unknown, form: RegExp) => boolean} */
const isText = (value, form) =>
    typeof value === "string" && value.length <= MOST_BYTES && form.test(value);

/** @type {(value: any) => boolean} */
const isFrame = (value) => Number.isInteger(value) && value >= 0 && value <= MOST_FRAMES;

/** @param {Setup} setup */
function isSetup({ language, dialect, switched }) {
    const known = languages.get(language);
    if (!known || !known.dialects.has(dialect)) return false;
    return switched.every((quirk) => known.quirks.some(([name]) => name === quirk));
}

/**
 * Throws if this is not work that the page could have made.
 * @param {Work} work
 */
export function checkWork(work, frame = 0) {
    const { name, about, program, input, size, frames, setups } = work;
    const isWhole =
        [name, about].every((text) => isText(text, /^/)) &&
        [program, input].every((bytes) => isText(bytes, /^[^\u0100-\uffff]*$/)) &&
        isText(size, /^([1-9]\d{0,5}x[1-9]\d{0,5})?$/) &&
        [frames, frame].every(isFrame) &&
        [1, 2].includes(setups.length) &&
        setups.every(isSetup);
    if (!isWhole) throw new Error("It is not work for this playground.");
    return work;
}

/** @type {(bytes: Uint8Array, transform: GenericTransformStream) => Promise<Uint8Array>} */
async function pass(bytes, transform) {
    const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
    let text = "";
    for (let piece; !(piece = await reader.read()).done; ) {
        text += textOf(piece.value);
        if (text.length > MOST_UNPACKED) throw new Error("It is too large.");
    }
    return bytesOf(text);
}

/** @type {(work: Work, frame: number) => Promise<string>} */
export async function linkTo(work, frame) {
    const json = new TextEncoder().encode(JSON.stringify({ work, frame }));
    const packed = btoa(textOf(await pass(json, new CompressionStream("deflate"))));
    return PREFIX + packed.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}

/**
 * The format has a checksum, so a link that was cut or changed throws.
 * @type {(link: string) => Promise<{ work: Work, frame: number }>}
 */
export async function readLink(link) {
    if (!link.startsWith(PREFIX)) throw new Error("It is no link of this playground.");
    const packed = atob(link.slice(PREFIX.length).replace(/-/g, "+").replace(/_/g, "/"));
    const json = await pass(bytesOf(packed), new DecompressionStream("deflate"));
    const { work, frame } = JSON.parse(new TextDecoder().decode(json));
    return { work: checkWork(work, frame), frame };
}
