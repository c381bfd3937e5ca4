// A fitted regression, and its JSON.
import {
  checkEnd,
  checkFiniteTable,
  eitherTable,
  rowReader,
  rowsAtOnce,
  storedNumber,
  zeros,
  type ByKind,
  type Input,
  type Table,
} from '@strided/internal-input';
import { isFiniteThroughout, refuseTooLarge } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { borrowed, tableOfDense } from '../values/read.ts';
import { integerIn, matrixIn, numberIn, storable, storedVector, vectorIn } from '../values/stored.ts';

/** The results that R's `lm` gives. An error is NaN where it has no meaning. */
export interface RegressionResults {
  /** It is 0 in a fit without one, and so is its error. */
  intercept: number;
  coefficients: Float64Array;
  interceptError: number;
  standardErrors: Float64Array;
  /** That of the estimates, with the intercept first if there is one. */
  covariance: Matrix;
  /** The share of y's weighted squares that the fit explains: about its mean, or without an intercept about 0. */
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
  const { columns } = table;
  const values = zeros('predict', table.rows, 1);
  const most = rowsAtOnce(columns);
  const read = rowReader(table, most);
  for (let first = 0; first < table.rows; first += most) {
    const rows = Math.min(table.rows - first, most);
    const data = read(first, rows);
    for (let i = 0, k = 0; i < rows; i++) {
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
    checkEnd('predict', arguments, 1);
    const given = eitherTable('predict', 'X', typeof X === 'number' ? [X] : X);
    const isOne = given.isVector && (typeof X === 'number' || (p !== 1 && (given.rows > 0 || p === 0)));
    const table = isOne ? tableOfDense({ rows: 1, columns: given.rows, data: borrowed('predict', given).data }) : given;
    if (table.rows > 0 && table.columns !== p) {
      throw new RangeError(
        `predict: the shapes do not fit: an observation has ${p} numbers, but one of X has ${table.columns}`,
      );
    }
    const values = predictions(table, coefficients, anchor);
    if (!isFiniteThroughout(values)) {
      checkFiniteTable('predict', 'X', given);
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
  return regressionOf({
    intercept: numberIn('intercept', stored.intercept),
    coefficients,
    interceptError: numberIn('interceptError', stored.interceptError, 'any'),
    standardErrors: vectorIn('standardErrors', stored.standardErrors, p, 'any'),
    covariance,
    rSquared: numberIn('rSquared', stored.rSquared, 'any'),
    squaredResidual: numberIn('squaredResidual', stored.squaredResidual, 'any'),
    rank: integerIn('rank', stored.rank, 0, order),
  }, { centre: vectorIn('centre', stored.centre, p), level: numberIn('level', stored.level) });
}
