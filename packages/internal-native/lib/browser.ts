// The loader of the build for browsers: WebAssembly, and then TypeScript. It is no function of its own, since
// webpack 5.114 writes broken code where it inlines one that only passes its argument on.
export type { Embedded } from './wasm/embedded.ts';
export { onWebAssembly as load } from './wasm/kernel.ts';
