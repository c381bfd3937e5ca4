// A fitted regression, and its JSON.
import {
  checkFiniteTable,
  checkSurplus,
  eitherTable,
  ofFlat,
  rowBlocks,
  storedNumber,
  zeros,
  type ByKind,
  type Input,
  type Table,
} from '@strided/internal-input';
import { Matrix, borrow, isFiniteArray, refuseTooLarge } from '@strided/internal-matrix';
import { integerIn, matrixIn, numberIn, storable, storedVector, vectorIn } from '../base/stored.ts';

/** The results that R's `lm` gives. An error is NaN where it has no meaning. */
export interface RegressionResults {
  /** It is 0 in a fit without one, and so is its error. */
  intercept: number;
  coefficients: Float64Array;
  interceptError: number;
  standardErrors: Float64Array;
  /** That of the estimates, with the intercept first if there is one. */
  covariance: Matrix;
  /** The part of y's weighted squares that the fit explains: about its mean, or without an intercept about 0. */
  rSquared: number;
  /** The weighted sum of the squares of the residuals. */
  squaredResidual: number;
  /** The number of independent columns, with the intercept. */
  rank: number;
}

export interface Regression extends RegressionResults {
  /**
   * The fitted value for each row of a matrix. With one column, a number is one observation, and a vector several.
   * With more, a vector is one observation, and gives a number.
   */
  predict: {
    (x: number): number;
    <T extends Input>(X: T): ByKind<T, number | Float64Array, Float64Array>;
  };
}

/** The fit has the value `level` at `centre`. Predicting from there cancels nothing, where the intercept could. */
export interface Anchor {
  centre: Float64Array;
  level: number;
}

function predictions(table: Table, coefficients: Float64Array, { centre, level }: Anchor): Float64Array {
  const values = zeros('predict', table.rows, 1);
  for (const [first, { rows, columns, data, offset }] of rowBlocks(table)) {
    for (let i = 0, k = offset; i < rows; i++) {
      let change = 0;
      for (let j = 0; j < columns; j++, k++) change += (data[k] - centre[j]) * coefficients[j];
      values[first + i] = level + change;
    }
  }
  return values;
}

export function regressionOf(results: RegressionResults, anchor: Anchor): Regression {
  const { intercept, coefficients, interceptError, standardErrors, covariance, rSquared, squaredResidual, rank } =
    results;
  const p = coefficients.length;
  function predict(X: unknown): number | Float64Array {
    checkSurplus('predict', arguments, 1);
    const given = eitherTable('predict', 'X', typeof X === 'number' ? [X] : X);
    const isOne = given.isVector && (typeof X === 'number' || (p !== 1 && (given.rows > 0 || p === 0)));
    const table = isOne ? ofFlat('predict', 'X', borrow(given).data, 1, given.rows, false) : given;
    if (table.rows > 0 && table.columns !== p) {
      throw new RangeError(
        `predict: the shapes do not fit: an observation has ${p} numbers, but one of X has ${table.columns}`,
      );
    }
    const values = predictions(table, coefficients, anchor);
    if (!isFiniteArray(values)) {
      checkFiniteTable(given);
      refuseTooLarge('predict');
    }
    return isOne ? values[0] : values;
  }
  const model: Regression = {
    ...results,
    coefficients: coefficients.slice(),
    standardErrors: standardErrors.slice(),
    covariance: new Matrix(covariance.rows, covariance.columns, covariance.data.slice()),
    predict: predict as Regression['predict'],
  };
  return storable(model, () => ({
    type: 'Regression',
    version: 1,
    intercept: storedNumber(intercept),
    coefficients: storedVector(coefficients),
    interceptError: storedNumber(interceptError),
    standardErrors: storedVector(standardErrors),
    covariance: covariance.toJSON(),
    rSquared: storedNumber(rSquared),
    squaredResidual: storedNumber(squaredResidual),
    rank,
    centre: storedVector(anchor.centre),
    level: storedNumber(anchor.level),
  }));
}

export function reviveRegression(stored: Record<string, unknown>): Regression {
  const coefficients = vectorIn('coefficients', stored.coefficients);
  const p = coefficients.length;
  const covariance = matrixIn('covariance.', stored.covariance);
  const order = integerIn('covariance.rows', covariance.rows, p, p + 1);
  integerIn('covariance.columns', covariance.columns, order, order);
  for (let i = 0; i < order; i++) numberIn(`covariance.data[${i * order + i}]`, covariance.get(i, i), 'at least 0');
  return regressionOf({
    intercept: numberIn('intercept', stored.intercept),
    coefficients,
    interceptError: numberIn('interceptError', stored.interceptError, 'at least 0'),
    standardErrors: vectorIn('standardErrors', stored.standardErrors, p, 'at least 0'),
    covariance,
    rSquared: numberIn('rSquared', stored.rSquared, 'any'),
    squaredResidual: numberIn('squaredResidual', stored.squaredResidual, 'at least 0'),
    rank: integerIn('rank', stored.rank, 0, order),
  }, { centre: vectorIn('centre', stored.centre, p), level: numberIn('level', stored.level) });
}
