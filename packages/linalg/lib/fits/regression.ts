import { timesPower } from '@strided/internal-algorithms';
import { checkNotNegative, flag, optionsAfter, type Input } from '@strided/internal-input';
import { leastSquaresEstimates } from './estimates.ts';
import { readObservations, reduceObservations } from './observations.ts';
import { regressionOf, type Regression } from './regression-model.ts';
import { regressionResults } from './regression-results.ts';
import { ridgeEstimates } from './ridge.ts';
import { rowSpaceOf } from './row-space.ts';

export interface RegressionOptions {
  /** Whether to fit a constant term. It is true by default, and that term is never penalised. */
  intercept?: boolean;
  /** The precision of each observation. A zero drops its row. */
  weights?: Input;
  /** The penalty on the squares of the coefficients. */
  ridge?: number;
  /**
   * For data of few digits. A singular value of the centred columns, each scaled to one length, counts as zero up to
   * this ratio of the largest.
   */
  tolerance?: number;
}

const OPTIONS = ['intercept', 'weights', 'ridge', 'tolerance'] as const;

/**
 * Fits `y = intercept + X*coefficients`, by minimising `sum(weights * residuals^2) + ridge * |coefficients|^2`.
 * Dependent columns get the coefficients of least norm.
 *
 * @param X - a matrix with an observation in each row, or a vector of observations
 * @param y - a vector with the value of each observation
 * @param options - whether to fit an intercept, the weights, a ridge, and a tolerance
 *
 * @example
 * const { coefficients, standardErrors, predict } = regression([1, 2, 3, 4], [1, 3, 2, 5]);
 * console.log(coefficients[0].toFixed(2), standardErrors[0].toFixed(2), predict(5).toFixed(1)); // => 1.10 0.52 5.5
 */
export function regression(X: Input, y: Input, options?: RegressionOptions): Regression;
export function regression(X: Input, y: Input): Regression {
  const options = optionsAfter<RegressionOptions>('regression', arguments, 2, OPTIONS);
  const { intercept: hasIntercept = true, weights, ridge = 0, tolerance } = options;
  flag('regression', 'intercept', hasIntercept);
  checkNotNegative('regression', 'ridge', ridge);
  if (tolerance !== undefined) checkNotNegative('regression', 'tolerance', tolerance);
  const observations = readObservations(X, y, weights, hasIntercept);

  // The centred and weighted X is Q*R, and z is Q^T*y.
  const data = reduceObservations(observations);
  const space = rowSpaceOf(observations, data, tolerance);
  const estimates = ridge > 0 ? ridgeEstimates(data, space, ridge) : leastSquaresEstimates(data, space);
  return regressionOf(regressionResults(data, space, estimates, hasIntercept), {
    centre: data.xMeans.map((mean, j) => timesPower(mean, -data.xExponents[j])),
    level: timesPower(data.yMean, -data.yExponent),
  });
}
