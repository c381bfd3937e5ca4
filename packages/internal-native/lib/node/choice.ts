// Chooses one back end for all the kernels of a package: the add-on, then WebAssembly, and then TypeScript.
import type { Backend, Kernel } from '@strided/internal-strided';
import { requireAddon, type Addon } from './addon.ts';
import { variable } from './host.ts';
import { defaultThreads, maySteerThreads, requestedThreads } from './threads.ts';

/** The package's name without its scope, which the build writes here. */
declare const PACKAGE_NAME: string;

/** Widest first. */
const NATIVE_BACKENDS: Backend[] = ['avx512', 'avx2', 'sse2', 'neon', 'scalar'];

type Kernels = Record<string, Kernel>;

interface Choice {
  backend: Backend;
  isForced: boolean;
  /** The add-on's kernels, which share one scratch. */
  kernels?: () => Kernels;
}

const known: { choice?: Choice; kernels?: Kernels } = {};

export function refuseBackend(why: string): never {
  throw new Error(`${PACKAGE_NAME}: STRIDED_BACKEND is '${variable('STRIDED_BACKEND')}', but ${why}`);
}

function choose(): Choice {
  const forced = variable('STRIDED_BACKEND');
  const isForced = forced !== undefined;
  const threads = requestedThreads(PACKAGE_NAME);
  const unavailable = (why: string): Choice => (isForced ? refuseBackend(why) : { backend: 'wasm', isForced });
  if (forced === 'js' || forced === 'wasm') return { backend: forced, isForced };
  if (isForced && !NATIVE_BACKENDS.includes(forced as Backend)) {
    return unavailable(`the known back ends are ${NATIVE_BACKENDS.join(', ')}, wasm and js`);
  }

  let addon: Addon;
  try {
    addon = requireAddon(PACKAGE_NAME);
  } catch (error) {
    return unavailable(`the add-on did not load: ${(error as Error).message}`);
  }
  const available = NATIVE_BACKENDS.filter((name) => name in addon);
  const backend = available.find((name) => !isForced || name === forced);
  if (!backend) return unavailable(`this machine has only ${available.join(', ')}, wasm and js`);
  const makeKernels = addon[backend] as (threads: number, maySteer: boolean) => Kernels;
  // Counting the cores takes a quarter of the load time, so it waits for the first call into C.
  const kernels = (): Kernels => (known.kernels ??= makeKernels(threads ?? defaultThreads(), maySteerThreads()));
  return { backend, isForced, kernels };
}

export function chosenBackend(): Choice {
  known.choice ??= choose();
  return known.choice;
}
