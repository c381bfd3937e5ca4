// A right-hand side may leave the range of doubles when its rows are scaled, though the solution does not. It is then
// cut into slices by magnitude. Each slice is a column at a scale of its own, and their solutions add up.
import { binaryOrder, get, powerOfTwo, set, timesPower, type View } from '@strided/internal-algorithms';
import {
  LEAST_RIGHT_HAND_SIDE,
  MOST_RIGHT_HAND_SIDE,
  SLICE_SPAN,
  SLICE_TOP,
  applyScaling,
  identityMatrix,
  largestElement,
  mapped,
  scaledCopy,
  workMatrix,
} from '@strided/internal-matrix';

/** The column of B that a slice belongs to, and the exponent that it was scaled by. */
interface Slice {
  column: number;
  exponent: number;
}

export interface RightHandSides {
  /** The columns to solve for, which the caller may overwrite. */
  columns: View;
  /** The number of B's own columns. Without `slices`, those are the columns. */
  count: number;
  slices?: Slice[];
}

function isInRange(B: View, scaled: View): boolean {
  const { data, offset, rows, columns } = scaled;
  const { data: given, down, across } = B;
  for (let i = 0, q = offset; i < rows && columns > 0; i++) {
    for (let j = 0; j < columns; j++, q++) {
      const size = Math.abs(data[q]);
      if (size >= LEAST_RIGHT_HAND_SIDE && size <= MOST_RIGHT_HAND_SIDE) continue;
      if (given[B.offset + i * down + j * across] !== 0) return false;
    }
  }
  return true;
}

/** The highest order in column j that does not pass a limit. */
function highestOrder(orders: View, j: number, limit: number): number {
  let highest = -Infinity;
  for (let i = 0; i < orders.rows; i++) {
    if (get(orders, i, j) <= limit) highest = Math.max(highest, get(orders, i, j));
  }
  return highest;
}

function sliced(B: View, exponents: Float64Array | undefined): RightHandSides {
  const orders = mapped(B, (x, i) => (x === 0 ? -Infinity : binaryOrder(x) + (exponents?.[i] ?? 0)));
  const slices: Slice[] = [];
  for (let column = 0; column < B.columns; column++) {
    let top = highestOrder(orders, column, Infinity);
    for (; top > -Infinity; top = highestOrder(orders, column, top - SLICE_SPAN)) {
      slices.push({ column, exponent: SLICE_TOP - top });
    }
  }
  const columns = mapped(workMatrix(B.rows, slices.length), (_, i, k) => {
    const { column, exponent } = slices[k];
    const order = get(orders, i, column) + exponent;
    const isInSlice = order <= SLICE_TOP && order > SLICE_TOP - SLICE_SPAN;
    return isInSlice ? timesPower(get(B, i, column), exponent + (exponents?.[i] ?? 0)) : 0;
  });
  return { columns, count: B.columns, slices };
}

/** B, with each row multiplied by 2 to its exponent. */
export function scaleRightHandSides(B: View, exponents?: Float64Array): RightHandSides {
  const columns = scaledCopy(B, { rows: exponents });
  return isInRange(B, columns) ? { columns, count: B.columns } : sliced(B, exponents);
}

/** The identity as right-hand sides. Only its diagonal needs scaling, and a look at its range. */
export function scaleIdentity(caller: string, n: number, exponents?: Float64Array): RightHandSides {
  const I = identityMatrix(caller, n);
  if (2 ** largestElement(exponents) > MOST_RIGHT_HAND_SIDE) return sliced(I, exponents);
  for (let i = 0; exponents && i < n; i++) set(I, i, i, powerOfTwo(exponents[i]));
  return { columns: I, count: n };
}

/** X, from a solution for each of the columns, with each row multiplied by 2 to its exponent. It may overwrite Y. */
export function unscaleSolutions({ count, slices }: RightHandSides, Y: View, exponents?: Float64Array): View {
  if (!slices) return applyScaling(Y, { rows: exponents });
  const X = workMatrix(Y.rows, count);
  slices.forEach(({ column, exponent }, k) => {
    for (let i = 0; i < Y.rows; i++) {
      set(X, i, column, get(X, i, column) + timesPower(get(Y, i, k), (exponents?.[i] ?? 0) - exponent));
    }
  });
  return X;
}
