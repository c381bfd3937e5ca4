// Finds which combinations of a regression's coefficients the data decide. Each column is scaled by its own noise: that
// of rounding its data, which an offset makes larger, and that of the factorization. A singular value near 1 is then
// noise, and marks dependent columns.
import { block, exponentFor, transposed, type View } from '@strided/internal-algorithms';
import {
  LinearAlgebraError,
  copyOf,
  gemm,
  largestElement,
  mapped,
  normOf,
  product,
  scaledCopy,
} from '@strided/internal-matrix';
import { squaresOfColumns } from '../base/summary.ts';
import { rankOf, singularValuesOf, svdOf } from '../base/svd.ts';
import { unweighted } from '../base/weights.ts';
import { defaultRcond } from './fitting.ts';
import { reduceObservations, type Observations, type ReducedObservations } from './observations.ts';

/** The roundings that an element of the data may have had. */
const DATA_ROUNDINGS = 4;

/** A singular value counts from this many times the noise. */
const CLEAR_OF_NOISE = 2;

/** Weights that multiply the rounding errors by more than this leave about three digits. */
const MOST_WEIGHT_LOSS = 2 ** 42;

export interface RowSpace {
  /** R's columns are multiplied by 2 to these. */
  exponents: Float64Array;
  rank: number;
  /** The least singular value that counts. */
  least: number;
  /** Orthonormal columns that span the rows of the scaled R. At full rank there is no need of them. */
  V: View | undefined;
}

function noiseOf({ R, xMeans, lengths, weights: { count, total } }: ReducedObservations): Float64Array {
  return xMeans.map((mean, j) => {
    const ofData = DATA_ROUNDINGS * Number.EPSILON * Math.hypot(lengths[j], mean * Math.sqrt(total));
    return ofData + defaultRcond(Math.max(count, R.columns)) * lengths[j];
  });
}

function judged(data: ReducedObservations, tolerance: number | undefined): RowSpace {
  const { R } = data;
  let noise = noiseOf(data);
  let mostRank = Infinity;
  if (tolerance !== undefined) {
    const lengths = squaresOfColumns(R).map(Math.sqrt);
    const unitColumns = mapped(R,
      (element, _, j) => (lengths[j] > CLEAR_OF_NOISE * noise[j] ? element / lengths[j] : 0));
    mostRank = rankOf(singularValuesOf('regression', unitColumns), tolerance);
    // In these units, all that the tolerance keeps is clear of the noise.
    noise = noise.map((own, j) => Math.max(own, tolerance * lengths[j] / (2 * CLEAR_OF_NOISE)));
  }
  const exponents = noise.map(exponentFor);
  const scaled = scaledCopy(R, { columns: exponents });
  const S = singularValuesOf('regression', scaled);
  const rank = Math.min(S.filter((value) => value > CLEAR_OF_NOISE).length, mostRank);
  const V = rank < R.columns ? block(svdOf('regression', scaled).V, 0, 0, R.columns, rank) : undefined;
  return { exponents, rank, least: S[rank - 1] ?? Infinity, V };
}

/** The scaled R, within the row space. */
export function restricted(R: View, { exponents, V }: RowSpace): View {
  const scaled = scaledCopy(R, { columns: exponents });
  return V ? product(scaled, V) : scaled;
}

/**
 * Weights change no rank, but a heavy one multiplies the noise of its row. So where weighted columns seem dependent,
 * the rows are judged again without their weights.
 */
export function rowSpaceOf(observations: Observations, data: ReducedObservations, tolerance?: number): RowSpace {
  const weighted = judged(data, tolerance);
  const { column, count, isUneven } = observations.weights;
  if (!weighted.V || !column || !isUneven) return weighted;
  const even = reduceObservations({ ...observations, weights: unweighted(count, mapped(column, Math.sign)) });
  const space = judged(even, tolerance);
  if (space.rank <= weighted.rank) return weighted;

  const growth = largestElement(data.lengths.map((length, j) => length / even.lengths[j] || 0));
  const least = singularValuesOf('regression', restricted(data.R, space))[space.rank - 1];
  if (growth * space.least <= MOST_WEIGHT_LOSS * least) return space;
  throw new LinearAlgebraError('singular',
    'regression: the weights lie so far apart that the rounding of the heavy rows hides what the light ones decide');
}

/**
 * Noise turns the row space by about this over its least singular value, and is never taken to turn it further than
 * that.
 */
const NOISE_ANGLE = 8;
const MOST_NOISE_ANGLE = 0.1;

/** Whether the data decide this combination of the scaled coefficients: whether it lies in the row space. */
export function isDetermined({ V, least }: RowSpace, combination: View): boolean {
  if (!V) return true;
  const rest = gemm(-1, V, product(transposed(V), combination), 1, copyOf(combination));
  return normOf('max', rest) <= Math.min(NOISE_ANGLE / least, MOST_NOISE_ANGLE) * normOf('one', combination);
}
