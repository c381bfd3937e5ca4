// Reads the data of a regression, and reduces it to an R in one pass after the one that finds its means.
import { block, get } from '@strided/internal-algorithms';
import { eitherTable, refuseShapes, vectorTable, type Table } from '@strided/internal-input';
import { scalesOf, type Centres } from '../base/centres.ts';
import { checkSummary, squaresOfColumns } from '../base/summary.ts';
import { reduceByQr, type Centred, type Reduced } from '../base/tall-data.ts';
import { rowWeights, weightedCentres, type Weights } from '../base/weights.ts';

export interface Observations {
  X: Table;
  y: Table;
  weights: Weights;
  hasIntercept: boolean;
}

export function readObservations(xSource: unknown, ySource: unknown, weightsSource: unknown,
  hasIntercept: boolean): Observations {
  const X = eitherTable('regression', 'X', xSource);
  const y = vectorTable('regression', 'y', ySource);
  if (y.rows !== X.rows) refuseShapes('regression', 'X', X, 'y', y);
  const weights = rowWeights(weightsSource, X);
  if (weights.count === 0) {
    throw new RangeError(`regression: there must be an observation${weights.column ? ' with a weight above 0' : ''}`);
  }
  if (X.columns === 0 && !hasIntercept) throw new RangeError('regression: without an intercept, X must have a column');
  return { X, y, weights, hasIntercept };
}

/** Scales the columns of a table, and with an intercept centres them. */
function centred(table: Table, { weights, hasIntercept }: Observations): Centred & Centres {
  const centres = hasIntercept
    ? weightedCentres(table, weights)
    : scalesOf({ table, per: 'column', weights: weights.column });
  checkSummary(table, centres.summary);
  return { table, ...centres };
}

/** All is scaled: each column of X by 2 to its exponent, y by 2 to its own, and the weights as they say. */
export interface ReducedObservations extends Reduced {
  weights: Weights;
  /** With an intercept, R and z are those of the deviations from these means. Without one, the means are 0. */
  xMeans: Float64Array;
  yMean: number;
  xExponents: Float64Array;
  yExponent: number;
  /** The length of each weighted column as it was factored, with y last. The rounding errors are relative to those. */
  lengths: Float64Array;
}

export function reduceObservations(observations: Observations): ReducedObservations {
  const { weights, hasIntercept } = observations;
  const [X, Y] = [observations.X, observations.y].map((table) => centred(table, observations));
  const first = hasIntercept ? 1 : 0;
  const { R, z, squares } = reduceByQr({ X, Y, degree: first, weights: weights.column });
  // The row of the column of ones says how far each centre is from the mean.
  const correction = (product: number): number => (hasIntercept ? product / get(R, 0, 0) : 0);
  const ySquares = squaresOfColumns(z)[0] + squares[0];
  return {
    R: block(R, first, first),
    z: block(z, first, 0),
    squares,
    weights,
    xMeans: X.exponents.map((_, j) => get(X.centring, 1, j) + correction(get(R, 0, first + j))),
    yMean: get(Y.centring, 1, 0) + correction(get(z, 0)),
    xExponents: X.exponents,
    yExponent: Y.exponents[0],
    lengths: Float64Array.from([...squaresOfColumns(block(R, 0, first)), ySquares], Math.sqrt),
  };
}
