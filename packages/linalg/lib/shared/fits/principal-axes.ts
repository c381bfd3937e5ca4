// The principal axes of centred data, from its Gram matrix where that is accurate enough, and otherwise from an SVD.
import dsyevd from '@strided/dsyevd';
import { denseOf, type Dense, type Table } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { checkConverged } from '../../values/errors.ts';
import { Matrix } from '../../values/matrix-class.ts';
import { tableOfDense } from '../../values/read.ts';
import type { Centres } from '../arrays/centres.ts';
import { blockOf, diagonalIn } from '../arrays/parts.ts';
import { negate, signOfLargest } from '../decompositions/signs.ts';
import { svdOf } from '../decompositions/singular.ts';
import { scatterOf, triangleOf } from './streaming.ts';
import { summaryOf } from '../arrays/summary.ts';
import { transposed } from '../arrays/transposed.ts';

/** The data, and how it is to be scaled. */
export interface Samples {
  table: Table;
  centres: Centres;
  standardize: boolean;
}

export interface Axes {
  /** The length of the data along every axis, in descending order, and the first k axes as rows. */
  lengths: Float64Array;
  axes: Dense;
  /** The length of each centred column, and by how much its centre was off, both in the units of the centres. */
  norms: Float64Array;
  corrections: Float64Array;
  /** The lengths are 2 to this times those in the caller's units. */
  exponent: number;
}

/**
 * An eigenvalue of the Gram matrix is wrong by a few roundings of the largest. If the last one that is kept is at least
 * this share of that, it and its axis lose at most 12 bits.
 */
const TRUSTED_SHARE = 2 ** -12;

/** What each column is multiplied by: to give it a variance of 1, or to bring all to the units of the largest. */
function scalingOf({ table, centres, standardize }: Samples,
  norms: Float64Array): { factors: Float64Array; exponent: number } {
  if (standardize) {
    return { factors: norms.map((norm) => (norm > 0 ? Math.sqrt(table.rows - 1) / norm : 0)), exponent: 0 };
  }
  const varying = centres.exponents.filter((_, j) => norms[j] > 0);
  const exponent = varying.reduce((least, own) => Math.min(least, own), varying[0] ?? 0);
  return { factors: centres.exponents.map((own, j) => (norms[j] > 0 ? timesPower(1, exponent - own) : 0)), exponent };
}

/** It gives nothing if squaring the data would spoil one of the first k axes. */
export function axesByGram(samples: Samples, k: number): Axes | undefined {
  const n = samples.table.columns;
  const { scatter, corrections } = scatterOf('pca', samples.table, samples.centres.units);
  const norms = diagonalIn(scatter).map((square) => Math.sqrt(Math.max(square, 0)));
  const { factors, exponent } = scalingOf(samples, norms);
  const { data } = scatter;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) data[i * n + j] = data[i * n + j] * factors[i] * factors[j];
  }
  const values = new Float64Array(n);
  checkConverged('pca', dsyevd.ndarray('compute-vectors', 'lower', n, data, 1, n, 0, values, 1, 0) === 0);
  values.reverse();
  if (k > 0 && values[k - 1] < TRUSTED_SHARE * values[0]) return undefined;

  const axes = new Matrix(k, n);
  for (let j = 0; j < k; j++) {
    axes.data.set(data.subarray((n - 1 - j) * n, (n - j) * n), j * n);
    if (signOfLargest(axes.data, j * n, n, 1) < 0) negate(axes.data, j * n, n, 1);
  }
  return { lengths: values.map((value) => Math.sqrt(Math.max(value, 0))), axes, norms, corrections, exponent };
}

/** A matrix with the Gram matrix of the centred data: its R if it is tall, and otherwise the data itself. */
function centredFactor({ table, centres: { units } }: Samples): { factor: Dense; corrections: Float64Array } {
  const { rows, columns: n } = table;
  if (rows > n) {
    // The first reflection takes out of each column what is left of its mean.
    const { R } = triangleOf({ caller: 'pca', X: table, units, degree: 1 });
    return { factor: blockOf(R, 1, 1, n, n), corrections: R.data.slice(1, n + 1).map((x) => x / R.data[0]) };
  }
  const factor = denseOf('pca', table);
  const { data } = factor;
  const corrections = summaryOf({ caller: 'pca', table, per: 'column' }, units).sums.map((sum) => sum / rows);
  for (let i = 0, k = 0; i < rows; i++) {
    for (let j = 0; j < n; j++, k++) data[k] = data[k] * units[j] - units[n + j] - corrections[j];
  }
  return { factor, corrections };
}

export function axesBySvd(samples: Samples, k: number): Axes {
  const { factor, corrections } = centredFactor(samples);
  const { rows, columns: n, data } = factor;
  const norms = summaryOf({ caller: 'pca', table: tableOfDense(factor), per: 'column' }).squares.map(Math.sqrt);
  const { factors, exponent } = scalingOf(samples, norms);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < n; j++) data[i * n + j] *= factors[j];
  }
  const { S, V } = svdOf('pca', factor, false);
  return { lengths: S, axes: transposed(blockOf(V, 0, 0, n, k)), norms, corrections, exponent };
}
