import { ZEROS, random, zeros, type Benchmark, type Case, type Problem } from '../../../tools/bench/cases.ts';
import {
  columnMajor,
  fortranLDA,
  matrixCall,
  readingMatrix,
  storageVariants,
  thinVariants,
  type Storage,
} from '../../../tools/bench/storage.ts';
import { letter } from '../../../tools/peers/native.ts';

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
  const { M, N } = s, work = new Float64Array(Math.max(M, N)), LDA = fortranLDA(s);
  return {
    ...matrixCall(s, A, [norm, M, N], [work]),
    bytes: 8 * M * N,
    native: (peers) => ({
      OpenBLAS: LDA ? peers.call('OpenBLAS', 'dlange_', 'dciiaia', letter(norm), M, N, A, LDA, work) : undefined,
    }),
    limit: (peers) => readingMatrix(peers, s, A),
  };
}

function caseOf(norm: string, floor: number): Case {
  return {
    name: norm,
    make: (n) => problem(norm, columnMajor(n)),
    floors: { native: floor },
    variants: [
      ...storageVariants((s) => problem(norm, s)),
      ...thinVariants((s) => problem(norm, s)),
      { name: 'zeros', make: (n) => problem(norm, columnMajor(n), zeros(n * n)), within: ZEROS },
    ],
  };
}

export default {
  shape: 'matrix',
  baseline: plainLoop,
  cases: [caseOf('frobenius', 10), caseOf('max', 20), caseOf('one', 8), caseOf('infinity', 5)],
} satisfies Benchmark;
