// The view, kept in the address so that a link, Back and a reload all show it: #id?frame=4.

/** @returns {View} */
function readView() {
    const [id, query = ""] = location.hash.slice(1).split("?");
    /** @type {Record<string, string>} */
    const view = {};
    // Unlike decodeURIComponent, this takes a link that was cut short.
    const fields = new URLSearchParams(`${query}&id=${id.replace(/[+&]/g, encodeURIComponent)}`);
    fields.forEach((value, name) => (view[name] = value));
    return view;
}

/**
 * @param {View} view
 * @param {boolean} isStep whether Back undoes it
 */
export function writeView({ id = "", ...rest }, isStep) {
    const query = new URLSearchParams(Object.entries(rest).filter(([, value]) => value));
    const link = `#${encodeURIComponent(id)}?${query}`.replace(/%2F/g, "/").replace(/\?$/, "");
    if (link === location.hash) return;
    try {
        history[isStep ? "pushState" : "replaceState"](null, "", link);
    } catch {
        // A browser may refuse in a sandboxed frame, or when it is asked often. Nothing is lost.
    }
}

/**
 * Shows the view in the address, now and whenever the reader goes to another.
 * @param {(view: View) => void} show
 */
export function followAddress(show) {
    window.addEventListener("popstate", () => show(readView()));
    show(readView());
}
