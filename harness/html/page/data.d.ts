// What the harness writes into the page, and the shapes that the scripts share.

/** A row, or 0 if it is the same as in the frame before. */
type Delta<Row> = Row | 0;

/** Bytes are written as the characters U+0000 to U+00FF. */
interface StoredFrame {
    rows: Delta<string>[];
    out?: string;
    halt?: boolean;
    /** Of an actual frame: it does not print what is expected. */
    misprints?: boolean;
}

interface StoredSide {
    /** From the excerpt's first frame on. An implementation's may end early. */
    frames: StoredFrame[];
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

/** A part of a run: some frames, and a window on their playfield. */
interface Excerpt {
    first: number;
    top: number;
    left: number;
    width: number;
    height: number;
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

interface Entry {
    id: string;
    language?: string;
    dialect?: string;
    status?: string;
    about?: string;
    message?: string;
    remarks?: string;
    /** The report as text, in place of an excerpt. */
    details?: string;
    divergence?: Place;
    program?: string;
    input?: string;
    stderr?: string;
    rerun?: string;
    excerpt?: Excerpt;
    /** The program is no case's own, but a small one that was made to show the failure. */
    isReduced?: boolean;
    /** How many more generated cases fail by the same cause. */
    alike?: number;
    /** Of a cause's example. */
    cause?: Cause;
}

interface Score {
    name: string;
    /** Cases by status. */
    counts: Record<string, number>;
}

/** One cause in a diagnosis. */
interface Cause {
    number: number;
    title: string;
    /** What mending it would do. */
    gain: string;
    text: string;
    docs?: string;
    /** The ids of those that are listed, with the smallest case first. */
    failures: string[];
}

interface Language {
    title: string;
    /** Frame 0 shows the source. */
    isGrid: boolean;
    rules: [name: string, meaning: string][];
}

interface Report {
    title: string;
    version: string;
    implementation?: string;
    languages: Record<string, Language>;
    entries: Entry[];
    topics?: Score[];
    /** The diagnosis: an example of each cause, in the order of work, and some sentences. */
    causes: Entry[];
    summary?: string[];
    notes: string[];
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
