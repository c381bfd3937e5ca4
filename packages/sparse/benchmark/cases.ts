import { count, random, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import { grid } from '../../../tools/testing/inputs/sparse-matrices.ts';
import { arrayJobs } from './array-jobs.ts';
import { iterationJobs } from './iteration-jobs.ts';
import { itself, mathjsSolve, matrixOf, type Library } from './sides.ts';
import { systemJobs } from './system-jobs.ts';

function problem(...sides: number[]): Problem {
  const triplets = grid(sides, 0.01);
  const b = random(triplets.rows);
  let built: Library;
  return {
    label: `grid of ${count(...sides)}`,
    args: [],
    callIn(library: Library) {
      built = library;
      const A = matrixOf(library, triplets);
      return [() => library.solve(A, b)];
    },
    answer: itself,
    peers: {
      mathjs: (peers) => [mathjsSolve(peers.require('mathjs'), matrixOf(built, triplets), b)],
    },
  };
}

export default {
  typical: () => problem(100, 100),
  small: () => problem(5, 5),
  trials: [{
    section: 'threads',
    case: 'solve',
    group: `grid of ${count(30, 30, 30)}`,
    make: () => problem(30, 30, 30),
    comparisons: [['all cores', 'strided']],
    isNew: true,
  }, {
    section: 'chromium',
    case: 'solve',
    group: `grid of ${count(100, 100)}`,
    make: () => problem(100, 100),
    comparisons: [['wasm', 'mathjs'], ['wasm', 'js']],
  }],
  jobs: [...arrayJobs, ...systemJobs, ...iterationJobs],
} satisfies Benchmark;
