import { count, random, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import { COLUMN } from '../../../tools/bench/dense-trials.ts';

/** A spline's system needs no swaps. One with a weak diagonal does. */
function problem(N: number, diagonal: number): Problem {
  const DL = random(N - 1).map((value) => 1 + value / 4);
  const arrays = [DL, random(N).map((value) => diagonal + value / 4), DL.map((value) => -value), random(N)];
  return {
    label: count(N),
    args: [COLUMN, N, 1, ...arrays, N],
    output: arrays.toReversed(),
    restore: 'each call',
    peers: { OpenBLAS: (peers) => peers.call('OpenBLAS', 'dgtsv_', 'niiaaaaii', N, 1, ...arrays, N, 0) },
  };
}

export default {
  typical: () => problem(1e5, 4),
  small: () => problem(500, 4),
  trials: Object.entries({ '': 4, 'with swaps': 0.5 }).flatMap(([name, diagonal]) => [1e5, 1e6].map((N) => ({
    section: 'solve',
    case: name,
    group: count(N),
    make: () => problem(N, diagonal),
    comparisons: [['strided', 'OpenBLAS']],
  }))),
} satisfies Benchmark;
