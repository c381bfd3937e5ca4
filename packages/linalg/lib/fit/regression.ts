import {
  checkNotNegative,
  eitherTable,
  flag,
  optionsAt,
  vectorTable,
  type Dense,
  type Input,
  type VectorInput,
} from '@strided/internal-input';
import { exponentFor, timesPower } from '@strided/internal-algorithms';
import { regressionOf, type Regression } from '../models/regression.ts';
import { estimatesOf, rankAboveNoise, withRidge, type Estimates } from '../shared/fits/estimates.ts';
import { defaultCut } from '../shared/fits/fitting.ts';
import { addFactors, factorOf } from '../shared/arrays/general-product.ts';
import { observationsOf, type Observations } from '../shared/fits/observations.ts';
import { blockOf, diagonalIn } from '../shared/arrays/parts.ts';
import { addProduct, product } from '../shared/arrays/products.ts';
import { rescaled } from '../shared/arrays/scaling.ts';
import { summaryOf } from '../shared/arrays/summary.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix, newMatrix } from '../values/matrix-class.ts';
import { tableOfDense } from '../values/read.ts';

export interface RegressionOptions {
  /** Whether to fit a constant term. It is true by default, and that term is never penalised. */
  intercept?: boolean;
  /** The precision of each observation. A zero drops its row. */
  weights?: VectorInput;
  /** The penalty on the squares of the coefficients. */
  ridge?: number;
}

function squaredLength(x: Float64Array): number {
  return x.reduce((total, element) => total + element * element, 0);
}

/** The exponent that brings the noise of each column near 1. `penalties` are the rows that a ridge adds. */
function noiseExponents({ R, xMeans, count, total }: Observations, penalties?: Float64Array): Float64Array {
  const { squares } = summaryOf({ caller: 'regression', table: tableOfDense(R), per: 'column' });
  return squares.map((square, j) => {
    const spread = Math.sqrt(square);
    const ofData = 4 * Number.EPSILON * Math.hypot(spread, xMeans[j] * Math.sqrt(total));
    return exponentFor(ofData + defaultCut(Math.max(count, R.rows)) * Math.hypot(spread, penalties?.[j] ?? 0));
  });
}

/** The estimates, and the exponents of their columns. A ridge changes those, but not the rank of the data. */
function solved(data: Observations, ridge: number): { estimates: Estimates; exponents: Float64Array } {
  const { R, z, xExponents } = data;
  const toCallers = (exponents: Float64Array): Float64Array => exponents.map((exponent, j) => exponent + xExponents[j]);
  const plain = noiseExponents(data);
  if (ridge === 0) {
    return { estimates: estimatesOf(rescaled(R, undefined, plain), z, toCallers(plain)), exponents: plain };
  }

  // A penalty this large has made its coefficient 0 already.
  const penalties = xExponents.map((exponent) =>
    Math.min(timesPower(Math.sqrt(ridge), exponent + data.exponent), 2 ** 1000)
  );
  const exponents = noiseExponents(data, penalties);
  const held = withRidge(rescaled(R, undefined, exponents), z,
    penalties.map((penalty, j) => timesPower(penalty, exponents[j])));
  const rank = rankAboveNoise(rescaled(R, undefined, plain));
  return { estimates: { ...estimatesOf(held.R, held.z, toCallers(exponents)), rank }, exponents };
}

/** The covariance of the intercept and the coefficients, for a variance of 1. It is NaN for what is undetermined. */
function unitCovariance({ G, isDetermined, rank }: Estimates, means: Float64Array, total: number): Dense {
  const p = G.rows;
  // The intercept is the mean of y, which is independent of the coefficients, less `means` times those.
  const combinations = newMatrix('regression', p + 1, p);
  combinations.data.set(means.map((mean) => -mean));
  for (let j = 0; j < p; j++) combinations.set(j + 1, j, 1);
  const factor = product('regression', combinations, G);
  const covariance = newMatrix('regression', p + 1, p + 1);
  if (p > 0) addFactors(factorOf(factor, false), factorOf(factor, true), 0, covariance.data);
  covariance.data[0] += 1 / total;
  for (let i = 0; i <= p && rank < p; i++) {
    if (isDetermined(combinations.row(i))) continue;
    for (let j = 0; j <= p; j++) covariance.set(i, j, NaN).set(j, i, NaN);
  }
  return covariance;
}

/**
 * Fits `y = intercept + X*coefficients`, by minimising `sum(weights * residuals^2) + ridge * |coefficients|^2`.
 * Dependent columns get the coefficients of least norm.
 *
 * @param X - a matrix with an observation in each row, or a vector of observations
 * @param y - a vector with the value of each observation
 * @param options - whether to fit an intercept, the weights, and a ridge
 *
 * @example
 * const { coefficients, standardErrors, predict } = regression([1, 2, 3, 4], [1, 3, 2, 5]);
 * console.log(coefficients[0].toFixed(2), standardErrors[0].toFixed(2), predict(5).toFixed(1)); // => 1.10 0.52 5.5
 */
export function regression(X: Input, y: VectorInput, options?: RegressionOptions): Regression;
export function regression(X: Input, y: VectorInput): Regression {
  const options = optionsAt<RegressionOptions>('regression', arguments, 2, ['intercept', 'weights', 'ridge']);
  const { intercept: hasIntercept = true, weights, ridge = 0 } = options;
  flag('regression', 'intercept', hasIntercept);
  checkNotNegative('regression', 'ridge', ridge);
  const data = observationsOf(eitherTable('regression', 'X', X), vectorTable('regression', 'y', y), weights,
    hasIntercept);
  const { R, z, xMeans, xExponents, yExponent } = data;
  const p = R.rows;
  const { estimates, exponents } = solved(data, ridge);
  const rank = estimates.rank + Number(hasIntercept);

  const slopes = estimates.x.data.map((x, j) => timesPower(x, exponents[j]));
  const misses = addProduct(-1, R, { rows: p, columns: 1, data: slopes }, 1, z.data.slice());
  const squares = data.squares[0] + squaredLength(misses);
  const variance = ridge === 0 && data.count > rank ? squares / (data.count - rank) : NaN;
  const unit = unitCovariance(estimates, xMeans.map((mean, j) => timesPower(mean, exponents[j])), data.total);

  // These exponents lead back to the caller's units, for the intercept and then for each coefficient.
  const back = Float64Array.of(0, ...exponents.map((exponent, j) => exponent + xExponents[j])).map((exponent) =>
    exponent - yExponent
  );
  const offset = slopes.reduce((rest, slope, j) => rest - slope * xMeans[j], data.yMean);
  const values = Float64Array.of(offset, ...estimates.x.data).map((x, k) => timesPower(x, back[k]) + 0);
  checkRepresentable('regression', values);
  const errors = diagonalIn(unit).map((share, k) => timesPower(Math.sqrt(share) * Math.sqrt(variance), back[k]));
  const first = hasIntercept ? 0 : 1;
  const whole = rescaled({ ...unit, data: unit.data.map((share) => share * variance) }, back, back);
  const covariance = blockOf(whole, first, first, p + 1 - first, p + 1 - first);
  return regressionOf({
    intercept: values[0],
    coefficients: values.slice(1),
    interceptError: hasIntercept ? errors[0] : 0,
    standardErrors: errors.slice(1),
    covariance: new Matrix(covariance.rows, covariance.columns, covariance.data),
    rSquared: 1 - squares / (data.squares[0] + squaredLength(z.data)),
    squaredResidual: timesPower(squares, -2 * (yExponent + data.exponent)),
    rank,
  }, { centre: xMeans.map((mean, j) => timesPower(mean, -xExponents[j])), level: timesPower(data.yMean, -yExponent) });
}
