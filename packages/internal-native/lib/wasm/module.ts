// Compiles a module on first use, and calls it in a given memory.
import { byteOffsetOf, widthOf, type Arguments } from '@strided/internal-strided';
import type { Embedded, Entry } from './embedded.ts';
import { ARGUMENTS, type Arena } from './layout.ts';

function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes: number[] = [];
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    bytes.push(code > 122 ? 88 * (code - 122) + text.charCodeAt(++k) - 35 : code - 35);
  }
  return new Uint8Array(bytes);
}

/** A policy, a flag or an old engine may forbid compiling or instantiating. One failure ends all attempts. */
export function entryIn(wasm: Embedded, symbol: string, memory: WebAssembly.Memory): Entry | undefined {
  if (wasm.hasFailed) return undefined;
  wasm.instances ??= new WeakMap();
  try {
    wasm.compiled ??= new WebAssembly.Module(decode(wasm.text));
    if (!wasm.instances.has(memory)) {
      const { exports } = new WebAssembly.Instance(wasm.compiled, { env: { memory } });
      wasm.instances.set(memory, exports as Record<string, Entry>);
    }
  } catch {
    wasm.hasFailed = true;
  }
  return wasm.instances.get(memory)?.[symbol];
}

const views = /* @__PURE__ */ new WeakMap<WebAssembly.Memory, Float64Array>();

/** All of a memory. Asking for its buffer is slow, so a view is kept until growth detaches it. */
export function doublesOf(memory: WebAssembly.Memory): Float64Array {
  if (!views.get(memory)?.length) views.set(memory, new Float64Array(memory.buffer));
  return views.get(memory) as Float64Array;
}

/** The bytes that a memory would need for the call that has just failed to run in it, or 0 if no size would help. */
export function bytesWanted(memory: WebAssembly.Memory): number {
  const verdict = doublesOf(memory)[ARGUMENTS / 8];
  return verdict > 1 ? verdict : 0;
}

/** A call that cannot run writes nothing, and gives undefined. */
export function runIn(entry: Entry, { memory, start, end }: Arena, args: Arguments): number | undefined {
  const slots = doublesOf(memory);
  let k = ARGUMENTS / 8;
  for (const arg of args) {
    if (typeof arg === 'number') {
      slots[k++] = arg;
    } else {
      slots[k++] = byteOffsetOf(arg);
      slots[k++] = widthOf(arg);
    }
  }
  const result = entry(start, end);
  return slots[ARGUMENTS / 8] === 0 ? result : undefined;
}
