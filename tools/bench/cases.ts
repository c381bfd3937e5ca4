// What a package's benchmark/cases.ts describes, and helpers to describe it with. Chromium runs these too.
import { randomFrom } from '../common/random.ts';
import type { Implementation } from '../common/routine.ts';
import type { Library } from '../peers/native.ts';
import type { Job } from './jobs/job.ts';

export type Call = [fn: Implementation, ...args: unknown[]];

export interface Peers {
  /** Loads an npm peer. */
  require<T>(id: string): T;
  /** One of our own routines, on one thread. */
  routine(name: string): Implementation;
  /** A call of a library's function; undefined if the library is not installed. */
  call(library: Library, symbol: string, signature: string, ...args: unknown[]): Call | undefined;
}

/** A peer's call, and how to read its result if that is not where ours is. The limit has none. */
export type Peer = Call | { call: Call | undefined; answer: ((result: never) => ArrayLike<number>) | null };

/** One concrete call, and the same work for each peer. */
export interface Problem {
  label: string;
  /** Arguments of the main form, or of `.ndarray` if that is set. */
  args: unknown[];
  ndarray?: boolean;
  /** The bytes that the call must read or write, or its floating-point operations. */
  bytes?: number;
  flops?: number;
  /** What the call changes. The first `compared` elements of the first array must agree, to within `tolerance`. */
  output?: (Float64Array | Float32Array)[];
  compared?: number;
  tolerance?: number;
  /** What must agree, where that is not the first output as it stands. */
  answer?(result: never): ArrayLike<number>;
  /** The function to call, in a package that has several. */
  member?: string;
  /** Makes the call from a build of such a package, where it takes more than matrices. */
  callIn?(build: never): Call;
  /** When the output is put back, outside the clock. */
  restore?: 'each call' | 'each batch';
  peers?: Record<string, (peers: Peers) => Peer | undefined>;
}

export const SECTIONS = [
  'jobs',
  'cache',
  'memory',
  'tiny',
  'views',
  'solve',
  'decompose',
  'friendly',
  'distances',
  'types',
  'threads',
  'chromium',
  'sweep',
  'load',
] as const;
export type Section = typeof SECTIONS[number];

/**
 * One of our builds against another contender. See contenders.ts for the builds.
 * A contender is a build, a peer of the problem or of its twin, or `plain case`: the twin itself.
 */
export type Comparison = [ours: string, other: string];

export interface Trial {
  section: Section;
  case: string;
  /** Trials that differ only in their exact size or layout share a group, and its median is what is published. */
  group: string;
  make(): Problem;
  /** The same work, column-major and without gaps. */
  twin?(): Problem;
  comparisons: Comparison[];
  /** Whether earlier commits cannot make this call. */
  isNew?: boolean;
  /** The README's line for this trial's group, if it has one. */
  headline?: string;
  /** The size on a chart's axis. */
  size?: number;
}

/** What benchmark/cases.ts exports. */
export interface Benchmark {
  /** The call that `npm start` shows, and a small one. */
  typical(): Problem;
  small(): Problem;
  trials: Trial[];
  jobs?: Job[];
}

let seed = 0;

/** Numbers between -scale and scale. */
export function random(length: number, scale = 1, next = randomFrom(++seed)): Float64Array {
  const array = new Float64Array(length);
  for (let i = 0; i < length; i++) array[i] = (2 * next() - 1) * scale;
  return array;
}

/** Zeros that have been written: untouched ones all share one physical page, and read at the speed of the cache. */
export function zeros(length: number): Float64Array {
  return new Float64Array(length).fill(1).fill(0);
}

export const count = (...sides: number[]): string => sides.map((n) => n.toLocaleString('en-US')).join('×');

export const limit = (call: Call | undefined): Peer => ({ call, answer: null });

/** The limit for reading `lines` of one array or two. */
export function reading(peers: Peers, arrays: Float64Array[], length: number, lines = 1, gap = 0, growth = 0): Peer {
  return limit(
    peers.call('limit', 'limit_read', 'ivaavvvv', arrays.length, arrays[0], arrays.at(-1), length, lines, gap, growth),
  );
}

/** One trial of each of some sizes, to show where threads, or WebAssembly, begin to pay. */
export function atAnySize(name: string, make: (size: number) => Problem, threaded: number[],
  inChromium: number[]): Trial[] {
  const trial = (section: Section, comparison: Comparison) => (size: number): Trial => ({
    section,
    case: name,
    group: 'any size',
    make: () => make(size),
    comparisons: [comparison],
  });
  return [...threaded.map(trial('threads', ['all cores', 'strided'])),
    ...inChromium.map(trial('chromium', ['wasm', 'js']))];
}
