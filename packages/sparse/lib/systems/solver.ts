// Sparse matrices and their factors, as the driver in @strided/internal-systems wants them.
import { elementsOf, powerOfTwo, timesPower } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import {
  LinearAlgebraError,
  absolute,
  asColumn,
  hasNormalFactors,
  largestElement,
  type ErrorCode,
  type Scaling,
} from '@strided/internal-matrix';
import type { Factors, Scaled, Solver, System } from '@strided/internal-systems';
import { withValues, type Compressed } from '../base/compressed.ts';
import { addProduct } from '../base/products.ts';
import { solveTriangles, type Triangles } from '../factors/triangles.ts';

export interface SparseFactors extends Factors {
  triangles: Triangles;
  /** A vector of the matrix's order. */
  work: Float64Array;
  /** If the matrix is singular, an unknown that it does not determine. */
  undetermined: number;
}

export type SparseSystem = System<Compressed, SparseFactors>;

/** A scaled matrix, whose memory serves again for other values. */
export interface ScaledSparse extends Scaled<Compressed> {
  /** The powers of two of the scaling, or undefined if their products could leave the range of doubles. */
  powers: { rows: Float64Array; columns: Float64Array } | undefined;
  columnSums: Float64Array;
}

function powersOf(n: number, exponents?: Float64Array): Float64Array {
  const powers = new Float64Array(n);
  for (let k = 0; k < n; k++) powers[k] = exponents ? powerOfTwo(exponents[k]) : 1;
  return powers;
}

/** Scales and measures new values, which may be the scaled matrix's own. */
export function rescale(scaled: ScaledSparse, given: Float64Array): void {
  const { matrix: { rows: n, rowStarts, columnIndices, values }, scaling, powers, rowSizes, columnSizes, columnSums } =
    scaled;
  columnSizes.fill(0);
  columnSums.fill(0);
  for (let i = 0, p = 0; i < n; i++) {
    const rowPower = powers ? powers.rows[i] : 1;
    let rowSize = 0;
    for (const end = rowStarts[i + 1]; p < end; p++) {
      const j = columnIndices[p];
      const value = powers
        ? given[p] * (rowPower * powers.columns[j])
        : timesPower(given[p], (scaling.rows?.[i] ?? 0) + (scaling.columns?.[j] ?? 0));
      const size = Math.abs(value);
      values[p] = value;
      columnSums[j] += size;
      if (size > rowSize) rowSize = size;
      if (size > columnSizes[j]) columnSizes[j] = size;
    }
    rowSizes[i] = rowSize;
  }
  scaled.largest = largestElement(rowSizes);
  scaled.norm = largestElement(columnSums);
}

export function scaleSparse(A: Compressed, scaling: Scaling,
  spare = withValues(A, uncleared('workspace', A.values.length, 1))): ScaledSparse {
  const n = A.rows;
  const rows = powersOf(n, scaling.rows);
  const columns = scaling.columns === scaling.rows ? rows : powersOf(n, scaling.columns);
  const scaled = {
    matrix: spare,
    scaling,
    powers: hasNormalFactors(scaling) ? { rows, columns } : undefined,
    rowSizes: new Float64Array(n),
    columnSizes: new Float64Array(n),
    columnSums: new Float64Array(n),
    largest: 0,
    norm: 0,
  };
  rescale(scaled, A.values);
  return scaled;
}

export const SPARSE: Solver<Compressed, SparseFactors> = {
  scale: scaleSparse,
  substitute: ({ triangles, work }, B) => solveTriangles(triangles, B, work),
  addProduct,
  absolute: (A) => withValues(A, elementsOf(absolute(asColumn(A.values)))),
};

/** Takes a system whose A is scaled already. The driver would scale it again, when a solution first needs a check. */
export function withEquations(system: SparseSystem): SparseSystem {
  if (system.needsCheck) system.equations ??= { matrix: system.A, sizes: SPARSE.absolute(system.A) };
  return system;
}

export function refuseSingular(caller: string, code: ErrorCode, cause: string, index: number): never {
  throw Object.assign(new LinearAlgebraError(code, `${caller}: ${cause}`), { index });
}

/** The end of a refusal, which names an unknown and the usual causes. */
export function notDetermined(index: number): string {
  return `Unknown ${index} is not determined. A structure may lack a support, or a network a fixed value.`;
}
