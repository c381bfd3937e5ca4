// A fitted polynomial, and its JSON.
import { checkSurplus, finite, storedNumber, type VectorInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { refuse } from '@strided/internal-strided';
import { inPowers, seriesAt } from '../shared/fits/chebyshev.ts';
import { isFiniteThroughout, refuseTooLarge } from '../values/errors.ts';
import { readVector } from '../values/read.ts';
import { integerIn, numberIn, storable, storedVector, vectorIn } from '../values/stored.ts';

export interface Polynomial {
  /** Its value at one place, or at each of several. This stays accurate where t is far from zero. */
  predict: { (t: number): number; (t: VectorInput): Float64Array };
  /**
   * Those of 1, t, t^2 and so on. Where t is far from zero, summing these terms cancels.
   * If one is too large for a double, reading them throws a RangeError.
   */
  coefficients: Float64Array;
  squaredResidual: number;
}

/** The polynomial is `2^-yExponent` times a sum of Chebyshev's in `(t*2^tExponent - centre)/radius`. */
export interface Series {
  weights: Float64Array;
  centre: number;
  radius: number;
  tExponent: number;
  yExponent: number;
}

export function polynomialOf(series: Series, squaredResidual: number): Polynomial {
  const { weights, centre, radius, tExponent, yExponent } = series;
  function valueAt(place: number): number {
    const value = timesPower(seriesAt(weights, (timesPower(place, tExponent) - centre) / radius), -yExponent);
    return Number.isFinite(value) ? value : refuseTooLarge('predict');
  }
  function predict(at: number | VectorInput): number | Float64Array {
    checkSurplus('predict', arguments, 1);
    if (typeof at !== 'number') return finite('predict', 't', readVector('predict', 't', at)).data.map(valueAt);
    return Number.isFinite(at) ? valueAt(at) : refuse('predict', 't', 'finite', at, RangeError);
  }
  const coefficients = inPowers(weights, centre, radius).map((x, power) =>
    timesPower(x, power * tExponent - yExponent)
  );
  const isHeld = isFiniteThroughout(coefficients);
  const polynomial = storable({
    predict: predict as Polynomial['predict'],
    coefficients: coefficients.slice(),
    squaredResidual,
  }, () => ({
    type: 'Polynomial',
    version: 1,
    coefficients: isHeld ? storedVector(coefficients) : undefined,
    squaredResidual: storedNumber(squaredResidual),
    weights: storedVector(weights),
    centre: storedNumber(centre),
    radius,
    tExponent,
    yExponent,
  }));
  // Coefficients that no double holds throw when they are read, so they are hidden from printing.
  const get = (): never => refuseTooLarge('polynomialFit', 'a coefficient');
  return isHeld ? polynomial : Object.defineProperty(polynomial, 'coefficients', { get, enumerable: false });
}

export function revivePolynomial(stored: Record<string, unknown>): Polynomial {
  const weights = vectorIn('weights', stored.weights);
  if (weights.length === 0) refuse('revive', 'stored.weights.length', 'at least 1', 0, RangeError);
  const polynomial = polynomialOf({
    weights,
    centre: numberIn('centre', stored.centre),
    radius: numberIn('radius', stored.radius, 'positive'),
    tExponent: integerIn('tExponent', stored.tExponent, -1100, 1100),
    yExponent: integerIn('yExponent', stored.yExponent, -1100, 1100),
  }, numberIn('squaredResidual', stored.squaredResidual, 'any'));
  // The coefficients follow from the rest, so they show whether it is whole.
  const expected = Object.keys(polynomial).includes('coefficients') ? polynomial.coefficients : undefined;
  if (expected && vectorIn('coefficients', stored.coefficients, weights.length).some((x, k) => x !== expected[k])) {
    throw new RangeError('revive: stored.coefficients are not those of the stored series, so one of them is damaged');
  }
  return polynomial;
}
