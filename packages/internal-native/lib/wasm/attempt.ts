// Asks the engine for WebAssembly memory. Before it refuses, it collects garbage, which can take a second.
// So all packages remember a refusal together, and do not repeat the request for a while.
import { REFUSAL } from './layout.ts';

interface Refusal {
  /** The smallest request that would be refused again. */
  pages: number;
  /** The time from which it is worth asking, since the garbage collector may have freed a memory. */
  until: number;
}

/** The pause is this many times as long as the refusal took, so that refusals cost at most a hundredth of the time. */
const PAUSE_FACTOR = 100;
const LEAST_PAUSE_MS = 10_000;

const shared = globalThis as { [REFUSAL]?: Refusal };

/** Runs `request`, which asks for a memory of `pages` pages, unless it is known to fail. A failure gives undefined. */
export function attempt<T>(pages: number, request: () => T): T | undefined {
  const started = Date.now();
  const last = shared[REFUSAL];
  if (last && pages >= last.pages && started < last.until) return undefined;
  try {
    return request();
  } catch {
    const now = Date.now();
    shared[REFUSAL] = { pages, until: now + Math.max(PAUSE_FACTOR * (now - started), LEAST_PAUSE_MS) };
    return undefined;
  }
}

/** A new memory of `pages` pages, which grows only if `canGrow` is set. */
export function makeMemory(pages: number, canGrow: boolean): WebAssembly.Memory | undefined {
  // Each memory reserves gigabytes of addresses whatever its size, so a refusal counts for every size.
  return attempt(0, () => new WebAssembly.Memory({ initial: pages, maximum: canGrow ? undefined : pages }));
}
