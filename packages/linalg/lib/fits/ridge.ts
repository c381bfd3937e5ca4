// The coefficients of a regression with a ridge. They lie in the row space of X, in the caller's units, and are looked
// for only there. A direction that is only rounding would otherwise get a coefficient of that rounding over the ridge.
import { binaryOrder, block, set, timesPower, transposed, type View } from '@strided/internal-algorithms';
import {
  applyScaling,
  copy,
  copyOf,
  getrf,
  getrs,
  mapped,
  product,
  rowOf,
  scaledCopy,
  selectedRows,
  spanOf,
  trsm,
} from '@strided/internal-matrix';
import { augmentedMatrix, triangularize, type Estimates } from './estimates.ts';
import type { ReducedObservations } from './observations.ts';
import type { RowSpace } from './row-space.ts';

/** The binary order of a column's length, when its noise is 1. A larger penalty takes its place as the scale. */
const COLUMN_ORDER = 48;

/** Where a dependent column is written in terms of others, a smaller multiple of one of them is rounding. */
const NEGLIGIBLE = 2 ** -42;

/** The choice of basic columns favours large units by at most 2 to this, so that rounding never wins it. */
const MOST_PREFERENCE = 30;

/**
 * Chooses as many independent columns as the rank, and writes each column of X in terms of those. Exact zeros there
 * keep the rounding of one column's large units out of another's small ones.
 */
function echelonBasis(V: View, toCallers: Float64Array): { basis: View; basic: number[] } {
  const least = toCallers.reduce((a, b) => Math.min(a, b));
  const compression = Math.min(MOST_PREFERENCE / spanOf(toCallers), 1);
  const preferred = mapped(V, (element, i) => element * 2 ** (compression * (least - toCallers[i])));
  const order = [...toCallers.keys()];
  getrf(preferred).forEach((row, i) => {
    [order[i], order[row]] = [order[row], order[i]];
  });
  const basic = order.slice(0, V.columns);
  // basis := V*V[basic]^-1
  const square = transposed(selectedRows(V, basic));
  const basis = transposed(getrs(square, getrf(square), copyOf(transposed(V))));
  return { basis: mapped(basis, (element) => (Math.abs(element) > NEGLIGIBLE ? element : 0)), basic };
}

export function ridgeEstimates(data: ReducedObservations, space: RowSpace, ridge: number): Estimates {
  const { R, z, xExponents, weights } = data;
  const p = R.columns;
  // A scaled coefficient is 2 to this times the caller's, beside the scale of the weights.
  const toCallers = space.exponents.map((exponent, j) => exponent + xExponents[j] + weights.exponent);
  const root = Math.sqrt(ridge);
  const shrinking = toCallers.map((exponent) => Math.min(COLUMN_ORDER - binaryOrder(root) - exponent, 0));
  const exponents = space.exponents.map((exponent, j) => exponent + shrinking[j]);
  const penalties = toCallers.map((exponent, j) => timesPower(root, exponent + shrinking[j]));

  // The scaled coefficients are N*u. With x = D*y, the row space holds y = D^-2*basis*u.
  let N: View | undefined;
  if (space.V) {
    const { basis, basic } = echelonBasis(space.V, toCallers);
    const rows = toCallers.map((exponent, j) => -2 * exponent - shrinking[j]);
    N = applyScaling(basis, { rows, columns: Float64Array.from(basic, (j) => -rows[j]) });
  }
  const A = scaledCopy(R, { columns: exponents });
  // The penalties come first, or rounding would swamp the small coefficient that a large one makes.
  const augmented = augmentedMatrix(N ? product(A, N) : A, z, p);
  penalties.forEach((penalty, i) => {
    if (N) copy(mapped(rowOf(N, i), (element) => penalty * element), block(augmented, i, 0, 1, N.columns));
    else set(augmented, i, i, penalty);
  });
  const { T, c } = triangularize(augmented);
  const u = trsm('upper', T, c);
  return { y: N ? product(N, u) : u, exponents, G: undefined };
}
