import {
  NO_ARRAY,
  bufferOf,
  invoke,
  staged,
  type Arguments,
  type Description,
  type Kernel,
  type Native,
} from '@strided/internal-strided';
import { load as onTypeScript } from '../js.ts';
import type { Embedded, Entry } from './embedded.ts';
import { ARENA, HEADER, type Arena } from './layout.ts';
import { entryIn, runIn } from './module.ts';
import { runOnCopies, workingMemory } from './working.ts';

/** WebAssembly costs more to enter than the add-on does, and gains less, so it takes over from this much more work. */
const LATER = 8;

/** The arena of `allocate` that holds every array of a call, if there is one. */
function arenaOf(args: Arguments): Arena | undefined {
  let arena: Arena | undefined;
  for (const arg of args) {
    if (typeof arg === 'number' || arg === NO_ARRAY) continue;
    const own = (bufferOf(arg) as { [ARENA]?: Arena })[ARENA];
    arena ??= own;
    if (!own || own !== arena) return undefined;
  }
  return arena;
}

/** A routine on WebAssembly, and on TypeScript wherever that fails or is as fast. A forced one takes every call. */
export function onWebAssembly<K extends Kernel>(wasm: Embedded | undefined, routine: Description<K>,
  forced = false): Native<K> {
  if (!wasm) return onTypeScript(wasm, routine);
  const symbol = `strided_enter_${routine.name}`;
  const entryFor = (memory: WebAssembly.Memory): Entry | undefined => entryIn(wasm, symbol, memory);
  const whole = ((...args: Arguments): number => {
    const result = wasm.hasFailed ? undefined : runOnCopies(routine, entryFor, args);
    // The C of some routines takes floats for doubles, which the TypeScript kernel gets as copies.
    return result ?? staged(routine, routine.base, args);
  }) as Kernel as K;
  const onCopies = routine.inBlocks?.(whole) ?? whole;

  const kernel = ((...args: Arguments): number => {
    const arena = arenaOf(args);
    const entry = arena && entryFor(arena.memory);
    const result = entry && runIn(entry, arena, args);
    if (result !== undefined) return result;
    return invoke(forced || routine.repaysCopy?.(...args as Parameters<K>) ? onCopies : routine.base, args);
  }) as Kernel as K;

  // Only trying tells whether WebAssembly can run.
  const backend = (): 'wasm' | 'js' => {
    const memory = workingMemory(HEADER);
    return memory && entryFor(memory) ? 'wasm' : 'js';
  };
  return { ...routine, kernel, from: forced ? 0 : LATER * routine.from, backend };
}
