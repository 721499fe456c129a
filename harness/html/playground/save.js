// Saving the program, or a case with its golden. docs/formats.md has the formats.
import { figure, make } from "../page/dom.js";
import { Machine, bytesOf, languageOf } from "./engine.js";

const MOST_GOLDEN_BYTES = 1 << 23;
const BLOCK = 512;

/** @type {(name: string, bytes: string) => void} */
export function download(name, bytes) {
    const link = make("a", "");
    link.href = URL.createObjectURL(new Blob([bytesOf(bytes)]));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * The frames of a case in the trace format, each with why it is undefined, if it is.
 * @type {(work: Work) => Generator<[text: string, undefinedBy: string]>}
 */
export function* traceOf(work) {
    const { machine, problems } = Machine.load({ ...work, endsInput: true }, work.setups[0]);
    if (!machine) throw new Error(problems[0]);
    try {
        do yield [machine.writeFrame(), machine.undefinedBy];
        while (machine.frame < work.frames && !machine.isHalted && !machine.run(1));
    } finally {
        machine.free();
    }
}

/** @param {Record<string, string>} files by path, in the ustar format */
function tarOf(files) {
    /** @type {(value: number, digits: number) => string} */
    const octal = (value, digits) => `${value.toString(8).padStart(digits, "0")}\0`;
    const entries = Object.entries(files).map(([path, bytes]) => {
        const owner = octal(0o644, 7) + octal(0, 7) + octal(0, 7);
        const time = octal(Math.floor(Date.now() / 1000), 11);
        const start = path.padEnd(100, "\0") + owner + octal(bytes.length, 11) + time;
        const end = `${"0".padEnd(101, "\0")}ustar\x0000`;
        const sum = bytesOf(start + " ".repeat(8) + end).reduce((all, byte) => all + byte, 0);
        const padded = bytes.padEnd(BLOCK * Math.ceil(bytes.length / BLOCK), "\0");
        return (start + octal(sum, 7) + end).padEnd(BLOCK, "\0") + padded;
    });
    return entries.join("") + "\0".repeat(2 * BLOCK);
}

/** @param {string} text as YAML, in ASCII */
function quoted(text) {
    /** @param {string} character */
    const escape = (character) =>
        `\\U${Number(character.codePointAt(0)).toString(16).padStart(8, "0")}`;
    return JSON.stringify(text).replace(/[^ -~]/gu, escape);
}

/**
 * A golden with no hash is accepted, but cannot be seen to be stale.
 * @param {Work} work
 */
export async function hashLine({ setups: [{ language, dialect }], program, input, size, frames }) {
    const isCleaned = dialect !== "legacy";
    if (!crypto.subtle || (isCleaned && /[^ -~\n]/.test(program))) return "";
    const lines = program.split("\n").map((line) => line.trimEnd());
    const text = isCleaned ? lines.join("\n").trimEnd() : program;
    const settings = `${language} ${dialect} ${size || "0x0"} ${frames} ${text.length}\n`;
    const sum = await crypto.subtle.digest("SHA-256", bytesOf(settings + text + input));
    const digits = [...new Uint8Array(sum, 0, 8)].map((byte) => byte.toString(16).padStart(2, "0"));
    return `case-hash: ${digits.join("")}\n`;
}

/**
 * Downloads an archive of the folders cases and golden, and says what came of it.
 * @type {(work: Work, headers: string) => Job<string>}
 */
export function* saveCase(work, headers) {
    const { name, about, program, input, size, frames, setups } = work;
    let [golden, frame] = [`format: 1\n${headers}`, 0];
    for (const [text, undefinedBy] of traceOf(work)) {
        if (undefinedBy)
            return `Not saved: frame ${figure(frame)} is undefined, as ${undefinedBy}.`;
        golden += text;
        if (golden.length > MOST_GOLDEN_BYTES)
            return `Not saved: the golden passes 8 MiB at frame ${figure(
                frame
            )}. Save fewer frames.`;
        frame++;
        yield;
    }
    if (frame <= frames && !golden.endsWith("\nhalt\n"))
        return `Not saved: the run stops at frame ${figure(frame - 1)}.`;
    const { language, dialect } = setups[0];
    const file = name + languageOf(setups[0]).extension;
    const output = (golden.match(/^out ".*"$/gm) || []).map((line) => line.slice(5, -1)).join("");
    const fields = Object.entries({ about, language, dialect, size, program_file: file, input })
        .filter(([, value]) => value)
        .map(([key, value]) => `    ${key}: ${quoted(value)}\n`);
    const yaml = `cases:\n  - name: ${name}\n${fields.join("")}    frames: ${frames}\n`;
    const files = {
        [`cases/${name}.yaml`]: `${yaml}    output: "${output}"\n`,
        [`cases/${file}`]: program,
        [`golden/${name}/${name}.trace`]: golden,
    };
    download(`${name}.tar`, tarOf(files));
    return `Saved. To check it: tar xf ${name}.tar && rubecheck run --cases cases --golden golden`;
}
