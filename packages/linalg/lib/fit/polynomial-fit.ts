import { checkSurplus, finite, refuseShapes, type VectorSource } from '@strided/internal-input';
import { checkSize, refuse } from '@strided/internal-strided';
import { inPowers, seriesAt, writeTerms } from '../shared/chebyshev.ts';
import { fit } from '../shared/fitting.ts';
import { exponentFor, safeExponent, shifted, timesPower } from '../shared/scaling.ts';
import { LinearAlgebraError, isFiniteThroughout, refuseTooLarge } from '../values/errors.ts';
import { newMatrix } from '../values/matrix-class.ts';
import { readVector } from '../values/read.ts';

export interface Polynomial {
  /** Its value at one place, or at each of several. This stays accurate where t is far from zero. */
  predict: { (t: number): number; (t: VectorSource): Float64Array };
  /**
   * Those of 1, t, t^2 and so on. Where t is far from zero, summing these terms cancels.
   * If one is too large for a double, reading them throws a RangeError.
   */
  coefficients: Float64Array;
  squaredResidual: number;
}

function refuseDegree(degree: number, cause: string): never {
  throw new LinearAlgebraError('singular',
    `polynomialFit: degree ${degree} needs ${degree + 1} distinct points, but ${cause}`);
}

/** Counts no further than `enough`, since a Set has a limit of its own. */
function countDistinct(data: Float64Array, enough: number): number {
  if (enough > 2 ** 20) return data.slice().sort().reduce((count, x, i, all) => count + Number(x !== all[i - 1]), 0);
  const seen = new Set<number>();
  for (let i = 0; i < data.length && seen.size < enough; i++) seen.add(data[i]);
  return seen.size;
}

/** The ends of the interval that holds the data. */
function extentOf(data: Float64Array): { low: number; high: number; largest: number } {
  const low = data.reduce((a, b) => Math.min(a, b));
  const high = data.reduce((a, b) => Math.max(a, b));
  return { low, high, largest: Math.max(-low, high) };
}

/** Coefficients that no double holds throw when they are read. They are hidden from printing and from JSON. */
function withCoefficients(predict: Polynomial['predict'], coefficients: Float64Array,
  squaredResidual: number): Polynomial {
  const polynomial = { predict, coefficients, squaredResidual };
  if (isFiniteThroughout(coefficients)) return polynomial;
  const get = (): never => refuseTooLarge('polynomialFit', 'a coefficient');
  return Object.defineProperty(polynomial, 'coefficients', { get, enumerable: false });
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
export function polynomialFit(t: VectorSource, y: VectorSource, degree: number): Polynomial {
  checkSurplus('polynomialFit', arguments, 3);
  const places = finite('polynomialFit', 't', readVector('polynomialFit', 't', t));
  const values = finite('polynomialFit', 'y', readVector('polynomialFit', 'y', y));
  checkSize('polynomialFit', 'degree', degree);
  if (places.rows !== values.rows) refuseShapes('polynomialFit', 't', places, 'y', values);
  const columns = degree + 1;
  const distinct = countDistinct(places.data, columns);
  if (distinct < columns) refuseDegree(degree, `t has ${distinct}`);

  // t and y are scaled by powers of two, so that nothing on the way leaves the range of doubles.
  const { low, high, largest } = extentOf(places.data);
  const tExponent = exponentFor(largest);
  const yExponent = safeExponent(extentOf(values.data).largest);
  const centre = (timesPower(low, tExponent) + timesPower(high, tExponent)) / 2;
  const radius = (timesPower(high, tExponent) - timesPower(low, tExponent)) / 2 || 1;
  const normalised = (place: number): number => (timesPower(place, tExponent) - centre) / radius;

  const terms = newMatrix('polynomialFit', places.rows, columns);
  places.data.forEach((place, i) => writeTerms(normalised(place), columns, terms.data, i * columns));
  const { x: weights, rank, squares } = fit('polynomialFit', terms, shifted(values, yExponent));
  if (rank < columns) refuseDegree(degree, `rounding leaves only ${rank} in t`);

  function valueAt(place: number): number {
    const value = timesPower(seriesAt(weights, normalised(place)), -yExponent);
    return Number.isFinite(value) ? value : refuseTooLarge('predict');
  }
  function predict(at: number | VectorSource): number | Float64Array {
    checkSurplus('predict', arguments, 1);
    if (typeof at !== 'number') return finite('predict', 't', readVector('predict', 't', at)).data.map(valueAt);
    return Number.isFinite(at) ? valueAt(at) : refuse('predict', 't', 'finite', at, RangeError);
  }
  const coefficients = inPowers(weights, centre, radius).map((x, power) =>
    timesPower(x, power * tExponent - yExponent)
  );
  return withCoefficients(predict as Polynomial['predict'], coefficients, timesPower(squares[0], -2 * yExponent));
}
