// A fitted polynomial, and its JSON.
import { timesPower } from '@strided/internal-algorithms';
import { checkSurplus, storedNumber, type Input } from '@strided/internal-input';
import { EXPONENT_SPAN, allFinite, isFiniteArray, readVector, refuseTooLarge } from '@strided/internal-matrix';
import { NO_ARRAY, refuse } from '@strided/internal-strided';
import { integerIn, numberIn, storable, storedVector, vectorIn } from '../base/stored.ts';
import { inPowers, seriesAt } from './chebyshev.ts';

export interface Polynomial {
  /** Its value at one place, or at each of several. This stays accurate where t is far from zero. */
  predict: { (t: number): number; (t: Input): Float64Array };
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

/** The coefficients of 1, t, t^2 and so on, or undefined if a double cannot hold one. */
export function coefficientsOf({ weights, centre, radius, tExponent, yExponent }: Series): Float64Array | undefined {
  const coefficients = inPowers(weights, centre, radius).map((x, power) =>
    timesPower(x, power * tExponent - yExponent)
  );
  return isFiniteArray(coefficients) ? coefficients : undefined;
}

export function polynomialOf(series: Series, coefficients: Float64Array | undefined,
  squaredResidual: number): Polynomial {
  const { weights, centre, radius, tExponent, yExponent } = series;
  function valueAt(place: number): number {
    const value = timesPower(seriesAt(weights, (timesPower(place, tExponent) - centre) / radius), -yExponent);
    return Number.isFinite(value) ? value : refuseTooLarge('predict');
  }
  function predict(t: number | Input): number | Float64Array {
    checkSurplus('predict', arguments, 1);
    if (typeof t !== 'number') return allFinite('predict', 't', readVector('predict', 't', t)).data.map(valueAt);
    return Number.isFinite(t) ? valueAt(t) : refuse('predict', 't', 'finite', t, RangeError);
  }
  const polynomial = storable({
    predict: predict as Polynomial['predict'],
    coefficients: coefficients?.slice() ?? NO_ARRAY,
    squaredResidual,
  }, () => ({
    type: 'Polynomial',
    version: 1,
    coefficients: coefficients && storedVector(coefficients),
    squaredResidual: storedNumber(squaredResidual),
    weights: storedVector(weights),
    centre: storedNumber(centre),
    radius,
    tExponent,
    yExponent,
  }));
  // Coefficients that no double holds throw when they are read, so they are hidden from printing.
  const get = (): never => refuseTooLarge('polynomialFit', 'a coefficient');
  return coefficients ? polynomial : Object.defineProperty(polynomial, 'coefficients', { get, enumerable: false });
}

/**
 * Finding the coefficients takes the square of their number in time. More than this many are taken as they are stored.
 */
const MOST_CHECKED = 256;

/** A stored coefficient may be this far from today's, beside the sizes of the terms that add up to it. */
const STORED_TOLERANCE = 2 ** -30;

/** The coefficients follow from the series, so they show whether it is whole. */
function checkCoefficients(series: Series, stored: Float64Array | undefined): void {
  const expected = coefficientsOf(series);
  if (!expected) return;
  if (!stored) refuse('revive', 'stored.coefficients', 'an array', stored);
  // With these signs, the terms of a coefficient do not cancel.
  const sizes = coefficientsOf({
    ...series,
    weights: series.weights.map(Math.abs),
    centre: -Math.abs(series.centre) - series.radius,
  });
  const isOff = (x: number, k: number): boolean =>
    Math.abs(x - expected[k]) > STORED_TOLERANCE * Math.abs(sizes?.[k] ?? Infinity) + Number.MIN_VALUE;
  if (stored.some(isOff)) {
    throw new RangeError('revive: stored.coefficients are not those of the stored series, so one of them is damaged');
  }
}

export function revivePolynomial(stored: Record<string, unknown>): Polynomial {
  const weights = vectorIn('weights', stored.weights);
  if (weights.length === 0) refuse('revive', 'stored.weights.length', 'at least 1', 0, RangeError);
  const series = {
    weights,
    centre: numberIn('centre', stored.centre),
    radius: numberIn('radius', stored.radius, 'positive'),
    tExponent: integerIn('tExponent', stored.tExponent, -EXPONENT_SPAN, EXPONENT_SPAN),
    yExponent: integerIn('yExponent', stored.yExponent, -EXPONENT_SPAN, EXPONENT_SPAN),
  };
  const squaredResidual = numberIn('squaredResidual', stored.squaredResidual, 'at least 0');
  const coefficients = stored.coefficients === undefined
    ? undefined
    : vectorIn('coefficients', stored.coefficients, weights.length);
  if (weights.length <= MOST_CHECKED) checkCoefficients(series, coefficients);
  return polynomialOf(series, coefficients, squaredResidual);
}
