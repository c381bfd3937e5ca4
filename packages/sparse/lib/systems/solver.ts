// Sparse matrices and their factors, as the driver in @strided/internal-systems wants them.
import { elementsOf } from '@strided/internal-algorithms';
import { absolute, asColumn } from '@strided/internal-matrix';
import type { Factors, Solver, System } from '@strided/internal-systems';
import { withValues, type Compressed } from '../base/compressed.ts';
import { addProduct } from '../base/products.ts';
import { solveTriangles, type Triangles } from '../factors/triangles.ts';
import { scaleSparse } from './scaled.ts';

export interface SparseFactors extends Factors {
  triangles: Triangles;
  /** A vector of the matrix's order. */
  work: Float64Array;
  /** If the matrix is singular, an unknown that it does not determine. */
  undetermined: number;
}

export type SparseSystem = System<Compressed, SparseFactors>;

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
