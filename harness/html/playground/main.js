// Starts the playground, and ties its controls to the session.
import { wireControls } from "../page/controls.js";
import { byId, fill, make, withCode } from "../page/dom.js";
import { Editor } from "./editor.js";
import { languageOf, languages, startEngine, textOf } from "./engine.js";
import { wireGallery } from "./gallery.js";
import { linkTo, readLink } from "./link.js";
import { MOST_BYTES, MOST_COLUMNS, MOST_ROWS } from "./live.js";
import { download, hashLine, saveCase, traceOf } from "./save.js";
import { firstDifference, followBack, untilChanged, untilPrinted } from "./search.js";
import { Session, decode, showLink } from "./session.js";
import { SetupForm } from "./settings.js";

/** @type {{ version: string, engine: string, examples: Work[] }} */
const DATA = JSON.parse(byId("data").textContent || "");
const NARROW = matchMedia("(max-width: 56rem)");
const FINGER_PIXELS = 17;
const BLANK = { about: "", program: "", input: "", endsInput: false, size: "", frames: 100 };

const session = new Session();
const { player } = session;
const editor = new Editor(session);

/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (byId(id));
/** @param {string} id */
const dialog = (id) => /** @type {HTMLDialogElement} */ (byId(id));
/** @param {string} text */
const encodeUtf8 = (text) => textOf(new TextEncoder().encode(text));

/** @param {SetupForm[]} forms */
function showWork(forms) {
    const { name, about, program, input, endsInput, size, setups } = session.work;
    const { isGrid } = languageOf(setups[0]);
    fill("name", name);
    fill("about", ...withCode(about));
    forms.forEach((form, i) => form.show(setups[i]));
    for (const [id, text] of Object.entries({ source: program, input, size }))
        if (encodeUtf8(field(id).value) !== text) field(id).value = decode(text);
    field("ends-input").checked = endsInput;
    field("compare").checked = setups.length > 1;
    byId("to-divergence").hidden = setups.length === 1;
    document.body.classList.toggle("comparing", setups.length > 1);
    byId("editing").hidden = editor.keys.hidden = !isGrid;
    // For CUBE the text is the only editor.
    const folder = byId("source-folder");
    if (folder.matches(".first") === isGrid)
        folder.toggleAttribute("open", folder.classList.toggle("first"));
    field("undo").disabled = session.place === 0;
    field("redo").disabled = session.place === session.history.length - 1;
    editor.showPalette(setups[0]);
    editor.refresh();
}

function showNotes() {
    if (!session.live) return;
    const { sides, isCropped } = session.live;
    const notes = sides.flatMap((side) =>
        side.notesAt(player.index).map((note) => (sides[1] ? `${side.title}: ${note}` : note))
    );
    if (isCropped) notes.push(`Only ${MOST_COLUMNS} columns and ${MOST_ROWS} rows are drawn.`);
    if (byId("notes").textContent !== notes.join(""))
        fill("notes", ...notes.map((note) => make("li", "", note)));
}

/** @type {(work: Work, frame: number, plays: boolean) => void} */
function openWork(work, frame, plays) {
    editor.isActive = false;
    editor.anchor = player.screen.pinned = undefined;
    session.change(work, frame, plays);
}

/** @param {string} link */
async function openLink(link) {
    if (!link) return;
    const found = await readLink(link).catch(() => undefined);
    if (!found) session.say("This link is damaged, or was cut short, so it was not opened.");
    else {
        openWork(found.work, found.frame, false);
        showLink(link);
    }
}

/** @param {(runs: import("./live.js").Run[]) => import("./search.js").Search} begin */
function search(begin) {
    function* job() {
        session.say("Working. Pause to give up.");
        let message = "";
        try {
            const found = yield* begin(session.live ? session.live.sides : []);
            if (found.place) {
                yield* player.going(found.place.frame);
                if (found.place.row || begin === firstDifference)
                    player.screen.goToCell(found.place);
                editor.anchor = undefined;
                editor.setActive(editor.isActive);
            }
            message = found.message;
        } finally {
            session.say(message);
        }
    }
    player.setJob(undefined);
    player.perform(job());
}

/** @param {typeof untilChanged} begin */
function searchFromCell(begin) {
    const { chosen, scenes } = player.screen;
    if (!chosen) session.say("Choose a cell first.");
    else search(([run]) => begin(run, player.index, chosen, scenes[1].view === "cube"));
}

function edit() {
    player.seek(0);
    // Tapping a cell brings up no keyboard on a phone. This does.
    editor.keys.blur();
    editor.keys.inputMode = "text";
    (editor.keys.hidden ? byId("source") : editor.keys).focus();
}

/**
 * Whether the browser allowed it.
 * @param {string} text
 */
async function copyText(text) {
    try {
        await navigator.clipboard.writeText(text);
        return true;
    } catch {
        return false;
    }
}

function offerToSave() {
    const { name, about, frames, setups } = session.work;
    player.pause();
    field("save-name").value = name
        .replace(/^.*\/|\.\w*$/g, "")
        .replace(/[^\w-]+/g, "-")
        .slice(0, 40);
    field("save-about").value = about;
    field("save-frames").value = String(player.index || frames);
    byId("save-switched").hidden = setups[0].switched.length === 0;
    dialog("saving").showModal();
}

/** @param {SubmitEvent} event */
async function save({ submitter }) {
    const [setup] = session.work.setups;
    const work = {
        ...session.work,
        name: field("save-name").value,
        about: field("save-about").value,
        frames: field("save-frames").valueAsNumber,
        setups: [{ ...setup, switched: [] }],
    };
    if (submitter === byId("save-program"))
        return download(work.name + languageOf(setup).extension, work.program);
    const headers = `recorder: librube ${DATA.version}\n${await hashLine(work)}`;
    return search(function* ([run]) {
        return {
            message: run.length ? yield* saveCase(work, headers) : "Not saved: it cannot run.",
        };
    });
}

async function openFile() {
    const [file] = Array.from(field("file").files || []);
    if (!file) return;
    const program = textOf(new Uint8Array(await file.slice(0, MOST_BYTES + 1).arrayBuffer()));
    const [setup] = session.work.setups;
    const language = [setup.language, ...languages.keys()].find((name) =>
        file.name.endsWith(languageOf({ language: name }).extension)
    );
    const setups = [
        !language || language === setup.language ? setup : { ...setup, language, switched: [] },
    ];
    field("file").value = "";
    openWork({ ...BLANK, name: file.name, program, setups }, 0, false);
}

/** @type {Record<string, () => void>} */
const ACTIONS = {
    e: edit,
    c: () => searchFromCell(untilChanged),
    o: () => search((runs) => untilPrinted(runs, player.index)),
    f: () => searchFromCell(followBack),
    d: () => session.work.setups[1] && search(firstDifference),
    "Control+Enter": () => player.togglePlay(),
    "Control+z": () => session.undo(1),
    "Control+Z": () => session.undo(-1),
    "Control+y": () => session.undo(-1),
    "Control+s": offerToSave,
    "Alt+KeyC": () => ACTIONS.c(),
    "Alt+KeyO": () => ACTIONS.o(),
    "Alt+KeyF": () => ACTIONS.f(),
    "Alt+ArrowDown": () => player.step(1),
    "Alt+ArrowUp": () => player.step(-1),
    examples: () => dialog("gallery").showModal(),
    open: () => byId("file").click(),
    select: () => editor.setExtending(!editor.isExtending),
    copy: () => copyText(editor.copy(false)),
    cut: () => copyText(editor.copy(true)),
    paste: () => editor.copied && editor.paste(editor.copied),
    erase: () => editor.erase(),
    async link() {
        const link = await linkTo(session.work, player.index);
        showLink(link);
        const isCopied = await copyText(new URL(link, location.href).href);
        session.say(isCopied ? "The link is copied." : "Copy the link from the address bar.");
    },
    clear() {
        const setups = [{ ...session.work.setups[0], dialect: "modern", switched: [] }];
        openWork({ ...BLANK, name: "untitled", setups }, 0, false);
        edit();
    },
};

function wireFields() {
    /** @type {(id: string, event: string, action: (text: string) => void) => void} */
    const on = (id, event, action) =>
        byId(id).addEventListener(event, () => action(field(id).value));
    /** @param {Partial<Work>} changes */
    const rerun = (changes) => {
        const waits = session.live && session.live.sides.some((side) => side.refusal);
        session.change(changes, player.index, Boolean(player.job || waits));
    };
    const forms = ["first", "second"].map(
        (id, side) =>
            new SetupForm(id, (setup) => {
                const { setups } = session.work;
                const follows = side === 0 && setup.language !== setups[0].language;
                const { language } = setup;
                const others = setups.map((old) =>
                    follows ? { ...old, language, switched: [] } : old
                );
                rerun({ setups: Object.assign(others, { [side]: setup }) });
            })
    );
    on("source", "input", (text) => session.change({ program: encodeUtf8(text) }, 0));
    on("input", "input", (text) => rerun({ input: encodeUtf8(text) }));
    on("ends-input", "change", () => rerun({ endsInput: field("ends-input").checked }));
    on("size", "change", (size) => field("size").reportValidity() && rerun({ size }));
    on("compare", "change", () => {
        const [first, second] = session.work.setups;
        const dialect = first.dialect === "manual" ? "legacy" : "manual";
        rerun({ setups: second ? [first] : [first, { ...first, dialect, switched: [] }] });
    });
    on("file", "change", openFile);
    on("keys", "blur", () => (editor.keys.inputMode = "none"));
    byId("saving").addEventListener("submit", save);
    session.onChange = () => showWork(forms);
}

/** The player's output and inspector stand beside the grid if there is room, or else under it. */
function layOut() {
    const parts = ["transcripts", "inspector", "debugging"].map(byId);
    byId("panes").after(byId("editing"), byId("notes"), ...parts);
    byId("to-divergence").after(byId("undoing"));
    if (!NARROW.matches) byId("watch").append(...parts);
    player.screen.leastUnit = NARROW.matches ? FINGER_PIXELS : 0;
}

async function start() {
    await startEngine(DATA.engine);
    layOut();
    NARROW.addEventListener("change", layOut);
    player.screen.wantsBefore = false;
    player.onShow = showNotes;
    wireFields();
    wireControls(player, ACTIONS);
    wireGallery(DATA.examples, (work) => {
        dialog("gallery").close();
        openWork(work, 0, true);
    });
    window.addEventListener("hashchange", () => openLink(location.hash));
    const link = location.hash;
    const { frame = 0, plays = true } = session.restore() || {};
    openWork(session.work || DATA.examples[0], frame, plays);
    await openLink(link);
    document.body.classList.add("ready");
}

window.addEventListener("error", ({ error }) => {
    if (!error) return;
    player.setJob(undefined);
    session.say(error.message);
});
for (const name of ["pointerdown", "keydown"])
    byId("bench").addEventListener(name, () => session.say(""), { capture: true });
// For the test that holds this engine to the goldens.
Object.assign(window, { traceOf });
start().catch(({ message }) => session.say(`The playground cannot start here: ${message}`));
