// The principal axes of centred data, from its Gram matrix where that is accurate enough, and otherwise from an SVD.
import { block, get, mirrored, timesPower, transposed, type View } from '@strided/internal-algorithms';
import { copyOfTable } from '@strided/internal-input';
import {
  arrayOf,
  asColumn,
  asRow,
  diagonalView,
  fixSigns,
  repeatedColumns,
  repeatedRows,
  rowOf,
  syevd,
} from '@strided/internal-matrix';
import type { Centres } from '../base/centres.ts';
import { DIFFERENCE, PRODUCT, combine } from '../base/kernels/combine.ts';
import { squaresOfColumns, summaryOf } from '../base/summary.ts';
import { svdOf } from '../base/svd.ts';
import { centredGram, reduceByQr, type Centred } from '../base/tall-data.ts';

/** The data, and how it is to be scaled. */
export interface Samples extends Centred, Centres {
  standardize: boolean;
}

export interface Axes {
  /** The length of the data along every axis, in descending order, and the first k axes as columns. */
  lengths: Float64Array;
  V: View;
  /** The length of each scaled and centred column, which is 0 for a constant one, and how far its centre was off. */
  norms: Float64Array;
  corrections: Float64Array;
  /** The lengths are 2 to this times those in the caller's units. */
  exponent: number;
}

/**
 * An eigenvalue of the Gram matrix is wrong by a few roundings of the largest. If the last one that is kept is at least
 * this ratio of that, it and its axis lose at most 12 bits.
 */
const TRUSTED_RATIO = 2 ** -12;

/**
 * A column whose extremes are within this many roundings of each other is constant. Standardizing would magnify those.
 */
const CONSTANT_ROUNDINGS = 8;

/** What each column is multiplied by: to give it a variance of 1, or to bring all to the units of the largest. */
function columnFactors({ table, summary: { least, most }, exponents, standardize }: Samples,
  squares: Float64Array): { norms: Float64Array; factors: Float64Array; exponent: number } {
  const isConstant = (j: number): boolean =>
    standardize && most[j] - least[j] <= CONSTANT_ROUNDINGS * Number.EPSILON * Math.abs(most[j]);
  const norms = squares.map((square, j) => (isConstant(j) ? 0 : Math.sqrt(Math.max(square, 0))));
  const varying = exponents.filter((_, j) => norms[j] > 0);
  const exponent = standardize ? 0 : varying.reduce((lowest, own) => Math.min(lowest, own), varying[0] ?? 0);
  const factorOf = (norm: number, j: number): number =>
    standardize ? Math.sqrt(table.rows - 1) / norm : timesPower(1, exponent - exponents[j]);
  return { norms, factors: norms.map((norm, j) => (norm > 0 ? factorOf(norm, j) : 0)), exponent };
}

/** The axes, or undefined if squaring the data would spoil one of the first k. */
export function axesByGram(samples: Samples, k: number): Axes | undefined {
  const { gram, corrections } = centredGram(samples);
  const n = gram.rows;
  const { norms, factors, exponent } = columnFactors(samples, arrayOf(diagonalView(gram)));
  combine(PRODUCT, gram, repeatedColumns(asColumn(factors), n), gram);
  combine(PRODUCT, gram, repeatedRows(asColumn(factors), n), gram);
  const vectors = transposed(gram);
  const values = syevd('pca', 'compute-vectors', vectors).reverse();
  if (k > 0 && values[k - 1] < TRUSTED_RATIO * values[0]) return undefined;

  const V = block(mirrored(vectors), 0, 0, n, k);
  fixSigns(V);
  return { lengths: values.map((value) => Math.sqrt(Math.max(value, 0))), V, norms, corrections, exponent };
}

/** A matrix with the Gram matrix of the centred data: its R if it is tall, and otherwise the data itself. */
function centredFactor(samples: Samples): { factor: View; corrections: Float64Array } {
  const { table, centring } = samples;
  if (table.rows > table.columns) {
    // The first reflection takes out of each column what is left of its mean.
    const { R } = reduceByQr({ X: samples, degree: 1 });
    return { factor: block(R, 1, 1), corrections: arrayOf(block(R, 0, 1, 1)).map((x) => x / get(R, 0, 0)) };
  }
  const corrections = summaryOf({ table, per: 'column' }, centring).sums.map((sum) => sum / table.rows);
  const factor = copyOfTable(table);
  const perColumn = (x: View): View => repeatedRows(transposed(x), table.rows);
  combine(PRODUCT, factor, perColumn(rowOf(centring, 0)), factor);
  combine(DIFFERENCE, factor, perColumn(rowOf(centring, 1)), factor);
  return { factor: combine(DIFFERENCE, factor, perColumn(asRow(corrections)), factor), corrections };
}

export function axesBySvd(samples: Samples, k: number): Axes {
  const { factor, corrections } = centredFactor(samples);
  const { norms, factors, exponent } = columnFactors(samples, squaresOfColumns(factor));
  const { S, V } = svdOf('pca', combine(PRODUCT, factor, repeatedRows(asColumn(factors), factor.rows), factor));
  return { lengths: S, V: block(V, 0, 0, V.rows, k), norms, corrections, exponent };
}
