// Reads the data of a regression, and reduces it to a triangle in one pass after the one that finds its means.
import { refuseShapes, type Table } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { allFinite, readVector } from '../../values/read.ts';
import { centresOf, moderating, scalesOf } from '../arrays/centres.ts';
import { blockOf } from '../arrays/parts.ts';
import { shifted } from '../arrays/scaling.ts';
import { triangleOf, type Triangle } from './streaming.ts';
import { checkSummary, type Lines } from '../arrays/summary.ts';

/** Weights, scaled by 4^exponent if they are huge or tiny. */
interface Weights {
  weights: Float64Array | undefined;
  exponent: number;
  /** The rows that have a weight, and the sum of the weights. */
  count: number;
  total: number;
}

function readWeights(source: unknown, X: Table): Weights {
  if (source === undefined) return { weights: undefined, exponent: 0, count: X.rows, total: X.rows };
  const given = allFinite('regression', 'weights', readVector('regression', 'weights', source));
  if (given.rows !== X.rows) refuseShapes('regression', 'X', X, 'weights', given);
  let largest = 0;
  for (let i = 0; i < given.rows; i++) {
    if (given.data[i] < 0) refuse('regression', `weights[${i}]`, 'at least 0', given.data[i], RangeError);
    largest = Math.max(largest, given.data[i]);
  }
  const exponent = moderating(largest) >> 1;
  const weights = shifted(given, 2 * exponent).data;
  let count = 0;
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] > 0) count++;
    total += weights[i];
  }
  return { weights, exponent, count, total };
}

/** All but `count` is in the units of the centres and of the weights. */
export interface Observations extends Triangle, Weights {
  /** With an intercept, R and z are those of the deviations from these means. Without one, the means are 0. */
  xMeans: Float64Array;
  yMean: number;
  xExponents: Float64Array;
  yExponent: number;
}

export function observationsOf(X: Table, y: Table, weightsSource: unknown, hasIntercept: boolean): Observations {
  if (y.rows !== X.rows) refuseShapes('regression', 'X', X, 'y', y);
  const weighting = readWeights(weightsSource, X);
  const { weights, count, total } = weighting;
  if (count === 0) {
    throw new RangeError(`regression: there must be an observation${weights ? ' with a weight above 0' : ''}`);
  }
  const p = X.columns;
  if (p === 0 && !hasIntercept) throw new RangeError('regression: without an intercept, X must have a column');

  const [ofX, ofY] = [X, y].map((table, k) => {
    const lines: Lines = { caller: 'regression', table, per: 'column', weights };
    const centres = hasIntercept ? centresOf(lines, total) : scalesOf(lines);
    checkSummary('regression', k === 0 ? 'X' : 'y', table, centres.summary);
    return centres;
  });
  const first = hasIntercept ? 1 : 0;
  const { R, z, squares } = triangleOf({
    caller: 'regression',
    X,
    units: ofX.units,
    degree: first,
    sides: { Y: y, units: ofY.units },
    weights,
  });
  // The row of the column of ones says by how much rounding has put each centre off.
  const correction = (product: number): number => (hasIntercept ? product / R.data[0] : 0);
  return {
    ...weighting,
    R: blockOf(R, first, first, p, p),
    z: blockOf(z, first, 0, p, 1),
    squares,
    xMeans: ofX.units.slice(p).map((centre, j) => centre + correction(R.data[first + j])),
    yMean: ofY.units[1] + correction(z.data[0]),
    xExponents: ofX.exponents,
    yExponent: ofY.exponents[0],
  };
}
