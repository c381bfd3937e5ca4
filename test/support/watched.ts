import { ARGUMENTS } from '../../packages/internal-native/lib/wasm/layout.ts';

/** The source of a function that wraps a WebAssembly instance, to call `onRun` after each call that really ran. */
export const WATCHED = `(instance, memory, onRun) => ({
  exports: Object.fromEntries(Object.entries(instance.exports).map(([name, entry]) => [name, (...bounds) => {
    const value = entry(...bounds);
    if (new Float64Array(memory.buffer)[${ARGUMENTS / 8}] === 0) onRun();
    return value;
  }])),
})`;
