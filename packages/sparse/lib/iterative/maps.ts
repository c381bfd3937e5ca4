// The matrix and the preconditioner of conjugateGradient, each as a linear map.
import type { View } from '@strided/internal-algorithms';
import { refuseShapes, type VectorInput } from '@strided/internal-input';
import {
  LinearAlgebraError,
  absolute,
  allFinite,
  arrayOf,
  asColumn,
  copy,
  inner,
  readVector,
} from '@strided/internal-matrix';
import { graphOf } from '../analysis/graph.ts';
import { refuseSpoiled } from '../base/checks.ts';
import type { Compressed } from '../base/compressed.ts';
import { diagonalElements } from '../base/elements.ts';
import { writeProduct } from '../base/products.ts';
import { fillRandom } from '../base/random.ts';
import { refuseSingular } from '../systems/refusals.ts';
import { symmetricValues } from '../systems/symmetry.ts';

export type VectorFunction = (x: Float64Array) => VectorInput;

/** y := the map of x. Each is a whole array, as a column. */
export type LinearMap = (x: View, y: View) => void;

export const CG = 'conjugateGradient';

/** The function gets a copy, which it may keep or overwrite. */
export function mapOfFunction(name: string, f: VectorFunction): LinearMap {
  return (x, y) => {
    const result = allFinite(CG, `${name}(x)`, readVector(CG, `${name}(x)`, f(arrayOf(x))));
    if (result.rows !== y.rows) refuseShapes(CG, `${name}(x)`, result, 'b', { ...y, isVector: true });
    copy(result, y);
  };
}

/** Refuses a matrix that is not symmetric. */
export function mapOfMatrix(A: Compressed): LinearMap {
  symmetricValues({ caller: CG, name: 'A', slack: 0, advice: 'solve takes any square matrix.' }, graphOf(CG, A),
    A.values);
  return (x, y) => {
    if (!writeProduct(A, x, y)) refuseSpoiled(CG, 'A');
  };
}

/** Division by A's diagonal. A zero there belongs to an empty row of a semidefinite matrix, and counts as 1. */
export function inverseDiagonal(A: Compressed): LinearMap {
  const diagonal = diagonalElements(A);
  const index = diagonal.findIndex((element) => element < 0);
  if (index >= 0) {
    const element = `A[${index}][${index}] is ${diagonal[index]}`;
    const cause = `A must be positive definite or semidefinite, but has negative curvature: ${element}`;
    refuseSingular(CG, 'not-positive-definite', cause, index);
  }
  const reciprocals = diagonal.map((element) => (1 / element < Infinity ? 1 / element : 1));
  return ({ data: x }, { data: y }) => {
    for (let i = 0; i < reciprocals.length; i++) y[i] = reciprocals[i] * x[i];
  };
}

/** A function counts as unsymmetric if u^T*A*v and v^T*A*u differ by this ratio of their terms. */
const UNSYMMETRIC = 1e-6;

/** Refuses a map that two random vectors show to be unsymmetric. */
export function checkSymmetricMap(name: string, map: LinearMap, n: number): void {
  const [u, v, Au, Av] = Array.from({ length: 4 }, () => asColumn(new Float64Array(n)));
  fillRandom(u, -0.5, 1);
  fillRandom(v, -0.5, 2);
  map(u, Au);
  map(v, Av);
  if (
    Math.abs(inner(u, Av) - inner(v, Au))
    > UNSYMMETRIC * (inner(absolute(u), absolute(Av)) + inner(absolute(v), absolute(Au)))
  ) {
    throw new LinearAlgebraError('not-symmetric',
      `${CG}: ${name} must be symmetric, but u·${name}(v) is not v·${name}(u)`);
  }
}
