// A right side may leave the range of doubles when its rows are scaled, though the solution does not. Such a side is
// split into bands of magnitude. Each band is a column at a scale of its own, and their solutions add up.
import type { Dense } from '@strided/internal-input';
import { binaryOrder, timesPower } from '@strided/internal-algorithms';
import { rescaled } from '../arrays/scaling.ts';

/** Sides whose scaled elements all lie within these magnitudes are solved as they are. */
export const LEAST = 2 ** -400;
export const MOST = 2 ** 400;

/** A band is solved with its largest element near 2^TOP, and holds what is within 2^-WIDTH of that. */
const TOP = 600;
const WIDTH = 500;

/** The column of b that a band belongs to, and the exponent that it was scaled by. */
interface Band {
  side: number;
  exponent: number;
}

/** The columns to solve for, which the caller may overwrite. Without `bands` they are b's own. */
export interface Split extends Dense {
  sides: number;
  bands?: Band[];
}

function isModerate(given: Float64Array, scaled: Float64Array): boolean {
  for (let k = 0; k < given.length; k++) {
    const size = Math.abs(scaled[k]);
    if (!(size >= LEAST && size <= MOST) && given[k] !== 0) return false;
  }
  return true;
}

/** b, with each row multiplied by 2 to its exponent. */
export function splitSides(b: Dense, ofRows?: Float64Array): Split {
  const { rows, columns: sides } = b;
  const plain = rescaled(b, ofRows).data;
  if (isModerate(b.data, plain)) return { rows, columns: sides, data: plain, sides };

  const orders = b.data.map((x, k) => (x === 0 ? -Infinity : binaryOrder(x) + (ofRows?.[Math.floor(k / sides)] ?? 0)));
  const bands: Band[] = [];
  for (let side = 0; side < sides; side++) {
    for (let top = highestUpTo(Infinity, orders, side, sides); top > -Infinity;) {
      bands.push({ side, exponent: TOP - top });
      top = highestUpTo(top - WIDTH, orders, side, sides);
    }
  }
  const data = new Float64Array(rows * bands.length);
  bands.forEach(({ side, exponent }, j) => {
    for (let i = 0, k = side; i < rows; i++, k += sides) {
      const isInBand = orders[k] + exponent <= TOP && orders[k] + exponent > TOP - WIDTH;
      if (isInBand) data[i * bands.length + j] = timesPower(b.data[k], exponent + (ofRows?.[i] ?? 0));
    }
  });
  return { rows, columns: bands.length, data, sides, bands };
}

/** The highest order in one column that does not pass a limit. */
function highestUpTo(limit: number, orders: Float64Array, side: number, sides: number): number {
  let highest = -Infinity;
  for (let k = side; k < orders.length; k += sides) {
    if (orders[k] <= limit && orders[k] > highest) highest = orders[k];
  }
  return highest;
}

/** Adds up Y, which has a column for each of the split's, with each row multiplied by 2 to its exponent. */
export function joinSides({ sides, bands }: Split, Y: Dense, ofRows?: Float64Array): Float64Array {
  if (!bands) return ofRows ? rescaled(Y, ofRows).data : Y.data;
  const x = new Float64Array(Y.rows * sides);
  bands.forEach(({ side, exponent }, j) => {
    for (let i = 0; i < Y.rows; i++) {
      x[i * sides + side] += timesPower(Y.data[i * Y.columns + j], (ofRows?.[i] ?? 0) - exponent);
    }
  });
  return x;
}
