import { CLIFF, zeros, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  linesOf,
  matrixCall,
  rowMajor,
  storageVariants,
  thinVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';
import { letter } from '../../../tools/peers/native.ts';

function problem(s: Storage, uplo = 'all'): Problem {
  const { M, N } = s, A = zeros(s.length), LDA = fortranLDA(s), lines = linesOf(s);
  return {
    ...matrixCall(s, A, [uplo, M, N, 0.5, 1.5]),
    bytes: (uplo === 'all' ? 8 : 4) * M * N,
    output: [A],
    native: (peers) => ({
      OpenBLAS: LDA ? peers.call('OpenBLAS', 'dlaset_', 'nciiddai', letter(uplo), M, N, 0.5, 1.5, A, LDA) : undefined,
    }),
    limit: (peers) => (lines && uplo === 'all' ? peers.call('limit', 'limit_write', 'navvv', A, ...lines) : undefined),
  };
}

export default {
  shape: 'matrix',
  baseline: '@stdlib/lapack-base-dlaset',
  cases: [{
    name: '',
    make: (n) => problem(columnMajor(n)),
    floors: { native: 4, js: 3 },
    variants: [
      ...storageVariants(problem),
      ...thinVariants(problem),
      ...['upper', 'lower'].flatMap((uplo) => [
        { name: uplo, make: (n: number) => problem(columnMajor(n), uplo), within: CLIFF },
        { name: `${uplo}, row-major`, make: (n: number) => problem(rowMajor(n), uplo), within: CLIFF },
      ]),
    ],
  }],
} satisfies Benchmark;
