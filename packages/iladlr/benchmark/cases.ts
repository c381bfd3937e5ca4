import { zeros, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  matrixCall,
  readingMatrix,
  rowMajor,
  storageVariants,
  thinVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';

function problem(s: Storage, isNonZero?: (i: number, j: number) => boolean): Problem {
  const { M, N, view: [s1, s2, offset] } = s, A = zeros(s.length), LDA = fortranLDA(s);
  if (isNonZero) {
    for (let j = 0; j < N; j++) for (let i = 0; i < M; i++) A[offset + i * s1 + j * s2] = Number(isNonZero(i, j));
  }
  return {
    ...matrixCall(s, A, [M, N]),
    bytes: 8 * M * N,
    native: (peers) => ({ OpenBLAS: LDA ? peers.call('OpenBLAS', 'iladlr_', 'iiiai', M, N, A, LDA) : undefined }),
    fromNative: (row) => row - 1,
    limit: (peers) => (isNonZero ? undefined : readingMatrix(peers, s, A)),
  };
}

export default {
  shape: 'matrix',
  baseline: '@stdlib/lapack-base-iladlr',
  cases: [{
    name: 'of zeros',
    make: (n) => problem(columnMajor(n)),
    floors: { native: 11, js: 1.3 },
    variants: [
      ...storageVariants(problem),
      ...thinVariants(problem),
      ...Object.entries({ '': columnMajor, ', row-major': rowMajor }).flatMap(([order, square]) => [
        { name: `but for the last row${order}`, make: (n: number) => problem(square(n), (i) => i === n - 1) },
        {
          name: `but for the middle of the last row${order}`,
          make: (n: number) => problem(square(n), (i, j) => i === n - 1 && j === n >> 1),
        },
        { name: `but for the upper half${order}`, make: (n: number) => problem(square(n), (i) => i <= n / 2) },
      ]),
    ],
  }],
} satisfies Benchmark;
