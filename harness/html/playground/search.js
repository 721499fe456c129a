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
    for (let frame = start + 1; frame <= start + MOST_SEARCHED; frame++) {
        if (machines.every((machine) => !machine || machine.isStill))
            return { message: `${missed}: nothing happens after frame ${figure(frame - 1)}.` };
        machines = machines.map((each, i) => (each && runs[i].advance(each, 1) ? each : undefined));
        if (machines.some(Boolean) && test(machines))
            return { place: { frame, row: 0, column: 0 }, message: `${found} ${figure(frame)}.` };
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
        yield* run.reach(frame - 1);
        const write = run
            .eventsAt(frame, cell.row, cell.column)
            .filter((e) => !e.isPrint)
            .pop();
        if (write && !write.from.row) {
            const message = `${run.rules[write.rule][0]} made it in frame ${figure(frame)}.`;
            return { place: { frame, ...cell }, message };
        }
        if (write) cell = write.from;
        yield;
    }
    return { place: { frame: 0, ...cell }, message: "No rule made it: it is in the program." };
}
