#!/usr/bin/env node
// The start of a RUBE interpreter. Comments name the rules as the specification does.
"use strict";

const ROW = 80; // The cells are one array, so the cell below is this much further on.
const EMPTY = " ";
const CRATES = "0123456789abcdef";
const DOZERS = "()";
const SUPPORTS = CRATES + DOZERS + "/\\=><:;.,*OWMVA~";

/**
 * old(i, j) is the specification's [i,j]: what was i columns right of a cell and j rows below it.
 * @typedef {(i: number, j: number) => string} Neighbours
 */

/**
 * The rules are in order, and the last that applies wins.
 * @param {Neighbours} old
 */
function nextOfEmpty(old) {
    let cell = EMPTY;
    if ((CRATES + DOZERS).includes(old(0, -1))) cell = old(0, -1); // crate-falls, dozer-falls
    if (old(-1, 0) === "(" && SUPPORTS.includes(old(-1, 1))) cell = "("; // drive-right
    if (old(1, 0) === ")" && SUPPORTS.includes(old(1, 1))) cell = ")"; // drive-left
    return cell;
}

/** @param {Neighbours} old */
function nextOfDozer(old) {
    const dozer = old(0, 0);
    const d = dozer === "(" ? 1 : -1;
    let cell = dozer;
    if ([EMPTY, dozer].includes(old(d, 0))) cell = EMPTY; // dozer-leaves-right, dozer-leaves-left
    if ([EMPTY, dozer].includes(old(0, 1))) cell = EMPTY; // dozer-drops
    return cell;
}

/** @param {Neighbours} old */
function nextOfCrate(old) {
    let cell = old(0, 0); // crate-rests
    if (!SUPPORTS.includes(old(0, 1))) cell = EMPTY; // crate-drops
    return cell;
}

class Playfield {
    /** @param {Uint8Array} source */
    constructor(source) {
        /** @type {string[]} */
        this.cells = new Array(ROW * 50).fill(EMPTY);
        /** @type {number[]} The bytes that the last step printed. */
        this.printed = [];
        let [x, y, width] = [0, 0, 0];
        // The end of the file takes a cell.
        for (const byte of [...source, 32]) {
            if (byte !== 10) {
                if (byte > 32 && byte < 128) this.cells[ROW * y + x] = String.fromCharCode(byte);
                width = Math.max(width, ++x);
            }
            if (byte === 10 || x === ROW) [x, y] = [0, y + 1];
        }
        this.width = width + 1;
        this.height = y + 1;
    }

    /** The addresses of the cells that run, in the order that they do. */
    *area() {
        for (let x = 0; x < this.width; x++) {
            for (let y = 0; y < this.height; y++) yield ROW * y + x;
        }
    }

    /** Rules read the old frame and write the new one. */
    step() {
        const next = [...this.cells];
        this.printed = [];
        for (const at of this.area()) {
            /** @type {Neighbours} */
            const old = (i, j) => this.cells[at + ROW * j + i] || EMPTY;
            if (old(0, 0) === EMPTY) next[at] = nextOfEmpty(old);
            else if (DOZERS.includes(old(0, 0))) next[at] = nextOfDozer(old);
            else if (CRATES.includes(old(0, 0))) next[at] = nextOfCrate(old);
        }
        this.cells = next;
    }
}

/**
 * @param {Uint8Array} source
 * @param {number} frames
 */
function printTrace(source, frames) {
    const playfield = new Playfield(source);
    for (let frame = 0; frame <= frames; frame++) {
        if (frame > 0) playfield.step();
        const lines = [`frame ${frame}`];
        for (let start = 0; start < ROW * playfield.height; start += ROW) {
            const row = playfield.cells.slice(start, start + Math.min(playfield.width, ROW));
            lines.push("|" + row.join("").replace(/\x7f/g, " "));
        }
        const escapes = playfield.printed.map((byte) => "\\x" + byte.toString(16).padStart(2, "0"));
        if (escapes.length > 0) lines.push(`out "${escapes.join("")}"`);
        console.log(lines.join("\n"));
    }
}

/** @param {string[]} args */
async function main(args) {
    // import() works whether or not a package.json above this file makes it an ES module.
    const [fs, readline] = await Promise.all([import("fs"), import("readline")]);
    if (args.length === 1 && args[0] === "--batch") {
        readline.createInterface({ input: process.stdin }).on("line", (request) => {
            const [frames, path] = request.split("\t");
            printTrace(fs.readFileSync(path), Number(frames));
            console.log("end");
        });
    } else if (args.length === 4 && /^--frames \d+ --trace$/.test(args.slice(0, 3).join(" "))) {
        printTrace(fs.readFileSync(args[3]), Number(args[1]));
    } else {
        console.error("usage: rube.js --frames N --trace FILE, or rube.js --batch");
        process.exitCode = 1;
    }
}

main(process.argv.slice(2));
