// The build replaces this file, for each kernel that imports it, with the WebAssembly module that holds that kernel.

/** What a module exports for each kernel. It takes the bounds of the scratch. */
export type Entry = (start: number, end: number) => number;

/** A module, and what has been made of it so far. The kernels of one family share it. */
export interface Embedded {
  /** See `encode` in tools/build/wasm.ts. */
  text: string;
  compiled?: WebAssembly.Module;
  instances?: WeakMap<WebAssembly.Memory, Record<string, Entry>>;
  hasFailed?: true;
}

export declare const wasm: Embedded;
