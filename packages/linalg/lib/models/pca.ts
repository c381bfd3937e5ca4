// Principal components, and their JSON.
import { cells, checkEnd, checkSurplus, type Dense, type Input } from '@strided/internal-input';
import { runKernel } from '@strided/internal-strided';
import { DIFFERENCE, PRODUCT, QUOTIENT, SUM, combine } from '../kernels/combine.ts';
import { product } from '../shared/arrays/products.ts';
import { shifted } from '../shared/arrays/scaling.ts';
import { transposed } from '../shared/arrays/transposed.ts';
import { checkRepresentable, isFiniteThroughout } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { allFinite, readEither, sameKind } from '../values/read.ts';
import { listAt, numberIn, storable, storedVector, vectorIn } from '../values/stored.ts';
import type { SameKind } from '../values/types.ts';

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
  axes: Dense;
  variances: Float64Array;
  totalVariance: number;
}

/** A vector is one row, and an empty array has none. */
function rowsIn(caller: string, name: string, source: unknown, columns: number): Dense {
  const given = allFinite(caller, name, readEither(caller, name, source));
  const { data, isVector } = given;
  const rows = isVector ? Math.min(given.rows, 1) : given.rows;
  const length = isVector ? given.rows : given.columns;
  if (rows > 0 && length !== columns) {
    throw new RangeError(
      `${caller}: the shapes do not fit: ${name} must have ${columns} numbers for each sample, but has ${length}`,
    );
  }
  return { rows, columns, data, isVector };
}

/** A op x, for a vector with one number for each column. */
function perColumn(operation: number, { rows, columns, data }: Dense, x: Float64Array | undefined): Dense {
  const result = x ? cells('transform', rows, columns) : data;
  if (x && data.length > 0) {
    runKernel(combine, data.length, operation, rows, columns, data, columns, 1, 0, x, 0, 1, 0, result, columns, 1, 0);
  }
  return { rows, columns, data: result };
}

/** A sum or difference can overflow though the result does not. It is then made again, with all scaled down. */
function withinRange(caller: string, A: Dense, mean: Float64Array,
  make: (A: Dense, mean: Float64Array) => Dense): Dense {
  const plain = make(A, mean);
  if (isFiniteThroughout(plain.data)) return plain;
  const again = shifted(make(shifted(A, -32), mean.map((x) => x * 2 ** -32)), 32);
  checkRepresentable(caller, again.data);
  return again;
}

export function pcaOf({ mean, deviations, axes, variances, totalVariance }: Components): Pca {
  const { rows: k, columns } = axes;
  const inColumns = transposed(axes);
  const components = (): Float64Array[] =>
    Array.from({ length: k }, (_, j) => axes.data.slice(j * columns, (j + 1) * columns));
  const model: Pca = {
    mean: mean.slice(),
    components: components(),
    variances: variances.slice(),
    totalVariance,
    transform<T extends Input>(Y: T): SameKind<T> {
      checkSurplus('transform', arguments, 1);
      const given = rowsIn('transform', 'Y', Y, columns);
      const scores = withinRange('transform', given, mean,
        (A, centre) =>
          product('transform', perColumn(QUOTIENT, perColumn(DIFFERENCE, A, centre), deviations), inColumns));
      return sameKind<T>({ ...scores, isVector: given.isVector }, scores.rows, scores.data);
    },
    inverseTransform<T extends Input>(scores: T): SameKind<T> {
      checkEnd('inverseTransform', arguments, 1);
      const given = rowsIn('inverseTransform', 'scores', scores, k);
      // Without components, the empty vector is the scores of one sample.
      const rows = given.isVector && k === 0 ? 1 : given.rows;
      const samples = withinRange('inverseTransform', { ...given, rows }, mean,
        (A, centre) => perColumn(SUM, perColumn(PRODUCT, product('inverseTransform', A, axes), deviations), centre));
      return sameKind<T>({ ...samples, isVector: given.isVector }, rows, samples.data);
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
  const variances = vectorIn('variances', stored.variances);
  const components = Array.from(listAt('components', stored.components, variances.length),
    (x, j) => vectorIn(`components[${j}]`, x, mean.length));
  const axes = new Matrix(components.length, mean.length);
  components.forEach((x, j) => axes.data.set(x, j * mean.length));
  const deviations = stored.deviations === null
    ? undefined
    : vectorIn('deviations', stored.deviations, mean.length, 'positive');
  return pcaOf({ mean, deviations, axes, variances, totalVariance: numberIn('totalVariance', stored.totalVariance) });
}
