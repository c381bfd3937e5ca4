// The trials of a routine that makes one pass over its data.
import { atAnySize, count, type Benchmark, type Comparison, type Problem, type Section, type Trial } from './cases.ts';

/** The nominal size comes first. The odd ones near it show whether it is typical. */
const SIZES = {
  vector: {
    tiny: [4, 3, 5],
    cache: [10_000, 9_001, 11_111],
    memory: [8_000_000],
    views: [1_000, 10_000],
    sweep: [4, 16, 50, 141, 400, 1_001, 3_001, 10_001, 100_001, 1_000_001],
    threaded: [1_600_001],
    chromium: [100, 1_500, 300_000],
  },
  matrix: {
    tiny: [4, 3, 5],
    cache: [256, 247, 265],
    memory: [3_000],
    views: [32, 256],
    sweep: [4, 8, 14, 32, 45, 101, 256, 641, 1_601],
    threaded: [1_801],
    chromium: [10, 60, 600],
  },
};

/** Another view of a case's work. */
export interface Variant {
  name: string;
  make(size: number): Problem;
  /** Sizes at which it is measured beside the usual ones. */
  moreSizes: number[];
}

export const variant = (name: string, make: Variant['make'], ...moreSizes: number[]): Variant => ({
  name,
  make,
  moreSizes,
});

export interface Case {
  name: string;
  make(size: number): Problem;
  natives: string[];
  /** A native peer that uses threads too. */
  threadedPeer?: string;
  /** The job that the README shows for this case, if any. */
  headline?: string;
  variants: Variant[];
}

/** `baseline` is stdlib, or a plain loop where stdlib has released no such routine. */
export function streaming(shape: 'vector' | 'matrix', baseline: 'stdlib' | 'plain loop', cases: Case[]): Benchmark {
  const sizes = SIZES[shape];
  const label = (n: number): string => (shape === 'vector' ? count(n) : count(n, n));
  const trialsOf = (item: Case): Trial[] => {
    const { natives, threadedPeer, headline } = item;

    const near = (section: Section, list: number[], comparisons: Comparison[]): Trial[] =>
      list.map((size) => ({
        section,
        case: item.name,
        group: label(list[0]),
        size,
        make: () => item.make(size),
        comparisons,
      }));
    const over = (ours: string, ...others: string[]): Comparison[] => others.map((other) => [ours, other]);
    return [
      ...near('tiny', sizes.tiny, over('strided', baseline)),
      ...near('cache', sizes.cache, [...over('strided', ...natives, baseline), ['js', baseline]])
        .map((trial) => ({ ...trial, headline })),
      ...near('memory', sizes.memory, over('strided', ...natives, 'limit')),
      ...near('sweep', sizes.sweep, over('strided', natives[0], baseline)),
      ...near('threads', sizes.memory, over('all cores', 'strided', ...(threadedPeer ? [threadedPeer] : []))),
      ...near('chromium', [sizes.cache[0]], [['allocated', 'js'], ['wasm', 'js']]),
      ...atAnySize(item.name, item.make, sizes.threaded, sizes.chromium),
      ...item.variants.flatMap(({ name, make, moreSizes }) => [...sizes.views, ...moreSizes].map((size): Trial => ({
        section: 'views',
        case: `${item.name}, ${name}`.replace(/^, /, ''),
        group: label(size),
        make: () => make(size),
        twin: () => item.make(size),
        comparisons: [['strided', 'plain case']],
      }))),
    ];
  };
  const [{ make }] = cases;
  return {
    typical: () => make(shape === 'vector' ? 1e6 : 1000),
    small: () => make(shape === 'vector' ? 2000 : 48),
    trials: cases.flatMap(trialsOf),
  };
}
