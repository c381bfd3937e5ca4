import {
  NO_ARRAY,
  bufferOf,
  invoke,
  type Arguments,
  type Description,
  type Kernel,
  type Native,
} from '@strided/internal-strided';
import { ARENA, HEADER, type Arena } from './layout.ts';
import { entryIn, hasFailed, runIn } from './module.ts';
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
export function onWebAssembly<K extends Kernel>(routine: Description<K>, forced = false): Native<K> {
  const whole = ((...args: Arguments): number => {
    const result = hasFailed() ? undefined : runOnCopies(routine, args);
    return result ?? routine.onFloats?.(args) ?? invoke(routine.base, args);
  }) as Kernel as K;
  const onCopies = routine.inBlocks?.(whole) ?? whole;

  const kernel = ((...args: Arguments): number => {
    const arena = arenaOf(args);
    const result = arena && runIn(arena, args);
    if (result !== undefined) return result;
    return invoke(forced || routine.repaysCopy?.(...args as Parameters<K>) ? onCopies : routine.base, args);
  }) as Kernel as K;

  // Only trying tells whether WebAssembly can run.
  const backend = (): 'wasm' | 'js' => {
    const memory = workingMemory(HEADER);
    return memory && entryIn(memory) ? 'wasm' : 'js';
  };
  return { ...routine, kernel, from: forced ? 0 : LATER * routine.from, backend };
}
