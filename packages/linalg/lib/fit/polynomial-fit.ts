import {
  checkSurplus,
  denseOf,
  ofFlat,
  refuseShapes,
  rowReader,
  vectorTable,
  type Table,
  type VectorInput,
} from '@strided/internal-input';
import { exponentFor, powerOfTwo, timesPower } from '@strided/internal-algorithms';
import { NO_ARRAY, checkSize } from '@strided/internal-strided';
import { polynomialOf, type Polynomial } from '../models/polynomial.ts';
import { defaultCut, fitTriangle } from '../shared/fits/fitting.ts';
import { safeExponent } from '../shared/arrays/scaling.ts';
import { triangleOf } from '../shared/fits/streaming.ts';
import { checkSummary, largestIn, summaryOf } from '../shared/arrays/summary.ts';
import { LinearAlgebraError } from '../values/errors.ts';

function refuseDegree(degree: number, cause: string): never {
  throw new LinearAlgebraError('singular',
    `polynomialFit: degree ${degree} needs ${degree + 1} distinct points, but ${cause}`);
}

/** Counts no further than `enough`, since a Set has a limit of its own. */
function countDistinct(table: Table, enough: number): number {
  if (enough > 2 ** 20) {
    return denseOf('polynomialFit', table).data.sort().reduce((count, x, i, all) => count + Number(x !== all[i - 1]),
      0);
  }
  const seen = new Set<number>();
  const most = 1024;
  const read = rowReader(table, most);
  for (let first = 0; first < table.rows && seen.size < enough; first += most) {
    const rows = Math.min(table.rows - first, most);
    const data = read(first, rows);
    for (let i = 0; i < rows; i++) seen.add(data[i]);
  }
  return seen.size;
}

/** The ends of the interval that holds the data, which must be finite. */
function extentOf(name: string, table: Table): { low: number; high: number; largest: number } {
  const summary = summaryOf({ caller: 'polynomialFit', table, per: undefined });
  checkSummary('polynomialFit', name, table, summary);
  return { low: summary.least[0], high: summary.most[0], largest: largestIn(summary)[0] };
}

/**
 * Fits a polynomial to points, by least squares. It throws if too few of them are distinct.
 *
 * @param t - where the points are
 * @param y - their values
 * @param degree - 1 for a line, 2 for a parabola, and so on
 *
 * @example
 * const { predict } = polynomialFit([0, 1, 2, 3], [1, 6, 17, 34], 2);
 * console.log(predict(4).toFixed(1)); // => 57.0
 */
export function polynomialFit(t: VectorInput, y: VectorInput, degree: number): Polynomial {
  checkSurplus('polynomialFit', arguments, 3);
  const places = vectorTable('polynomialFit', 't', t);
  const values = vectorTable('polynomialFit', 'y', y);
  const { low, high, largest } = extentOf('t', places);
  // t and y are scaled by powers of two, so that nothing on the way leaves the range of doubles.
  const tExponent = Math.min(Math.max(exponentFor(largest), -1000), 1000);
  const yExponent = safeExponent(extentOf('y', values).largest);
  checkSize('polynomialFit', 'degree', degree);
  if (places.rows !== values.rows) refuseShapes('polynomialFit', 't', places, 'y', values);
  const distinct = countDistinct(places, degree + 1);
  if (distinct <= degree) refuseDegree(degree, `t has ${distinct}`);

  const centre = (timesPower(low, tExponent) + timesPower(high, tExponent)) / 2;
  const radius = (timesPower(high, tExponent) - timesPower(low, tExponent)) / 2 || 1;
  const sides = { Y: values, units: Float64Array.of(powerOfTwo(yExponent), 0) };
  // A constant has the column of ones alone.
  const terms = degree === 0
    ? { X: ofFlat('', '', NO_ARRAY, places.rows, 0, false), units: NO_ARRAY, degree: 1 }
    : { X: places, units: Float64Array.of(powerOfTwo(tExponent), centre), degree, stretch: 1 / radius };
  const triangle = triangleOf({ caller: 'polynomialFit', ...terms, sides });
  // The largest element of each term is 1 already.
  const { x: weights, rank, squares } = fitTriangle('polynomialFit', triangle, new Float64Array(degree + 1),
    defaultCut(places.rows));
  if (rank <= degree) refuseDegree(degree, `rounding leaves only ${rank} in t`);
  return polynomialOf({ weights, centre, radius, tExponent, yExponent }, timesPower(squares[0], -2 * yExponent));
}
