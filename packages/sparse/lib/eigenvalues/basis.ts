// Orthonormal vectors in the columns of one matrix: first the eigenvectors that are found, and then a Krylov basis.
import { at, block, get, transposed, view, type View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { asColumn, copy, gemm, inner, rowMajor, scal, unclearedWork } from '@strided/internal-matrix';
import type { Compressed } from '../base/compressed.ts';
import { writeProduct } from '../base/products.ts';
import { fillRandom } from '../base/random.ts';

export interface Basis {
  /** Column-major. */
  vectors: View;
  /** The operator's eigenvalue for each vector that is found. The first `settled` belong to an earlier operator. */
  found: number[];
  settled: number;
  /** How many eigenvectors are wanted, and the most vectors of a Krylov basis. */
  wanted: number;
  krylovSize: number;
  /** B times a vector, and a vector's products with the columns. */
  weighted: View;
  products: View;
  /** The random starts so far. */
  seed: number;
}

/** A Krylov basis has twice the wanted vectors and this many more. With fewer, restarts slow the convergence. */
const SPARE_VECTORS = 20;

/** A vector that keeps this much of its length in one pass of Gram and Schmidt needs no other. */
const KEPT_LENGTH = Math.SQRT1_2;

/** A vector that is still shrinking after this many passes lies in the span of the others. */
const MOST_PASSES = 4;

/** The rows that are combined at a time, which stay in cache. */
const COMBINED_ROWS = 1024;

export function newBasis(caller: string, order: number, wanted: number): Basis {
  const krylovSize = Math.min(2 * wanted + SPARE_VECTORS, order);
  const columns = Math.min(wanted + krylovSize, order) + 1;
  return {
    vectors: transposed(rowMajor(columns, order, uncleared(caller, columns, order))),
    found: [],
    settled: 0,
    wanted,
    krylovSize,
    weighted: asColumn(new Float64Array(order)),
    products: asColumn(new Float64Array(columns)),
    seed: 0,
  };
}

export function columnsOf(V: View, first: number, count: number): View {
  return block(V, 0, first, V.rows, count);
}

/** A column of a column-major matrix, with the strides of a vector. */
export function vectorOf(V: View, j: number): View {
  return view(V.rows, 1, V.data, 1, 1, at(V, 0, j));
}

/** B*x, which is x itself without B. */
function weightedBy(B: Compressed | undefined, { weighted }: Basis, x: View): View {
  if (!B) return x;
  writeProduct(B, x, weighted);
  return weighted;
}

/** Takes from x its parts along some columns, and gives its part along the last. */
function subtractParts(basis: Basis, V: View, x: View, weighted: View): number {
  if (V.columns === 0) return 0;
  const parts = gemm(1, transposed(V), weighted, 0, block(basis.products, 0, 0, V.columns));
  gemm(-1, V, parts, 1, x);
  return get(parts, V.columns - 1);
}

/**
 * Makes column j orthogonal to all before it, and of length 1. The last `near` of those hold nearly all of it, and go
 * first. Gives its part along the last one, and the length of the rest, which is 0 if nothing is left.
 */
export function orthonormalize(B: Compressed | undefined, basis: Basis, j: number, near = 0): [number, number] {
  const x = vectorOf(basis.vectors, j);
  let part = near > 0 ? subtractParts(basis, columnsOf(basis.vectors, j - near, near), x, weightedBy(B, basis, x)) : 0;
  let weighted = weightedBy(B, basis, x);
  let length = Math.sqrt(inner(x, weighted));
  for (let pass = 0; pass < MOST_PASSES && length > 0; pass++) {
    const before = length;
    part += subtractParts(basis, columnsOf(basis.vectors, 0, j), x, weighted);
    weighted = weightedBy(B, basis, x);
    length = Math.sqrt(inner(x, weighted));
    if (length < KEPT_LENGTH * before) continue;
    scal(1 / length, x);
    return [part, length];
  }
  return [part, 0];
}

/** Makes column j a random vector that is orthogonal to all before it. */
export function startAt(B: Compressed | undefined, basis: Basis, j: number): void {
  fillRandom(vectorOf(basis.vectors, j), -0.5, basis.seed++);
  orthonormalize(B, basis, j);
}

/** The first columns of V := V*S, where it lies. */
export function combineColumns(V: View, S: View): void {
  const room = transposed(unclearedWork(S.columns, Math.min(COMBINED_ROWS, V.rows)));
  for (let i = 0; i < V.rows; i += COMBINED_ROWS) {
    const rows = Math.min(V.rows - i, COMBINED_ROWS);
    copy(gemm(1, block(V, i, 0, rows), S, 0, block(room, 0, 0, rows)), block(V, i, 0, rows, S.columns));
  }
}

/** Keeps the found vectors whose places pass a test. */
export function keepFound(basis: Basis, isKept: (place: number) => boolean): void {
  const places = [...basis.found.keys()].filter(isKept);
  places.forEach((place, k) => place !== k && copy(vectorOf(basis.vectors, place), vectorOf(basis.vectors, k)));
  basis.found = places.map((place) => basis.found[place]);
}
