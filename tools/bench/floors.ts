// The sizes that are measured, and the floors that hold at them. Every ratio is the other side's time over ours.
import type { Benchmark, Case, Variant } from './cases.ts';

export const SECTIONS = ['tiny', 'cache', 'memory', 'views', 'sweep', 'threads', 'load'] as const;
export type Section = typeof SECTIONS[number];

/** The nominal size comes first. The floor must hold at the odd ones near it too. */
export const SIZES = {
  vector: {
    tiny: [4, 3, 5],
    cache: [10_000, 9_001, 11_111],
    memory: [8_000_000, 7_654_321],
    sweep: [8, 16, 25, 37, 50, 71, 100, 141, 200, 283, 400, 567, 1_001, 3_001, 30_001, 100_001, 300_001, 1_000_001,
      3_000_001],
  },
  matrix: {
    tiny: [4, 3, 5],
    cache: [256, 247, 265],
    memory: [4_000, 3_989],
    sweep: [6, 8, 10, 12, 14, 17, 20, 24, 29, 35, 45, 64, 101, 161, 401, 641, 1_001, 2_001],
  },
};

/** Every switch from TypeScript to C lies far below this. */
export const SWITCH_BYTES = 1e5;

export interface Check {
  name: string;
  ratio: number;
  floor: number;
}

export interface Measurement {
  routine: string;
  section: Section;
  case: string;
  variant?: string;
  size: number;
  label: string;
  bytes: number;
  /** Nanoseconds for one call, by contender. */
  times: Record<string, number>;
  /** Which of the contenders are native peers. */
  natives: string[];
  checks: Check[];
}

export const isMissed = (check: Check): boolean => !(check.ratio >= check.floor);

/** The fastest native peer's name. */
export function bestPeer({ times, natives }: Pick<Measurement, 'times' | 'natives'>): string | undefined {
  return natives.toSorted((a, b) => times[a] - times[b])[0];
}

export function checksOf(m: Omit<Measurement, 'checks'>, backend: string, benchmark: Benchmark, { floors }: Case,
  variant?: Variant): Check[] {
  const { times } = m, peer = times[bestPeer(m) ?? ''];
  // A peer that is not installed has no time, and then there is no check.
  const over = (name: string, theirs: number | undefined, floor: number | undefined,
    ours = times.strided): Check[] => (theirs === undefined || floor === undefined
      ? []
      : [{ name, ratio: theirs / ours, floor }]);
  // Of TypeScript and C, the side that was not taken is the one whose time is further from ours.
  const distance = (time: number): number => Math.abs(Math.log(time / times.strided));
  const choice = over('switch', distance(times.js) > distance(times[backend]) ? times.js : times[backend], 1 / 1.2);

  switch (m.section) {
    case 'tiny':
      return [...over('stdlib', times.stdlib, 0.8), ...choice];
    case 'cache':
      return [...over('peer', peer, floors.native), ...over('js', times.stdlib, floors.js, times.js)];
    case 'memory':
      return [...over('peer', peer, 0.95), ...over('limit', times.limit, benchmark.noLimitFloor ? undefined : 0.85)];
    case 'views':
      return variant?.within
        ? over('plain', times.plain, 1 / variant.within)
        : [...over('peer', peer, 1), ...over('stdlib', times.stdlib, 1)];
    case 'sweep':
      return m.bytes < SWITCH_BYTES ? choice : [];
    default:
      return [];
  }
}
