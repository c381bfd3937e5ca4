// The weights of samples.
import { get, powerOfTwo, set, type View } from '@strided/internal-algorithms';
import { copyOfTable, refuseShapes, vectorTable, type Table } from '@strided/internal-input';
import { allFinite, asColumn, exponentForSquares } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { centresOf, type Centres } from './centres.ts';

export interface Weights {
  /** They are scaled by 4^exponent, which is 1 unless they are huge or tiny. Without weights, each sample has 1. */
  column: View | undefined;
  exponent: number;
  /** The number of samples that have a weight, and the sum of the weights. */
  count: number;
  total: number;
  /** The sample with the largest weight, and whether some weight above 0 is smaller. */
  heaviest: number;
  isUneven: boolean;
}

export function unweighted(count: number, column?: View): Weights {
  return { column, exponent: 0, count, total: count, heaviest: 0, isUneven: false };
}

/** Refuses a weight that is negative or not finite. The copy is out of reach of the data's getters, which run later. */
export function weightsOf(table: Table): Weights {
  const { data } = allFinite(table.caller, 'weights', copyOfTable(table));
  const weights = unweighted(0, asColumn(data));
  for (let i = 0; i < data.length; i++) {
    if (data[i] < 0) refuse(table.caller, `weights[${i}]`, 'at least 0', data[i], RangeError);
    if (data[i] > data[weights.heaviest]) weights.heaviest = i;
  }
  const largest = data[weights.heaviest] ?? 0;
  weights.exponent = exponentForSquares(largest) >> 1;
  const factor = powerOfTwo(2 * weights.exponent);
  for (let i = 0; i < data.length; i++) {
    if (data[i] === 0) continue;
    weights.isUneven ||= data[i] < largest;
    // A weight that underflows must still count.
    data[i] = Math.max(data[i] * factor, Number.MIN_VALUE);
    weights.count++;
    weights.total += data[i];
  }
  return weights;
}

/** A weight for each row of X, or none. */
export function rowWeights(source: unknown, X: Table): Weights {
  if (source === undefined) return unweighted(X.rows);
  const table = vectorTable(X.caller, 'weights', source);
  return table.rows === X.rows ? weightsOf(table) : refuseShapes(X.caller, X.name, X, 'weights', table);
}

/** A row with this part of all the weight lies so near the mean that it can serve as the centre. */
const DOMINANT_WEIGHT = 1 / 16;

/** Scales the columns of a table, and centres them near their weighted means. */
export function weightedCentres(table: Table, { column, total, heaviest, isUneven }: Weights): Centres {
  const centres = centresOf({ table, per: 'column', weights: column }, total);
  // The rounding of a mean, times the root of a heavy weight, would swamp the other rows. The heavy row is exact.
  if (column && isUneven && get(column, heaviest) >= DOMINANT_WEIGHT * total) {
    const row = new Float64Array(table.columns);
    table.read(heaviest, 1, row);
    row.forEach((element, j) => set(centres.centring, 1, j, element * get(centres.centring, 0, j)));
  }
  return centres;
}
