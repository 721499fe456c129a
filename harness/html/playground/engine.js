// librube, compiled to WebAssembly. glue.c is the other half.
import { MOST_SHOWN } from "../page/transcript.js";

/** @type {Map<string, EngineLanguage>} */
export const languages = new Map();

/** @type {Record<string, (...values: (number | bigint)[]) => number>} */
let library;
/** @type {WebAssembly.Memory} */
let memory;
/**
 * What the glue has called back with.
 * @type {any[]}
 */
let answers = [];

/** @param {Uint8Array} bytes */
export function textOf(bytes) {
    let text = "";
    for (let at = 0; at < bytes.length; at += 4096)
        text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 4096));
    return text;
}

/** @param {string} text */
export function bytesOf(text) {
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** @param {number} start of a string that has a size, or else ends with a 0 */
function read(start, size = -1) {
    const rest = new Uint8Array(memory.buffer, start);
    return start ? textOf(rest.subarray(0, size < 0 ? rest.indexOf(0) : size)) : "";
}

/** @type {<Result>(text: string, use: (start: number) => Result) => Result} */
function lend(text, use) {
    const start = library.malloc(text.length + 1);
    if (!start) throw new Error("There is not enough memory.");
    new Uint8Array(memory.buffer).set(bytesOf(`${text}\0`), start);
    const result = use(start);
    library.free(start);
    return result;
}

/** @type {(name: string, ...values: number[]) => any[]} */
function ask(name, ...values) {
    answers = [];
    library[name](...values);
    return answers;
}

const latest = () => [...languages.values()][languages.size - 1];

/** @type {Record<string, (...values: number[]) => unknown>} */
const CALLBACKS = {
    on_language(name, title, extension, isGrid) {
        const names = { title: read(title), extension: read(extension), isGrid: Boolean(isGrid) };
        const lists = { rules: [], quirks: [], dialects: new Map(), kinds: {}, parts: [] };
        languages.set(read(name), { ...names, ...lists });
    },
    on_rule: (name, meaning) => latest().rules.push([read(name), read(meaning)]),
    on_quirk: (name, meaning) => latest().quirks.push([read(name), read(meaning)]),
    on_dialect: (name, quirks) => latest().dialects.set(read(name), read(quirks)),
    on_symbol(...starts) {
        const [characters, kind, name, meaning, inert] = starts.map((start) => read(start));
        for (const character of characters) latest().kinds[character] = kind;
        latest().parts.push({ characters, kind, name, meaning, inert });
    },
    on_text: (_, start, size) => answers.push(read(start, size)),
    on_problem: (line, column, message) =>
        answers.push(`${line ? `Line ${line}, column ${column}: ` : ""}${read(message)}.`),
    on_command: (text, line, column) => answers.push([read(text), line, column]),
    on_event(isPrint, rule, fromRow, fromColumn, start, count) {
        const reads = Array.from({ length: count }, (_, i) => {
            const [row, column, length] = new Int32Array(memory.buffer, start + 12 * i, 3);
            return { row, column, length };
        });
        const from = { row: fromRow, column: fromColumn };
        answers.push({ isPrint: Boolean(isPrint), rule, from, reads });
    },
};

/** @param {string} base64 */
export async function startEngine(base64) {
    // The library does no I/O, so it calls the system only to report a failed assertion.
    const fail = () => {
        throw new Error("The engine broke one of its own rules.");
    };
    const imports = { env: CALLBACKS, wasi_snapshot_preview1: new Proxy({}, { get: () => fail }) };
    const { instance } = await WebAssembly.instantiate(bytesOf(atob(base64)), imports);
    library = /** @type {typeof library} */ (instance.exports);
    memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
    library._initialize();
    library.glue_describe();
}

/** @param {{ language: string }} setup */
export function languageOf({ language }) {
    return /** @type {EngineLanguage} */ (languages.get(language));
}

/**
 * Whether each of the language's quirks is on.
 * @param {Setup} setup
 */
export function quirksOf(setup) {
    const { quirks, dialects } = languageOf(setup);
    const usual = dialects.get(setup.dialect) || "";
    return quirks.map(([name], i) => (usual[i] === "1") !== setup.switched.includes(name));
}

/** One state of a run. It must be freed. */
export class Machine {
    /**
     * @param {number} handle
     * @param {string} earlier the end of what was printed before the last step
     * @param {string} out what that step printed
     */
    constructor(handle, earlier = "", out = "") {
        if (!handle) throw new Error("There is not enough memory.");
        this.handle = handle;
        this.earlier = earlier;
        this.out = out;
        this.frame = Number(library.rube_frame(handle));
        this.cells = library.rube_width(handle) * library.rube_height(handle);
    }

    /** @type {(work: Work, setup: Setup) => { machine?: Machine, problems: string[] }} */
    static load({ program, input, endsInput, size }, setup) {
        const language = [...languages.keys()].indexOf(setup.language);
        const [width, height = 0] = size.split("x").map(Number);
        answers = [];
        const handle = lend(quirksOf(setup).map(Number).join(""), (quirks) =>
            lend(program, (source) =>
                library.glue_load(language, quirks, width, height, source, program.length)
            )
        );
        if (!handle) return { problems: answers };
        lend(input, (bytes) => library.rube_give_input(handle, bytes, input.length));
        if (endsInput) library.rube_end_input(handle);
        return { machine: new Machine(handle), problems: answers };
    }

    copy() {
        return new Machine(library.glue_copy(this.handle), this.earlier, this.out);
    }

    free() {
        library.rube_free(this.handle);
    }

    get isHalted() {
        return Boolean(library.rube_is_halted(this.handle));
    }

    get isStill() {
        return Boolean(library.rube_is_still(this.handle));
    }

    /** @param {Machine | undefined} other of the same run, which will then go on alike */
    isLike(other) {
        return Boolean(other && library.rube_same_state(this.handle, other.handle));
    }

    /** Why nobody should be held to this frame, if that is so. */
    get undefinedBy() {
        return read(library.rube_undefined(this.handle));
    }

    /**
     * Leaves the output to be taken. Says why not, if it could not take all the steps or halt.
     * @param {number} steps
     */
    run(steps) {
        const status = library.rube_run(this.handle, BigInt(steps));
        this.frame = Number(library.rube_frame(this.handle));
        return status ? read(library.rube_status_message(status)) : "";
    }

    /** @type {Machine["run"]} */
    advance(steps) {
        const refusal = steps > 1 ? this.advanceAtOnce(steps - 1) : "";
        return refusal || this.advanceAtOnce(1);
    }

    /** @type {Machine["run"]} */
    advanceAtOnce(steps) {
        const refusal = this.run(steps);
        this.earlier = (this.earlier + this.out).slice(-MOST_SHOWN - 1);
        this.out = ask("glue_take_output", this.handle, MOST_SHOWN).join("");
        return refusal;
    }

    /** @param {number} row from 1 */
    readRow(row) {
        const start = library.malloc(library.rube_width(this.handle) + 1);
        const text = read(start, library.rube_read_row(this.handle, row, start));
        library.free(start);
        return text;
    }

    readRows() {
        const length = library.rube_height(this.handle);
        const rows = Array.from({ length }, (_, i) => this.readRow(i + 1));
        while (rows[rows.length - 1] === "") rows.pop();
        return rows;
    }

    /** @returns {Frame["command"]} */
    nextCommand() {
        return ask("glue_next_command", this.handle)[0];
    }

    /** @type {(row: number, column: number) => RuleEvent[]} */
    nextEvents(row, column) {
        return ask("glue_observe", this.handle, row, column);
    }

    /** The frame in the trace format. It takes the output. */
    writeFrame() {
        return ask("glue_write_frame", this.handle).join("");
    }
}
