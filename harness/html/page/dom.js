// Small helpers for the document. Text reaches it only as text nodes, never as markup.

/** @param {string} id */
export function byId(id) {
    const found = document.getElementById(id);
    if (!found) throw new Error(`The page has no #${id}.`);
    return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
}

/**
 * @param {string} className
 * @param {() => void} action
 * @param {(Node | string)[]} children
 */
export function makeButton(className, action, ...children) {
    const button = make("button", className, ...children);
    button.type = "button";
    button.addEventListener("click", action);
    return button;
}

/**
 * Fills an element, and hides it if there is nothing to show.
 * @param {string} id
 * @param {(Node | string | undefined)[]} children
 */
export function fill(id, ...children) {
    const element = byId(id);
    const shown = children.flatMap((child) => child || []);
    element.replaceChildren(...shown);
    element.hidden = shown.length === 0;
}

/** @param {string} text in which code stands between backticks */
export function withCode(text) {
    return text.split(/`([^`]+)`/).map((piece, i) => (i % 2 ? make("code", "", piece) : piece));
}

/** @param {number} value */
export function figure(value) {
    return value.toLocaleString("en");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
    return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
    return Math.max(least, Math.min(most, value));
}

/**
 * Shows bytes, spelling out the ones that have no picture as a trace does.
 * @param {string} bytes
 * @returns {(Node | string)[]}
 */
export function spellBytes(bytes) {
    /** @type {Record<string, string>} */
    const named = { "\n": "\\n\n", "\t": "\\t", "\r": "\\r" };
    /** @param {string} byte */
    const spell = (byte) => named[byte] || `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
    return bytes
        .split(/([^ -~]+)/)
        .map((part, i) =>
            i % 2 ? make("span", "escape", Array.from(part, spell).join("")) : part
        );
}
