// The ways of storing a matrix that every matrix routine is swept over.
import { count, reading, type Peer, type Peers, type Problem } from './cases.ts';
import { variant, type Variant } from './one-pass-trials.ts';

export interface Storage {
  M: number;
  N: number;
  label: string;
  /** The length of the array. */
  length: number;
  /** `order` and `LDA`, where the main form can describe it. */
  main?: [string, number];
  /** `strideA1`, `strideA2` and `offsetA`. */
  view: [number, number, number];
}

function storage(M: number, N: number, s1: number, s2: number, main?: [string, number]): Storage {
  const span = (M - 1) * Math.abs(s1) + (N - 1) * Math.abs(s2);
  return { M, N, label: count(M, N), length: span + 1, main, view: [s1, s2, s1 < 0 ? span : 0] };
}

export const columnMajor = (M: number, N = M, LDA = M): Storage => storage(M, N, 1, LDA, ['column-major', LDA]);
export const rowMajor = (n: number): Storage => storage(n, n, n, 1, ['row-major', n]);

/** The `LDA` of a column-major matrix, the only kind that Fortran takes. */
export function fortranLDA({ main }: Storage): number | undefined {
  return main?.[0] === 'column-major' ? main[1] : undefined;
}

/** The arguments of the form that fits: `before` is what comes between the order and the array. */
export function matrixCall(s: Storage, A: Float64Array, before: unknown[],
  after: unknown[] = []): Pick<Problem, 'label' | 'args' | 'ndarray'> {
  return {
    label: s.label,
    ndarray: !s.main,
    args: s.main ? [s.main[0], ...before, A, s.main[1], ...after] : [...before, A, ...s.view, ...after],
  };
}

/** The length, count and gap of a column-major matrix's contiguous lines; undefined if they are too short to time. */
export function linesOf(s: Storage): [number, number, number] | undefined {
  const LDA = fortranLDA(s);
  return LDA === s.M ? [s.M * s.N, 1, 0] : LDA && s.M >= 64 ? [s.M, s.N, LDA] : undefined;
}

export function readingMatrix(peers: Peers, s: Storage, A: Float64Array): Peer | undefined {
  const lines = linesOf(s);
  return lines && reading(peers, [A], ...lines);
}

export function storageVariants(make: (s: Storage) => Problem): Variant[] {
  return [
    variant('row-major', (n) => make(rowMajor(n))),
    variant('padded by 3', (n) => make(columnMajor(n, n, n + 3))),
    variant('LDA the next power of 2', (n) => make(columnMajor(n, n, 2 ** Math.ceil(Math.log2(n + 1))))),
    variant('reversed', (n) => make(storage(n, n, -1, -n))),
    variant('stride 2', (n) => make(storage(n, n, 2, 2 * n)), 150),
  ];
}
