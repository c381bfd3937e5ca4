// Turns the scaled estimates of a regression into what R's `lm` reports, in the caller's units.
import { block, get, set, timesPower, transposed, type View } from '@strided/internal-algorithms';
import {
  applyScaling,
  asColumn,
  checkRepresentableArray,
  copy,
  copyOf,
  gemm,
  rowOf,
  scaledCopy,
  syrk,
  toMatrix,
  workMatrix,
  zeroMatrix,
} from '@strided/internal-matrix';
import { squaresOfColumns } from '../base/summary.ts';
import type { Estimates } from './estimates.ts';
import type { ReducedObservations } from './observations.ts';
import type { RegressionResults } from './regression-model.ts';
import { isDetermined, type RowSpace } from './row-space.ts';

/** The covariance of the intercept and the coefficients, for a variance of 1. It is NaN for what is undetermined. */
function unitCovariance({ xMeans, weights }: ReducedObservations, space: RowSpace, { G }: Estimates): View {
  const p = xMeans.length;
  const covariance = zeroMatrix('regression', p + 1, p + 1);
  if (!G) return covariance;
  // The intercept is the mean of y, which is independent of the coefficients, less the means of X times those.
  const means = asColumn(xMeans.map((mean, j) => timesPower(mean, space.exponents[j])));
  const factor = workMatrix(p + 1, G.columns);
  gemm(-1, transposed(means), G, 0, rowOf(factor, 0));
  copy(G, block(factor, 1, 0));
  syrk(factor, 0, covariance).data[0] += 1 / weights.total;
  if (!space.V) return covariance;

  const unit = workMatrix(p, 1);
  const determined = [isDetermined(space, means)];
  for (let j = 0; j < p; j++) {
    set(unit, j, 0, 1);
    determined.push(isDetermined(space, unit));
    set(unit, j, 0, 0);
  }
  for (let i = 0; i <= p; i++) {
    for (let j = 0; j <= p; j++) if (!(determined[i] && determined[j])) set(covariance, i, j, NaN);
  }
  return covariance;
}

export function regressionResults(data: ReducedObservations, space: RowSpace, estimates: Estimates,
  hasIntercept: boolean): RegressionResults {
  const { R, z, xMeans, xExponents, yExponent, weights } = data;
  const { y, exponents, G } = estimates;
  const rank = space.rank + Number(hasIntercept);
  const slopes = scaledCopy(y, { rows: exponents });
  const squares = data.squares[0] + squaresOfColumns(gemm(-1, R, slopes, 1, copyOf(z)))[0];
  const variance = G && weights.count > rank ? squares / (weights.count - rank) : NaN;
  const intercept = xMeans.reduce((rest, mean, j) => rest - mean * get(slopes, j), data.yMean);

  // These exponents lead back to the caller's units, for the intercept and then for each coefficient.
  const back = Float64Array.from([0, ...exponents], (exponent, k) => exponent + (xExponents[k - 1] ?? 0) - yExponent);
  const values = back.map((exponent, k) => timesPower(k === 0 ? intercept : get(y, k - 1), exponent) + 0);
  checkRepresentableArray('regression', values);
  const covariance = unitCovariance(data, space, estimates);
  const errors = back.map((exponent, k) =>
    timesPower(Math.sqrt(get(covariance, k, k)) * Math.sqrt(variance), exponent)
  );
  for (let k = 0; k < covariance.data.length; k++) covariance.data[k] *= variance;
  applyScaling(covariance, { rows: back, columns: back });
  return {
    intercept: values[0],
    coefficients: values.slice(1),
    interceptError: hasIntercept ? errors[0] : 0,
    standardErrors: errors.slice(1),
    covariance: toMatrix(hasIntercept ? covariance : block(covariance, 1, 1)),
    rSquared: 1 - squares / (data.squares[0] + squaresOfColumns(z)[0]),
    squaredResidual: timesPower(squares, -2 * (yExponent + weights.exponent)),
    rank,
  };
}
