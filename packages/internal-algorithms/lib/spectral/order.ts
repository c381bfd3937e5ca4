// Sorts values, and the columns that go with them.
import { swapTwoRows } from '../basics/swap.ts';
import { transposed, type View } from '../basics/view.ts';

/** Sorts in place, so that sign*value ascends. Selection moves each column at most once. Unwanted vectors are empty. */
export function sortWithVectors(values: Float64Array, sign: number, ...vectors: View[]): void {
  for (let j = 0; j < values.length - 1; j++) {
    let least = j;
    for (let k = j + 1; k < values.length; k++) {
      if (sign * values[k] < sign * values[least]) least = k;
    }
    if (least === j) continue;
    const moved = values[j];
    values[j] = values[least];
    values[least] = moved;
    for (const Q of vectors) swapTwoRows(transposed(Q), j, least);
  }
}
