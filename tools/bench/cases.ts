// What a package's benchmark/cases.ts describes, and helpers to describe it with.
import { randomFrom } from '../lib/random.ts';
import type { Implementation } from '../lib/routine.ts';
import type { Library } from '../peers/native.ts';

export type Call = [fn: Implementation, ...args: unknown[]];

export interface Peers {
  /** Loads an npm peer. */
  require<T>(id: string): T;
  /** A call of a library's function; undefined if the library is not installed. */
  call(library: Library, symbol: string, signature: string, ...args: unknown[]): Call | undefined;
}

/** One concrete call, and the same work for each peer on the same buffers. */
export interface Problem {
  label: string;
  /** Arguments of the main form, or of `.ndarray` if that is set. */
  args: unknown[];
  ndarray?: boolean;
  /** The bytes that the call must read or write. */
  bytes: number;
  /** What the call changes. */
  output?: Float64Array[];
  native?(peers: Peers): Record<string, Call | undefined>;
  /** Turns a native peer's result into ours. */
  fromNative?(result: number): number;
  limit?(peers: Peers): Call | undefined;
  /** stdlib's arguments, where they are not ours. */
  stdlibArgs?(peers: Peers): unknown[];
}

/** Another view of a case's work, which must not be a cliff. */
export interface Variant {
  name: string;
  make(size: number): Problem;
  /** How many times the plain case's time it may take. Without this, it must be no slower than any peer. */
  within?: number;
  /** Set if `make` ignores its size. */
  fixed?: boolean;
}

export interface Case {
  name: string;
  make(size: number): Problem;
  /** The floors in cache: over the best native peer, and of `/js` over stdlib. */
  floors: { native: number; js?: number };
  variants: Variant[];
}

export interface Benchmark {
  shape: 'vector' | 'matrix';
  /** stdlib's package, or a plain loop with the main form's signature where stdlib has released none. */
  baseline: string | ((...args: never[]) => unknown);
  /** Set if each call feeds on the one before it, so that the output must be restored before each batch. */
  drifts?: boolean;
  /** Also time OpenBLAS on all cores. */
  threaded?: boolean;
  /** Set where the limit is shown but is no floor. */
  noLimitFloor?: boolean;
  cases: Case[];
}

export const CLIFF = 1.5;
export const ZEROS = 2.5;
export const THIN = 100_000;

let seed = 0;

/** Numbers between -scale and scale. */
export function random(length: number, scale = 1): Float64Array {
  const next = randomFrom(++seed), array = new Float64Array(length);
  for (let i = 0; i < length; i++) array[i] = (2 * next() - 1) * scale;
  return array;
}

/** Zeros that have been written: untouched ones all share one physical page, and read at the speed of the cache. */
export function zeros(length: number): Float64Array {
  return new Float64Array(length).fill(1).fill(0);
}

export const count = (n: number): string => n.toLocaleString('en-US');

/** The limit for reading `lines` of one array or two. */
export function reading(peers: Peers, arrays: Float64Array[], length: number, lines = 1, gap = 0, growth = 0):
  | Call
  | undefined {
  return peers.call('limit', 'limit_read', 'ivaavvvv', arrays.length, arrays[0], arrays.at(-1), length, lines, gap,
    growth);
}
