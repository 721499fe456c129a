// The keys and the buttons. A button names its key in `data-key`.
import { byId } from "./dom.js";

/** @typedef {import("./player.js").Player} Player */

function toggleTheme() {
    const { dataset } = document.documentElement;
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    dataset.theme = (dataset.theme || system) === "dark" ? "light" : "dark";
}

function toggleHelp() {
    const help = /** @type {HTMLDialogElement} */ (byId("help"));
    if (help.open) help.close();
    else help.showModal();
}

/**
 * @param {Player} player
 * @returns {Record<string, () => void>}
 */
function playerActions(player) {
    const { screen } = player;
    return {
        ArrowLeft: () => player.step(-1),
        ArrowRight: () => player.step(1),
        "[": () => player.step(-10),
        "]": () => player.step(10),
        Home: () => player.seek(0),
        End: () => player.seek(Number(player.scrubber.max)),
        g: () => player.number.focus(),
        " ": () => player.togglePlay(),
        d: () => player.toFocus(),
        "Shift+ArrowLeft": () => screen.moveCursor(-1, 0),
        "Shift+ArrowRight": () => screen.moveCursor(1, 0),
        "Shift+ArrowUp": () => screen.moveCursor(0, -1),
        "Shift+ArrowDown": () => screen.moveCursor(0, 1),
        Escape: () => screen.pin(undefined),
        b: () => screen.toggleBefore(),
        v: () => screen.toggleText(),
        "+": () => screen.zoomBy(1),
        "=": () => screen.zoomBy(1),
        "-": () => screen.zoomBy(-1),
    };
}

/**
 * The key as the actions name it, or "" if it belongs to the browser or to what has the focus.
 * @param {KeyboardEvent} event
 */
function keyName(event) {
    const { key } = event;
    const target = /** @type {Element} */ (event.target);
    const isTyping = target.matches("input:not([type=range], [type=checkbox]), select, textarea");
    if (event.defaultPrevented) return "";
    if (target.closest("dialog")) return key === "?" && !isTyping ? key : "";
    if (!event.getModifierState("AltGraph")) {
        if (event.altKey) return event.ctrlKey ? "" : `Alt+${event.code}`;
        if (event.ctrlKey || event.metaKey) return `Control+${key}`;
    }
    if (isTyping || (key === " " && target.matches("[type=checkbox], summary"))) return "";
    if (target.matches("pre") && /^(Arrow|Home|End)/.test(key)) return "";
    return event.shiftKey && key.startsWith("Arrow") ? `Shift+${key}` : key;
}

/**
 * Space plays whichever button has the focus: Enter presses that.
 * @param {Player} player
 * @param {Record<string, () => void>} actions the page's own, by key
 */
export function wireControls(player, actions) {
    const ofPlayer = playerActions(player);
    /** @type {Record<string, () => void>} */
    const ofPage = { t: toggleTheme, "?": toggleHelp, ...actions };
    /** @param {string} key */
    const actionFor = (key) => ofPage[key] || (player.playback && ofPlayer[key]);

    document.addEventListener("keydown", (event) => {
        const action = actionFor(keyName(event));
        if (!action) return;
        event.preventDefault();
        action();
    });
    document.querySelectorAll("button").forEach((button) => {
        const { key } = button.dataset;
        if (key) button.addEventListener("click", () => actionFor(key)());
    });
}
