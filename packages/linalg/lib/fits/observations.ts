// Reads the data of a regression, and reduces it to an R in one pass after the one that finds its means.
import { block, get, powerOfTwo, set, type View } from '@strided/internal-algorithms';
import { copyOfTable, eitherTable, refuseShapes, vectorTable, type Table } from '@strided/internal-input';
import { allFinite, exponentForSquares } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { centresOf, scalesOf, type Centres } from '../base/centres.ts';
import { checkSummary, squaresOfColumns, type Lines } from '../base/summary.ts';
import { reduceByQr, type Centred, type Reduced } from '../base/tall-data.ts';

export interface Weights {
  /** They are scaled by 4^exponent, which is 1 unless they are huge or tiny. Without weights, each row has 1. */
  column: View | undefined;
  exponent: number;
  /** The number of rows that have a weight, and the sum of the weights. */
  count: number;
  total: number;
  /** The row with the largest weight, and whether some weight above 0 is smaller. */
  heaviest: number;
  isUneven: boolean;
}

export interface Observations {
  X: Table;
  y: Table;
  weights: Weights;
  hasIntercept: boolean;
}

export function unweighted(count: number, column?: View): Weights {
  return { column, exponent: 0, count, total: count, heaviest: 0, isUneven: false };
}

function readWeights(source: unknown, X: Table): Weights {
  // The copy is out of reach of the getters of X and y, which run later.
  const given = allFinite('regression', 'weights', copyOfTable(vectorTable('regression', 'weights', source)));
  if (given.rows !== X.rows) refuseShapes('regression', 'X', X, 'weights', given);
  const { data } = given;
  const weights = unweighted(0, given);
  for (let i = 0; i < data.length; i++) {
    if (data[i] < 0) refuse('regression', `weights[${i}]`, 'at least 0', data[i], RangeError);
    if (data[i] > data[weights.heaviest]) weights.heaviest = i;
  }
  const largest = data[weights.heaviest] ?? 0;
  weights.exponent = exponentForSquares(largest) >> 1;
  const factor = powerOfTwo(2 * weights.exponent);
  for (let i = 0; i < data.length; i++) {
    if (data[i] === 0) continue;
    weights.isUneven ||= data[i] < largest;
    // A weight that underflows must still count.
    data[i] = Math.max(data[i] * factor, Number.MIN_VALUE);
    weights.count++;
    weights.total += data[i];
  }
  return weights;
}

export function readObservations(xSource: unknown, ySource: unknown, weightsSource: unknown,
  hasIntercept: boolean): Observations {
  const X = eitherTable('regression', 'X', xSource);
  const y = vectorTable('regression', 'y', ySource);
  if (y.rows !== X.rows) refuseShapes('regression', 'X', X, 'y', y);
  const weights = weightsSource === undefined ? unweighted(X.rows) : readWeights(weightsSource, X);
  if (weights.count === 0) {
    throw new RangeError(`regression: there must be an observation${weights.column ? ' with a weight above 0' : ''}`);
  }
  if (X.columns === 0 && !hasIntercept) throw new RangeError('regression: without an intercept, X must have a column');
  return { X, y, weights, hasIntercept };
}

/** A row with this part of all the weight lies so near the mean that it can serve as the centre. */
const DOMINANT_WEIGHT = 1 / 16;

/** Scales the columns of a table, and with an intercept centres them. */
function centred(table: Table, { weights, hasIntercept }: Observations): Centred & Centres {
  const { column, total, heaviest, isUneven } = weights;
  const lines: Lines = { table, per: 'column', weights: column };
  const centres = hasIntercept ? centresOf(lines, total) : scalesOf(lines);
  checkSummary(table, centres.summary);
  // The rounding of a mean, times the root of a heavy weight, would swamp the other rows. The heavy row is exact.
  if (hasIntercept && column && isUneven && get(column, heaviest) >= DOMINANT_WEIGHT * total) {
    const row = new Float64Array(table.columns);
    table.read(heaviest, 1, row);
    row.forEach((element, j) => set(centres.centring, 1, j, element * get(centres.centring, 0, j)));
  }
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
