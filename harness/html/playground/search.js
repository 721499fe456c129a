// Finding the frame at which something happens. Each search gives a place, or says why it cannot.
import { cubeScene } from "../page/cube.js";
import { figure } from "../page/dom.js";

/** @typedef {import("./engine.js").Machine} Machine */
/** @typedef {import("./live.js").Run} Run */
/** @typedef {Job<{ place?: Place, message: string }>} Search */

const MOST_SEARCHED = 1000000;

/**
 * Steps runs together from a frame, until a test passes. A run that has ended is undefined.
 * @param {Run[]} runs
 * @param {number} start
 * @param {(machines: (Machine | undefined)[]) => unknown} test
 * @param {[found: string, missed: string]} words
 * @returns {Search}
 */
function* scan(runs, start, test, [found, missed]) {
    /** @type {(Machine | undefined)[]} */
    let machines = [];
    for (const run of runs) {
        const machine = yield* run.reach(start);
        machines.push(machine && run.fork(machine));
    }
    // Copies from the last power of two, by which a run that goes round is known: Brent's method.
    let marks = machines;
    for (let steps = 0; steps < MOST_SEARCHED; steps++) {
        if ((steps & (steps - 1)) === 0)
            marks = machines.map((each, i) => each && runs[i].fork(each));
        machines = machines.map((each, i) => (each && runs[i].advance(each, 1) ? each : undefined));
        const frame = start + steps + 1;
        if (machines.some(Boolean) && test(machines))
            return { place: { frame, row: 0, column: 0 }, message: `${found} ${figure(frame)}.` };
        if (!machines.some(Boolean)) return { message: `${missed} before the run ends.` };
        if (machines.every((each, i) => each && each.isLike(marks[i])))
            return {
                message: `${missed}, ever: by frame ${figure(frame)} it only repeats itself.`,
            };
        yield;
    }
    return { message: `${missed} in the next ${figure(MOST_SEARCHED)} frames.` };
}

/** @type {(runs: Run[], frame: number) => Search} */
export function untilPrinted(runs, frame) {
    /** @type {Parameters<scan>[2]} */
    const prints = (machines) => machines.some((machine) => machine && machine.out);
    return scan(runs, frame, prints, ["It prints in frame", "Nothing more is printed"]);
}

/** @type {(run: Run, frame: number, spot: Spot, isCube: boolean) => Search} */
export function untilChanged(run, frame, spot, isCube) {
    /** @type {Parameters<scan>[2]} */
    const differs = ([machine]) => {
        if (!machine) return false;
        if (!isCube) return (machine.readRow(spot.row)[spot.column - 1] || " ") !== spot.text;
        const scene = cubeScene(machine.readRows());
        const now = scene && scene.spotAt({ x: spot.x + 0.1, y: spot.y + 0.1 });
        return !now || now.text !== spot.text;
    };
    return scan([run], frame, differs, ["The cell changes in frame", "The cell does not change"]);
}

/** @type {(runs: Run[]) => Search} */
export function* firstDifference(runs) {
    /** @type {Parameters<scan>[2]} */
    const differ = (machines) => {
        const [one, other] = machines.map((each) =>
            JSON.stringify(each && [each.readRows(), each.out, each.isHalted])
        );
        return one !== other;
    };
    if (differ(runs.map((run) => run.at(0))))
        return { place: { frame: 0, row: 0, column: 0 }, message: "They differ as loaded." };
    return yield* scan(runs, 0, differ, ["They first differ in frame", "They do not differ"]);
}

/**
 * Follows what is in a cell back through each move, to the rule that made it.
 * @type {(run: Run, frame: number, spot: Spot) => Search}
 */
export function* followBack(run, start, spot) {
    if (spot.text === " ") return { message: "That cell is empty: choose a crate to follow." };
    let cell = { row: spot.row, column: spot.column + spot.length - 1 };
    for (let frame = start; frame > 0; frame--) {
        const before = /** @type {Machine} */ (yield* run.reach(frame - 1));
        const events = before.nextEvents(cell.row, cell.column);
        const { rule = -1, from = cell } = events.filter((event) => !event.isPrint).pop() || {};
        if ((before.readRow(from.row)[from.column - 1] || " ") === " " && rule >= 0) {
            const deed = from.row || from.column ? "brought it in from outside" : "made it";
            const message = `${run.rules[rule][0]} ${deed} in frame ${figure(frame)}.`;
            return { place: { frame, ...cell }, message };
        }
        cell = from;
        yield;
    }
    return { place: { frame: 0, ...cell }, message: "No rule made it: it is in the program." };
}
