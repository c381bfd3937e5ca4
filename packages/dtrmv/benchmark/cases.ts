import { CLIFF, random, reading, type Benchmark, type Case, type Problem } from '../../../tools/bench/cases.ts';
import { columnMajor, fortranLDA, matrixCall, storageVariants, type Storage } from '../../../tools/bench/storage.ts';
import { letter } from '../../../tools/peers/native.ts';

function problem(s: Storage, trans: string, uplo = 'upper', diag = 'non-unit', strideX = 1): Problem {
  const { N, view: [s1, s2, offset] } = s, LDA = fortranLDA(s);
  // Close to the identity, so that a batch of products leaves x near where it began.
  const A = random(s.length, 1e-6), x = random(N * Math.abs(strideX));
  for (let i = 0; i < N; i++) A[offset + i * (s1 + s2)] = i % 2 ? 1 : -1;
  const fortran = [letter(uplo), letter(trans), letter(diag), N, A, LDA, x, strideX];
  return {
    ...matrixCall(s, A, [uplo, trans, diag, N], s.main ? [x, strideX] : [x, strideX, 0]),
    bytes: 4 * N * (N + 1),
    output: [x],
    native: (peers) => (LDA
      ? {
        OpenBLAS: peers.call('OpenBLAS', 'dtrmv_', 'nccciaiai', ...fortran),
        BLIS: peers.call('BLIS', 'dtrmv_', 'nccciaiai', ...fortran),
      }
      : {}),
    limit: (peers) => (LDA && uplo === 'upper' ? reading(peers, [A], 1, N, LDA, 1) : undefined),
  };
}

function form(name: string, trans: string): Case {
  return {
    name,
    make: (N) => problem(columnMajor(N), trans),
    floors: { native: 1.4, js: 2 },
    variants: [
      ...storageVariants((s) => problem(s, trans)),
      { name: 'lower', make: (N) => problem(columnMajor(N), trans, 'lower'), within: CLIFF },
      { name: 'unit diagonal', make: (N) => problem(columnMajor(N), trans, 'upper', 'unit'), within: CLIFF },
      { name: 'x reversed', make: (N) => problem(columnMajor(N), trans, 'upper', 'non-unit', -1), within: CLIFF },
      { name: 'x with stride 2', make: (N) => problem(columnMajor(N), trans, 'upper', 'non-unit', 2) },
    ],
  };
}

export default {
  shape: 'matrix',
  baseline: '@stdlib/blas-base-dtrmv',
  drifts: true,
  threaded: true,
  cases: [form('axpy form', 'no-transpose'), form('dot form', 'transpose')],
} satisfies Benchmark;
