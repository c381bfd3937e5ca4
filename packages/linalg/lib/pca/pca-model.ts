// Principal components, and their JSON.
import { timesPower, transposed, type View } from '@strided/internal-algorithms';
import { argumentOf, checkSurplus, type Argument, type Input } from '@strided/internal-input';
import {
  allFinite,
  arrayOf,
  asColumn,
  isFiniteView,
  product,
  readEither,
  repeatedRows,
  representable,
  rowOf,
  sameKind,
  timesPowerOfTwo,
  unclearedWork,
  zeroMatrix,
  type SameKind,
} from '@strided/internal-matrix';
import { DIFFERENCE, PRODUCT, QUOTIENT, SUM, combine } from '../base/kernels/combine.ts';
import { listAt, numberIn, storable, storedVector, vectorIn } from '../base/stored.ts';

export interface Pca {
  mean: Float64Array;
  /** Orthonormal vectors, by descending variance. The largest element of each is positive. */
  components: Float64Array[];
  /** The variance along each component, with `samples - 1` for its divisor. */
  variances: Float64Array;
  /** The variance along all directions, kept or not. */
  totalVariance: number;
  /** The coordinates along the components, of one sample or of each row. */
  transform<T extends Input>(Y: T): SameKind<T>;
  /** The sample that has these coordinates, and none along the other directions. */
  inverseTransform<T extends Input>(scores: T): SameKind<T>;
}

export interface Components {
  mean: Float64Array;
  /** What each column is divided by, if the data was standardized. */
  deviations: Float64Array | undefined;
  /** A component in each row. */
  axes: View;
  variances: Float64Array;
  totalVariance: number;
}

/** A vector is one row, and an empty array has none. */
function readRows(caller: string, name: string, source: unknown, columns: number): Argument {
  const given = allFinite(caller, name, readEither(caller, name, source));
  const { data, isVector } = given;
  // Without components, the empty vector is the scores of one sample.
  const rows = isVector ? Number(given.rows > 0 || (columns === 0 && name === 'scores')) : given.rows;
  const length = isVector ? given.rows : given.columns;
  if (rows > 0 && length !== columns) {
    throw new RangeError(
      `${caller}: the shapes do not fit: ${name} must have ${columns} numbers for each sample, but has ${length}`,
    );
  }
  return argumentOf(rows, columns, data, isVector);
}

/** A op x, for a vector with one number for each column. Without x it is A. */
function perColumn(operation: number, A: View, x: Float64Array | undefined): View {
  return x ? combine(operation, A, repeatedRows(asColumn(x), A.rows), unclearedWork(A.rows, A.columns)) : A;
}

/** A sum or difference can overflow though the result does not. It is then made again, scaled down by 2 to this. */
const HEADROOM = 32;

function withinRange(caller: string, A: View, mean: Float64Array, make: (A: View, mean: Float64Array) => View): View {
  const plain = make(A, mean);
  if (isFiniteView(plain)) return plain;
  const scaled = make(timesPowerOfTwo(A, -HEADROOM), mean.map((x) => timesPower(x, -HEADROOM)));
  return representable(caller, timesPowerOfTwo(scaled, HEADROOM));
}

export function pcaOf({ mean, deviations, axes, variances, totalVariance }: Components): Pca {
  const { rows: k, columns } = axes;
  const components = (): Float64Array[] => Array.from({ length: k }, (_, j) => arrayOf(rowOf(axes, j)));
  const toScores = (Y: View, centre: Float64Array): View =>
    product(perColumn(QUOTIENT, perColumn(DIFFERENCE, Y, centre), deviations), transposed(axes));
  const toSamples = (scores: View, centre: Float64Array): View =>
    perColumn(SUM, perColumn(PRODUCT, product(scores, axes), deviations), centre);
  const model: Pca = {
    mean: mean.slice(),
    components: components(),
    variances: variances.slice(),
    totalVariance,
    transform<T extends Input>(Y: T): SameKind<T> {
      checkSurplus('transform', arguments, 1);
      const given = readRows('transform', 'Y', Y, columns);
      return sameKind<T>(given, withinRange('transform', given, mean, toScores));
    },
    inverseTransform<T extends Input>(scores: T): SameKind<T> {
      checkSurplus('inverseTransform', arguments, 1);
      const given = readRows('inverseTransform', 'scores', scores, k);
      return sameKind<T>(given, withinRange('inverseTransform', given, mean, toSamples));
    },
  };
  return storable(model, () => ({
    type: 'Pca',
    version: 1,
    mean: storedVector(mean),
    components: components().map(storedVector),
    variances: storedVector(variances),
    totalVariance,
    deviations: deviations ? storedVector(deviations) : null,
  }));
}

export function revivePca(stored: Record<string, unknown>): Pca {
  const mean = vectorIn('mean', stored.mean);
  const variances = vectorIn('variances', stored.variances, undefined, 'finite and at least 0');
  const totalVariance = numberIn('totalVariance', stored.totalVariance, 'finite and at least 0');
  const components = Array.from(listAt('components', stored.components, variances.length),
    (x, j) => vectorIn(`components[${j}]`, x, mean.length));
  const axes = zeroMatrix('revive', components.length, mean.length);
  components.forEach((x, j) => axes.data.set(x, j * mean.length));
  const deviations = stored.deviations === null
    ? undefined
    : vectorIn('deviations', stored.deviations, mean.length, 'positive');
  return pcaOf({ mean, deviations, axes, variances, totalVariance });
}
