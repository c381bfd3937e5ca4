import { random, reading, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  matrixCall,
  rowMajor,
  storageVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';
import { streaming, variant, type Case } from '../../../tools/bench/one-pass-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(s: Storage, trans: string, uplo = 'upper', diag = 'non-unit', strideX = 1): Problem {
  const { N, view: [s1, s2, offset] } = s;
  const LDA = fortranLDA(s);
  // Close to the identity, so that a batch of products leaves x near where it began.
  const A = random(s.length, 1e-6);
  const x = random(N * Math.abs(strideX));
  for (let i = 0; i < N; i++) A[offset + i * (s1 + s2)] = i % 2 ? 1 : -1;
  const fortran = [letter(uplo), letter(trans), letter(diag), N, A, LDA, x, strideX];
  const call = matrixCall(s, A, [uplo, trans, diag, N], s.main ? [x, strideX] : [x, strideX, 0]);
  return {
    ...call,
    bytes: 4 * N * (N + 1),
    output: [x],
    restore: 'each batch',
    peers: {
      OpenBLAS: (peers) => peers.call('OpenBLAS', 'dtrmv_', 'nccciaiai', ...fortran),
      BLIS: (peers) => peers.call('BLIS', 'dtrmv_', 'nccciaiai', ...fortran),
      stdlib: (peers) => [peers.require('@stdlib/blas-base-dtrmv'), ...call.args],
      limit: (peers) => reading(peers, [A], 1, N, LDA, 1),
    },
  };
}

function form(name: string, trans: string): Case {
  return {
    name,
    make: (N) => problem(columnMajor(N), trans),
    natives: ['OpenBLAS', 'BLIS'],
    threadedPeer: 'OpenBLAS',
    headline: trans === 'no-transpose' ? 'Multiply by a 256 by 256 triangle' : undefined,
    variants: [
      ...storageVariants((s) => problem(s, trans)),
      variant('lower', (N) => problem(columnMajor(N), trans, 'lower')),
      variant('lower, row-major', (N) => problem(rowMajor(N), trans, 'lower'), 400),
      variant('unit diagonal', (N) => problem(columnMajor(N), trans, 'upper', 'unit')),
      variant('x reversed', (N) => problem(columnMajor(N), trans, 'upper', 'non-unit', -1)),
      variant('x with stride 2', (N) => problem(columnMajor(N), trans, 'upper', 'non-unit', 2), 150),
    ],
  };
}

export default streaming('matrix', 'stdlib', [form('A*x', 'no-transpose'), form('A^T*x', 'transpose')]);
