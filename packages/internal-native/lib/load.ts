import type { Backend } from '@strided/internal-strided';
import { load as absent, type Native } from './absent.ts';
import { requireAddon, type Addon } from './addon.ts';

/** Widest first. */
const NATIVE_BACKENDS: Backend[] = ['avx512', 'avx2', 'sse2', 'neon', 'scalar'];

function forcedBackend(): string | undefined {
  try {
    return process.env.STRIDED_BACKEND;
  } catch {
    return undefined; // Deno without --allow-env.
  }
}

/** Chooses a routine's back end. `from` is the number of elements from which entering C pays. */
export function load<Result>(routine: string, from: number): Native<Result> {
  const forced = forcedBackend();
  if (forced === 'js') return absent();

  const unavailable = (why: string): Native<Result> => {
    if (forced) throw new Error(`${routine}: STRIDED_BACKEND is '${forced}', but ${why}`);
    return absent();
  };
  if (forced && !NATIVE_BACKENDS.includes(forced as Backend)) {
    return unavailable(`the known back ends are ${NATIVE_BACKENDS.join(', ')} and js`);
  }

  let addon: Addon;
  try {
    addon = requireAddon(routine);
  } catch (error) {
    return unavailable(`the add-on did not load: ${(error as Error).message}`);
  }
  const available = NATIVE_BACKENDS.filter((name) => name in addon);
  const backend = available.find((name) => !forced || name === forced);
  if (!backend) return unavailable(`this machine has only ${available.join(', ')} and js`);
  return { backend, kernel: addon[backend] as Native<Result>['kernel'], from: forced ? 0 : from };
}
