// The shapes that the playground's scripts share. Bytes are the characters U+0000 to U+00FF.

/** How a program is run. */
interface Setup {
    language: string;
    dialect: string;
    /** The quirks that are on though the dialect has them off, or the reverse. */
    switched: string[];
}

/** What a link holds and a reload keeps, but for the frame. */
interface Work {
    name: string;
    about: string;
    program: string;
    input: string;
    /** Otherwise a program that reads past the input waits for more. */
    endsInput: boolean;
    size: string;
    /** The length of the timeline, until the run goes further. */
    frames: number;
    /** One, or two side by side. */
    setups: Setup[];
}

/** A set of quirks has a 0 or a 1 for each. */
interface EngineLanguage extends Language {
    extension: string;
    quirks: [name: string, meaning: string][];
    dialects: Map<string, string>;
    parts: { characters: string; kind: string; name: string; meaning: string; inert: string }[];
}

interface RuleEvent {
    isPrint: boolean;
    rule: number;
    /** Where the thing written stood before. Row 0 if the rule made it. */
    from: { row: number; column: number };
    reads: Span[];
}

// TypeScript 4.8 does not know these.
declare const CompressionStream: new (format: "deflate") => GenericTransformStream;
declare const DecompressionStream: typeof CompressionStream;
