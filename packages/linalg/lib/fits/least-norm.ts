// Among the solutions of a fit with dependent columns, finds the shortest in the caller's units.
import { get, transposed, type View } from '@strided/internal-algorithms';
import {
  applyScaling,
  largestOfColumns,
  mapped,
  product,
  scaledCopy,
  selectedRows,
  trsm,
} from '@strided/internal-matrix';
import { qrOf } from '../base/qr.ts';

/** The ratio of b by which the change to the least norm may move the fitted values. */
const FIT_TOLERANCE = 1e-11;

/** The factor by which that change may lengthen the scaled solution. A longer one fits only by cancellation. */
const MOST_GROWTH = 1e5;

/**
 * Y has the least norm in the scaled units, and x is D*y. The solution with the same fit and the shortest x is the
 * shortest for which (D^-1*V)^T*x = V^T*y. This gives it as a y again.
 */
function shortestInCallersUnits(exponents: Float64Array, V: View, Y: View): View {
  const least = exponents.reduce((a, b) => Math.min(a, b));
  const weights = exponents.map((exponent) => least - exponent);
  // Reflections keep small rows accurate only if the large ones come first.
  const order = [...weights.keys()].sort((i, j) => weights[j] - weights[i]);
  const { Q, R } = qrOf('workspace', selectedRows(scaledCopy(V, { rows: weights }), order), false);
  // x := Q*R^-T*V^T*y
  const X = product(Q, trsm('lower', transposed(R), product(transposed(V), Y)));
  const places = [...order.keys()].sort((i, j) => order[i] - order[j]);
  return applyScaling(selectedRows(X, places), { rows: weights });
}

function hasSameFit(A: View, B: View, Y: View, other: View): boolean {
  const moved = largestOfColumns(product(A, mapped(other, (element, i, j) => element - get(Y, i, j))));
  const [sizes, before, after] = [B, Y, other].map(largestOfColumns);
  return moved.every((distance, j) => distance <= FIT_TOLERANCE * sizes[j] && after[j] <= MOST_GROWTH * before[j]);
}

/**
 * The columns of A were multiplied by 2 to the exponents, and those of V span its rows. Between very different units,
 * rounding decides which solution is the shortest. The fit then comes first, and Y stays.
 */
export function shortestSolution(A: View, B: View, exponents: Float64Array, V: View, Y: View): View {
  const shortest = shortestInCallersUnits(exponents, V, Y);
  return hasSameFit(A, B, Y, shortest) ? shortest : Y;
}
