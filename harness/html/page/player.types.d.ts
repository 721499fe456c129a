// What the player reads, and the shapes that its scripts share.

/** A row, or 0 if it is the same as in the frame before. */
type Delta<Row> = Row | 0;

/** Bytes are written as the characters U+0000 to U+00FF. */
interface Frame<Row = string> {
    rows: Row[];
    /** Of CUBE: the command that made the frame, and its place in the program. */
    command?: [text: string, line: number, column: number];
    out?: string;
    halt?: boolean;
    /** Of an actual frame: it does not print what is expected. */
    misprints?: boolean;
}

interface StoredSide {
    /** From the excerpt's first frame on. An implementation's may end early. */
    frames: Frame<Delta<string>>[];
    /** The end of what was printed before the first of them. */
    earlier: string;
    /** The rows that the adapter can see. Without it, all of them. */
    seenRows?: number;
    /** Nothing shows as printed until the program ends. */
    holdsOutput?: boolean;
}

/** A rule, the rules that it overrode, and what it read, as triples: down, right, length. */
type StoredReason = [number, number[], number[]];

/** Each row holds pairs: a column, and an index into the reasons. Row 0 is for rules in no cell. */
type StoredWhy = Delta<number[]>[];

/** What a player shows of a run: the frames from `first` on, and a window on their playfield. */
interface Extent {
    first: number;
    top: number;
    left: number;
    width: number;
    height: number;
}

interface Excerpt extends Extent {
    expected: StoredSide;
    actual?: StoredSide;
    /** The frames in which the two differ, counted from the first. */
    differs: number[];
    reasons: StoredReason[];
    /** From the first frame on, for as long as the built-in interpreter agrees. */
    why: StoredWhy[];
    /** Where the player opens. */
    focus: Place;
    /** Sentences that say what was left out. */
    notes: string[];
}

/** Row 0 means no cell. */
interface Place {
    frame: number;
    row: number;
    column: number;
}

/** `length` cells of a row, from `column` rightwards. */
interface Span {
    row: number;
    column: number;
    length: number;
}

/** In a scene's units. */
interface Point {
    x: number;
    y: number;
}

interface Box extends Point {
    width: number;
    height: number;
}

/** Something drawn. Its place is its identity from one frame to the next. */
interface Tile extends Box {
    text: string;
    look: string;
}

/** Something that can be asked about: a cell, or one of a cube's numbers. */
interface Spot extends Tile, Span {
    label: string;
}

/** One frame as a view draws it. */
interface Scene {
    view: string;
    width: number;
    height: number;
    /** A unit's height over its width. */
    aspect: number;
    /** The least and the greatest width of a unit that look right, in pixels. */
    units: [number, number];
    tiles: Tile[];
    spotAt(point: Point): Spot | undefined;
    spotsIn(span: Span): Spot[];
    spotBeside(spot: Spot, right: number, down: number): Spot;
}

interface Reason {
    name: string;
    meaning: string;
    overrode: string[];
    reads: Span[];
}

/** Work that pauses at each yield, so that the page stays alive. `true` waits for the next paint. */
type Job<Result = void> = Generator<true | undefined, Result, undefined>;

/** One run. Indexes count from the first frame of the extent. */
interface Side {
    /** Such as "Expected". */
    title: string;
    /** It has no frame from this index on. */
    length: number;
    seenRows: number;
    holdsOutput?: boolean;
    frameAt(index: number): Frame | undefined;
    printedBefore(index: number): string;
    /**
     * The rule that wrote a cell, and any that printed from it, if they are known. Row 0, column 0
     * has the rules that show in no cell.
     */
    reasonsAt(index: number, row: number, column: number): Reason[] | undefined;
}

/** A run, or two side by side: from a report, or made as it plays. */
interface Playback {
    extent: Extent;
    sides: Side[];
    program: string;
    /** The last index of the timeline. A live run may go on past it. */
    last: number;
    /** Makes a frame and the one before it ready. Gives its index, or the nearest that there is. */
    reach(index: number): Job<number>;
    /** There is nothing to play after this frame. */
    endsAt(index: number): boolean;
}

/** TypeScript 4.8 does not know it. */
interface CanvasPath {
    roundRect(x: number, y: number, width: number, height: number, radius: number): void;
}
