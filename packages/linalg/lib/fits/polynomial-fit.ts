import { get, powerOfTwo, timesPower } from '@strided/internal-algorithms';
import {
  checkSurplus,
  copyOfTable,
  refuseShapes,
  rowBlocks,
  vectorTable,
  type Input,
  type Table,
} from '@strided/internal-input';
import { LinearAlgebraError, arrayOf, asColumn, exponentForSums, unitExponent } from '@strided/internal-matrix';
import { checkSize } from '@strided/internal-strided';
import { checkSummary, largestIn, summaryOf } from '../base/summary.ts';
import { noColumns, reduceByQr } from '../base/tall-data.ts';
import { defaultRcond, fitReduced } from './fitting.ts';
import { coefficientsOf, polynomialOf, type Polynomial } from './polynomial-model.ts';

function refuseDegree(degree: number, cause: string): never {
  throw new LinearAlgebraError('singular',
    `polynomialFit: degree ${degree} needs ${degree + 1} distinct points, but ${cause}`);
}

/** A Set holds only a few million numbers. To count more than this, the numbers are sorted. */
const MOST_IN_SET = 2 ** 20;

/** The first this many points nearly always hold enough distinct ones. */
const COUNTED_AT_ONCE = 1024;

/** The number of distinct elements, or any number from `enough` on. */
function countDistinct(table: Table, enough: number): number {
  if (enough > MOST_IN_SET) {
    return copyOfTable(table).data.sort().reduce((count, x, i, all) => count + Number(x !== all[i - 1]), 0);
  }
  const seen = new Set<number>();
  for (const [, points] of rowBlocks(table, COUNTED_AT_ONCE)) {
    for (let i = 0; i < points.rows; i++) seen.add(get(points, i));
    if (seen.size >= enough) break;
  }
  return seen.size;
}

/** The ends of the interval that holds the data, which must be finite. */
function extentOf(table: Table): { low: number; high: number; largest: number } {
  const summary = summaryOf({ table, per: undefined });
  checkSummary(table, summary);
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
export function polynomialFit(t: Input, y: Input, degree: number): Polynomial {
  checkSurplus('polynomialFit', arguments, 3);
  const places = vectorTable('polynomialFit', 't', t);
  const values = vectorTable('polynomialFit', 'y', y);
  const { low, high, largest } = extentOf(places);
  // t and y are scaled by powers of two, so that nothing on the way leaves the range of doubles.
  const tExponent = unitExponent(largest);
  const yExponent = exponentForSums(extentOf(values).largest);
  checkSize('polynomialFit', 'degree', degree);
  if (places.rows !== values.rows) refuseShapes('polynomialFit', 't', places, 'y', values);
  const distinct = countDistinct(places, degree + 1);
  if (distinct <= degree) refuseDegree(degree, `t has ${distinct}`);

  const centre = (timesPower(low, tExponent) + timesPower(high, tExponent)) / 2;
  const radius = (timesPower(high, tExponent) - timesPower(low, tExponent)) / 2 || 1;
  const Y = { table: values, centring: asColumn(Float64Array.of(powerOfTwo(yExponent), 0)) };
  const X = { table: places, centring: asColumn(Float64Array.of(powerOfTwo(tExponent), centre)) };
  // A constant has the column of ones alone.
  const terms = degree === 0
    ? { X: noColumns('polynomialFit', places.rows), degree: 1 }
    : { X, degree, stretch: 1 / radius };
  // The largest element of each term is 1 already, so none is scaled.
  const fit = fitReduced('polynomialFit', reduceByQr({ ...terms, Y }), new Float64Array(degree + 1),
    defaultRcond(places.rows));
  if (fit.rank <= degree) refuseDegree(degree, `rounding leaves only ${fit.rank} in t`);
  const series = { weights: arrayOf(fit.X), centre, radius, tExponent, yExponent };
  return polynomialOf(series, coefficientsOf(series), timesPower(fit.squares[0], -2 * yExponent));
}
