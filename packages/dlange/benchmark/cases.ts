import { random, zeros, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  matrixCall,
  readingMatrix,
  storageVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';
import { streaming, variant, type Case } from '../../../tools/bench/one-pass-trials.ts';
import type { Implementation } from '../../../tools/common/routine.ts';
import { letter } from '../../../tools/peers/letter.ts';

/** The textbook loops, in memory order and without care for overflow or NaN. */
function plainLoop(order: string, norm: string, M: number, N: number, A: Float64Array, LDA: number,
  work: Float64Array): number {
  const [length, lines] = order === 'row-major' ? [N, M] : [M, N];
  const across = norm === (order === 'row-major' ? 'one' : 'infinity');
  let result = 0;
  if (across) { for (let i = 0; i < length; i++) work[i] = 0; }
  for (let j = 0, at = 0; j < lines; j++, at += LDA) {
    let sum = 0;
    if (across) { for (let i = 0; i < length; i++) work[i] += Math.abs(A[at + i]); }
    else if (norm === 'frobenius') { for (let i = 0; i < length; i++) result += A[at + i] * A[at + i]; }
    else if (norm === 'max') { for (let i = 0; i < length; i++) sum = Math.max(sum, Math.abs(A[at + i])); }
    else for (let i = 0; i < length; i++) sum += Math.abs(A[at + i]);
    if (sum > result) result = sum;
  }
  if (across) { for (let i = 0; i < length; i++) result = Math.max(result, work[i]); }
  return norm === 'frobenius' ? Math.sqrt(result) : result;
}

function problem(norm: string, s: Storage, A = random(s.length)): Problem {
  const { M, N } = s;
  const work = new Float64Array(Math.max(M, N));
  const LDA = fortranLDA(s);
  const call = matrixCall(s, A, [norm, M, N], [work]);
  return {
    ...call,
    bytes: 8 * M * N,
    peers: {
      'reference LAPACK': (peers) => peers.call('OpenBLAS', 'dlange_', 'dciiaia', letter(norm), M, N, A, LDA, work),
      'OpenBLAS dnrm2': (peers) => peers.call('OpenBLAS', 'dnrm2_', 'diai', M * N, A, 1),
      'OpenBLAS idamax': (peers) => ({
        call: peers.call('OpenBLAS', 'idamax_', 'iiai', M * N, A, 1),
        answer: (k: number) => [Math.abs(A[k - 1])],
      }),
      'OpenBLAS dasum': (peers) =>
        peers.call('OpenBLAS', 'dasum_', 'diai') && peers.call('limit', 'largest_dasum', 'dvvav', M, N, A, LDA),
      'plain loop': () => [plainLoop as Implementation, ...call.args],
      limit: (peers) => readingMatrix(peers, s, A),
    },
  };
}

function caseOf(norm: string, kernel?: string): Case {
  return {
    name: norm,
    headline: norm === 'one' ? 'Largest column sum of 256 by 256' : undefined,
    make: (n) => problem(norm, columnMajor(n)),
    natives: ['reference LAPACK', ...(kernel ? [`OpenBLAS ${kernel}`] : [])],
    variants: [...storageVariants((s) => problem(norm, s)),
      variant('zeros', (n) => problem(norm, columnMajor(n), zeros(n * n)))],
  };
}

export default streaming('matrix', 'plain loop', [
  caseOf('frobenius', 'dnrm2'),
  caseOf('max', 'idamax'),
  caseOf('one', 'dasum'),
  caseOf('infinity'),
]);
