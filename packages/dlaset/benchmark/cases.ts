import { limit, zeros, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  linesOf,
  matrixCall,
  rowMajor,
  storageVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';
import { streaming, variant } from '../../../tools/bench/one-pass-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(s: Storage, uplo = 'all'): Problem {
  const { M, N } = s;
  const A = zeros(s.length);
  const lines = linesOf(s);
  const call = matrixCall(s, A, [uplo, M, N, 0.5, 1.5]);
  return {
    ...call,
    bytes: (uplo === 'all' ? 8 : 4) * M * N,
    output: [A],
    peers: {
      'reference LAPACK': (peers) =>
        peers.call('OpenBLAS', 'dlaset_', 'nciiddai', letter(uplo), M, N, 0.5, 1.5, A, fortranLDA(s)),
      stdlib: (peers) => [peers.require('@stdlib/lapack-base-dlaset'), ...call.args],
      limit: (peers) => lines && limit(peers.call('limit', 'limit_write', 'navvv', A, ...lines)),
    },
  };
}

export default streaming('matrix', 'stdlib', [{
  name: '',
  make: (n) => problem(columnMajor(n)),
  headline: 'Fill 256 by 256',
  natives: ['reference LAPACK'],
  variants: [
    ...storageVariants(problem),
    ...['upper', 'lower'].flatMap((uplo) => [
      variant(uplo, (n) => problem(columnMajor(n), uplo), 400),
      variant(`${uplo}, row-major`, (n) => problem(rowMajor(n), uplo), 400),
    ]),
  ],
}]);
