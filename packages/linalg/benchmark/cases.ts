import {
  count,
  type Benchmark,
  type Comparison,
  type Peer,
  type Peers,
  type Problem,
  type Trial,
} from '../../../tools/bench/cases.ts';
import { mlDecomposition } from '../../../tools/bench/decomposition-trials.ts';
import { COLUMN, matrixOf, nested } from '../../../tools/bench/dense-trials.ts';
import { BEST, searchJob } from '../../../tools/bench/jobs/embeddings.ts';
import type { Data } from '../../../tools/bench/jobs/job.ts';
import type { Implementation } from '../../../tools/common/routine.ts';
import { arrayJobs } from './array-jobs.ts';
import { fitJobs } from './fit-jobs.ts';
import type { Library, Ml, MlMatrix } from './sides.ts';
import { pointJobs } from './point-jobs.ts';
import { systemJobs } from './system-jobs.ts';
import { tinyTrials } from './tiny-trials.ts';

interface Measured {
  inMlMatrix(peers: Peers, rows: number[][]): Peer;
  answer(result: never): ArrayLike<number>;
  /** Makes the calls of routines that do the function's work, on `A`, with two more matrices and a vector. */
  routines(load: (name: string) => Implementation, n: number, arrays: Float64Array[]): () => unknown;
}

function arithmetic(run: (library: Ml, A: MlMatrix) => unknown): Pick<Measured, 'inMlMatrix' | 'answer'> {
  const inMlMatrix: Measured['inMlMatrix'] = (peers, rows) => {
    const library = peers.require<Ml>('ml-matrix');
    const A = new library.Matrix(rows);
    return { call: [() => run(library, A)], answer: (result: MlMatrix) => result.to1DArray() };
  };
  return { inMlMatrix, answer: ({ data }: { data: Float64Array }) => data };
}

const FUNCTIONS: Record<string, Measured> = {
  multiply: {
    ...arithmetic((_, A) => A.mmul(A)),
    routines: (load, n, [A, C]) => () =>
      load('dgemm')('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, A, n, 0, C, n),
  },
  inverse: {
    ...arithmetic((library, A) => library.inverse(A)),
    routines: (load, n, [A, B]) => () => {
      const pivots = new Int32Array(n);
      load('dgetrf')('row-major', n, n, A, n, pivots);
      load('dgecon')('row-major', 'one', n, A, n, 1);
      load('dgetrs')('row-major', 'no-transpose', n, n, A, n, pivots, B, n);
    },
  },
  svd: {
    inMlMatrix: (peers, rows) => mlDecomposition(peers, 'SVD', rows),
    answer: ({ S }: { S: Float64Array }) => S.toSorted(),
    routines: (load, n, [A, U, VT, S]) => () => load('dgesdd')('row-major', 'thin', n, n, A, n, S, U, n, VT, n),
  },
  symmetricEigen: {
    inMlMatrix: (peers, rows) => mlDecomposition(peers, 'EVD', rows),
    answer: ({ values }: { values: Float64Array }) => values,
    routines: (load, n, [A, , , W]) => () => load('dsyevd')('row-major', 'compute-vectors', 'lower', n, A, n, W),
  },
};

function problem(member: string, n: number): Problem {
  const measured = FUNCTIONS[member];
  const [data] = matrixOf(COLUMN, n, n, { diagonal: 0.5 });
  const arrays = [data.slice(), data.slice(), data.slice(), new Float64Array(n)];
  const onRoutines = (peers: Peers): Peer => {
    const call = measured.routines(peers.routine, n, arrays);
    return { call: [() => (arrays[0].set(data), call())], answer: null };
  };
  const A = { rows: n, columns: n, data };
  return {
    label: count(n, n),
    member,
    args: member === 'multiply' ? [A, A] : [A],
    answer: measured.answer,
    flops: 30 * n ** 3,
    tolerance: 1e-7,
    peers: { 'ml-matrix': (peers) => measured.inMlMatrix(peers, nested(data, n, n)), 'its routines': onRoutines },
  };
}

const comparisonsAt = (n: number): Comparison[] =>
  ['ml-matrix', ...(n === 500 ? ['its routines'] : [])].map((other) => ['strided', other]);

const trials = Object.keys(FUNCTIONS).flatMap((member) => {
  const isTiny = tinyTrials.some((trial) => trial.case === member);
  return [...(isTiny ? [] : [3]), 10, 100, 500].map((n): Trial => ({
    section: 'friendly',
    case: member,
    group: count(n),
    make: () => problem(member, n),
    comparisons: comparisonsAt(n),
  }));
});

const nearestJobs = [1, 500].flatMap((queries) =>
  (['euclidean', 'cosine'] as const).map((metric) =>
    searchJob('nearest', metric, queries, 100_000, ({ P, Q }, load) => {
      const { nearest } = load<Library>('@strided/linalg');
      return () => nearest(Q as Required<Data>, P as Required<Data>, BEST, { metric });
    })
  )
);

export default {
  typical: () => problem('svd', 250),
  small: () => problem('multiply', 3),
  trials: [...tinyTrials, ...trials],
  jobs: [...arrayJobs, ...systemJobs, ...fitJobs, ...pointJobs, ...nearestJobs],
} satisfies Benchmark;
