// What the harness writes into the page, and the shapes that the scripts share.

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
    /** What the program's text does not show, as in ", size 3x2, with no final newline". */
    needs?: string;
    /** The text is all that it takes to run the program. */
    isExact?: boolean;
    /** A command that holds the program, and runs it as it was run here. */
    reproduce?: string;
    input?: string;
    stderr?: string;
    rerun?: string;
    excerpt?: Excerpt;
    /** The program is no case's own, but a small one that was made to show the failure. */
    isShrunk?: boolean;
    /** How many others this one stands for, which the page counts. */
    alike?: number;
    /** The id of the entry that stands for this one. */
    sameAs?: string;
    /** Of a cause's example. */
    cause?: Cause;
}

/** Cases by status. */
type Counts = Record<string, number>;

/** One cause in a diagnosis. */
interface Cause {
    number: number;
    title: string;
    /** What mending it would do. */
    gain: string;
    text: string;
    docs?: string;
    /** Their ids, with the smallest case first. */
    failures: string[];
    wouldPass: number;
}

interface Language {
    title: string;
    /** Frame 0 shows the source. */
    isGrid: boolean;
    rules: [name: string, meaning: string][];
    /** Of each symbol, to colour it by. */
    kinds: Record<string, string>;
}

interface Report {
    title: string;
    version: string;
    implementation?: string;
    languages: Record<string, Language>;
    entries: Entry[];
    topics?: Record<string, Counts>;
    /** The diagnosis: an example of each cause, in the order of work, and some sentences. */
    causes: Entry[];
    summary?: string[];
    notes: string[];
    /** What was checked, against what, and what was left out: a sentence on each line. */
    scope?: string;
    comparison?: Comparison;
}

/** What the page shows, as its address holds it. An empty string is no choice. */
interface View {
    id?: string;
    frame?: string;
    filter?: string;
    /** With a slash after it. */
    topic?: string;
    /** The numbers of a cause, and of a report that is compared, from 1. */
    cause?: string;
    report?: string;
}

/** Changes the view. */
type Go = (changes: View) => void;

/** What `compare --json` writes: see docs/formats.md. */
interface Comparison {
    reports: { name: string; about: string }[];
    /** By id, a status in each report. */
    cases: Record<string, (string | null)[]>;
    /** By title, the ids of cases in which the reports differ. */
    groups: Record<string, string[]>;
}
