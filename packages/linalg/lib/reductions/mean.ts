import {
  matrixTable,
  reductionOptions,
  refuseShapes,
  vectorTable,
  type Input,
  type MatrixInput,
} from '@strided/internal-input';
import { haveOneShape, type PerOption } from '@strided/internal-matrix';
import { centresOf, meansIn } from '../base/centres.ts';
import { countOfLines, lengthOfLines, type Lines } from '../base/summary.ts';
import { weightsOf, type Weights } from '../base/weights.ts';
import { linesOf, reduced } from './reductions.ts';

export interface MeanOptions {
  /** One for each element that a mean is taken over, as in NumPy's `average`. A zero drops its element. */
  weights?: Input;
}

/** The weights of the whole have its shape, and those of a row or a column are a vector. */
function lineWeights(lines: Lines, source: unknown): Weights {
  const { table, per } = lines;
  const given = per === undefined && !table.isVector
    ? matrixTable('mean', 'weights', source)
    : vectorTable('mean', 'weights', source);
  if (!(per === undefined ? haveOneShape(given, table) : given.rows === lengthOfLines(lines))) {
    refuseShapes('mean', 'a', table, 'weights', given, per && `, with per '${per}'`);
  }
  const weights = weightsOf(given);
  if (weights.count === 0 && countOfLines(lines) > 0) throw new RangeError('mean: there must be a weight above 0');
  return weights;
}

/**
 * Computes the mean of each row, or each column.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`; `weights` has one for each element of such a line
 *
 * @example
 * console.log(mean([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 2 3.5
 */
export function mean(a: MatrixInput, options: PerOption & MeanOptions): Float64Array;
/**
 * Computes the weighted mean of all the elements.
 *
 * @param a - a vector or a matrix
 * @param options - `weights` has a's shape
 *
 * @example
 * console.log(mean([1, 3], { weights: [3, 1] })); // => 1.5
 */
export function mean(a: Input, options: MeanOptions): number;
/**
 * Computes the mean of all the elements.
 *
 * @param a - a vector or a matrix
 *
 * @example
 * console.log(mean([1, 3, 5])); // => 3
 */
export function mean(a: Input): number;
export function mean(): number | Float64Array {
  const { per, weights } = reductionOptions<PerOption & MeanOptions>('mean', arguments, ['per', 'weights']);
  const lines = linesOf('mean', arguments[0], per, 1);
  if (weights === undefined) return reduced(lines, meansIn(centresOf(lines)));
  const { column, total } = lineWeights(lines, weights);
  return reduced(lines, meansIn(centresOf({ ...lines, weights: column }, total)));
}
