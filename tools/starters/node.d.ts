// What the JavaScript starter uses of Node, for the type check.
declare module "fs" {
    export function readFileSync(path: string): Uint8Array;
}
declare module "readline" {
    export function createInterface(options: { input: unknown }): {
        on(event: "line", listener: (line: string) => void): void;
    };
}
declare const process: { argv: string[]; stdin: unknown; exitCode?: number };
declare const console: { log(text: string): void; error(text: string): void };
