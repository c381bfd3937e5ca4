import type { Implementation } from '../../common/routine.ts';
import { randomFrom } from '../../common/random.ts';

/** What a routine's test/judges.ts exports. Each judge takes the main form's arguments. */
export interface Judges {
  /** A random call that every judge can take. */
  generate(fortran: (symbol: string, signature: string) => Implementation): unknown[];
  /** The results that must agree, if not all of them do. */
  compared?(args: unknown[]): ArrayLike<number>[];
  /** Debian's reference BLAS or LAPACK. */
  reference(fortran: (symbol: string, signature: string) => Implementation, ...args: never[]): unknown;
  /** stdlib's released package, if there is one. */
  stdlib?(require: (id: string) => Implementation, ...args: unknown[]): unknown;
  /** Checks of its own: where a judge is wrong or differs by design, and what it can do with our results. */
  crossExamine?(t: unknown, context: { fortran: unknown; require: unknown; builds: unknown; load: unknown }): void;
  /** Set if an error counts against 1 as well as against the value, since elements may cancel. */
  cancels?: boolean;
  /** The relative difference that rounding explains; without it the bits must match. */
  tolerance?: number;
}

const random = randomFrom(7);

export const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));

/** Set while a routine's `generate` is to make a call past every leaf, panel and block of its algorithm. */
export const sizes = { large: false };

/** A side of a matrix, which is at most `most` in a small call. */
export const sideOf = (most: number): number => (sizes.large ? between(601, 630) : between(1, most));

export const oneOf = <T>(...choices: T[]): T => choices[between(0, choices.length - 1)];
export const filled = (length: number): Float64Array => Float64Array.from({ length }, () => 2 * random() - 1);

/** An array for n elements at this stride. */
export const strided = (n: number, stride: number): Float64Array => filled(Math.max(n - 1, 0) * Math.abs(stride) + 1);

/** `order, M, N, A, LDA` of a random matrix. */
export function randomMatrix(M = between(1, 70), N = between(1, 70),
  order = oneOf('row-major', 'column-major')): [string, number, number, Float64Array, number] {
  const LDA = (order === 'row-major' ? N : M) + oneOf(0, 0, 1, 5);
  return [order, M, N, filled(LDA * (order === 'row-major' ? M : N)), LDA];
}

/** Runs Fortran on a column-major copy of a matrix, and copies it back. */
export function inColumnMajor<T>(order: string, M: number, N: number, A: Float64Array, LDA: number,
  call: (A: Float64Array, LDA: number) => T): T {
  if (order === 'column-major') return call(A, LDA);
  const place = (k: number): number => (k % M) * LDA + Math.floor(k / M);
  const copy = (A.constructor as Float64ArrayConstructor).from({ length: M * N }, (_, k) => A[place(k)]);
  const result = call(copy, M);
  copy.forEach((value, k) => {
    A[place(k)] = value;
  });
  return result;
}

/** `A, LDA` of a random matrix in a given order, with `diagonal` added to its diagonal. */
export function operand(order: string, M: number, N: number, diagonal = 0): [Float64Array, number] {
  const [, , , A, LDA] = randomMatrix(M, N, order);
  for (let i = 0; i < Math.min(M, N); i++) A[i * (LDA + 1)] += diagonal;
  return [A, LDA];
}

/**
 * Calls Fortran with arguments as it takes them, but for `[M, N, A, LDA]`, which stands for a matrix in our order,
 * and an Int32Array of zero-based pivots. It returns LAPACK's status.
 */
export function callFortran(routine: Implementation, order: string, ...args: unknown[]): number {
  const k = args.findIndex(Array.isArray);
  const status = new Int32Array(1);
  if (k >= 0) {
    const [M, N, A, LDA] = args[k] as [number, number, Float64Array, number];
    return inColumnMajor(order, M, N, A, LDA,
      (...stored) => callFortran(routine, order, ...args.toSpliced(k, 1, ...stored)));
  }
  const shift = (by: number): void =>
    args.forEach((arg) => arg instanceof Int32Array && arg.set(arg.map((row) => row + by)));
  shift(1);
  routine(...args, status);
  shift(-1);
  return status[0];
}

/** Binds the single-precision twin of each routine that it is asked for. */
export function asSingle(fortran: Parameters<Judges['generate']>[0]): typeof fortran {
  return (symbol, signature) => fortran(symbol.replace('d', 's'), signature.replaceAll('d', 'f'));
}
